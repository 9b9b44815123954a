package org.respite.ui.rulebase.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.respite.core.Services;
import org.respite.fuzzy.FuzzyEngine;
import org.respite.fuzzy.FuzzySystem;
import org.respite.ui.plot.Axis;

/** Finds where strain rules would have the search work against the students. */
final class StrainWarnings {
    private static final int GAP_STEPS = 48;
    private static final int LENGTH_STEPS = 8;
    /** A strain, or a rise in it, below this share of the highest level is not worth a warning. */
    private static final double SLIGHT = 0.02;

    private StrainWarnings() {
    }

    static List<String> of(FuzzySystem system) {
        FuzzyEngine engine = Services.fuzzy().compile(system);
        Axis gaps = Purpose.STRAIN.axis(system, 0);
        Axis lengths = Purpose.STRAIN.axis(system, 1);
        double slight = SLIGHT * Math.max(0, new OutputLevels().range(system).getMax());
        List<Double> sampled = IntStream.rangeClosed(0, LENGTH_STEPS)
                .mapToObj(step -> lengths.valueAt(step / (double) LENGTH_STEPS)).toList();
        List<String> warnings = new ArrayList<>();
        sampled.stream().flatMap(length -> rise(engine, gaps, length, slight).stream()).findFirst()
                .ifPresent(warnings::add);
        if (sampled.stream().anyMatch(length -> Rests.strain(engine, new Rests.Point(gaps.max(), length)) > slight)) {
            warnings.add("There is still strain at a gap of " + Axis.format(gaps.max()) + " hours, so exams any "
                    + "number of days apart count too. Give the longest gap a strain of 0.");
        }
        return warnings;
    }

    private static Optional<String> rise(FuzzyEngine engine, Axis gaps, double length, double slight) {
        double lowest = Double.POSITIVE_INFINITY;
        double lowestAt = 0;
        for (int step = 0; step <= GAP_STEPS; step++) {
            double gap = gaps.valueAt(step / (double) GAP_STEPS);
            double strain = engine.evaluate(new double[] {gap, length});
            if (strain > lowest + slight) {
                return Optional.of("A gap of " + Axis.format(gap) + " hours has more strain than one of "
                        + Axis.format(lowestAt) + ", so the search may give students less rest. Check those rules.");
            }
            if (strain <= lowest) {
                lowest = strain;
                lowestAt = gap;
            }
        }
        return Optional.empty();
    }
}
