package org.respite.ui.plot;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Lays out and draws what surrounds the data: grid, numbers, titles and legend. */
record Decorations(Axis x, Axis y, List<String> legend) {
    private static final int GAP = 4;
    private static final int MARGIN = 10;
    private static final int SWATCH = 19;
    private static final int PIXELS_PER_X_TICK = 55;
    private static final int PIXELS_PER_Y_TICK = 28;

    /** Leaves room for the text, so that nothing is clipped whatever the font. */
    Frame frame(GC gc, Rectangle client, String gutterText) {
        int line = gc.getFontMetrics().getHeight();
        List<Point> entries = legendPositions(gc, client.width);
        int heading = entries.isEmpty() ? (y.title().isEmpty() ? 0 : line) : entries.get(entries.size() - 1).y + line;
        int top = heading + MARGIN;
        int bottom = (x.numbered() ? line + GAP : MARGIN) + (x.title().isEmpty() ? 0 : line) + GAP / 2;
        int height = Math.max(1, client.height - top - bottom);
        int left = MARGIN;
        for (double tick : yTicks(height)) {
            left = Math.max(left, gc.textExtent(Axis.format(tick)).x + MARGIN + GAP / 2);
        }
        int right = Math.max(MARGIN, x.numbered() ? gc.textExtent(Axis.format(x.max())).x / 2 + GAP : 0);
        right = Math.max(right, gc.textExtent(gutterText).x + MARGIN);
        return new Frame(x, y, new Rectangle(left, top, Math.max(1, client.width - left - right), height));
    }

    void paint(Painter painter, Rectangle client) {
        GC gc = painter.gc();
        Frame frame = painter.frame();
        Palette palette = painter.palette();
        Rectangle area = frame.area();
        int line = gc.getFontMetrics().getHeight();
        for (double tick : x.ticks(Math.max(2, area.width / PIXELS_PER_X_TICK))) {
            painter.segment(tick, y.min(), tick, y.max(), palette.grid(), 1);
            gc.setForeground(palette.muted());
            centred(gc, Axis.format(tick), frame.toPixel(tick, y.min()).x, area.y + area.height + GAP);
        }
        for (double tick : yTicks(area.height)) {
            painter.segment(x.min(), tick, x.max(), tick, palette.grid(), 1);
            String text = Axis.format(tick);
            gc.setForeground(palette.muted());
            gc.drawText(text, area.x - MARGIN - gc.textExtent(text).x, frame.toPixel(0, tick).y - line / 2, true);
        }
        gc.setForeground(palette.text());
        centred(gc, x.title(), area.x + area.width / 2, client.height - line - GAP / 2);
        gc.drawText(y.title(), GAP / 2, 0, true);
        List<Point> entries = legendPositions(gc, client.width);
        for (int i = 0; i < entries.size(); i++) {
            Point at = entries.get(i);
            painter.inSeries(i, colour -> {
                gc.setForeground(colour);
                gc.setLineWidth(3);
                gc.drawLine(at.x, at.y + line / 2, at.x + SWATCH, at.y + line / 2);
                gc.setLineWidth(1);
            });
            gc.setForeground(palette.text());
            gc.drawText(legend.get(i), at.x + SWATCH + GAP, at.y, true);
        }
    }

    private List<Double> yTicks(int height) {
        return y.ticks(Math.max(2, height / PIXELS_PER_Y_TICK));
    }

    /** The legend follows the title of the y axis, and wraps. */
    private List<Point> legendPositions(GC gc, int width) {
        List<Point> positions = new ArrayList<>();
        int left = gc.textExtent(y.title()).x + 2 * MARGIN;
        int top = 0;
        for (String entry : legend) {
            int needed = SWATCH + GAP + gc.textExtent(entry).x;
            if (left + needed > width && left > MARGIN) {
                left = MARGIN;
                top += gc.getFontMetrics().getHeight();
            }
            positions.add(new Point(left, top));
            left += needed + MARGIN;
        }
        return positions;
    }

    private static void centred(GC gc, String text, int middle, int top) {
        gc.drawText(text, middle - gc.textExtent(text).x / 2, top, true);
    }
}
