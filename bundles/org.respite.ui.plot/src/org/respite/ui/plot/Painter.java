package org.respite.ui.plot;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Draws in data coordinates, for the length of one paint. */
public record Painter(GC gc, Frame frame, Palette palette) {
    public static final int OPAQUE = 255;

    private static final int LABEL_GAP = 4;
    /** Lengths of dash and gap, in pixels. There are five, so that they repeat out of step with the eight hues. */
    private static final int[][] DASHES = {null, {9, 4}, {3, 3}, {10, 3, 3, 3}, {3, 3, 3, 8}};

    /** Drawn between pixels, so that a gentle slope does not wobble. */
    public void line(double[] xs, double[] ys, Color colour, int width) {
        gc.setForeground(colour);
        gc.setLineWidth(width);
        trace(xs, ys, gc::drawPath);
        gc.setLineWidth(1);
    }

    public void segment(double x1, double y1, double x2, double y2, Color colour, int width) {
        Point from = frame.toPixel(x1, y1);
        Point to = frame.toPixel(x2, y2);
        gc.setForeground(colour);
        gc.setLineWidth(width);
        gc.drawLine(from.x, from.y, to.x, to.y);
        gc.setLineWidth(1);
    }

    public void dashed(double x1, double y1, double x2, double y2, Color colour) {
        gc.setLineDash(new int[] {4, 4});
        segment(x1, y1, x2, y2, colour, 1);
        gc.setLineStyle(SWT.LINE_SOLID);
    }

    /** Whatever is drawn inside has the dashes of a series, by which the legend tells it without its colour. */
    public void inSeries(int index, Consumer<Color> drawing) {
        gc.setLineDash(DASHES[Math.floorMod(index, DASHES.length)]);
        drawing.accept(palette.series(index));
        gc.setLineStyle(SWT.LINE_SOLID);
    }

    /** A function across the whole width. */
    public void curve(DoubleUnaryOperator function, Color colour, int width) {
        double[] xs = columns();
        line(xs, Arrays.stream(xs).map(function).toArray(), colour, width);
    }

    /** Fills the space between two functions across the whole width. */
    public void between(DoubleUnaryOperator lower, DoubleUnaryOperator upper, Color colour, int alpha) {
        double[] columns = columns();
        int count = columns.length;
        double[] xs = new double[2 * count];
        double[] ys = new double[2 * count];
        for (int i = 0; i < count; i++) {
            xs[i] = columns[i];
            ys[i] = upper.applyAsDouble(columns[i]);
            xs[2 * count - 1 - i] = columns[i];
            ys[2 * count - 1 - i] = lower.applyAsDouble(columns[i]);
        }
        polygon(xs, ys, colour, alpha);
    }

    public void polygon(double[] xs, double[] ys, Color colour, int alpha) {
        fill(colour, alpha, () -> trace(xs, ys, gc::fillPath));
    }

    /** Fills the rectangle between two corners; at least one pixel shows. */
    public void box(double x1, double y1, double x2, double y2, Color colour, int alpha) {
        Point one = frame.toPixel(x1, y1);
        Point other = frame.toPixel(x2, y2);
        fill(colour, alpha, () -> gc.fillRectangle(Math.min(one.x, other.x), Math.min(one.y, other.y),
                Math.max(1, Math.abs(one.x - other.x)), Math.max(1, Math.abs(one.y - other.y))));
    }

    /** A disc with a rim, its radius in pixels. */
    public void dot(double x, double y, int radius, Color colour, Color rim) {
        Point centre = frame.toPixel(x, y);
        gc.setBackground(colour);
        gc.fillOval(centre.x - radius, centre.y - radius, 2 * radius, 2 * radius);
        gc.setForeground(rim);
        gc.drawOval(centre.x - radius, centre.y - radius, 2 * radius, 2 * radius);
    }

    /**
     * Text beside a point, moved if need be to stay in sight.
     *
     * @param side where it goes: {@code SWT.LEFT} or {@code SWT.RIGHT}, {@code SWT.TOP} or {@code SWT.BOTTOM}, one of
     *        each, or {@code SWT.CENTER}
     */
    public void label(String text, double x, double y, int side, Color colour) {
        Point at = frame.toPixel(x, y);
        Point size = gc.textExtent(text);
        Rectangle area = frame.area();
        int left = at.x + offset(side, SWT.LEFT, SWT.RIGHT, size.x);
        int top = at.y + offset(side, SWT.TOP, SWT.BOTTOM, size.y);
        gc.setForeground(colour);
        gc.drawText(text, Math.max(area.x, Math.min(area.x + area.width - size.x, left)), Math.max(0, top), true);
    }

    /** Text in the plot's gutter, level with {@code y}. */
    public void annotate(String text, double y, Color colour) {
        Point at = frame.toPixel(frame.x().max(), y);
        gc.setForeground(colour);
        gc.drawText(text, at.x + 2 * LABEL_GAP, at.y - gc.textExtent(text).y / 2, true);
    }

    /** The text, cut short with an ellipsis if it is wider than this stretch of the x axis. */
    public String fit(String text, double width) {
        double room = width / (frame.x().max() - frame.x().min()) * frame.area().width - LABEL_GAP;
        String shown = text;
        for (int length = text.length() - 1; length > 0 && gc.textExtent(shown).x > room; length--) {
            shown = text.substring(0, length) + "\u2026";
        }
        return shown;
    }

    private static int offset(int side, int before, int after, int size) {
        if ((side & before) != 0) {
            return -size - LABEL_GAP;
        }
        return (side & after) != 0 ? LABEL_GAP : -size / 2;
    }

    private void fill(Color colour, int alpha, Runnable shape) {
        gc.setBackground(colour);
        gc.setAlpha(alpha);
        shape.run();
        gc.setAlpha(OPAQUE);
    }

    private double[] columns() {
        int steps = Math.max(1, frame.area().width);
        return IntStream.rangeClosed(0, steps).mapToDouble(i -> frame.x().valueAt(i / (double) steps)).toArray();
    }

    private void trace(double[] xs, double[] ys, Consumer<Path> draw) {
        Path path = new Path(gc.getDevice());
        try {
            for (int i = 0; i < xs.length; i++) {
                if (i == 0) {
                    path.moveTo(frame.exactX(xs[i]), frame.exactY(ys[i]));
                } else {
                    path.lineTo(frame.exactX(xs[i]), frame.exactY(ys[i]));
                }
            }
            draw.accept(path);
        } finally {
            path.dispose();
        }
    }
}
