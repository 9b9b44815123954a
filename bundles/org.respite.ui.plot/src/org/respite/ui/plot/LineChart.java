package org.respite.ui.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.swt.widgets.Composite;

/** Several series over one x axis, drawn as their samples arrive. The legend gives the latest value of each. */
public final class LineChart {
    private final Plot plot;
    private final String xTitle;
    private final String yTitle;
    private final List<String> series;
    private Trace trace = new Trace();
    private double expectedEnd;
    private double lowest;
    private double highest;

    public LineChart(Composite parent, String xTitle, String yTitle, List<String> series) {
        this.xTitle = xTitle;
        this.yTitle = yTitle;
        this.series = List.copyOf(series);
        plot = new Plot(parent, String.join(", ", series) + " by " + xTitle);
        plot.addLayer(this::paint);
        clear();
    }

    /** The control, to lay out or to give a message. */
    public Plot plot() {
        return plot;
    }

    /** Runs the x axis at least this far, so that it holds still while samples arrive. */
    public void expect(double end) {
        expectedEnd = end;
        rescale();
    }

    /** Adds a value for each series. {@code x} must not decrease. */
    public void add(double x, double... values) {
        if (values.length != series.size()) {
            throw new IllegalArgumentException(values.length + " values for " + series.size() + " series");
        }
        trace.add(x, values);
        Arrays.stream(values).filter(Double::isFinite).forEach(value -> {
            lowest = Math.min(lowest, value);
            highest = Math.max(highest, value);
        });
        plot.setLegend(IntStream.range(0, values.length)
                .mapToObj(i -> series.get(i) + " " + Axis.format(values[i])).toList());
        rescale();
    }

    public void clear() {
        trace = new Trace();
        lowest = 0;
        highest = 0;
        plot.setLegend(series);
        rescale();
    }

    /** How many samples are drawn. */
    public int size() {
        return trace.samples().size();
    }

    private void rescale() {
        double end = size() == 0 ? 0 : trace.samples().get(size() - 1).x();
        plot.setAxes(new Axis(xTitle, 0, Math.max(end, expectedEnd)), Axis.covering(yTitle, lowest, highest));
    }

    private void paint(Painter painter) {
        for (int i = 0; i < series.size(); i++) {
            int index = i;
            List<Trace.Sample> known = trace.samples().stream()
                    .filter(sample -> Double.isFinite(sample.values()[index])).toList();
            painter.line(known.stream().mapToDouble(Trace.Sample::x).toArray(),
                    known.stream().mapToDouble(sample -> sample.values()[index]).toArray(),
                    painter.palette().series(i), 2);
        }
    }
}
