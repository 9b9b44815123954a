package org.respite.ui.rulebase.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.respite.fuzzy.Conjunction;
import org.respite.fuzzy.Disjunction;
import org.respite.fuzzy.FuzzySystem;
import org.respite.model.rulebase.RuleBase;
import org.respite.ui.Icons;
import org.respite.ui.Toolkit;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.editor.ModelPage;
import org.respite.ui.rulebase.internal.design.InputTerms;
import org.respite.ui.rulebase.internal.design.OutputLevels;
import org.respite.ui.rulebase.internal.design.Purpose;
import org.respite.ui.rulebase.internal.design.RuleEdits;
import org.respite.ui.rulebase.internal.design.Sentences;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;

/** The rules as sentences. Unlike the matrix, it can give a rule a weight, "or" and "not", and leave an input out. */
final class RulesPage extends ModelPage<RuleBase> {
    private static final int SENTENCE_COLUMN = 1;

    private final Draft draft;
    private RowTable<Integer> table;
    private RuleFields fields;
    private Combo conjunction;
    private Combo disjunction;
    private NumberField fallback;
    private final List<NumberField> limits = new ArrayList<>();

    RulesPage(ModelEditor<RuleBase> editor, Draft draft) {
        super(editor, "rules", "Rules");
        this.draft = draft;
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        table = new RowTable<>(body, toolkit, "rule", List.of(
                Column.<Integer>number("Rule", 30, index -> index + 1),
                Column.<Integer>text("Sentence", 560, this::sentence),
                Column.<Integer>text("Weight", 50, this::weight).right().editable((index, typed) -> draft.edit(
                        "Change Weight", system -> RuleEdits.setWeight(system, index, NumberField.parse(typed))))));
        table.whenEmpty("The rules go here, each saying what follows from the two inputs. Add one here, or click a "
                + "cell of the matrix on the Design page.");
        table.button("Add", Icons.ADD, () -> {
            draft.edit("Add Rule", RuleEdits::add);
            table.reveal(List.of(draft.stored().rules().size() - 1));
        });
        table.onDelete(this::delete).onSelect(selection -> showSelection());
        table.table().addListener(SWT.MouseDoubleClick, event -> {
            if (Stream.of(table.table().getSelection())
                    .anyMatch(item -> item.getBounds(SENTENCE_COLUMN).contains(event.x, event.y))) {
                fields.setFocus();
            }
        });

        fields = new RuleFields(body, toolkit, draft);

        Composite options = toolkit.grid(body, 3);
        toolkit.createLabel(options, "A rule fires as strongly as");
        conjunction = new Combo(options, SWT.READ_ONLY);
        conjunction.setItems("its weakest condition (minimum)", "its conditions multiplied (product)");
        conjunction.addListener(SWT.Selection, event -> draft.edit("Change Conjunction",
                system -> system.withOperators(Conjunction.values()[conjunction.getSelectionIndex()],
                        system.disjunction())));
        String output = draft.purpose().output();
        fallback = new NumberField(options, toolkit, output + " when no rule fires",
                typed -> draft.edit("Change " + output, system -> new OutputLevels().setDefault(system, typed)))
                .optional("not set");
        Composite orOptions = toolkit.grid(body, 2);
        toolkit.createLabel(orOptions, "A rule with \u201cor\u201d fires as strongly as");
        disjunction = new Combo(orOptions, SWT.READ_ONLY);
        disjunction.setItems("its strongest condition (maximum)", "their sum less their product (probabilistic sum)");
        disjunction.addListener(SWT.Selection, event -> draft.edit("Change Disjunction", system -> system
                .withOperators(system.conjunction(), Disjunction.values()[disjunction.getSelectionIndex()])));
        if (draft.purpose() == Purpose.STRAIN) {
            Composite ranges = toolkit.grid(body, 3);
            limits.add(limit(ranges, toolkit, "Longest gap", 0));
            limits.add(limit(ranges, toolkit, "Longest exam", 1));
            toolkit.createLabel(ranges, "hours. Anything longer counts as that long.");
        }
    }

    private NumberField limit(Composite row, Toolkit toolkit, String label, int input) {
        return new NumberField(row, toolkit, label,
                typed -> draft.edit("Change Range", system -> new InputTerms(input).setMax(system, typed)));
    }

    @Override
    protected void refresh() {
        table.setRows(IntStream.range(0, draft.stored().rules().size()).boxed().toList());
        conjunction.select(draft.stored().conjunction().ordinal());
        disjunction.select(draft.stored().disjunction().ordinal());
        Toolkit.show(disjunction.getParent(), draft.stored().hasOr());
        fallback.show(draft.stored().output().defaultValue());
        for (int input = 0; input < limits.size(); input++) {
            limits.get(input).show(draft.stored().inputs().get(input).max());
        }
        showSelection();
    }

    /** A row can outlive its rule until the table is next refreshed. */
    private boolean exists(int index) {
        return index < draft.stored().rules().size();
    }

    private String sentence(int index) {
        return exists(index) ? Sentences.sentence(draft.stored(), draft.stored().rules().get(index)) : "";
    }

    private String weight(int index) {
        return exists(index) ? NumberField.format(draft.stored().rules().get(index).weight()) : "";
    }

    private void delete(List<Integer> indices) {
        draft.edit("Delete Rules", system -> {
            FuzzySystem rest = system;
            for (int index : indices.stream().sorted(Comparator.reverseOrder()).toList()) {
                rest = RuleEdits.remove(rest, index);
            }
            return rest;
        });
    }

    private void showSelection() {
        List<Integer> selection = table.selection();
        fields.show(selection.stream().filter(index -> selection.size() == 1 && exists(index)).findFirst());
    }
}
