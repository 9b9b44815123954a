package org.respite.fuzzy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What we write gives our numbers in fuzzylite and in Octave, and what fuzzylite ships gives its numbers here. */
class OtherToolsTest {
    private static final Path EXAMPLES = Path.of("/usr/share/doc/fuzzylite/examples/takagi-sugeno");
    private static final int SYSTEMS = 60;
    /** fuzzylite drops a rule that fires less strongly than a millionth. */
    private static final double FAINT = 2e-6;
    private static final double[] POINT = {0.3, 0.4};

    @TempDir
    Path folder = Path.of("");

    private final FuzzyService service = FuzzyService.standard();
    private final Random random = new Random(3);

    @ParameterizedTest
    @EnumSource
    void fuzzyliteAgreesOnRandomSystems(FuzzyFormat format) throws IOException, InterruptedException {
        int compared = 0;
        for (int trial = 0; trial < SYSTEMS; trial++) {
            FuzzySystem system = format == FuzzyFormat.FLL ? Samples.random(random, format) : plainFis();
            List<String> warnings = new ArrayList<>();
            String text = service.write(system, format, warnings::add);
            if (!warnings.isEmpty()) {
                // The one warning that these systems can get says to do this.
                text = text.replace("algebraic_sum", "probor");
            }
            double[][] points = points(system, format == FuzzyFormat.FLL ? 0.3 : 0);
            double[] theirs = new Tools(folder).fuzzylite(text, format, points);
            FuzzyEngine engine = service.compile(system);
            for (int p = 0; p < points.length; p++) {
                if (DoubleStream.of(engine.firingStrengths(points[p])).noneMatch(each -> each > 0 && each < FAINT)) {
                    assertEquals(engine.evaluate(points[p]), theirs[p], 1e-4, text + Arrays.toString(points[p]));
                    compared += Double.isNaN(theirs[p]) ? 0 : 1;
                }
            }
        }
        assertTrue(compared > 5 * SYSTEMS, "Only " + compared + " outputs were compared");
    }

    @Test
    void octaveAgreesOnRandomSystems() throws IOException, InterruptedException {
        List<FuzzySystem> systems = Stream.generate(this::plainFis).limit(SYSTEMS).toList();
        List<String> texts = systems.stream().map(system -> service.write(system, FuzzyFormat.FIS)).toList();
        List<double[][]> points = systems.stream().map(system -> points(system, 0)).toList();
        List<double[]> theirs = new Tools(folder).octave(texts, points);
        for (int n = 0; n < SYSTEMS; n++) {
            assertArrayEquals(Stream.of(points.get(n)).mapToDouble(service.compile(systems.get(n))::evaluate).toArray(),
                    theirs.get(n), 1e-9, texts.get(n));
        }
        assertTrue(theirs.stream().flatMapToDouble(DoubleStream::of).filter(Double::isFinite).count() > 5 * SYSTEMS);
    }

    @ParameterizedTest
    @CsvSource({"accents, 34", "min-max, 34", "or, 30.339", "default, 38.4"})
    void aConvertedFileGivesTheSameNumberEverywhere(String name, double expected) throws Exception {
        FuzzySystem system = service.read(sample(name), FuzzyFormat.FIS);
        assertEquals(expected, service.compile(system).evaluate(POINT), 5e-4);
        Tools tools = new Tools(folder);
        for (FuzzyFormat format : FuzzyFormat.values()) {
            assertEquals(expected, tools.fuzzylite(service.write(system, format), format, POINT)[0], 5e-4);
        }
        assertEquals(expected, tools.octave(List.of(service.write(system, FuzzyFormat.FIS)),
                List.<double[][]>of(new double[][] {POINT})).get(0)[0], 5e-4);
    }

    @ParameterizedTest
    @CsvSource({"or, 30.339, 0", "split, 25, 0", "aggmax, 34, 1"})
    void orIsNotTwoRulesAndAnIgnoredAggregationIsWarnedOf(String name, double expected, int count) throws Exception {
        List<String> warnings = new ArrayList<>();
        assertEquals(expected,
                service.compile(service.read(sample(name), FuzzyFormat.FIS, warnings::add)).evaluate(POINT), 5e-4);
        assertEquals(count, warnings.size());
        assertTrue(warnings.stream().allMatch(warning -> warning.startsWith("Line 11: AggMethod 'max' is ignored")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ObstacleAvoidance", "SimpleDimmer", "octave/cubic_approximator",
        "octave/heart_disease_risk", "octave/linear_tip_calculator"})
    void fuzzylitesExamplesGiveItsOutputs(String name) throws Exception {
        for (FuzzyFormat format : FuzzyFormat.values()) {
            String text = example(name + "." + format.extension());
            FuzzyEngine engine = service.compile(service.read(text, format));
            double[][] points = points(engine.system(), 0);
            // Where no rule fires in a .fis system, we give MATLAB's answer and fuzzylite gives none.
            assertArrayEquals(DoubleStream.of(new Tools(folder).fuzzylite(text, format, points))
                    .map(each -> Double.isNaN(each) ? engine.system().output().defaultValue() : each).toArray(),
                    Stream.of(points).mapToDouble(engine::evaluate).toArray(), 1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"approximation.fll", "octave/sugeno_tip_calculator.fll"})
    void itsOtherExamplesAreRefusedWithTheCause(String name) throws IOException {
        String text = example(name);
        assertTrue(assertThrows(FuzzyFormatException.class, () -> service.read(text, FuzzyFormat.FLL)).reason()
                .contains("3 outputs"));
    }

    /** A system without the default and the lock that only our comments can carry. Octave needs it to have a rule. */
    private FuzzySystem plainFis() {
        FuzzySystem system = Samples.random(random, FuzzyFormat.FIS);
        Output output = new Output(system.output().name(), -1, 1, Double.NaN, system.output().terms());
        return system.rules().isEmpty() ? plainFis() : system.with(system.inputs(), output, system.rules());
    }

    /** Both ends of the ranges, then points that may lie beyond them by the given share. */
    private double[][] points(FuzzySystem system, double beyond) {
        return IntStream.range(0, 10).mapToObj(point -> system.inputs().stream().mapToDouble(input -> input.min()
                + (input.max() - input.min()) * (point < 2 ? point : random.nextDouble(-beyond, 1 + beyond)))
                .toArray()).toArray(double[][]::new);
    }

    private static String example(String name) throws IOException {
        assumeTrue(Files.exists(EXAMPLES.resolve(name)), "fuzzylite's examples are not in " + EXAMPLES);
        return Files.readString(EXAMPLES.resolve(name));
    }

    private static String sample(String name) throws IOException {
        return Files.readString(Path.of(System.getProperty("respite.root", "../.."),
                "bundles/org.respite.fuzzy/test/org/respite/fuzzy/samples", name + ".fis"));
    }
}
