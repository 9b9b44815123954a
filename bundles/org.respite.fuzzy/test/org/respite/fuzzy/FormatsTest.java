package org.respite.fuzzy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FormatsTest {
    private static final List<String> DEBRIS = List.of("", " ", "\n", ":", "=", "'", "[", "]", ",", "(", "#", "-", "0",
            "9999999999", "1e999", "nan", "inf", "-inf", " and ", " is ", " with ", "\0", "Water");

    private final FuzzyService service = FuzzyService.standard();

    @Test
    void bothSamplesAreTheSameSystem() throws FuzzyFormatException {
        assertEquals(service.read(Samples.FLL, FuzzyFormat.FLL), service.read(Samples.FIS, FuzzyFormat.FIS));
    }

    @Test
    void writesFisAsMatlabLaysItOut() throws FuzzyFormatException {
        String written = service.write(service.read(Samples.FLL, FuzzyFormat.FLL), FuzzyFormat.FIS);
        assertEquals(Samples.FIS.replace("[0 0 2]", "[-0.000000001 0 2]"), written.replaceAll("% Respite: .*\n", ""));
    }

    @Test
    void anEditToAWrittenFileOutranksItsComments() throws FuzzyFormatException {
        FuzzySystem system = service.read(Samples.FIS.replace("(1) : 1", "(1) : 2"), FuzzyFormat.FIS);
        FuzzySystem edited = service.read(service.write(system, FuzzyFormat.FIS)
                .replace("[-0.000000001 0 2]", "[0 1 2]").replace("-1 1, 1 (1)", "-1 1, 2 (1)"), FuzzyFormat.FIS);
        assertEquals(new Shape.Triangle(0, 1, 2), edited.inputs().get(0).terms().get(0).shape());
        assertEquals(List.of("Short", "Long", "Long"), edited.rules().stream().map(Rule::conclusion).toList());
    }

    @Test
    void aRuleThatNoRowCanHoldIsRefusedByNumber() throws FuzzyFormatException {
        FuzzySystem system = service.read(Samples.FLL.replace("is Much", "is Much and Water is not Little"),
                FuzzyFormat.FLL);
        var refusal = assertThrows(FuzzyException.class, () -> service.write(system, FuzzyFormat.FIS));
        assertTrue(refusal.getMessage().startsWith("Rule 2 "), refusal.getMessage());
    }

    @Test
    void endlessBracketsAreRefused() {
        assertThrows(FuzzyFormatException.class,
                () -> service.read(Samples.FLL.replace("if ", "if " + "(".repeat(100_000)), FuzzyFormat.FLL));
    }

    @ParameterizedTest
    @EnumSource
    void aRepeatedTermNameAndAnEmptyOutputRangeAreTakenAsTheirToolsTakeThem(FuzzyFormat format)
            throws FuzzyFormatException {
        List<String> warnings = new ArrayList<>();
        String text = Samples.text(format).replace("Long", "Short").replaceAll("\\b0 10\\b", "0 0");
        FuzzySystem system = service.read(text, format, warnings::add);
        assertEquals(format == FuzzyFormat.FLL ? 1 : 9, service.compile(system).evaluate(new double[] {2, 50}));
        assertEquals(format == FuzzyFormat.FLL ? 1 : 0, warnings.size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'gaussmf',\\[10 50]      | 'gbellmf',[10 1.5 50]        | Octave refuses
            (?s)'prod'(.*?\\(1\\)) : 1 | 'min'$1 : 2                | 'probor'
            Range=\\[0 10]           | "Range=[0 8]%nLockRange=true" | beyond it
            """)
    void warnsOfWhatAnotherToolWillNotFollow(String pattern, String replacement, String words)
            throws FuzzyFormatException {
        List<String> warnings = new ArrayList<>();
        service.write(service.read(Samples.FIS.replaceAll(pattern, replacement.formatted()), FuzzyFormat.FIS),
                FuzzyFormat.FIS, warnings::add);
        assertTrue(warnings.size() == 1 && warnings.get(0).contains(words), warnings.toString());
    }

    @Test
    void anAccentIsTheSameHoweverItIsEncoded() throws FuzzyFormatException {
        String mixed = Samples.FLL.replace("term: Much", "term: \u00c9norme").replace("is Much", "is E\u0301norme");
        assertEquals("\u00c9norme", service.read(mixed, FuzzyFormat.FLL).rules().get(1).conditions().get(0).term());
    }

    @ParameterizedTest
    @EnumSource
    void aLinearOutputWithNoSlopeIsAConstant(FuzzyFormat format) throws FuzzyFormatException {
        String clean = Samples.text(format);
        String linear = clean.replace("Constant 9", "Linear 0 0 9").replace("'constant',[9]", "'linear',[0 0 9]");
        assertEquals(service.read(clean, format), service.read(linear, format));
    }

    @ParameterizedTest
    @EnumSource
    void readsFilesAsWindowsSavesThem(FuzzyFormat format) throws FuzzyFormatException {
        String clean = Samples.text(format);
        assertEquals(service.read(clean, format),
                service.read("\uFEFF# a note\r\n" + clean.replace("\n", " \t\r\n\r\n"), format));
    }

    @ParameterizedTest
    @CsvSource({"Ramp 1 3, 2, 0.5", "Ramp 1 3, 9, 1", "Ramp 3 1, 0, 1", "Rectangle 1 3, 3, 1",
        "Triangle -inf 1 3, -50, 1", "Trapezoid 0 1 2 inf, 50, 1", "Triangle 0 1 2 1.0, 0.5, 0.5"})
    void readsShapesThatAreTrapezoidsByAnotherName(String shape, double x, double membership)
            throws FuzzyFormatException {
        FuzzySystem system = service.read(Samples.FLL.replace("Triangle 0 0 2", shape), FuzzyFormat.FLL);
        assertEquals(membership, system.inputs().get(0).terms().get(0).shape().membership(x));
    }

    @ParameterizedTest
    @EnumSource
    void roundTripsKeepTheWholeSystem(FuzzyFormat format) throws FuzzyFormatException {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            FuzzySystem system = Samples.random(random, format);
            String text = service.write(system, format);
            assertEquals(system, service.read(text, format), text);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            FLL | WeightedAverage  | Centroid 100      | 11 | Mamdani
            FLL | WeightedAverage  | WeightedSum       | 11 | WeightedSum
            FLL | is Much          | is very Much      | 18 | hedge 'very'
            FLL | AlgebraicProduct | EinsteinProduct   | 16 | EinsteinProduct
            FLL | AlgebraicProduct | none              | 17 | no conjunction
            FLL | is Much          | is Lots           | 18 | Little, Much
            FLL | Triangle 0 0 2   | Triangle 0 3 2    |  4 | lowest to highest
            FLL | Triangle 0 0 2   | Triangle 0 0,5 2  |  4 | decimal point
            FLL | with 0.5         | with 2            | 18 | from 0 to 1
            FLL | default: 5       | defualt: 5        | 12 | default
            FLL | Constant 9       | Linear 1          | 14 | takes 3 numbers
            FLL | Constant 9       | Function Water    | 14 | a formula
            FLL | Gaussian 50 10   | Cosine 50 10      |  8 | Cosine
            FLL | Gaussian 50 10   | SShape 50 10      |  8 | the lower first
            FLL | Little and       | Little or         | 17 | no disjunction
            FLL | if Water is Much | if (Water is Much | 18 | ')'
            FLL | is Long          | is not Long       | 18 | hedge 'not'
            FIS | gaussmf          | dsigmf            | 25 | dsigmf
            FIS | 2 0, 2           | 2 0, -2           | 36 | 'not' in a conclusion
            FIS | 2 0, 2           | 2.2 0, 2          | 36 | hedges
            FIS | 'sugeno'         | 'mamdani'         |  3 | Mamdani
            FIS | wtaver           | wtsum             | 12 | wtsum
            FIS | 2 0, 2           | 3 0, 2            | 36 | from 1 to 2
            FIS | NumRules=2       | NumRules=3        |  7 | there are 2
            FIS | NumOutputs=1     | NumOutputs=2      |  6 | 2 outputs
            """)
    void refusesByNameAndLine(FuzzyFormat format, String good, String bad, int line, String named) {
        var refusal = assertThrows(FuzzyFormatException.class,
                () -> service.read(Samples.text(format).replace(good, bad), format));
        assertEquals(line, refusal.line(), refusal.getMessage());
        assertTrue(refusal.reason().contains(named), refusal.getMessage());
    }

    @ParameterizedTest
    @EnumSource
    void damagedTextGivesAUsableSystemOrAClearError(FuzzyFormat format) throws FuzzyFormatException {
        Random random = new Random(2);
        int read = 0;
        int trials = 3000;
        for (int trial = 0; trial < trials; trial++) {
            String text = damaged(Samples.text(format), random);
            FuzzySystem system;
            try {
                system = service.read(text, format);
            } catch (FuzzyFormatException refusal) {
                assertTrue(refusal.line() <= text.lines().count(), text);
                assertTrue(refusal.reason().endsWith("."), refusal.reason());
                assertFalse(refusal.reason().contains("null"), refusal.reason());
                continue;
            }
            read++;
            double[] inputs = random.doubles(system.inputs().size(), 0, 2).toArray();
            assertEquals(service.compile(system).evaluate(inputs),
                    service.compile(service.read(service.write(system, format), format)).evaluate(inputs), 1e-9, text);
        }
        assertTrue(read > 0 && read < trials, "The damage should be harmless only sometimes");
    }

    private static String damaged(String clean, Random random) {
        StringBuilder text = new StringBuilder(clean);
        for (int edits = random.nextInt(3); edits >= 0; edits--) {
            int start = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), start + random.nextInt(random.nextInt(10) == 0 ? 200 : 4));
            text.replace(start, end, DEBRIS.get(random.nextInt(DEBRIS.size())));
        }
        return text.toString();
    }
}
