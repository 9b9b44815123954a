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
import org.respite.core.solve.Importances;
import org.respite.mcdm.Preferences;
import org.respite.mcdm.Utility;
import org.respite.mcdm.WeightingFunction;
import org.respite.model.settings.MeasurePreference;
import org.respite.model.settings.SettingsPackage.Literals;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.settings.ThresholdMode;
import org.respite.model.settings.Weighting;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.ui.plot.Axis;
import org.respite.ui.plot.Handle;
import org.respite.ui.plot.Painter;
import org.respite.ui.plot.Plot;
import org.respite.ui.settings.ImportanceSlider;
import org.respite.ui.settings.SettingsDraft;
import org.respite.ui.settings.internal.Fields.Choice;

/** One criterion's column: its importance, its utility curve, and its weighting function. */
final class CriterionCurves {
    private static final double ROOM_PAST_THRESHOLD = 1.5;
    private static final int SHADE = 45;
    private static final List<Choice<Weighting>> WEIGHTINGS = List.of(new Choice<>(Weighting.POWER, "Power"),
            new Choice<>(Weighting.EXPONENTIAL, "Exponential"), new Choice<>(Weighting.LOGARITHMIC, "Logarithmic"),
            new Choice<>(Weighting.CONSTANT, "Constant"));

    private final SettingsDraft draft;
    private final Criterion criterion;
    private final int series;
    private final Supplier<Yardstick> yardstick;
    private final Plot utility;
    private final Plot weight;
    private final Text threshold;
    private final Text d;

    CriterionCurves(Composite column, Fields fields, Criterion criterion, int series, Supplier<Yardstick> yardstick) {
        this.criterion = criterion;
        this.series = series;
        this.yardstick = yardstick;
        draft = fields.draft();
        ImportanceSlider.create(column, fields.toolkit(), draft, criterion, series);

        utility = plot(column, "Utility of " + criterion.name());
        utility.addLayer(this::paintUtility);
        threshold = fields.number(fields.toolkit().grid(column, 2), "Threshold", criterion,
                Literals.MEASURE_PREFERENCE__THRESHOLD,
                Fields.decimal(count -> count > 0 || count == 0 && !needsThreshold(),
                        "Type a count above 0."), "automatic");

        weight = plot(column, "Weight of " + criterion.name());
        weight.addLayer(this::paintWeight);
        Composite row = fields.toolkit().grid(column, 3);
        GridDataFactory.fillDefaults().applyTo(row);
        fields.combo(row, "Weighting Function", WEIGHTINGS,
                settings -> Importances.inForce(settings, criterion).getWeighting(),
                (settings, chosen) -> of(settings).setWeighting(chosen)).setToolTipText("The weighting function");
        d = fields.number(row, "d", criterion, Literals.MEASURE_PREFERENCE__D,
                Fields.decimal(value -> true, "Type a number, or leave it empty for the smallest.")
                        .andThen(this::checkD), "smallest");
        draft.onChange(column, this::refresh);
    }

    private MeasurePreference of(SolverConfiguration settings) {
        return Importances.preference(settings, criterion);
    }

    private boolean needsThreshold() {
        return draft.stored().getThresholds() == ThresholdMode.CUSTOM && Criteria.PAPER.contains(criterion);
    }

    /** Leaves it to the ranking's own check to refuse, with the range. */
    private double checkD(double value) {
        MeasurePreference preference = draft.shown(criterion);
        if (value != 0) {
            new Preferences(List.of(new org.respite.mcdm.Criterion(criterion.name(), preference.getImportance(), 1,
                    SettingsDraft.function(preference), OptionalDouble.of(value))), draft.shown().getP(),
                    Preferences.DEFAULT_THETA);
        }
        return value;
    }

    private double smallestD() {
        return SettingsDraft.smallestD(draft.shown(criterion), draft.shown().getP());
    }

    private double effectiveD() {
        return Math.max(smallestD(), draft.shown(criterion).getD());
    }

