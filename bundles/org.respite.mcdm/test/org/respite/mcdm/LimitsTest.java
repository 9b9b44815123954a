package org.respite.mcdm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private final List<Criterion> criteria = List.of(new Criterion("price", 1, 10), new Criterion("noise", 1, 10));
    private final CompromiseRatio method = McdmService.standard().compromiseRatio(new Preferences(criteria));

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 1.01, Double.NaN})
    void refusesADOutOfRangeAndGivesTheRange(double d) {
        var refusal = assertThrows(PreferenceException.class, () -> withD(WeightingFunction.POWER, d));
        assertTrue(refusal.getMessage().contains("from 0.732051 to 1.0"), refusal.getMessage());
    }

    @Test
    void acceptsTheSmallestDAsTheMessagePrintsIt() {
        assertEquals(WeightingFunction.EXPONENTIAL.smallestD(1, 2),
                withD(WeightingFunction.EXPONENTIAL, 0.703467).d(0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, 1.5, Double.NaN})
    void refusesAnImportanceOutOfRange(double importance) {
        var refusal = assertThrows(PreferenceException.class, () -> new Criterion("price", importance, 10));
        assertTrue(refusal.getMessage().contains("price"));
    }

    @Test
    void refusesOtherSenselessValues() {
        assertThrows(PreferenceException.class, () -> new Criterion("price", 1, 0));
        assertThrows(PreferenceException.class, () -> new Preferences(criteria, 0.5, 0.5));
        assertThrows(PreferenceException.class, () -> new Preferences(criteria, 2, 1.1));
        assertThrows(PreferenceException.class, () -> new Preferences(List.of()));
        assertThrows(PreferenceException.class, () -> method.score(new double[] {1}));
        assertThrows(PreferenceException.class, () -> method.score(new double[] {1, -1}));
    }

    @Test
    void equalAlternativesShareTheTopRatioAndKeepTheirOrder() {
        List<Ranked> ranking = method.rank(new double[][] {{3, 4}, {3, 4}});
        assertEquals(List.of(0, 1), ranking.stream().map(Ranked::index).toList());
        assertEquals(List.of(1.0, 1.0), ranking.stream().map(Ranked::ratio).toList());
    }

    @Test
    void utilitiesThatUnderflowStillRank() {
        List<Ranked> ranking = method.rank(new double[][] {{9000, 9000}, {8000, 9000}});
        assertEquals(0, ranking.get(0).dMinus());
        assertEquals(1, ranking.get(0).index());
    }

    @Test
    void anEmptyTableHasAnEmptyRanking() {
        assertEquals(List.of(), method.rank(new double[0][]));
    }

    private static Preferences withD(WeightingFunction function, double d) {
        return new Preferences(List.of(new Criterion("price", 1, 10, function, OptionalDouble.of(d))));
    }
}
