package org.respite.ui.plot;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Converts between data and the pixels of a plot's area. */
public record Frame(Axis x, Axis y, Rectangle area) {
    /** How many plot sizes away a point may be drawn; further, and native drawing overflows. */
    private static final int REACH = 10;

    public Point toPixel(double dataX, double dataY) {
        return new Point(Math.round(exactX(dataX)), Math.round(exactY(dataY)));
    }

    public double dataX(int pixel) {
        return x.valueAt((pixel - area.x) / (double) area.width);
    }

    public double dataY(int pixel) {
        return y.valueAt((area.y + area.height - pixel) / (double) area.height);
    }

    float exactX(double dataX) {
        return area.x + pixels(x.fraction(dataX), area.width);
    }

    float exactY(double dataY) {
        return area.y + area.height - pixels(y.fraction(dataY), area.height);
    }

    private static float pixels(double fraction, int length) {
        return (float) (Math.max(-REACH, Math.min(REACH, fraction)) * length);
    }
}
