package org.respite.ui.alternatives.internal;

import java.util.ArrayList;
import java.util.List;

import org.respite.core.solve.AlternativeRanking;
import org.respite.mcdm.Preferences;
import org.respite.mcdm.Ranked;
import org.respite.model.timetable.Alternative;
import org.respite.solver.instance.Measures;

/**
 * Where one alternative stands under some preferences.
 *
 * @param index its place in the result, from 0, which stays the same when the ranking changes
 * @param origin the weights and seed that found it in a sweep; otherwise empty
 * @param tradeOff what it gains and loses against the one that ranks first
 */
record Standing(int index, int rank, String origin, Measures measures, double ratio, String tradeOff) {
    /** One for each alternative, best first. */
    static List<Standing> rank(List<Alternative> alternatives, Preferences preferences) {
        List<Measures> measures = alternatives.stream().map(AlternativeRanking::measuresOf).toList();
        List<Standing> standings = new ArrayList<>();
        for (Ranked line : AlternativeRanking.rank(preferences, measures)) {
            Measures own = measures.get(line.index());
            String label = alternatives.get(line.index()).getLabel();
            String tradeOff = standings.isEmpty() ? "The best under these preferences."
                    : AlternativeRanking.tradeOff(standings.get(0).measures(), own);
            standings.add(new Standing(line.index(), standings.size() + 1,
                    label.equals(name(line.index())) ? "" : label, own, line.ratio(), tradeOff));
        }
        return standings;
    }

    String name() {
        return name(index);
    }

    private static String name(int index) {
        return "Alternative " + (index + 1);
    }
}
