package org.respite.ui.rulebase.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.respite.ui.Toolkit;
import org.respite.ui.plot.Axis;
import org.respite.ui.plot.Painter;
import org.respite.ui.plot.Plot;
import org.respite.ui.rulebase.internal.design.PairedDifference;
import org.respite.ui.rulebase.internal.design.Trial;

/** One figure of every run of a trial: a dot for each run, the two runs of a seed joined, and a bar at each mean. */
final class SpreadChart {
    private static final double HALF_BAND = 0.25;

    private final String title;
    private final ToDoubleFunction<Trial.Run> figure;
    private final Plot plot;
    private final Label summary;
    private double[] standard = {};
    private double[] edited = {};

    SpreadChart(Composite parent, Toolkit toolkit, String title, ToDoubleFunction<Trial.Run> figure) {
        this.title = title;
        this.figure = figure;
        Composite column = toolkit.grid(parent, 1);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(column);
        plot = new Plot(column, title);
        GridDataFactory.fillDefaults().grab(true, true).hint(150, 160).applyTo(plot);
        plot.addLayer(this::paint);
        summary = toolkit.createLabel(column, "\n", SWT.CENTER);
        GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(summary);
        plot.setReading(() -> edited.length == 0 ? "No runs yet" : summary.getText().replace('\n', ' ').strip());
        show(List.of());
    }

    void show(List<Trial.Pair> pairs) {
        standard = pairs.stream().map(Trial.Pair::standard).mapToDouble(figure).toArray();
        edited = pairs.stream().map(Trial.Pair::edited).mapToDouble(figure).toArray();
        var range = DoubleStream.concat(Arrays.stream(standard), Arrays.stream(edited)).summaryStatistics();
        double room = (range.getMax() - range.getMin()) / 20;
        // The blank title keeps a line free for the names of the two sides.
        plot.setAxes(new Axis(" ", -0.5, 1.5, false), pairs.isEmpty() ? new Axis(title, 0, 1, false)
                : Axis.covering(title, range.getMin() - room, range.getMax() + room));
        PairedDifference difference = difference();
        summary.setText(pairs.size() < PairedDifference.LEAST_SEEDS ? "\n" : difference.format() + "\n"
                + (!difference.isBeyondNoise() ? "within noise" : difference.mean() > 0 ? "higher" : "lower"));
    }

    /** The edited rule base less the default. */
    PairedDifference difference() {
        return PairedDifference
                .of(IntStream.range(0, edited.length).mapToDouble(i -> edited[i] - standard[i]).toArray());
    }

    private void paint(Painter painter) {
        for (int seed = 0; seed < edited.length; seed++) {
            painter.segment(0, standard[seed], 1, edited[seed], painter.palette().grid(), 2);
        }
        if (edited.length == 0) {
            painter.box(-0.5, 0, 1.5, 1, painter.palette().grid(), 90);
            painter.label("No runs yet", 0.5, 0.5, SWT.CENTER, painter.palette().muted());
        }
        paintSide(painter, 0, "Default", standard);
        paintSide(painter, 1, "Yours", edited);
    }

    private static void paintSide(Painter painter, int side, String name, double[] values) {
        Color colour = painter.palette().series(side);
        painter.label(name, side, painter.frame().y().min(), SWT.BOTTOM, painter.palette().text());
        var range = Arrays.stream(values).summaryStatistics();
        if (values.length > 0) {
            painter.box(side - HALF_BAND, range.getMin(), side + HALF_BAND, range.getMax(), colour, 40);
            painter.segment(side - HALF_BAND, range.getAverage(), side + HALF_BAND, range.getAverage(), colour, 2);
        }
        for (double value : values) {
            painter.dot(side, value, 4, colour, painter.palette().background());
        }
    }
}
