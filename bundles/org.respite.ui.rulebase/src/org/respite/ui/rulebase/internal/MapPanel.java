package org.respite.ui.rulebase.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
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
import org.respite.ui.rulebase.internal.design.TenureRules;
import org.respite.ui.rulebase.internal.design.Visits;

/** The tenure for every pair of inputs, with the probe, the rules that fire there, and where a search went. */
final class MapPanel {
    private static final int RULES_LISTED = 4;
    private static final int PROBE_RADIUS = 4;
    private static final double KEY_STEP = 0.02;

    private final Draft draft;
    private final Plot map;
    private final Label reading;
    private final Plot firing;
    private final Button overlay;
    private Optional<Visits> visits = Optional.empty();

    MapPanel(Composite panel, Toolkit toolkit, Draft draft) {
        this.draft = draft;
        map = new Plot(panel, "Tenure map");
        GridDataFactory.fillDefaults().grab(true, true).hint(220, 140).applyTo(map);
        map.setAxes(new Axis("Inactivity", 0, 1), new Axis("Frequency", 0, 1));
        map.addLayer(this::paintMap);
        map.onHover(this::probe);
        map.addListener(SWT.KeyDown, event -> probe(
                draft.probe(TenureRules.INACTIVITY) + step(event.keyCode, SWT.ARROW_LEFT, SWT.ARROW_RIGHT),
                draft.probe(TenureRules.FREQUENCY) + step(event.keyCode, SWT.ARROW_DOWN, SWT.ARROW_UP)));
        reading = toolkit.createLabel(panel, "");
        GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(reading);
        firing = new Plot(panel, "Rules that fire");
        firing.setFont(Theme.small());
        firing.setAxes(Axis.bare(0, 1), Axis.bare(0, RULES_LISTED));
        GridDataFactory.fillDefaults().hint(100, 84).applyTo(firing);
        firing.addLayer(this::paintFiring);
        overlay = toolkit.createButton(panel, "", SWT.CHECK);
        GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(overlay);
        overlay.setSelection(true);
        overlay.addListener(SWT.Selection, event -> map.redraw());
        show(Optional.empty());
        draft.onProbe(map, this::refresh);
    }

    void show(Optional<Visits> latest) {
        visits = latest;
        overlay.setEnabled(visits.isPresent());
        overlay.setText(visits.map(found -> "Where the search went: " + Words.literal(found.source()))
                .orElse("Where the search went: nothing to show yet"));
        overlay.setToolTipText(visits.map(found -> Words.literal(found.describe())).orElse(""));
        map.redraw();
    }

    private static double step(int key, int less, int more) {
        return key == less ? -KEY_STEP : key == more ? KEY_STEP : 0;
    }

    private void probe(double inactivity, double frequency) {
        Axis unit = map.frame().x();
        draft.moveProbe(TenureRules.INACTIVITY, unit.clamp(unit.snap(inactivity)));
        draft.moveProbe(TenureRules.FREQUENCY, unit.clamp(unit.snap(frequency)));
    }

    private void refresh() {
        double tenure = draft.tenureAtProbe();
        reading.setText(String.format(Locale.UK, "Frequency %.2f, Inactivity %.2f: ",
                draft.probe(TenureRules.FREQUENCY), draft.probe(TenureRules.INACTIVITY))
                + (Double.isNaN(tenure) ? "no tenure" : String.format(Locale.UK, "tenure %.1f", tenure)));
        map.redraw();
        firing.redraw();
    }

    private void paintMap(Painter painter) {
        HeatMap.paint(painter, draft::tenureAt, TenureScale.of(draft.system()).axis());
        Color light = Palette.textOn(Palette.heat(0));
        Color dark = Palette.textOn(Palette.heat(1));
        if (overlay.getSelection()) {
            visits.ifPresent(found -> paintVisits(painter, found, light, dark));
        }
        double x = draft.probe(TenureRules.INACTIVITY);
        double y = draft.probe(TenureRules.FREQUENCY);
        painter.dashed(x, 0, x, 1, light);
        painter.dashed(0, y, 1, y, light);
        painter.dot(x, y, PROBE_RADIUS, dark, light);
    }

    /** The area of a disc is in proportion to the visits to its cell. */
    private static void paintVisits(Painter painter, Visits found, Color fill, Color rim) {
        int side = found.side();
        Rectangle area = painter.frame().area();
        double largest = Math.min(area.width, area.height) * 0.7 / side;
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                double share = found.shareOfBusiest(row, column);
                if (share > 0) {
                    int radius = (int) Math.max(1, Math.round(largest * Math.sqrt(share)));
                    painter.dot((column + 0.5) / side, (row + 0.5) / side, radius, fill, radius > 2 ? rim : fill);
                }
            }
        }
    }

    private void paintFiring(Painter painter) {
        double[] strengths = draft.strengthsAtProbe();
        List<Integer> strongest = IntStream.range(0, strengths.length).filter(rule -> strengths[rule] > 0).boxed()
                .sorted(Comparator.comparingDouble(rule -> -strengths[rule])).toList();
        Palette palette = painter.palette();
        if (strongest.isEmpty()) {
            painter.label("No rule fires here.", 0, RULES_LISTED - 0.5, SWT.RIGHT, palette.bad());
        }
        for (int place = 0; place < Math.min(RULES_LISTED, strongest.size()); place++) {
            Rule rule = draft.system().rules().get(strongest.get(place));
            double strength = strengths[strongest.get(place)];
            double y = RULES_LISTED - place - 0.5;
            Color colour = TenureScale.of(draft.system()).colour(TenureRules.level(draft.system(), rule).value());
            painter.box(0, y - 0.45, strength, y + 0.45, colour, 110);
            painter.label(painter.fit(TenureRules.shorthand(rule), 0.86), 0, y, SWT.RIGHT, palette.text());
            painter.label(String.format(Locale.UK, "%.2f", strength), 1, y, SWT.LEFT, palette.text());
        }
        if (strongest.size() > RULES_LISTED) {
            painter.label("\nand " + (strongest.size() - RULES_LISTED) + " weaker", 0, 0.2, SWT.RIGHT, palette.muted());
        }
    }
}
