package org.respite.ui.settings.internal;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.respite.core.Words;
import org.respite.mcdm.Criterion;
import org.respite.mcdm.Preferences;
import org.respite.mcdm.Utility;
import org.respite.mcdm.WeightingFunction;
import org.respite.model.Configurations;
import org.respite.model.settings.Measure;
import org.respite.model.settings.MeasurePreference;
import org.respite.model.settings.SettingsPackage.Literals;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.settings.ThresholdMode;
import org.respite.model.settings.Weighting;
import org.respite.ui.plot.Axis;
import org.respite.ui.plot.Handle;
import org.respite.ui.plot.Painter;
import org.respite.ui.plot.Plot;
import org.respite.ui.settings.ImportanceSlider;
import org.respite.ui.settings.SettingsDraft;
import org.respite.ui.settings.internal.Fields.Choice;

/** One measure's column: its importance, its utility curve, and its weighting function. */
final class MeasureCurves {
    private static final double ROOM_PAST_THRESHOLD = 1.5;
    private static final int SHADE = 45;
    private static final List<Choice<Weighting>> WEIGHTINGS = List.of(new Choice<>(Weighting.POWER, "Power"),
            new Choice<>(Weighting.EXPONENTIAL, "Exponential"), new Choice<>(Weighting.LOGARITHMIC, "Logarithmic"),
            new Choice<>(Weighting.CONSTANT, "Constant"));

    private final SettingsDraft draft;
    private final Measure measure;
    private final Supplier<Yardstick> yardstick;
    private final Plot utility;
    private final Plot weight;
    private final Text threshold;
    private final Text d;

    MeasureCurves(Composite column, Fields fields, Measure measure, Supplier<Yardstick> yardstick) {
        this.measure = measure;
        this.yardstick = yardstick;
        draft = fields.draft();
        MeasurePreference model = of(draft.stored());
        ImportanceSlider.create(column, fields.toolkit(), draft, measure);

        utility = plot(column, "Utility of " + Words.name(measure));
        utility.addLayer(this::paintUtility);
        threshold = fields.number(fields.toolkit().grid(column, 2), "Threshold", model,
                Literals.MEASURE_PREFERENCE__THRESHOLD,
                Fields.decimal(count -> count > 0 || draft.stored().getThresholds() != ThresholdMode.CUSTOM,
                        "Type a count above 0."), "automatic");

        weight = plot(column, "Weight of " + Words.name(measure));
        weight.addLayer(this::paintWeight);
        Composite row = fields.toolkit().grid(column, 3);
        GridDataFactory.fillDefaults().applyTo(row);
        fields.combo(row, "Weighting Function", WEIGHTINGS, settings -> of(settings).getWeighting(),
                (settings, chosen) -> of(settings).setWeighting(chosen)).setToolTipText("The weighting function");
        d = fields.number(row, "d", model, Literals.MEASURE_PREFERENCE__D,
                Fields.decimal(value -> true, "Type a number, or leave it empty for the smallest.")
                        .andThen(this::checkD), "smallest");
        draft.onChange(column, this::refresh);
    }

    private MeasurePreference of(SolverConfiguration settings) {
        return Configurations.preference(settings, measure);
    }

    /** Leaves it to the ranking's own check to refuse, with the range. */
    private double checkD(double value) {
        MeasurePreference preference = draft.shown(measure);
        if (value != 0) {
            new Preferences(List.of(new Criterion(Words.name(measure), preference.getImportance(), 1,
                    SettingsDraft.function(preference), OptionalDouble.of(value))), draft.shown().getP(),
                    Preferences.DEFAULT_THETA);
        }
        return value;
    }

    private double smallestD() {
        return SettingsDraft.smallestD(draft.shown(measure), draft.shown().getP());
    }

    private double effectiveD() {
        return Math.max(smallestD(), draft.shown(measure).getD());
    }

    private void refresh() {
        double shown = yardstick.get().threshold(draft.shown(), measure);
        boolean constant = draft.shown(measure).getWeighting() == Weighting.CONSTANT;
        Fields.enable(threshold, draft.shown().getThresholds() == ThresholdMode.CUSTOM);
        threshold.setMessage(Axis.format(Math.rint(shown)));
        Fields.enable(d, !constant);
        // The axis follows the stored threshold, so that it holds still under a drag.
        utility.setAxes(Axis.covering("", 0, ROOM_PAST_THRESHOLD * yardstick.get().threshold(draft.stored(), measure)),
                new Axis("Utility by count", 0, 1));
        utility.setHandles(List.of(new Handle("Threshold", shown, Utility.AT_THRESHOLD, measure.ordinal(),
                draft.drag("Drag Threshold", (settings, x, y) -> {
                    yardstick.get().switchTo(settings, ThresholdMode.CUSTOM);
                    of(settings).setThreshold(Math.max(1, Math.rint(x)));
                }))));
        // The allowed range is narrow at a low importance, so the axis closes in on it.
        double importance = draft.shown(measure).getImportance();
        weight.setAxes(new Axis("", 0, 1), Axis.covering("Weight by utility",
                constant ? 0 : Math.max(0, 2 * smallestD() - importance), importance));
        weight.setHandles(constant ? List.of() : List.of(new Handle("d", 0, effectiveD(), measure.ordinal(),
                draft.drag("Drag d", (settings, x, y) -> of(settings).setD(y)))));
    }

    private void paintUtility(Painter painter) {
        double limit = yardstick.get().threshold(draft.shown(), measure);
        Color colour = painter.palette().series(measure.ordinal());
        painter.between(count -> 0, count -> Utility.gaussian(count, limit), colour, SHADE);
        painter.curve(count -> Utility.gaussian(count, limit), colour, 2);
        painter.dashed(limit, 0, limit, 1, painter.palette().muted());
        painter.label(Axis.format(Math.rint(limit)), limit, 1, SWT.RIGHT | SWT.BOTTOM, painter.palette().text());
    }

    /** The shaded wedge holds every curve that Theorem 1 allows. */
    private void paintWeight(Painter painter) {
        double importance = draft.shown(measure).getImportance();
        Color colour = painter.palette().series(measure.ordinal());
        if (draft.shown(measure).getWeighting() != Weighting.CONSTANT) {
            painter.between(weighting(smallestD()), x -> importance, colour, SHADE);
            painter.segment(0, smallestD(), 0, importance, colour, 4);
            double least = Math.min(importance, Math.ceil(smallestD() * 1000) / 1000);
            painter.label(String.format(Locale.UK, "d from %.3f to %.2f", least, importance), 1,
                    painter.frame().y().min(), SWT.LEFT | SWT.TOP, painter.palette().muted());
        }
        painter.curve(weighting(effectiveD()), colour, 2);
    }

    private DoubleUnaryOperator weighting(double atZero) {
        MeasurePreference preference = draft.shown(measure);
        WeightingFunction function = SettingsDraft.function(preference);
        return x -> function.weight(x, preference.getImportance(), atZero, draft.shown().getP());
    }

    private static Plot plot(Composite column, String name) {
        Plot plot = new Plot(column, name);
        GridDataFactory.fillDefaults().grab(true, true).hint(180, 100).applyTo(plot);
        return plot;
    }
}
