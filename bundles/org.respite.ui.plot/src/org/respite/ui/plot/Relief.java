package org.respite.ui.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** A function of two variables as a surface in the heat colours, turned by dragging or with the arrow keys. */
public final class Relief {
    private static final int TILES = 24;
    private static final double RADIANS_PER_PIXEL = 0.01;
    private static final int PIXELS_PER_KEY = 10;
    private static final double HEIGHT = 0.7;
    private static final double REACH = 0.85;

    /** A point of the unit cube as the viewer sees it; a greater depth is further away. */
    private record Seen(double x, double y, double depth) {
    }

    private record Tile(List<Seen> corners, double height) {
    }

    private final Plot plot;
    private final Axis x;
    private final Axis y;
    private Axis z = Axis.bare(0, 1);
    private DoubleBinaryOperator function = (across, along) -> Double.NaN;
    private double turn = -0.6;
    private double tilt = 0.5;
    /** Where the pointer last was; null unless it is dragging. */
    private Point pointer;

    public Relief(Composite parent, String name, Axis x, Axis y) {
        this.x = x;
        this.y = y;
        plot = new Plot(parent, name);
        plot.addLayer(this::paint);
        plot.addListener(SWT.Resize, event -> keepProportions());
        plot.addListener(SWT.MouseDown, event -> pointer = new Point(event.x, event.y));
        plot.addListener(SWT.MouseUp, event -> pointer = null);
        plot.addListener(SWT.MouseMove, event -> {
            if (pointer != null) {
                rotate(event.x - pointer.x, event.y - pointer.y);
                pointer = new Point(event.x, event.y);
            }
        });
        plot.addListener(SWT.KeyDown, this::key);
        plot.setReading(() -> z.title() + " by " + x.title() + " and " + y.title() + ". The arrow keys turn it");
    }

    public Plot plot() {
        return plot;
    }

    /** @param heights the range of the function; where it is NaN the surface has a hole */
    public void show(DoubleBinaryOperator surface, Axis heights) {
        function = surface;
        z = heights;
        plot.redraw();
    }

    private void keepProportions() {
        double width = REACH * plot.getSize().x / Math.max(1, plot.getSize().y);
        plot.setAxes(Axis.bare(-width, width), Axis.bare(-REACH, REACH));
    }

    private void key(Event event) {
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> rotate(-PIXELS_PER_KEY, 0);
            case SWT.ARROW_RIGHT -> rotate(PIXELS_PER_KEY, 0);
            case SWT.ARROW_UP -> rotate(0, -PIXELS_PER_KEY);
            case SWT.ARROW_DOWN -> rotate(0, PIXELS_PER_KEY);
            default -> {
                // Other keys belong to the workbench.
            }
        }
    }

    private void rotate(int right, int down) {
        turn += right * RADIANS_PER_PIXEL;
        tilt = Math.max(0.1, Math.min(1.3, tilt + down * RADIANS_PER_PIXEL));
        plot.redraw();
    }

    private Seen see(double u, double v, double w) {
        double across = (u - 0.5) * Math.cos(turn) - (v - 0.5) * Math.sin(turn);
        double away = (u - 0.5) * Math.sin(turn) + (v - 0.5) * Math.cos(turn);
        return new Seen(1.6 * across, away * Math.sin(tilt) + (w - 0.5) * HEIGHT * Math.cos(tilt), away);
    }

    private void paint(Painter painter) {
        int nearU = Math.sin(turn) < 0 ? 1 : 0;
        int nearV = Math.cos(turn) < 0 ? 1 : 0;
        paintWalls(painter, 1 - nearU, 1 - nearV);
        for (Tile tile : tiles()) {
            Color colour = Palette.heat(tile.height());
            double[] xs = tile.corners().stream().mapToDouble(Seen::x).toArray();
            double[] ys = tile.corners().stream().mapToDouble(Seen::y).toArray();
            painter.polygon(xs, ys, colour, Painter.OPAQUE);
            painter.line(xs, ys, Palette.mix(colour, Palette.textOn(colour), 0.25), 1);
        }
        double outsideU = nearU == 1 ? 1.1 : -0.1;
        double outsideV = nearV == 1 ? 1.1 : -0.1;
        x.ticks(3).forEach(tick -> write(painter, Axis.format(tick), see(x.fraction(tick), outsideV, 0)));
        y.ticks(3).forEach(tick -> write(painter, Axis.format(tick), see(outsideU, y.fraction(tick), 0)));
        write(painter, x.title(), see(0.5, 4 * outsideV - 3 * nearV, 0));
        write(painter, y.title(), see(4 * outsideU - 3 * nearU, 0.5, 0));
    }

    /** The floor, and a line around the two far walls at each tick of height. */
    private void paintWalls(Painter painter, int farU, int farV) {
        Palette palette = painter.palette();
        path(painter, palette.muted(), see(0, 0, 0), see(1, 0, 0), see(1, 1, 0), see(0, 1, 0), see(0, 0, 0));
        boolean firstIsLeft = see(farU, 1 - farV, 0).x() < see(1 - farU, farV, 0).x();
        int leftU = firstIsLeft ? farU : 1 - farU;
        int leftV = firstIsLeft ? 1 - farV : farV;
        for (double tick : z.ticks(4)) {
            double w = z.fraction(tick);
            path(painter, palette.grid(), see(farU, 1 - farV, w), see(farU, farV, w), see(1 - farU, farV, w));
            Seen end = see(leftU, leftV, w);
            painter.label(Axis.format(tick), end.x(), end.y(), SWT.LEFT, palette.text());
        }
        Seen top = see(leftU, leftV, 1.12);
        path(painter, palette.muted(), see(leftU, leftV, 0), top);
        painter.label(z.title(), top.x(), top.y(), SWT.TOP, palette.text());
    }

    /** Furthest first, so that nearer tiles cover them. */
    private List<Tile> tiles() {
        List<Tile> tiles = new ArrayList<>();
        for (int cell = 0; cell < TILES * TILES; cell++) {
            List<Seen> corners = new ArrayList<>();
            double sum = 0;
            for (int corner = 0; corner < 4; corner++) {
                double u = (cell % TILES + (corner + 1) / 2 % 2) / (double) TILES;
                double v = (cell / TILES + corner / 2) / (double) TILES;
                double w = z.fraction(function.applyAsDouble(x.valueAt(u), y.valueAt(v)));
                corners.add(see(u, v, w));
                sum += w;
            }
            corners.add(corners.get(0));
            if (!Double.isNaN(sum)) {
                tiles.add(new Tile(corners, sum / 4));
            }
        }
        tiles.sort(Comparator.comparingDouble(tile -> -tile.corners().get(0).depth()));
        return tiles;
    }

    private static void path(Painter painter, Color colour, Seen... points) {
        painter.line(Arrays.stream(points).mapToDouble(Seen::x).toArray(),
                Arrays.stream(points).mapToDouble(Seen::y).toArray(), colour, 1);
    }

    private static void write(Painter painter, String text, Seen at) {
        painter.label(text, at.x(), at.y(), SWT.CENTER, painter.palette().text());
    }
}
