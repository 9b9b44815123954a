package org.respite.io.rulebase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.fuzzy.FuzzyException;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Term;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.rulebase.RuleBase;

class RuleBasesTest {
    private static final String FLL = """
            Engine: tenures
            InputVariable: Frequency
              range: 0 1
              lock-range: true
              term: Low Triangle 0 0 1
              term: \u00c9lev\u00e9 Ramp 0 1
            InputVariable: Inactivity
              range: 0 1
              term: Low Gaussian 0 0.3
            OutputVariable: Tenure
              range: 0 40
              term: Short Constant 5
              term: Long Constant 30
            RuleBlock:
              conjunction: AlgebraicProduct
              rule: if Frequency is Low then Tenure is Short with 0.5
              rule: if Frequency is \u00c9lev\u00e9 and Inactivity is Low then Tenure is Long
            """;

    @TempDir
    Path folder = Path.of("");

    @ParameterizedTest
    @ValueSource(strings = {"copy.rulebase", "copy.fll", "COPY.FIS"})
    void everyFormatKeepsTheWholeSystem(String name) throws IOException, InputException {
        RuleBases.write(sample(), folder.resolve(name));
        assertEquals(sample(), RuleBases.read(folder.resolve(name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"very high", "it's [50%] / #1", "a,b=c&<d>"})
    void aNativeFileKeepsAnyTermName(String name) throws IOException, InputException {
        RuleBase model = RuleBases.toModel(sample());
        model.getInputs().get(0).getTerms().get(0).setName(name);
        NativeFiles.save(model, folder.resolve("named.rulebase"));
        FuzzySystem read = RuleBases.read(folder.resolve("named.rulebase"));
        assertEquals(name, read.inputs().get(0).terms().stream().map(Term::name).findFirst().orElseThrow());
        assertEquals(RuleBases.toSystem(model), read);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Triangle 0 0 1", "Bell 0 1 2", "Sigmoid 0 -3", "SShape 0 1", "ZShape 0 1",
        "PiShape 0 1 2 3", "GaussianProduct 0 1 2 3"})
    void aNativeFileKeepsEveryShapeWithLogicAndSlopes(String shape) throws IOException, InputException {
        FuzzySystem system = RuleBases.read(Files.writeString(folder.resolve("rich.fll"),
                FLL.replace("Triangle 0 0 1", shape).replace("Constant 30", "Linear 0 -4 30") + """
                disjunction: AlgebraicSum
                rule: if Frequency is not Low then Tenure is Long
                rule: if (Frequency is Low or Inactivity is not Low) and Frequency is not Low then Tenure is Long
                rule: if Frequency is any then Tenure is Short
                """));
        RuleBases.write(system, folder.resolve("rich.rulebase"));
        assertEquals(system, RuleBases.read(folder.resolve("rich.rulebase")));
        assertTrue(assertThrows(InputException.class, () -> RuleBases.write(system, folder.resolve("rich.fis")))
                .problem().startsWith("Rule 4"));
        assertFalse(Files.exists(folder.resolve("rich.fis")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 or 3", "1 or", "(1 or 2", "1 and 2 or 1", "0", "not"})
    void damagedLogicIsRefusedInWords(String logic) throws IOException, InputException {
        RuleBase model = RuleBases.toModel(sample());
        model.getRules().get(1).setLogic(logic);
        assertTrue(assertThrows(FuzzyException.class, () -> RuleBases.toSystem(model)).getMessage().contains("logic"));
    }

    @Test
    void readsUtf16() throws IOException, InputException {
        assertEquals(sample(),
                RuleBases.read(Files.writeString(folder.resolve("wide.fll"), FLL, StandardCharsets.UTF_16)));
    }

    @Test
    void anErrorNamesTheFileAndTheLine() throws IOException {
        Path file = Files.writeString(folder.resolve("bad.fll"), FLL.replace("Gaussian", "Cosine"));
        InputException refusal = assertThrows(InputException.class, () -> RuleBases.read(file));
        assertEquals(file, refusal.file());
        assertEquals(9, refusal.line());
    }

    @Test
    void aSenselessNativeFileIsRefusedInWords() throws IOException, InputException {
        RuleBase model = RuleBases.toModel(sample());
        model.getInputs().get(0).getTerms().get(0).getParameters().add(2.0);
        NativeFiles.save(model, folder.resolve("bad.rulebase"));
        var refusal = assertThrows(InputException.class, () -> RuleBases.read(folder.resolve("bad.rulebase")));
        assertTrue(refusal.problem().contains("Low has 4 parameters"), refusal.problem());
    }

    @Test
    void anUnknownExtensionIsRefused() {
        assertTrue(assertThrows(InputException.class, () -> RuleBases.read(folder.resolve("rules.txt"))).fix()
                .contains(".fll"));
    }

    private FuzzySystem sample() throws IOException, InputException {
        return RuleBases.read(Files.writeString(folder.resolve("sample.fll"), FLL));
    }
}
