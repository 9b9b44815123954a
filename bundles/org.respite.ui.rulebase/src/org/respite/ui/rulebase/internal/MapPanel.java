package org.respite.ui.rulebase.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.respite.fuzzy.Rule;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.plot.Axis;
import org.respite.ui.plot.HeatMap;
import org.respite.ui.plot.Painter;
import org.respite.ui.plot.Palette;
import org.respite.ui.plot.Plot;
import org.respite.ui.rulebase.internal.design.Disc;
import org.respite.ui.rulebase.internal.design.Purpose;
import org.respite.ui.rulebase.internal.design.Sentences;

/** The output for every pair of inputs, with the probe, the rules that fire there, and discs laid over it. */
final class MapPanel {
    private static final int RULES_LISTED = 4;
    private static final int PROBE_RADIUS = 4;
    private static final int RIMLESS_RADIUS = 2;
    /** As shares of an axis. */
    private static final double KEY_STEP = 0.02;
    private static final double LARGEST_DISC = 0.07;

    private final Draft draft;
    private final int across;
    private final int up;
    private final Plot map;
    private final Label reading;
    private final Plot firing;
    private final Button overlay;
    private List<Disc> discs = List.of();
    private int smallestRadius = 1;

    MapPanel(Composite panel, Toolkit toolkit, Draft draft) {
        this.draft = draft;
        across = draft.purpose().across();
        up = draft.purpose().up();
        map = new Plot(panel, draft.purpose().output() + " map");
        GridDataFactory.fillDefaults().grab(true, true).hint(220, 140).applyTo(map);
        map.addLayer(this::paintMap);
        map.onHover(this::probe);
        map.addListener(SWT.KeyDown, event -> probe(stepped(across, event.keyCode, SWT.ARROW_LEFT, SWT.ARROW_RIGHT),
                stepped(up, event.keyCode, SWT.ARROW_DOWN, SWT.ARROW_UP)));
        reading = toolkit.createLabel(panel, "");
        GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(reading);
        firing = new Plot(panel, "Rules that fire");
        firing.setFont(Theme.small());
        firing.setAxes(Axis.bare(0, 1), Axis.bare(0, RULES_LISTED));
        GridDataFactory.fillDefaults().hint(100, 84).applyTo(firing);
        firing.addLayer(this::paintFiring);
        map.setReading(reading::getText);
        firing.setReading(this::readFiring);
        overlay = toolkit.createButton(panel, "", SWT.CHECK);
        GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(overlay);
        overlay.setSelection(true);
        overlay.addListener(SWT.Selection, event -> map.redraw());
        draft.onProbe(map, this::refresh);
    }

    Control control() {
        return map;
    }

    /** @param label says what the discs are, or why there are none */
    void show(String label, String details, List<Disc> shown) {
        discs = shown;
        overlay.setEnabled(!discs.isEmpty());
        overlay.setText(Words.literal(label));
        overlay.setToolTipText(Words.literal(details));
        map.redraw();
    }

