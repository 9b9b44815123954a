package org.respite.ui.rulebase.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.respite.fuzzy.Condition;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.fuzzy.Premise;
import org.respite.fuzzy.Rule;
import org.respite.ui.Toolkit;
import org.respite.ui.rulebase.internal.design.OutputLevels;
import org.respite.ui.rulebase.internal.design.RuleEdits;
import org.respite.ui.rulebase.internal.design.Sentences;

/** The lists under the table of rules, which together read as the selected rule and change it. */
final class RuleFields {
    private static final String ANY = "(anything)";

    private final Draft draft;
    private final List<Combo> conditions = new ArrayList<>();
    private final Combo connective;
    private final Combo conclusion;
    private final Label note;
    private int selected;

    RuleFields(Composite body, Toolkit toolkit, Draft draft) {
        this.draft = draft;
        Composite row = toolkit.grid(body, 7);
        conditions.add(combo(row, toolkit, "If " + draft.system().inputs().get(0).name() + " is"));
        connective = new Combo(row, SWT.READ_ONLY);
        connective.setToolTipText("Whether both conditions must hold, or one is enough");
        conditions.add(combo(row, toolkit, draft.system().inputs().get(1).name() + " is"));
        conclusion = combo(row, toolkit, "then " + draft.purpose().output() + " is");
        note = toolkit.note(body, "This rule has brackets, or tests an input twice. To change its conditions, export "
                + "the rule base as FLL, edit that and import it.");
        Stream.of(conditions.get(0), connective, conditions.get(1))
                .forEach(combo -> combo.addListener(SWT.Selection, event -> changePremise()));
        conclusion.addListener(SWT.Selection, event -> draft.edit("Change Rule",
                system -> RuleEdits.setConclusion(system, selected, conclusion.getSelectionIndex())));
    }

    void setFocus() {
        conclusion.setFocus();
    }

    /** @param index empty unless exactly one rule is selected */
    void show(Optional<Integer> index) {
        FuzzySystem system = draft.stored();
        Optional<Rule> rule = index.map(system.rules()::get);
        Optional<Premise> flat = rule.map(Rule::premise).filter(Premise::isFlat);
        selected = index.orElse(-1);
        for (int input = 0; input < conditions.size(); input++) {
            List<Premise> choices = choices(input);
            offer(conditions.get(input), choices.stream().map(each -> each.spell(Sentences::term, ANY)),
                    flat.map(premise -> premise.parts().stream().mapToInt(choices::indexOf).filter(place -> place > 0)
                            .findFirst().orElse(0)));
        }
        offer(connective, Stream.of("and", "or"), flat.map(premise -> premise.hasOr() ? 1 : 0));
        if (flat.isEmpty() || flat.get().parts().size() < 2) {
            connective.select(0);
            connective.setEnabled(false);
        }
        offer(conclusion, new OutputLevels().names(system).stream(),
                rule.map(each -> system.output().termIndex(each.conclusion())));
        Toolkit.show(note, rule.isPresent() && flat.isEmpty());
    }

    /** No condition, then each term, then the opposite of each. */
    private List<Premise> choices(int input) {
        Input variable = draft.stored().inputs().get(input);
        List<Condition> terms = variable.terms().stream().map(term -> new Condition(variable.name(), term.name()))
                .toList();
        List<Premise> choices = new ArrayList<>(List.of(Premise.ALWAYS));
        choices.addAll(terms);
        terms.forEach(term -> choices.add(new Premise.Not(term)));
        return choices;
    }

    private void changePremise() {
        List<Premise> parts = IntStream.range(0, conditions.size())
                .mapToObj(input -> choices(input).get(conditions.get(input).getSelectionIndex()))
                .filter(part -> !part.equals(Premise.ALWAYS)).toList();
        Premise premise = connective.getSelectionIndex() == 1 && !parts.isEmpty() ? Premise.any(parts)
                : Premise.all(parts);
        draft.edit("Change Rule", system -> RuleEdits.setPremise(system, selected, premise));
    }

    private static void offer(Combo combo, Stream<String> items, Optional<Integer> current) {
        combo.setItems(items.toArray(String[]::new));
        combo.setEnabled(current.isPresent());
        current.ifPresent(combo::select);
        combo.requestLayout();
    }

    private static Combo combo(Composite row, Toolkit toolkit, String label) {
        toolkit.createLabel(row, label);
        Combo combo = new Combo(row, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(140, SWT.DEFAULT).applyTo(combo);
        return combo;
    }
}
