package org.respite.ui.rulebase.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.respite.ui.plot.Plot;
import org.respite.ui.rulebase.internal.design.InputTerms;
import org.respite.ui.rulebase.internal.design.OutputLevels;
import org.respite.ui.rulebase.internal.design.TermSet;

/** Which variable the Design page is editing, and the term last chosen in each. */
final class ChosenTerm {
    static final List<TermSet> VARIABLES = List.of(new InputTerms(0), new InputTerms(1), new OutputLevels());

    private final Draft draft;
    private final Map<TermSet, Integer> terms = new HashMap<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private TermSet variable = VARIABLES.get(0);

    ChosenTerm(Draft draft) {
        this.draft = draft;
    }

    TermSet variable() {
        return variable;
    }

    int term() {
        return termOf(variable);
    }

    /** Always a term that exists, even after the chosen one has been removed. At first it is the middle one. */
    int termOf(TermSet set) {
        int count = set.names(draft.system()).size();
        return Math.min(terms.computeIfAbsent(set, unchosen -> count / 2), count - 1);
    }

    void choose(TermSet set, int term) {
        variable = set;
        terms.put(set, term);
        listeners.forEach(Runnable::run);
    }

    /** Calls back now, and whenever the choice or the system changes. */
    void onChange(Control owner, Runnable listener) {
        listeners.add(listener);
        draft.onSystem(owner, listener);
    }

    /** Lets the keys go from term to term in a variable's plot. */
    void step(Plot plot, TermSet set) {
        plot.onStep(by -> choose(set, Math.floorMod(termOf(set) + by, set.names(draft.system()).size())));
    }

    /** Makes clicking a variable's plot, or typing in it, choose that variable. */
    void follow(Control plot, TermSet set) {
        plot.addListener(SWT.MouseDown, event -> choose(set, termOf(set)));
        plot.addListener(SWT.KeyDown, event -> choose(set, termOf(set)));
    }
}
