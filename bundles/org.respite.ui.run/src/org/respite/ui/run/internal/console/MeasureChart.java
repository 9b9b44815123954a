package org.respite.ui.run.internal.console;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.respite.core.Words;
import org.respite.launch.RunEvent;
import org.respite.model.settings.Measure;
import org.respite.solver.instance.Measures;
import org.respite.ui.plot.Axis;
import org.respite.ui.plot.Painter;
import org.respite.ui.plot.Palette;
import org.respite.ui.plot.Plot;

/**
 * One measure over the length of a run: where the search is, in a pale line, and its best timetable, in a bold one.
 * Each measure has a chart of its own because their sizes differ a hundredfold.
 */
final class MeasureChart {
    private static final int MOST_POINTS = 300;
    /** The first timetable is so poor that a scale which held it would flatten all the rest. */
    private static final double OPENING_SHARE = 0.2;

    private final Measure measure;
    private final Plot plot;
    private List<RunEvent.Sample> points = List.of();

    MeasureChart(Composite parent, Measure measure) {
        this.measure = measure;
        plot = new Plot(parent, Words.name(measure) + " over time");
        plot.setToolTipText(Words.meaning(measure) + "\nBold: the best timetable so far. Pale: where the search is.");
        plot.setAxes(Axis.bare(0, 1), new Axis(Words.name(measure), 0, 1, false));
        plot.addLayer(this::paint);
    }

    /** @param best the figure for the title, or null for the latest sample's */
    void show(List<RunEvent.Sample> samples, Measures best) {
        int count = Math.min(MOST_POINTS, samples.size());
        points = IntStream.range(0, count).mapToObj(i -> samples.get((int) ((i + 1L) * samples.size() / count) - 1))
                .filter(sample -> sample.unplaced() == 0).toList();
        if (points.isEmpty()) {
            return;
        }
        RunEvent.Sample last = points.get(points.size() - 1);
        long highest = points.stream().skip((long) (points.size() * OPENING_SHARE))
                .mapToLong(sample -> Math.max(of(sample.current()), of(sample.best()))).max().orElse(0);
        String title = Words.name(measure) + " " + Words.number(of(best == null ? last.best() : best));
        plot.setAxes(Axis.bare(0, last.seconds()), Axis.covering(title, 0, Math.max(1, highest)));
    }

    private void paint(Painter painter) {
        Color colour = painter.palette().series(measure.getValue());
        painter.gc().setClipping(painter.frame().area().intersection(plot.getClientArea()));
        line(painter, RunEvent.Sample::current, Palette.mix(colour, painter.palette().background(), 0.55), 1);
        line(painter, RunEvent.Sample::best, colour, 2);
    }

    private void line(Painter painter, Function<RunEvent.Sample, Measures> series, Color colour, int width) {
        painter.line(points.stream().mapToDouble(RunEvent.Sample::seconds).toArray(),
                points.stream().map(series).mapToDouble(this::of).toArray(), colour, width);
    }

    private long of(Measures measures) {
        return measures.get(measure.getValue());
    }
}
