package org.respite.fuzzy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EngineTest {
    private static final Path SHARED = Path.of(System.getProperty("respite.shared", "../../../shared"), "data/fuzzy");
    private static final double ONE_DEVIATION_OFF = Math.exp(-0.5);

    private final FuzzyService service = FuzzyService.standard();

    @ParameterizedTest
    @ValueSource(strings = {"SimpleDimmer", "heart_disease_risk"})
    void givesFuzzyLitesOutputsAlsoAfterRoundTrips(String name) throws IOException, FuzzyFormatException {
        assumeTrue(Files.isDirectory(SHARED), "The fuzzylite samples are not in " + SHARED);
        FuzzySystem system = service.read(Files.readString(SHARED.resolve(name + ".fll")), FuzzyFormat.FLL);
        for (FuzzyFormat format : FuzzyFormat.values()) {
            assertEquals(system, service.read(service.write(system, format), format));
        }
        FuzzyEngine engine = service.compile(system);
        List<String> rows = Files.readAllLines(SHARED.resolve(name + ".fld"));
        assertEquals(1025, rows.size());
        for (String row : rows.subList(1, rows.size())) {
            double[] v = Arrays.stream(row.replace("nan", "NaN").split(" ")).mapToDouble(Double::parseDouble).toArray();
            assertEquals(v[v.length - 1], engine.evaluate(Arrays.copyOf(v, v.length - 1)), 1e-8, row);
        }
    }

    @Test
    void multipliesConditionsAndWeightsRules() throws FuzzyFormatException {
        FuzzyEngine engine = engine(Samples.FLL);
        double first = 0.5 * ONE_DEVIATION_OFF;
        assertArrayEquals(new double[] {first, 0.25}, engine.firingStrengths(new double[] {1, 60}), 1e-12);
        assertEquals((first + 0.25 * 9) / (first + 0.25), engine.evaluate(new double[] {1, 60}), 1e-12);
    }

    @Test
    void takesTheWeakestConditionUnderMinimum() throws FuzzyFormatException {
        FuzzyEngine engine = engine(Samples.FLL.replace("AlgebraicProduct", "Minimum"));
        assertEquals(0.5, engine.firingStrengths(new double[] {1, 60})[0]);
        assertEquals(ONE_DEVIATION_OFF, engine.firingStrengths(new double[] {0, 60})[0], 1e-12);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Maximum,      Water is Little or Water is Much,                             0.75
            AlgebraicSum, Water is Little or Water is Much,                             0.8125
            Maximum,      Water is not Little,                                          0.25
            Maximum,      Water is Little or Water is Much and Water is Much,           0.75
            Maximum,      (Water is Little or Water is Much) and Water is Much,         0.1875
            AlgebraicSum, Water is Much or Heat is any,                                 1
            """)
    void followsOrAndNotAndBrackets(String disjunction, String premise, double strength) throws FuzzyFormatException {
        FuzzyEngine engine = engine(Samples.FLL + "disjunction: " + disjunction + "\nrule: if " + premise
                + " then Minutes is Long");
        assertEquals(strength, engine.firingStrengths(new double[] {0.5, 50})[2], 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"Bell 1 2 1, 5, 0.2", "Sigmoid 1 -2, 1, 0.5", "Sigmoid 1 -2, 1000, 0", "SShape 0 4, 1, 0.125",
        "SShape 0 4, 9, 1", "ZShape 0 4, 1, 0.875", "PiShape 0 4 5 9, 8, 0.125", "GaussianProduct 0 1 4 1, 3, 1"})
    void shapesHaveTheirValuesAndFitNoNaN(String text, double x, double membership) throws FuzzyFormatException {
        Shape shape = engine(Samples.FLL.replace("Triangle 0 0 2", text)).system().inputs().get(0).terms().get(0)
                .shape();
        assertEquals(membership, shape.membership(x), 1e-12);
        assertEquals(0, shape.membership(Double.NaN));
    }

    @Test
    void aFirstOrderTermFollowsTheClampedInputs() throws FuzzyFormatException {
        String linear = Samples.FLL.replace("Constant 9", "Linear 2 0.1 3");
        assertEquals(2 * 2.5 + 5 + 3, engine(linear).evaluate(new double[] {2.5, 50}), 1e-12);
        assertEquals(2 * 2 + 5 + 3, engine(linear.replace("range: 0 2", "range: 0 2\nlock-range: true"))
                .evaluate(new double[] {2.5, 50}), 1e-12);
    }

    @Test
    void rulesWithTheSameConstantEachCount() throws FuzzyFormatException {
        FuzzyEngine engine = engine(Samples.FLL + "rule: if Heat is Warm then Minutes is Short");
        assertEquals((0.5 + 0.25 * 9 + 1) / 1.75, engine.evaluate(new double[] {1, 50}), 1e-12);
    }

    @Test
    void givesTheDefaultOrNaNWhenNoRuleFires() throws FuzzyFormatException {
        assertEquals(5, engine(Samples.FLL).evaluate(new double[] {7, 50}));
        assertEquals(5, engine(Samples.FLL).evaluate(new double[] {Double.NaN, Double.NaN}));
        assertEquals(Double.NaN, engine(Samples.FLL.replace("default: 5", "")).evaluate(new double[] {7, 50}));
    }

    @Test
    void clampsToLockedRanges() throws FuzzyFormatException {
        double[] overfull = {7, 50};
        String locked = Samples.FLL.replace("range: 0 2", "range: 0 2\nlock-range: true");
        assertEquals(9, engine(locked).evaluate(overfull));
        assertEquals(8, engine(locked.replace("range: 0 10\n", "range: 0 8\nlock-range: true\n")).evaluate(overfull));
    }

    @Test
    void findsInputsByName() throws FuzzyFormatException {
        FuzzyEngine engine = engine(Samples.FLL);
        assertEquals(1, engine.inputIndex("Heat"));
        var refusal = assertThrows(FuzzyException.class, () -> engine.inputIndex("Steam"));
        assertTrue(refusal.getMessage().contains("Water, Heat"));
    }

    private FuzzyEngine engine(String fll) throws FuzzyFormatException {
        return service.compile(service.read(fll, FuzzyFormat.FLL));
    }
}
