package org.respite.ui.plot;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;

/** Draws each row of a table as a line across one upright axis for each column, lowest value at the bottom. */
public final class ParallelCoordinates {
    private static final double SIDE = 0.5;
    private static final double FADE = 0.45;

    private final Plot plot;
    private final List<String> columns;
    private List<double[]> rows = List.of();
    private List<Axis> scales = List.of();
    private List<Integer> emphasised = List.of();

    public ParallelCoordinates(Composite parent, String name, List<String> columns) {
        this.columns = List.copyOf(columns);
        plot = new Plot(parent, name);
        plot.addLayer(this::paint);
        plot.addListener(SWT.Resize, event -> makeRoomForLabels());
        makeRoomForLabels();
    }

    public Plot plot() {
        return plot;
    }

    public void setRows(List<double[]> table) {
        rows = List.copyOf(table);
        emphasised = List.of();
        scales = IntStream.range(0, columns.size()).mapToObj(column -> {
            var range = rows.stream().mapToDouble(row -> row[column]).summaryStatistics();
            return new Axis(columns.get(column), range.getMin(), range.getMax());
        }).toList();
        plot.redraw();
    }

    /** Draws these rows boldly and in colour over the others, and gives their names in the legend. */
    public void emphasise(List<Integer> indices, List<String> names) {
        emphasised = List.copyOf(indices);
        plot.setLegend(names);
        plot.setReading(() -> IntStream.range(0, Math.min(emphasised.size(), names.size()))
                .mapToObj(place -> names.get(place) + ": " + figures(emphasised.get(place)))
                .collect(Collectors.joining(". ")));
    }

    /** Hears of the row whose line is nearest to a click, or that an arrow key has stepped to. */
    public void onPick(IntConsumer listener) {
        plot.onClick((x, y) -> IntStream.range(0, rows.size()).boxed()
                .min(Comparator.comparingDouble(row -> Math.abs(heightAt(row, x) - y))).ifPresent(listener::accept));
        plot.addListener(SWT.KeyDown, event -> {
            int step = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
            if (step != 0 && !rows.isEmpty()) {
                int last = emphasised.isEmpty() ? -1 : emphasised.get(emphasised.size() - 1);
                listener.accept(Math.floorMod(last + step, rows.size()));
            }
        });
    }

    private String figures(int row) {
        return IntStream.range(0, columns.size())
                .mapToObj(column -> columns.get(column) + " " + Axis.format(rows.get(row)[column]))
                .collect(Collectors.joining(", "));
    }

    /** Two lines of text go under each axis and one above, whatever the height. */
    private void makeRoomForLabels() {
        double line = 2.0 * plot.getFont().getFontData()[0].getHeight();
        double share = line / Math.max(line, plot.getSize().y - 5 * line);
        plot.setAxes(Axis.bare(-SIDE, columns.size() - 1 + SIDE), Axis.bare(-1.7 * share, 1 + 0.7 * share));
    }

    private double heightAt(int row, double x) {
        double position = Math.max(0, Math.min(columns.size() - 1, x));
        int left = (int) position;
        double from = height(row, left);
        return from + (position - left) * (height(row, Math.min(left + 1, columns.size() - 1)) - from);
    }

    private double height(int row, int column) {
        return scales.get(column).fraction(rows.get(row)[column]);
    }

    private void paint(Painter painter) {
        Palette palette = painter.palette();
        for (int c = 0; c < columns.size() && !rows.isEmpty(); c++) {
            int column = c;
            painter.segment(c, 0, c, 1, palette.muted(), 1);
            if (rows.stream().anyMatch(row -> row[column] > scales.get(column).min())) {
                painter.label(Axis.format(scales.get(c).max()), c, 1, SWT.TOP, palette.muted());
            }
            painter.label(Axis.format(scales.get(c).min()), c, 0, SWT.BOTTOM, palette.muted());
            painter.label("\n" + painter.fit(columns.get(c), 1), c, 0, SWT.BOTTOM, palette.text());
        }
        for (int row = 0; row < rows.size(); row++) {
            paintRow(painter, row, Palette.mix(palette.muted(), palette.background(), FADE), 1);
        }
        for (int series = 0; series < emphasised.size(); series++) {
            int row = emphasised.get(series);
            painter.inSeries(series, colour -> paintRow(painter, row, colour, 3));
        }
    }

    private void paintRow(Painter painter, int row, Color colour, int width) {
        double[] xs = IntStream.range(0, columns.size()).asDoubleStream().toArray();
        double[] ys = IntStream.range(0, columns.size()).mapToDouble(column -> height(row, column)).toArray();
        painter.line(xs, ys, colour, width);
        for (int c = 0; c < xs.length; c++) {
            painter.dot(xs[c], ys[c], width + 1, colour, colour);
        }
    }
}
