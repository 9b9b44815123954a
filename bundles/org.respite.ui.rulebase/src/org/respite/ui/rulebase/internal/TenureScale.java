package org.respite.ui.rulebase.internal;

import java.util.DoubleSummaryStatistics;

import org.eclipse.swt.graphics.Color;
import org.respite.fuzzy.FuzzySystem;
import org.respite.ui.plot.Axis;
import org.respite.ui.plot.Palette;
import org.respite.ui.rulebase.internal.design.OutputLevels;

/** The one colour scale of the matrix, the levels and the surface: from the shortest tenure to the longest. */
record TenureScale(Axis axis) {
    static TenureScale of(FuzzySystem system) {
        DoubleSummaryStatistics range = new OutputLevels().range(system);
        return new TenureScale(new Axis("", range.getMin(), range.getMax()));
    }

    Color colour(double tenure) {
        return Palette.heat(axis.fraction(tenure));
    }

    /** An axis from zero with room to drag the longest tenure further. */
    Axis roomy(String title) {
        double low = Math.min(0, axis.min());
        return Axis.covering(title, low, axis.max() + (axis.max() - low) / 5);
    }
}
