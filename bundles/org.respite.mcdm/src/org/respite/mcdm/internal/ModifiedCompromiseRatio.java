package org.respite.mcdm.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.respite.mcdm.CompromiseRatio;
import org.respite.mcdm.Criterion;
import org.respite.mcdm.Distances;
import org.respite.mcdm.PreferenceException;
import org.respite.mcdm.Preferences;
import org.respite.mcdm.Ranked;
import org.respite.mcdm.Utility;

final class ModifiedCompromiseRatio implements CompromiseRatio {
    private final Preferences preferences;
    private final double[] d;

    ModifiedCompromiseRatio(Preferences preferences) {
        this.preferences = preferences;
        d = IntStream.range(0, preferences.criteria().size()).mapToDouble(preferences::d).toArray();
    }

    @Override
    public Preferences preferences() {
        return preferences;
    }

    @Override
    public double utility(int criterion, double cost) {
        return Utility.gaussian(cost, preferences.criteria().get(criterion).threshold());
    }

    @Override
    public double weight(int criterion, double utility) {
        Criterion chosen = preferences.criteria().get(criterion);
        return chosen.function().weight(utility, chosen.importance(), d[criterion], preferences.p());
    }

    @Override
    public double idealWeight(int criterion) {
        return preferences.criteria().get(criterion).importance();
    }

    @Override
    public Distances distances(double[] costs) {
        check(costs);
        double[] toIdeal = new double[d.length];
        double[] toWorst = new double[d.length];
        double totalWeight = 0;
        for (int j = 0; j < d.length; j++) {
            double utility = utility(j, costs[j]);
            double weight = weight(j, utility);
            totalWeight += weight;
            toWorst[j] = utility * weight;
            toIdeal[j] = Math.abs(idealWeight(j) - toWorst[j]);
        }
        return new Distances(norm(toIdeal) / totalWeight, norm(toWorst) / totalWeight);
    }

    @Override
    public double score(double[] costs) {
        Distances distances = distances(costs);
        return (1 - preferences.theta()) * distances.dMinus() - preferences.theta() * distances.dPlus();
    }

    @Override
    public double tieBreak(double[] costs) {
        check(costs);
        double sum = 0;
        for (int j = 0; j < d.length; j++) {
            sum += idealWeight(j) * costs[j] / preferences.criteria().get(j).threshold();
        }
        return sum;
    }

    @Override
    public List<Ranked> rank(double[][] costs) {
        List<Distances> all = Arrays.stream(costs).map(this::distances).toList();
        Spread plus = Spread.of(all.stream().mapToDouble(Distances::dPlus));
        Spread minus = Spread.of(all.stream().mapToDouble(Distances::dMinus));
        double theta = preferences.theta();
        List<Ranked> ranking = new ArrayList<>();
        for (Distances row : all) {
            double ratio = theta * plus.share(plus.max() - row.dPlus())
                    + (1 - theta) * minus.share(row.dMinus() - minus.min());
            ranking.add(new Ranked(ranking.size(), row.dPlus(), row.dMinus(), ratio));
        }
        ranking.sort(Comparator.comparingDouble(Ranked::ratio).reversed());
        breakTies(ranking, costs, theta * plus.noise() + (1 - theta) * minus.noise());
        return List.copyOf(ranking);
    }

    /**
     * By Theorem 1 only rounding can put a dominated alternative ahead, so each run of ratios that lie within rounding
     * of each other is put in an order that respects dominance exactly.
     */
    private void breakTies(List<Ranked> ranking, double[][] costs, double noise) {
        double[] keys = Arrays.stream(costs).mapToDouble(this::tieBreak).toArray();
        Comparator<Ranked> exact = Comparator.<Ranked>comparingDouble(row -> keys[row.index()])
                .thenComparing((one, other) -> Arrays.compare(costs[one.index()], costs[other.index()]))
                .thenComparingInt(Ranked::index);
        int start = 0;
        for (int end = 1; end <= ranking.size(); end++) {
            if (end == ranking.size() || ranking.get(end - 1).ratio() - ranking.get(end).ratio() > noise) {
                ranking.subList(start, end).sort(exact);
                start = end;
            }
        }
    }

    /** Scaled by the largest part, so that tiny utilities do not underflow when raised to the power. */
    private double norm(double[] parts) {
        double largest = 0;
        for (double part : parts) {
            largest = Math.max(largest, part);
        }
        if (largest == 0) {
            return 0;
        }
        double sum = 0;
        for (double part : parts) {
            sum += Math.pow(part / largest, preferences.p());
        }
        return largest * Math.pow(sum, 1 / preferences.p());
    }

    private void check(double[] costs) {
        if (costs.length != d.length) {
            throw new PreferenceException("An alternative has " + costs.length + " costs, but there are " + d.length
                    + " criteria. Give one cost for each.");
        }
        for (int j = 0; j < d.length; j++) {
            if (!(costs[j] >= 0 && Double.isFinite(costs[j]))) {
                throw new PreferenceException("The cost of " + preferences.criteria().get(j).name() + " is " + costs[j]
                        + ", which is out of range. Use a number from 0 up.");
            }
        }
    }

    /** The range of one distance over a table. A range no wider than rounding error counts as none. */
    private record Spread(double min, double max) {
        private static final int ROUNDING_ULPS = 32;

        static Spread of(DoubleStream values) {
            var statistics = values.summaryStatistics();
            return new Spread(statistics.getMin(), statistics.getMax());
        }

        double share(double advantage) {
            return isFlat() ? 1 : advantage / (max - min);
        }

        double noise() {
            return isFlat() ? 0 : rounding() / (max - min);
        }

        private boolean isFlat() {
            return max - min <= rounding();
        }

        private double rounding() {
            return ROUNDING_ULPS * Math.ulp(max);
        }
    }
}
