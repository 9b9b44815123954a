package org.respite.mcdm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Theorem 1: improving a cost never raises the distance to the ideal, nor lowers the distance to the worst. */
class MonotonicityTest {
    private static final int TRIALS = 3000;
    private static final double ROUNDING = 1e-12;
    private static final double THRESHOLD = 100;

    @ParameterizedTest
    @EnumSource
    void holdsForEveryAllowedD(WeightingFunction function) {
        Random random = new Random(1);
        for (int trial = 0; trial < TRIALS; trial++) {
            CompromiseRatio method = McdmService.standard().compromiseRatio(preferences(function, random));
            double[] before = random.doubles(method.preferences().criteria().size(), 0, THRESHOLD).toArray();
            double[] after = improved(before, random);
            assertTrue(isMonotone(method.distances(before), method.distances(after)), "trial " + trial);
            assertTrue(method.score(after) >= method.score(before) - ROUNDING, "trial " + trial);
        }
    }

    /** The service refuses such a d, so this applies the formulas directly. */
    @ParameterizedTest
    @EnumSource(names = "CONSTANT", mode = EnumSource.Mode.EXCLUDE)
    void canFailWhenDIsTooLow(WeightingFunction function) {
        double smallest = function.smallestD(1, 2);
        assertEquals(0, violations(function, smallest));
        assertTrue(violations(function, smallest / 10) > 0);
    }

    @ParameterizedTest
    @EnumSource
    void aDominatingAlternativeRanksFirstHoweverFarPastTheThresholds(WeightingFunction function) {
        Random random = new Random(2);
        for (int trial = 0; trial < TRIALS; trial++) {
            CompromiseRatio method = McdmService.standard().compromiseRatio(preferences(function, random));
            int size = method.preferences().criteria().size();
            double scale = THRESHOLD * Math.pow(30, random.nextDouble());
            double[] worse = random.doubles(size, scale / 2, scale).toArray();
            double[] other = random.doubles(size, scale / 2, scale).toArray();
            List<Ranked> ranking = method.rank(new double[][] {worse, other, improved(worse, random)});
            List<Integer> order = ranking.stream().map(Ranked::index).toList();
            assertTrue(order.indexOf(2) < order.indexOf(0), "trial " + trial);
            assertTrue(ranking.stream().allMatch(row -> row.ratio() >= 0 && row.ratio() <= 1), "trial " + trial);
        }
    }

    private static int violations(WeightingFunction function, double d) {
        Random random = new Random(3);
        int violations = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] before = random.doubles(4, 0, THRESHOLD).toArray();
            if (!isMonotone(distances(before, function, d), distances(improved(before, random), function, d))) {
                violations++;
            }
        }
        return violations;
    }

    private static Distances distances(double[] costs, WeightingFunction function, double d) {
        double total = 0;
        double plus = 0;
        double minus = 0;
        for (double cost : costs) {
            double x = Utility.gaussian(cost, THRESHOLD);
            double g = function.weight(x, 1, d, 2);
            total += g;
            plus = Math.hypot(plus, 1 - x * g);
            minus = Math.hypot(minus, x * g);
        }
        return new Distances(plus / total, minus / total);
    }

    private static boolean isMonotone(Distances before, Distances after) {
        return after.dPlus() <= before.dPlus() + ROUNDING && after.dMinus() >= before.dMinus() - ROUNDING;
    }

    private static double[] improved(double[] costs, Random random) {
        double[] better = costs.clone();
        better[random.nextInt(costs.length)] *= 1 - Math.pow(10, -random.nextDouble(0.1, 4));
        return better;
    }

    private static Preferences preferences(WeightingFunction function, Random random) {
        double p = random.nextBoolean() ? 1 + random.nextInt(3) : random.nextDouble(1, 6);
        List<Criterion> criteria = new ArrayList<>();
        for (int j = random.nextInt(6); j >= 0; j--) {
            double importance = random.nextDouble(0.01, 1);
            double smallest = function.smallestD(importance, p);
            OptionalDouble d = random.nextBoolean() ? OptionalDouble.empty()
                    : OptionalDouble.of(smallest + random.nextDouble() * (importance - smallest));
            criteria.add(new Criterion("c" + j, importance, THRESHOLD, function, d));
        }
        return new Preferences(criteria, p, random.nextDouble());
    }
}
