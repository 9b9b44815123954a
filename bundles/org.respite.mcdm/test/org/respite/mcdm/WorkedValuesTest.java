package org.respite.mcdm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Five timetables for hec-s-92 under the paper's thresholds, with values worked out apart from this code. */
class WorkedValuesTest {
    private static final double SIX_PLACES = 5e-7;
    private static final double ENROLMENTS = 10632;
    private static final double[] SHARES = {0.15, 0.25, 1, 0.1};
    private static final double[][] COSTS = {
        {475, 870, 5103, 170}, {1112, 3054, 2019, 173}, {250, 1427, 5512, 581}, {599, 800, 5385, 421},
        {915, 1507, 5830, 84}};

    @ParameterizedTest
    @CsvSource({"0, 0.294669, 0.342876, 0.993785, 0.194804", "1, 0.415772, 0.343925, 0.594751, 1.000000",
        "2, 0.434408, 0.285806, 0.187944, 0.046349", "3, 0.381528, 0.259559, 0.209344, 0.079095",
        "4, 0.444087, 0.311153, 0.305774, 0.000000"})
    void distancesAndRatios(int row, double dPlus, double dMinus, double equalRatio, double adjacentRatio) {
        Ranked equal = inTableOrder(method(1, 1, 1, 1)).get(row);
        assertEquals(dPlus, equal.dPlus(), SIX_PLACES);
        assertEquals(dMinus, equal.dMinus(), SIX_PLACES);
        assertEquals(equalRatio, equal.ratio(), SIX_PLACES);
        assertEquals(adjacentRatio, inTableOrder(method(0.2, 0.2, 1, 0.2)).get(row).ratio(), SIX_PLACES);
        assertEquals((dMinus - dPlus) / 2, method(1, 1, 1, 1).score(COSTS[row]), SIX_PLACES);
    }

    @Test
    void ranksBestFirst() {
        assertEquals(List.of(0, 1, 4, 3, 2), method(1, 1, 1, 1).rank(COSTS).stream().map(Ranked::index).toList());
    }

    @ParameterizedTest
    @CsvSource({"POWER, 0.732051, 0.183216", "EXPONENTIAL, 0.703467, 0.182553", "LOGARITHMIC, 0.751365, 0.183334",
        "CONSTANT, 1, 0.2"})
    void smallestD(WeightingFunction function, double atOne, double atOneFifth) {
        assertEquals(atOne, function.smallestD(1, 2), SIX_PLACES);
        assertEquals(atOneFifth, function.smallestD(0.2, 2), SIX_PLACES);
    }

    @ParameterizedTest
    @EnumSource(names = "CONSTANT", mode = EnumSource.Mode.EXCLUDE)
    void weightRunsFromDToTheImportance(WeightingFunction function) {
        assertEquals(0.7, function.weight(0, 0.8, 0.7, 3), 1e-12);
        assertEquals(0.8, function.weight(1, 0.8, 0.7, 3), 1e-12);
    }

    @Test
    void utilityIsOneAtZeroAndAHundredthAtTheThreshold() {
        assertEquals(1, Utility.gaussian(0, 250));
        assertEquals(0.01, Utility.gaussian(250, 250), 1e-15);
        assertEquals(Math.pow(0.01, 0.25), Utility.gaussian(125, 250), 1e-15);
    }

    private static CompromiseRatio method(double... importances) {
        return McdmService.standard().compromiseRatio(new Preferences(IntStream.range(0, SHARES.length)
                .mapToObj(j -> new Criterion("measure " + j, importances[j], SHARES[j] * ENROLMENTS)).toList()));
    }

    private static List<Ranked> inTableOrder(CompromiseRatio method) {
        return method.rank(COSTS).stream().sorted(Comparator.comparingInt(Ranked::index)).toList();
    }
}
