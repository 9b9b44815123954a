package org.respite.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.respite.cli.Run.respite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.respite.io.InputException;
import org.respite.io.rulebase.RuleBases;
import org.respite.solver.criteria.Strain;

class FuzzyCommandTest extends CommandTest {
    private static final Path SAMPLES = Path.of(System.getProperty("respite.root", "../.."),
            "bundles/org.respite.fuzzy/test/org/respite/fuzzy/samples");

    @Test
    void anOrSurvivesEveryConversion() throws IOException {
        Path inputs = write("in.txt", "Frequency Inactivity|0.3 0.4");
        Path from = SAMPLES.resolve("or.fis");
        for (String name : List.of("or.fll", "or.rulebase", "or.fis")) {
            respite("fuzzy convert", from, "--out", path(name)).succeeds();
            from = path(name);
            assertEquals(30.339, Double.parseDouble(respite("fuzzy eval", from, "--inputs", inputs).succeeds().out()),
                    5e-4);
        }
    }

    @Test
    void anIgnoredAggregationIsAWarning() throws IOException {
        String warned = respite("fuzzy convert", SAMPLES.resolve("aggmax.fis"), "--out", path("a.fll")).succeeds()
                .err();
        assertTrue(warned.contains("Warning: aggmax.fis: Line 11: AggMethod 'max' is ignored"), warned);
    }

    @Test
    void theDefaultStrainRulesCanBeCopied() throws IOException, InputException {
        respite("fuzzy convert strain --out", path("strain.fis")).succeeds();
        assertEquals(Strain.defaultRuleBase(), RuleBases.read(path("strain.fis")));
    }
}
