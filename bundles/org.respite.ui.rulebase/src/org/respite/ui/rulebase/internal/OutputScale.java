package org.respite.ui.rulebase.internal;

import java.util.DoubleSummaryStatistics;

import org.eclipse.swt.graphics.Color;
import org.respite.fuzzy.FuzzySystem;
import org.respite.ui.plot.Axis;
import org.respite.ui.plot.Palette;
import org.respite.ui.rulebase.internal.design.OutputLevels;

/** The one colour scale of the matrix, the levels and the surface: from the lowest output to the highest. */
record OutputScale(Axis axis) {
    static OutputScale of(FuzzySystem system) {
        DoubleSummaryStatistics range = new OutputLevels().range(system);
        return new OutputScale(new Axis("", range.getMin(), range.getMax()));
    }

    Color colour(double output) {
        return Palette.heat(axis.fraction(axis.clamp(output)));
    }

    /** An axis from zero with room to drag the highest level further. */
    Axis roomy(String title) {
        double low = Math.min(0, axis.min());
        return Axis.covering(title, low, axis.max() + (axis.max() - low) / 5);
    }
}
