package org.respite.core.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

import org.respite.core.Services;
import org.respite.core.Words;
import org.respite.mcdm.Preferences;
import org.respite.mcdm.Ranked;
import org.respite.model.timetable.Alternative;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Measures;

/** Orders a run's alternatives, and says how they differ. */
public final class AlternativeRanking {
    private AlternativeRanking() {
    }

    /**
     * Best first. Under the preferences of their run, the timetable that it returned comes first.
     *
     * @param preferences one for each of the criteria
     */
    public static List<Ranked> rank(List<Criterion> criteria, Preferences preferences, List<Scores> alternatives) {
        return Services.mcdm().compromiseRatio(preferences)
                .rank(alternatives.stream().map(scores -> scores.values(criteria)).toArray(double[][]::new));
    }

    /** What one timetable gains and loses against another, as a sentence. */
    public static String tradeOff(Scores first, Scores other) {
        List<String> gains = new ArrayList<>();
        List<String> losses = new ArrayList<>();
        for (Criterion criterion : first.criteria().stream().filter(other::has).toList()) {
            double change = other.get(criterion) - first.get(criterion);
            String name = criterion.name().toLowerCase(Locale.UK);
            if (change < 0) {
                gains.add(Words.value(-change) + (criterion.unit() == 1 ? " fewer " : " less ") + name);
            } else if (change > 0) {
                losses.add(Words.value(change) + " more " + name);
            }
        }
        if (gains.isEmpty() || losses.isEmpty()) {
            gains.addAll(losses);
            return gains.isEmpty() ? "The same on every measure." : Words.list(gains) + ".";
        }
        return Words.list(gains) + ", but " + Words.list(losses) + ".";
    }

    /** @deprecated use {@link RunRecords#scores} */
    @Deprecated
    public static Measures measuresOf(Alternative alternative) {
        return new Measures(alternative.getBackToBack(), alternative.getSameDay(), alternative.getAdjacentDays(),
                alternative.getOvernight());
    }

    /** @deprecated give the criteria and {@link Scores} */
    @Deprecated
    public static List<Ranked> rank(Preferences preferences, List<Measures> alternatives) {
        return rank(Criteria.PAPER, preferences, alternatives.stream().map(Measures::toScores).toList());
    }

    /** @deprecated give {@link Scores} */
    @Deprecated
    public static String tradeOff(Measures first, Measures other) {
        return tradeOff(first.toScores(), other.toScores());
    }
}
