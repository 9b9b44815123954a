package org.respite.ui.rulebase.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.respite.fuzzy.Input;
import org.respite.fuzzy.Shape;
import org.respite.fuzzy.ShapeType;
import org.respite.ui.plot.Axis;
import org.respite.ui.plot.Handle;
import org.respite.ui.plot.Painter;
import org.respite.ui.plot.Palette;
import org.respite.ui.plot.Plot;
import org.respite.ui.rulebase.internal.design.InputTerms;
import org.respite.ui.rulebase.internal.design.ShapeKind;
import org.respite.ui.rulebase.internal.design.Warnings;

/** The membership functions of one input. The chosen term has handles. */
final class InputPanel {
    private static final int FILL_ALPHA = 45;
    private static final double HALF = 0.5;

    private final Draft draft;
    private final InputTerms terms;
    private final ChosenTerm chosen;
    private final Plot plot;

    InputPanel(Composite panel, Draft draft, ChosenTerm chosen, int input) {
        this.draft = draft;
        this.chosen = chosen;
        terms = new InputTerms(input);
        plot = new Plot(panel, input().name() + " terms");
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 120).applyTo(plot);
        plot.addLayer(this::paint);
        plot.onClick(this::selectNearest);
        plot.setReading(() -> terms.names(draft.system()).get(selected()));
        chosen.follow(plot, terms);
        chosen.step(plot, terms);
        chosen.onChange(plot, this::refresh);
        draft.onProbe(plot, plot::redraw);
    }

    private int selected() {
        return chosen.termOf(terms);
    }

    private Input input() {
        return terms.input(draft.system());
    }

    private Shape shape() {
        return terms.shape(draft.system(), selected());
    }

    private void refresh() {
        Axis range = new Axis("", input().min(), input().max());
        plot.setAxes(range, new Axis("", 0, 1));
        plot.setLegend(terms.names(draft.system()));
        plot.setHandles(shape() instanceof Shape.Gaussian bell ? handles(bell, range) : cornerHandles(range));
    }

    /**
     * A corner beyond the range has its handle where the curve leaves the plot, and one at infinity has none. A shape
     * that is not drawn by its corners can only be moved whole; its numbers are typed.
     */
    private List<Handle> cornerHandles(Axis range) {
        double[] corners = ShapeType.parameters(shape());
        List<Handle> handles = new ArrayList<>();
        for (int i = 0; i < corners.length; i++) {
            if (Double.isInfinite(corners[i]) || !ShapeKind.DRAWN.contains(ShapeKind.of(shape()))) {
                continue;
            }
            int corner = i;
            double x = range.clamp(corners[i]);
            boolean foot = i == 0 || i == corners.length - 1;
            double y = foot && x == corners[i] ? 0 : shape().membership(x);
            handles.add(handle(ShapeKind.of(shape()).parameterNames().get(i), x, foot && y == 1 ? 0 : y,
                    (shape, to) -> ShapeKind.with(shape, corner, to)));
        }
        double middle = range.clamp(ShapeKind.centre(shape()));
        double storedMiddle = range.clamp(ShapeKind.centre(terms.shape(draft.stored(), selected())));
        handles.add(handle("Whole term", middle, HALF, (shape, to) -> ShapeKind.shifted(shape, to - storedMiddle)));
        return handles;
    }

    private List<Handle> handles(Shape.Gaussian bell, Axis range) {
        double reach = ShapeKind.HALF_HEIGHT * bell.deviation();
        double side = range.clamp(bell.mean() + (bell.mean() > range.valueAt(HALF) ? -reach : reach));
        return List.of(handle("Centre", range.clamp(bell.mean()), 1, (shape, to) -> ShapeKind.with(shape, 0, to)),
                handle("Deviation", side, bell.membership(side), ShapeKind::withHalfHeightAt));
    }

    private Handle handle(String name, double x, double y, Reshaping reshaping) {
        int term = selected();
        return new Handle(name, x, y, term, draft.drag("Drag " + terms.names(draft.system()).get(term),
                (system, toX, toY) -> toX == x ? system
                        : terms.reshape(system, term, reshaping.apply(terms.shape(system, term), toX))));
    }

    /** Of the terms that cover the click, the one whose curve passes closest. */
    private void selectNearest(double x, double y) {
        IntStream.range(0, input().terms().size()).boxed().min(Comparator.comparingDouble(term -> {
            double height = terms.shape(draft.system(), term).membership(x);
            return height > 0 ? Math.abs(height - y) : 2;
        })).ifPresent(term -> chosen.choose(terms, term));
    }

    private void paint(Painter painter) {
        Palette palette = painter.palette();
        for (Warnings.Gap gap : Warnings.gaps(input())) {
            painter.box(gap.from(), 0, gap.to(), 1, palette.bad(), 2 * FILL_ALPHA);
            painter.label("gap", (gap.from() + gap.to()) / 2, HALF, SWT.CENTER, palette.text());
        }
        if (chosen.variable().equals(terms)) {
            painter.between(x -> 0, shape()::membership, palette.series(selected()), FILL_ALPHA);
        }
        double probe = painter.frame().x().clamp(draft.probe(terms.index()));
        painter.dashed(probe, 0, probe, 1, palette.muted());
        for (int term = 0; term < input().terms().size(); term++) {
            Shape shape = terms.shape(draft.system(), term);
            int width = term == selected() ? 3 : 2;
            painter.inSeries(term, colour -> painter.curve(shape::membership, colour, width));
        }
    }

    @FunctionalInterface
    private interface Reshaping {
        Shape apply(Shape shape, double x);
    }
}
