package org.respite.core.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

import org.respite.core.Services;
import org.respite.core.Words;
import org.respite.mcdm.Preferences;
import org.respite.mcdm.Ranked;
import org.respite.model.settings.Measure;
import org.respite.model.timetable.Alternative;
import org.respite.solver.instance.Measures;

/** Orders a run's alternatives, and says how they differ. */
public final class AlternativeRanking {

    private AlternativeRanking() {
    }

    public static Measures measuresOf(Alternative alternative) {
        return new Measures(alternative.getBackToBack(), alternative.getSameDay(), alternative.getAdjacentDays(),
                alternative.getOvernight());
    }

    /** Best first. Under the preferences of their run, the timetable that it returned comes first. */
    public static List<Ranked> rank(Preferences preferences, List<Measures> alternatives) {
        return Services.mcdm().compromiseRatio(preferences)
                .rank(alternatives.stream().map(Measures::toDoubles).toArray(double[][]::new));
    }

    /** What one timetable gains and loses against another, as a sentence. */
    public static String tradeOff(Measures first, Measures other) {
        List<String> gains = new ArrayList<>();
        List<String> losses = new ArrayList<>();
        for (Measure measure : Measure.values()) {
            long change = other.minus(first).get(measure.getValue());
            String name = Words.name(measure).toLowerCase(Locale.UK);
            if (change < 0) {
                gains.add(Words.number(-change) + " fewer " + name);
            } else if (change > 0) {
                losses.add(Words.number(change) + " more " + name);
            }
        }
        if (gains.isEmpty() || losses.isEmpty()) {
            gains.addAll(losses);
            return gains.isEmpty() ? "The same on every measure." : Words.list(gains) + ".";
        }
        return Words.list(gains) + ", but " + Words.list(losses) + ".";
    }
}
