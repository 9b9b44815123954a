package org.respite.ui.plot;

import java.util.List;

import org.eclipse.swt.widgets.Composite;

/** A track with one handle. Unlike the native scale it tells a drag from its end, so one drag can be one undo step. */
public final class Slider {
    /** The height to give it in a layout. */
    public static final int HEIGHT = 24;

    private static final double MIDDLE = 0.5;
    private static final int TRACK_WIDTH = 4;

    private final Plot plot;
    private final int series;
    private final Handle.Drag drag;
    private double value;

    /** @param drag hears of values from 0 to 1 as its x */
    public Slider(Composite parent, String name, int series, Handle.Drag drag) {
        this.series = series;
        this.drag = drag;
        plot = new Plot(parent, name);
        plot.addLayer(painter -> {
            painter.segment(0, MIDDLE, 1, MIDDLE, painter.palette().grid(), TRACK_WIDTH);
            painter.segment(0, MIDDLE, value, MIDDLE, painter.palette().series(series), TRACK_WIDTH);
        });
        plot.onClick((x, y) -> drag.drop(plot.frame().x().snap(x), MIDDLE));
        setValue(0);
    }

    public Plot plot() {
        return plot;
    }

    public void setValue(double fraction) {
        value = fraction;
        plot.setHandles(List.of(new Handle(plot.name(), value, MIDDLE, series, drag)));
    }
}
