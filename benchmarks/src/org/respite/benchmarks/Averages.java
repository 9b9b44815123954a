package org.respite.benchmarks;

import java.util.Collection;
import java.util.function.ToDoubleFunction;

/** The summaries that the tables use. */
public final class Averages {

    private Averages() {
    }

    public static <T> double mean(Collection<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).average().orElse(Double.NaN);
    }

    public static <T> double geometricMean(Collection<T> items, ToDoubleFunction<T> value) {
        return Math.exp(mean(items, item -> Math.log(value.applyAsDouble(item))));
    }

    /** The sample standard deviation; 0 for a single value. */
    public static <T> double deviation(Collection<T> items, ToDoubleFunction<T> value) {
        double mean = mean(items, value);
        return Math.sqrt(items.stream().mapToDouble(item -> Math.pow(value.applyAsDouble(item) - mean, 2)).sum()
                / Math.max(1, items.size() - 1));
    }

    /** The two-sided sign test: how likely a split at least this uneven is between two equally good methods. */
    public static double signTest(long wins, long losses) {
        long trials = wins + losses;
        double logTerm = -trials * Math.log(2);
        double tail = 0;
        for (long k = 0; k <= Math.min(wins, losses); k++) {
            tail += Math.exp(logTerm);
            logTerm += Math.log((double) (trials - k) / (k + 1));
        }
        return Math.min(1, 2 * tail);
    }
}