    private void refresh() {
        boolean leftOut = draft.shown(criterion).getImportance() == 0;
        Fields.enable(threshold, !leftOut && draft.shown().getThresholds() == ThresholdMode.CUSTOM);
        Fields.enable(d, !leftOut && !isConstant());
        if (leftOut) {
            blank(utility, "Left out");
            blank(weight, "Left out");
        } else {
            yardstick.get().threshold(draft.shown(), criterion).ifPresentOrElse(this::showUtility, () -> {
                blank(utility, "Drawn after the first run");
                threshold.setMessage("automatic");
            });
            showWeight();
        }
    }

    private boolean isConstant() {
        return draft.shown(criterion).getWeighting() == Weighting.CONSTANT;
    }

    private static void blank(Plot plot, String why) {
        plot.setMessage(why);
        plot.setHandles(List.of());
    }

    private void showUtility(double shown) {
        utility.setMessage("");
        threshold.setMessage(Axis.format(Math.rint(shown)));
        // The axis follows the stored threshold, so that it holds still under a drag.
        double stored = yardstick.get().threshold(draft.stored(), criterion).orElse(shown);
        utility.setAxes(Axis.covering("", 0, ROOM_PAST_THRESHOLD * stored),
                new Axis(criterion.unit() == 1 ? "Utility by count" : "Utility by total", 0, 1));
        utility.setHandles(List.of(new Handle("Threshold", shown, Utility.AT_THRESHOLD, series,
                draft.drag("Drag Threshold", (settings, x, y) -> {
                    yardstick.get().switchTo(settings, ThresholdMode.CUSTOM);
                    of(settings).setThreshold(Math.max(1, Math.rint(x)));
                }))));
    }

    private void showWeight() {
        weight.setMessage("");
        // The allowed range is narrow at a low importance, so the axis closes in on it.
        double importance = draft.shown(criterion).getImportance();
        weight.setAxes(new Axis("", 0, 1), Axis.covering("Weight by utility",
                isConstant() ? 0 : Math.max(0, 2 * smallestD() - importance), importance));
        weight.setHandles(isConstant() ? List.of() : List.of(new Handle("d", 0, effectiveD(), series,
                draft.drag("Drag d", (settings, x, y) -> of(settings).setD(y)))));
    }

    private void paintUtility(Painter painter) {
        double limit = yardstick.get().threshold(draft.shown(), criterion).orElse(1);
        Color colour = painter.palette().series(series);
        painter.between(count -> 0, count -> Utility.gaussian(count, limit), colour, SHADE);
        painter.curve(count -> Utility.gaussian(count, limit), colour, 2);
        painter.dashed(limit, 0, limit, 1, painter.palette().muted());
        painter.label(Axis.format(Math.rint(limit)), limit, 1, SWT.RIGHT | SWT.BOTTOM, painter.palette().text());
    }

    /** The shaded wedge holds every curve that Theorem 1 allows. */
    private void paintWeight(Painter painter) {
        double importance = draft.shown(criterion).getImportance();
        Color colour = painter.palette().series(series);
        if (!isConstant()) {
            painter.between(weighting(smallestD()), x -> importance, colour, SHADE);
            painter.segment(0, smallestD(), 0, importance, colour, 4);
            double least = Math.min(importance, Math.ceil(smallestD() * 1000) / 1000);
            painter.label(String.format(Locale.UK, "d from %.3f to %.2f", least, importance), 1,
                    painter.frame().y().min(), SWT.LEFT | SWT.TOP, painter.palette().muted());
        }
        painter.curve(weighting(effectiveD()), colour, 2);
    }

    private DoubleUnaryOperator weighting(double atZero) {
        MeasurePreference preference = draft.shown(criterion);
        WeightingFunction function = SettingsDraft.function(preference);
        return x -> function.weight(x, preference.getImportance(), atZero, draft.shown().getP());
    }

    private static Plot plot(Composite column, String name) {
        Plot plot = new Plot(column, name);
        GridDataFactory.fillDefaults().grab(true, true).hint(180, 100).applyTo(plot);
        return plot;
    }
}
