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
