package org.respite.ui.rulebase.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.respite.fuzzy.Constant;
import org.respite.ui.Toolkit;
import org.respite.ui.plot.Axis;
import org.respite.ui.plot.Handle;
import org.respite.ui.plot.Painter;
import org.respite.ui.plot.Palette;
import org.respite.ui.plot.Plot;
import org.respite.ui.rulebase.internal.design.OutputLevels;

/** The named tenures, as bars whose ends can be dragged. The bars' colours are the key to the matrix and the map. */
final class LevelsPanel {
    private static final double HALF_BAR = 0.32;

    private final Draft draft;
    private final OutputLevels levels = new OutputLevels();
    private final TermBar bar;
    private final Plot plot;
    private final NumberField value;
    private final NumberField fallback;

    LevelsPanel(Composite panel, Toolkit toolkit, Draft draft) {
        this.draft = draft;
        bar = new TermBar(panel, toolkit, "Tenure", "For how many iterations a move may not be taken back", draft,
                levels, this::refresh);
        plot = new Plot(panel, "Tenure terms");
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 105).applyTo(plot);
        plot.addLayer(this::paint);
        plot.onClick((x, y) -> IntStream.range(0, constants().size()).boxed()
                .min(Comparator.comparingDouble(level -> Math.abs(level - y))).ifPresent(bar::select));
        Composite row = toolkit.grid(panel, 2);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        value = new NumberField(row, toolkit, "Iterations",
                typed -> draft.edit("Change Tenure", system -> levels.setValue(system, bar.selected(), typed)));
        fallback = new NumberField(row, toolkit, "When no rule fires",
                typed -> draft.edit("Change Tenure", system -> levels.setDefault(system, typed))).optional("not set");
        draft.onSystem(plot, this::refresh);
        draft.onProbe(plot, plot::redraw);
    }

    private List<Constant> constants() {
        return draft.system().output().terms();
    }

    private void refresh() {
        bar.refresh();
        value.show(constants().get(bar.selected()).value());
        fallback.show(draft.system().output().defaultValue());
        // The axis follows the stored system, so that it holds still under a drag.
        plot.setAxes(TenureScale.of(draft.stored()).roomy(""), Axis.bare(-0.5, constants().size() - 0.5));
        List<Handle> handles = new ArrayList<>();
        for (int i = 0; i < constants().size(); i++) {
            int level = i;
            Constant constant = constants().get(i);
            handles.add(new Handle(constant.name(), constant.value(), i, 0, draft.drag("Drag " + constant.name(),
                    (system, x, y) -> levels.setValue(system, level, x))));
        }
        plot.setHandles(handles);
    }

    private void paint(Painter painter) {
        TenureScale scale = TenureScale.of(draft.system());
        Axis axis = painter.frame().x();
        for (int i = 0; i < constants().size(); i++) {
            Constant level = constants().get(i);
            if (i == bar.selected()) {
                painter.box(axis.min(), i - 0.5, axis.max(), i + 0.5, painter.palette().text(), 20);
            }
            painter.box(0, i - HALF_BAR, level.value(), i + HALF_BAR, scale.colour(level.value()), Painter.OPAQUE);
            boolean inside = axis.fraction(level.value()) > 0.55;
            String text = "  " + level.name() + " " + Axis.format(level.value()) + "  ";
            painter.label(text, level.value(), i, inside ? SWT.LEFT : SWT.RIGHT,
                    inside ? Palette.textOn(scale.colour(level.value())) : painter.palette().text());
        }
        double tenure = draft.tenureAtProbe();
        if (!Double.isNaN(tenure)) {
            painter.dashed(tenure, -0.5, tenure, constants().size() - 0.5, painter.palette().muted());
        }
    }
}
