package org.respite.ui.rulebase.internal.design;

import java.util.Arrays;
import java.util.Locale;

/**
 * The mean of seed-by-seed differences, and how far it could be off by chance.
 *
 * @param margin half the width of the 95% interval from Student's t; infinite for a single seed
 */
public record PairedDifference(int seeds, double mean, double margin) {
    /** With fewer, small counts that happen to agree would pass for certainty. */
    public static final int LEAST_SEEDS = 5;

    /** By degrees of freedom, from 1. Beyond the table its last value errs towards caution. */
    private static final double[] T_95 = {12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228, 2.201,
        2.179, 2.160, 2.145, 2.131, 2.120, 2.110, 2.101, 2.093, 2.086};
    private static final int MOST_PLACES = 6;

    public static PairedDifference of(double... differences) {
        int count = differences.length;
        double mean = Arrays.stream(differences).average().orElse(0);
        if (count < 2) {
            return new PairedDifference(count, mean, Double.POSITIVE_INFINITY);
        }
        double variance = Arrays.stream(differences).map(value -> (value - mean) * (value - mean)).sum() / (count - 1);
        double margin = T_95[Math.min(count - 1, T_95.length) - 1] * Math.sqrt(variance / count);
        return new PairedDifference(count, mean, margin);
    }

    /** The mean and the margin, both to the decimal place of the margin's second digit. */
    public String format() {
        int places = margin > 0 ? (int) Math.max(0, 1 - Math.floor(Math.log10(margin))) : 0;
        String number = ",." + Math.min(places, MOST_PLACES) + "f";
        return String.format(Locale.UK, "%+" + number + " \u00b1 %" + number, mean, margin).replace('-', '\u2212');
    }

    public boolean isBeyondNoise() {
        return seeds >= LEAST_SEEDS && Math.abs(mean) > margin;
    }
}
