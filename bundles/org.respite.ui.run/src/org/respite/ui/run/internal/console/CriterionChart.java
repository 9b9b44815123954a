package org.respite.ui.run.internal.console;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.respite.core.Words;
import org.respite.launch.RunEvent;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Scores;
import org.respite.ui.plot.Axis;
import org.respite.ui.plot.Painter;
import org.respite.ui.plot.Palette;
import org.respite.ui.plot.Plot;

/**
 * One criterion over the length of a run: where the search is, in a pale line, and its best timetable, in a bold one.
 * Each criterion has a chart of its own because their sizes differ a hundredfold.
 */
final class CriterionChart {
    private static final int MOST_POINTS = 300;
    private static final int LEAST_HEIGHT = 62;
    /** The first timetable is so poor that a scale which held it would flatten all the rest. */
    private static final double OPENING_SHARE = 0.2;

    private final Criterion criterion;
    private final int series;
    private final Plot plot;
    private List<RunEvent.Sample> points = List.of();

    CriterionChart(Composite parent, Criterion criterion, int series) {
        this.criterion = criterion;
        this.series = series;
        plot = new Plot(parent, criterion.name() + " over time");
        plot.setToolTipText(criterion.meaning() + "\nBold: the best timetable so far. Pale: where the search is.");
        plot.setAxes(Axis.bare(0, 1), new Axis(criterion.name(), 0, 1, false));
        plot.addLayer(this::paint);
        GridDataFactory.fillDefaults().grab(true, true).hint(60, LEAST_HEIGHT).applyTo(plot);
    }

    /** @param best the figure for the title, or null for the latest sample's */
    void show(List<RunEvent.Sample> samples, Scores best) {
        int count = Math.min(MOST_POINTS, samples.size());
        points = IntStream.range(0, count).mapToObj(i -> samples.get((int) ((i + 1L) * samples.size() / count) - 1))
                .filter(sample -> sample.unplaced() == 0).toList();
        if (points.isEmpty()) {
            return;
        }
        RunEvent.Sample last = points.get(points.size() - 1);
        double highest = points.stream().skip((long) (points.size() * OPENING_SHARE))
                .mapToDouble(sample -> Math.max(of(sample.currentScores()), of(sample.bestScores()))).max().orElse(0);
        String title = criterion.name() + " " + Words.value(of(best == null ? last.bestScores() : best));
        plot.setReading(() -> "Best so far: " + title);
        plot.setAxes(Axis.bare(0, last.seconds()), Axis.covering(title, 0, Math.max(1, highest)));
    }

    private void paint(Painter painter) {
        Color colour = painter.palette().series(series);
        painter.gc().setClipping(painter.frame().area().intersection(plot.getClientArea()));
        line(painter, RunEvent.Sample::currentScores, Palette.mix(colour, painter.palette().background(), 0.55), 1);
        line(painter, RunEvent.Sample::bestScores, colour, 2);
    }

    private void line(Painter painter, Function<RunEvent.Sample, Scores> scores, Color colour, int width) {
        painter.line(points.stream().mapToDouble(RunEvent.Sample::seconds).toArray(),
                points.stream().map(scores).mapToDouble(this::of).toArray(), colour, width);
    }

    private double of(Scores scores) {
        return scores.has(criterion) ? scores.get(criterion) : 0;
    }
}
