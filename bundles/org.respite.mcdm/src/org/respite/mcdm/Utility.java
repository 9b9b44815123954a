package org.respite.mcdm;

/** The Gaussian utility of a cost: 1 at zero, falling to {@link #AT_THRESHOLD} at the threshold. */
public final class Utility {
    public static final double AT_THRESHOLD = 0.01;

    private static final double LOG_AT_THRESHOLD = Math.log(AT_THRESHOLD);

    private Utility() {
    }

    /** Underflows to zero at about thirteen times the threshold. */
    public static double gaussian(double cost, double threshold) {
        double ratio = cost / threshold;
        return Math.exp(LOG_AT_THRESHOLD * ratio * ratio);
    }
}
