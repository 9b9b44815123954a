package org.respite.ui.rulebase.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.respite.fuzzy.Constant;
import org.respite.ui.plot.Axis;
import org.respite.ui.plot.Handle;
import org.respite.ui.plot.Painter;
import org.respite.ui.plot.Palette;
import org.respite.ui.plot.Plot;
import org.respite.ui.rulebase.internal.design.OutputLevels;
import org.respite.ui.rulebase.internal.design.Sentences;

/**
 * The named levels, as bars whose ends can be dragged. The bars' colours are the key to the matrix and the map. A
 * first-order level has no one end: its bar spans what it can give, and its numbers are typed.
 */
final class LevelsPanel {
    private static final double HALF_BAR = 0.4;
    private static final int SPAN_ALPHA = 110;

    private final Draft draft;
    private final OutputLevels levels = new OutputLevels();
    private final ChosenTerm chosen;
    private final Plot plot;

    LevelsPanel(Composite panel, Draft draft, ChosenTerm chosen) {
        this.draft = draft;
        this.chosen = chosen;
        plot = new Plot(panel, draft.purpose().output() + " terms");
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 120).applyTo(plot);
        plot.addLayer(this::paint);
        plot.addListener(SWT.MouseDown, event -> chosen.choose(levels,
                (int) Math.max(0, Math.round(plot.frame().dataY(event.y)))));
        plot.setReading(() -> levels.names(draft.system()).get(chosen.termOf(levels)) + " is chosen");
        chosen.step(plot, levels);
        chosen.onChange(plot, this::refresh);
    }

    private List<Constant> constants() {
        return draft.system().output().terms();
    }

    private void refresh() {
        // The axis follows the stored system, so that it holds still under a drag.
        plot.setAxes(OutputScale.of(draft.stored()).roomy(""), Axis.bare(-0.5, constants().size() - 0.5));
        List<Handle> handles = new ArrayList<>();
        for (int i = 0; i < constants().size(); i++) {
            int level = i;
            Constant constant = constants().get(i);
            if (constant.slopes().isEmpty()) {
                handles.add(new Handle(constant.name(), constant.value(), i, 0, draft.drag("Drag " + constant.name(),
                        (system, x, y) -> levels.setValue(system, level, x))));
            }
        }
        plot.setHandles(handles);
    }

    private void paint(Painter painter) {
        OutputScale scale = OutputScale.of(draft.system());
        Axis axis = painter.frame().x();
        for (int i = 0; i < constants().size(); i++) {
            Constant level = constants().get(i);
            if (chosen.variable().equals(levels) && i == chosen.term()) {
                painter.box(axis.min(), i - 0.5, axis.max(), i + 0.5, painter.palette().text(), 20);
            }
            if (!level.slopes().isEmpty()) {
                DoubleSummaryStatistics span = OutputLevels.span(draft.system(), level);
                painter.box(span.getMin(), i - HALF_BAR, span.getMax(), i + HALF_BAR, scale.colour(span.getAverage()),
                        SPAN_ALPHA);
                painter.label(painter.fit(level.name() + " " + Sentences.formula(level), axis.max() - axis.min()),
                        axis.min(), i, SWT.RIGHT, painter.palette().text());
                continue;
            }
            painter.box(0, i - HALF_BAR, level.value(), i + HALF_BAR, scale.colour(level.value()), Painter.OPAQUE);
            boolean inside = axis.fraction(level.value()) > 0.55;
            String text = "  " + level.name() + " " + Axis.format(level.value()) + "  ";
            painter.label(text, level.value(), i, inside ? SWT.LEFT : SWT.RIGHT,
                    inside ? Palette.textOn(scale.colour(level.value())) : painter.palette().text());
        }
    }
}
