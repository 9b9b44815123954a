package org.respite.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.respite.core.Services;
import org.respite.fuzzy.FuzzySystem;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.io.rulebase.RuleBases;
import org.respite.model.Configurations;
import org.respite.model.settings.Method;
import org.respite.model.settings.SolverConfiguration;
import org.respite.solver.criteria.Strain;

class RunInputsTest {
    @TempDir
    Path folder = Path.of("");

    @Test
    void overridesWinAndTheRestComesFromTheSettingsFile() throws InputException {
        SolverConfiguration saved = Configurations.createDefault();
        saved.setSeconds(90);
        saved.setSeed(7);
        NativeFiles.save(saved, folder.resolve("june.solver"));

        SolverConfiguration used = inputs(Map.of(Attribute.SETTINGS, "june.solver", Attribute.SECONDS, " 2.5 ",
                Attribute.METHOD, "tabu")).configuration();

        assertEquals(2.5, used.getSeconds());
        assertEquals(7, used.getSeed());
        assertEquals(Method.TABU, used.getMethod());
    }

    @Test
    void theStrainRuleBaseIsTheOneThatTheSettingsName() throws InputException {
        SolverConfiguration saved = Configurations.createDefault();
        saved.setStrain("ours.rulebase");
        NativeFiles.save(saved, folder.resolve("june.solver"));
        RunInputs inputs = inputs(Map.of(Attribute.SETTINGS, "june.solver"));
        refused("ours.rulebase", inputs::strain);

        RuleBases.write(Services.solver().defaultRuleBase(), folder.resolve("ours.rulebase"));
        refused("Gap and Length", inputs::strain);

        RuleBases.write(Strain.defaultRuleBase(), folder.resolve("ours.rulebase"));
        assertEquals(Strain.defaultRuleBase().rules(), inputs.strain().orElseThrow().rules());
        assertTrue(inputs(Map.of()).strain().isEmpty());
    }

    @Test
    void theRunsStrainRulesWinOverThoseThatTheSettingsName() throws InputException {
        FuzzySystem standard = Strain.defaultRuleBase();
        FuzzySystem own = standard.with(standard.inputs(), standard.output(), standard.rules().subList(0, 1));
        RuleBases.write(own, folder.resolve("own.fll"));
        RuleBases.write(Services.solver().defaultRuleBase(), folder.resolve("tenure.fll"));
        SolverConfiguration saved = Configurations.createDefault();
        saved.setStrain("own.fll");
        NativeFiles.save(saved, folder.resolve("june.solver"));

        assertEquals(Optional.empty(), inputs(Map.of()).strain());
        assertEquals(Optional.of(own), inputs(Map.of(Attribute.SETTINGS, "june.solver")).strain());
        assertEquals(Optional.of(standard),
                inputs(Map.of(Attribute.SETTINGS, "june.solver", Attribute.STRAIN, "default")).strain());
        refused("Frequency", inputs(Map.of(Attribute.STRAIN, "tenure.fll"))::strain);
    }

    @Test
    void aSweepTakesWhatIsNotGivenFromTheSettings() throws InputException {
        assertTrue(inputs(Map.of()).sweep().isEmpty());
        assertEquals(new RunInputs.Sweep(List.of(List.of(1.0, 1.0, 1.0, 1.0)), List.of(4L, 5L)),
                inputs(Map.of(Attribute.SWEEP_SEEDS, "4, 5 4")).sweep().orElseThrow());
        assertEquals(
                new RunInputs.Sweep(List.of(List.of(1.0, 0.2, 0.2, 0.2), List.of(0.5, 1.0, 1.0, 1.0)), List.of(9L)),
                inputs(Map.of(Attribute.SWEEP_WEIGHTS, "1, 0.2, 0.2, 0.2\r\n\n.5 1 1 1", Attribute.SEED, "9")).sweep()
                        .orElseThrow());
    }

    @Test
    void theOutputIsNamedAfterTheProblem() throws IOException, InputException {
        Files.createFile(folder.resolve("June 1.2.problem"));
        assertEquals(folder.resolve("June 1.2.timetable"),
                inputs(Map.of(Attribute.PROBLEM, "June 1.2.problem")).output());
    }

    @Test
    void badValuesAreRefusedByName() {
        refused("No problem", inputs(Map.of())::problem);
        refused("gone.problem", inputs(Map.of(Attribute.PROBLEM, "gone.problem"))::problem);
        refused("number of slots", inputs(Map.of(Attribute.PROBLEM, "hec.STU"))::importOptions);
        refused("slots is 0", inputs(Map.of(Attribute.SLOTS, "0"))::importOptions);
        refused("no timetable to repair", inputs(Map.of(Attribute.START_MODE, "improve"))::start);
        refused("\"5d\"", inputs(Map.of(Attribute.SECONDS, "5d"))::configuration);
        refused("time limit", inputs(Map.of(Attribute.SECONDS, "-1"))::configuration);
        refused("not four weights", inputs(Map.of(Attribute.SWEEP_WEIGHTS, "1, 1, 1"))::sweep);
        refused("7", inputs(Map.of(Attribute.SWEEP_WEIGHTS, "1, 7, 1, 1"))::sweep);
        refused(".timetable", inputs(Map.of(Attribute.OUTPUT, "june.problem"))::output);
        refused("does not exist", inputs(Map.of(Attribute.OUTPUT, "gone/june.csv"))::output);
        refused("replace the problem", inputs(Map.of(Attribute.PROBLEM, "a.csv", Attribute.OUTPUT, "a.csv",
                Attribute.REPLACE_OUTPUT, "true"))::output);
    }

    @Test
    void runsNeverShareAFileOrReplaceOneUnasked() throws IOException, InputException {
        Path wanted = Files.createFile(folder.resolve("June.timetable"));
        try (OutputClaim first = OutputClaim.of(wanted, false); OutputClaim second = OutputClaim.of(wanted, false);
                OutputClaim replacing = OutputClaim.of(wanted, true)) {
            assertEquals(folder.resolve("June 2.timetable"), first.file());
            assertEquals(folder.resolve("June 3.timetable"), second.file());
            assertEquals(wanted, replacing.file());
            refused("Another run", () -> OutputClaim.of(wanted, true));
        }
        try (OutputClaim again = OutputClaim.of(wanted, true)) {
            assertEquals(wanted, again.file());
        }
    }

    private RunInputs inputs(Map<Attribute, String> values) {
        return new RunInputs(values, folder::resolve);
    }

    private static void refused(String part, Executable action) {
        String message = assertThrows(InputException.class, action).getMessage();
        assertTrue(message.contains(part), message);
    }
}
