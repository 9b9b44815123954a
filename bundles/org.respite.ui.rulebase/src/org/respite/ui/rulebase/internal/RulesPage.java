package org.respite.ui.rulebase.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.respite.fuzzy.Conjunction;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Rule;
import org.respite.model.rulebase.RuleBase;
import org.respite.ui.Icons;
import org.respite.ui.Toolkit;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.editor.ModelPage;
import org.respite.ui.rulebase.internal.design.InputTerms;
import org.respite.ui.rulebase.internal.design.OutputLevels;
import org.respite.ui.rulebase.internal.design.RuleEdits;
import org.respite.ui.rulebase.internal.design.TenureRules;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;

/** The rules as sentences. Unlike the matrix, it can give a rule a weight and have it leave an input out. */
final class RulesPage extends ModelPage<RuleBase> {
    private static final String ANY = "(anything)";
    private static final int SENTENCE_COLUMN = 1;

    private final Draft draft;
    private final List<Combo> conditions = new ArrayList<>();
    private RowTable<Integer> table;
    private Combo conclusion;
    private Combo conjunction;
    private NumberField fallback;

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
        table.button("Add", Icons.ADD, () -> {
            draft.edit("Add Rule", RuleEdits::add);
            table.reveal(List.of(draft.stored().rules().size() - 1));
        });
        table.onDelete(this::delete).onSelect(selection -> showSelection());
        table.table().addListener(SWT.MouseDoubleClick, event -> {
            if (Stream.of(table.table().getSelection())
                    .anyMatch(item -> item.getBounds(SENTENCE_COLUMN).contains(event.x, event.y))) {
                conclusion.setFocus();
            }
        });

        Composite row = toolkit.grid(body, 6);
        for (int i = 0; i < draft.system().inputs().size(); i++) {
            int input = i;
            Combo combo = combo(row, toolkit,
                    (i == 0 ? "If " : "and ") + draft.system().inputs().get(i).name() + " is");
            combo.addListener(SWT.Selection, event -> draft.edit("Change Rule", system -> RuleEdits.setCondition(system,
                    table.selection().get(0), input, combo.getSelectionIndex() - 1)));
            conditions.add(combo);
        }
        conclusion = combo(row, toolkit, "then Tenure is");
        conclusion.addListener(SWT.Selection, event -> draft.edit("Change Rule",
                system -> RuleEdits.setConclusion(system, table.selection().get(0), conclusion.getSelectionIndex())));

        Composite options = toolkit.grid(body, 3);
        toolkit.createLabel(options, "A rule fires as strongly as");
        conjunction = new Combo(options, SWT.READ_ONLY);
        conjunction.setItems("its weakest condition (minimum)", "its conditions multiplied (product)");
        conjunction.addListener(SWT.Selection, event -> draft.edit("Change Conjunction",
                system -> RuleEdits.setConjunction(system, Conjunction.values()[conjunction.getSelectionIndex()])));
        fallback = new NumberField(options, toolkit, "Tenure when no rule fires",
                typed -> draft.edit("Change Tenure", system -> new OutputLevels().setDefault(system, typed)))
                .optional("not set");
    }

    @Override
    protected void refresh() {
        table.setRows(IntStream.range(0, draft.stored().rules().size()).boxed().toList());
        conjunction.select(draft.stored().conjunction().ordinal());
        fallback.show(draft.stored().output().defaultValue());
        showSelection();
    }

    /** A row can outlive its rule until the table is next refreshed. */
    private boolean exists(int index) {
        return index < draft.stored().rules().size();
    }

    private String sentence(int index) {
        return exists(index) ? TenureRules.sentence(draft.stored(), draft.stored().rules().get(index)) : "";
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
        FuzzySystem system = draft.stored();
        boolean one = table.selection().size() == 1 && exists(table.selection().get(0));
        for (int i = 0; i < conditions.size(); i++) {
            offer(conditions.get(i), Stream.concat(Stream.of(ANY), new InputTerms(i).names(system).stream()), one);
        }
        offer(conclusion, new OutputLevels().names(system).stream(), one);
        if (one) {
            Rule rule = system.rules().get(table.selection().get(0));
            for (int i = 0; i < conditions.size(); i++) {
                conditions.get(i).select(system.termIndices(rule)[i] + 1);
            }
            conclusion.select(system.output().termIndex(rule.conclusion()));
        }
    }

    private static void offer(Combo combo, Stream<String> items, boolean enabled) {
        combo.setItems(items.toArray(String[]::new));
        combo.setEnabled(enabled);
    }

    private static Combo combo(Composite row, Toolkit toolkit, String label) {
        toolkit.createLabel(row, label);
        Combo combo = new Combo(row, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(140, SWT.DEFAULT).applyTo(combo);
        return combo;
    }
}