    /** Hears of the disc nearest to a click, or to the probe when Enter is pressed. */
    void onPick(Consumer<Disc> listener) {
        // A few students at a short gap matter most, so their disc must be large enough to aim at.
        smallestRadius = RIMLESS_RADIUS;
        Plot.PointListener pick = (x, y) -> {
            Point at = map.frame().toPixel(x, y);
            discs.stream().filter(disc -> overlay.getSelection()).min(Comparator.comparingDouble(disc -> {
                Point centre = map.frame().toPixel(disc.across(), disc.up());
                return Math.hypot(centre.x - at.x, centre.y - at.y);
            })).ifPresent(listener);
        };
        // On the release, so that the page does not change under a button that is still down.
        map.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && map.frame().area().contains(event.x, event.y)) {
                pick.at(map.frame().dataX(event.x), map.frame().dataY(event.y));
            }
        });
        map.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) {
                pick.at(draft.probe(across), draft.probe(up));
            }
        });
    }

    private double stepped(int input, int key, int less, int more) {
        Axis axis = draft.axis(input);
        return draft.probe(input) + (axis.max() - axis.min()) * (key == less ? -KEY_STEP : key == more ? KEY_STEP : 0);
    }

    private void probe(double x, double y) {
        draft.moveProbe(across, draft.axis(across).clamp(draft.axis(across).snap(x)));
        draft.moveProbe(up, draft.axis(up).clamp(draft.axis(up).snap(y)));
    }

    private void refresh() {
        Purpose purpose = draft.purpose();
        double output = draft.outputAtProbe();
        reading.setText(purpose.reading(0, draft.probe(0)) + ", " + purpose.reading(1, draft.probe(1)) + ": "
                + (Double.isNaN(output) ? "no " + purpose.noun()
                        : String.format(Locale.UK, "%s %.1f", purpose.noun(), output)));
        map.setAxes(draft.axis(across), draft.axis(up));
        firing.redraw();
    }

    private void paintMap(Painter painter) {
        HeatMap.paint(painter, draft::outputAt, OutputScale.of(draft.system()).axis());
        Color light = Palette.textOn(Palette.heat(0));
        Color dark = Palette.textOn(Palette.heat(1));
        if (overlay.getSelection()) {
            paintDiscs(painter, light, dark);
        }
        double x = draft.probe(across);
        double y = draft.probe(up);
        painter.dashed(x, draft.axis(up).min(), x, draft.axis(up).max(), light);
        painter.dashed(draft.axis(across).min(), y, draft.axis(across).max(), y, light);
        painter.dot(x, y, PROBE_RADIUS, dark, light);
    }

    /** The area of a disc is in proportion to its count. The small ones go on top, where they can be seen. */
    private void paintDiscs(Painter painter, Color fill, Color rim) {
        Rectangle area = painter.frame().area();
        double largest = Math.min(area.width, area.height) * LARGEST_DISC;
        OutputScale scale = OutputScale.of(draft.system());
        List<Disc> bySize = discs.stream().sorted(Comparator.comparingLong(Disc::count).reversed()).toList();
        for (Disc disc : bySize) {
            int radius = (int) Math.max(smallestRadius,
                    Math.round(largest * Math.sqrt(disc.count() / (double) bySize.get(0).count())));
            // A disc too small for a rim takes the colour that shows on the map there.
            double output = draft.outputAt(disc.across(), disc.up());
            Color plain = Double.isNaN(output) ? painter.palette().text() : Palette.textOn(scale.colour(output));
            boolean small = radius <= RIMLESS_RADIUS;
            painter.dot(disc.across(), disc.up(), radius, small ? plain : fill, small ? plain : rim);
        }
    }

    private static List<Integer> strongestFirst(double[] strengths) {
        return IntStream.range(0, strengths.length).filter(rule -> strengths[rule] > 0).boxed()
                .sorted(Comparator.comparingDouble(rule -> -strengths[rule])).toList();
    }

    private String readFiring() {
        double[] strengths = draft.strengthsAtProbe();
        return strongestFirst(strengths).stream().map(rule -> Sentences.shorthand(draft.system().rules().get(rule))
                + ", " + Axis.format(strengths[rule])).reduce((one, other) -> one + ". " + other).orElse("None");
    }

    private void paintFiring(Painter painter) {
        double[] strengths = draft.strengthsAtProbe();
        List<Integer> strongest = strongestFirst(strengths);
        Palette palette = painter.palette();
        if (strongest.isEmpty()) {
            painter.label("No rule fires here.", 0, RULES_LISTED - 0.5, SWT.RIGHT, palette.bad());
        }
        for (int place = 0; place < Math.min(RULES_LISTED, strongest.size()); place++) {
            Rule rule = draft.system().rules().get(strongest.get(place));
            double strength = strengths[strongest.get(place)];
            double y = RULES_LISTED - place - 0.5;
            Color colour = OutputScale.of(draft.system()).colour(draft.levelAtProbe(rule));
            painter.box(0, y - 0.45, strength, y + 0.45, colour, 110);
            painter.label(painter.fit(Sentences.shorthand(rule), 0.86), 0, y, SWT.RIGHT, palette.text());
            painter.label(String.format(Locale.UK, "%.2f", strength), 1, y, SWT.LEFT, palette.text());
        }
        if (strongest.size() > RULES_LISTED) {
            painter.label("\nand " + (strongest.size() - RULES_LISTED) + " weaker", 0, 0.2, SWT.RIGHT, palette.muted());
        }
    }
}
