package org.respite.ui.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A linear scale. An empty or unbounded range is replaced by one that can be drawn.
 *
 * @param title may be empty
 * @param numbered whether it has ticks and grid lines
 */
public record Axis(String title, double min, double max, boolean numbered) {
    private static final MathContext SHOWN_DIGITS = new MathContext(4);

    public Axis {
        min = Double.isFinite(min) ? min : 0;
        max = Double.isFinite(max - min) && max > min ? max : min + Math.max(1, Math.abs(min) / 10);
    }

    public Axis(String title, double min, double max) {
        this(title, min, max, true);
    }

    /** A range with nothing drawn along it. */
    public static Axis bare(double min, double max) {
        return new Axis("", min, max, false);
    }

    /** The range widened to round numbers. */
    public static Axis covering(String title, double min, double max) {
        Axis tight = new Axis(title, min, max);
        double step = tight.step(5);
        return new Axis(title, Math.floor(tight.min / step) * step, Math.ceil(tight.max / step) * step);
    }

    /** A number as charts show it: thousands grouped, and no more decimals than four digits allow. */
    public static String format(double value) {
        if (!Double.isFinite(value)) {
            return "\u2013";
        }
        BigDecimal shown = Math.abs(value) >= 1000 ? BigDecimal.valueOf(Math.rint(value))
                : BigDecimal.valueOf(value).round(SHOWN_DIGITS);
        return new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.UK)).format(shown);
    }

    /** Round values within the range, at most one more than {@code intervals} of them. */
    public List<Double> ticks(int intervals) {
        List<Double> ticks = new ArrayList<>();
        double step = step(Math.max(1, intervals));
        double first = Math.ceil(min / step - 1e-9);
        for (int i = 0; numbered && i <= intervals && (first + i) * step <= max + step * 1e-9; i++) {
            ticks.add((first + i) * step);
        }
        return ticks;
    }

    /** Rounds to a power of ten of at most a hundredth of the range, so that drags give tidy numbers. */
    public double snap(double value) {
        return BigDecimal.valueOf(Math.rint(value / grain())).multiply(BigDecimal.valueOf(grain())).doubleValue();
    }

    /** The step of {@link #snap}. */
    public double grain() {
        return Math.pow(10, Math.floor(Math.log10((max - min) / 100) + 1e-9));
    }

    public double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }

    /** How far along a value is: 0 at the minimum and 1 at the maximum. */
    public double fraction(double value) {
        return (value - min) / (max - min);
    }

    public double valueAt(double fraction) {
        return min + fraction * (max - min);
    }

    private double step(int intervals) {
        double rough = (max - min) / intervals;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        for (int multiple : new int[] {1, 2, 5}) {
            if (multiple * power >= rough * (1 - 1e-9)) {
                return multiple * power;
            }
        }
        return 10 * power;
    }
}
