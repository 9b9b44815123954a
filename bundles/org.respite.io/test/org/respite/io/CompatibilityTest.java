package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.model.problem.Problem;
import org.respite.model.rulebase.RuleBase;
import org.respite.model.settings.Method;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.settings.Weighting;
import org.respite.model.timetable.Timetable;

/** The samples stand for files that users have. They are never edited: a new format version gets a new folder. */
@NonNullByDefault({})
class CompatibilityTest extends FileFixture {

    @Test
    void problemsOfVersion1() throws Exception {
        Problem problem = NativeFiles.load(sample("1/session.problem"), Problem.class);
        assertEquals("ART1|Art & Design|120|Arts; Café 2||0|; LAW3||0|", exams(problem));
        assertEquals("001=ART1+Café 2 Year 1*30=Café 2+LAW3", students(problem));
        assertEquals("2027-04-05 09:00 180; 2027-04-05 14:00 90; 2027-04-06 09:00 180", slots(problem));
        assertEquals("Great Hall 100 -2; Lab 20 unshared", rooms(problem));
        assertEquals("same-day ART1+Café 2; days-apart ART1+LAW3 1; only-slots LAW3 3; only-rooms ART1 Lab",
                rules(problem));
        assertTrue(problem.isDated());
        Problem competition = NativeFiles.load(sample("1/competition.problem"), Problem.class);
        assertEquals(30, competition.getCompetition().getFrontLoadSlots());
        assertTrue(competition.isSplitExams());
    }

    @Test
    void timetablesOfVersion1() throws Exception {
        Timetable timetable = NativeFiles.load(sample("1/session.timetable"), Timetable.class);
        assertEquals("ART1@1[Lab:1]! Café 2@0", placements(timetable));
        assertEquals(-1, timetable.getPlacements().get(1).getStudents());
        assertEquals(List.of(10.0, 10.0, 40.0, 5.0), timetable.getRun().getThresholds());
        assertEquals(3, timetable.getAlternatives().get(0).getPlacements().get(0).getSlot());
    }

    @Test
    void solverConfigurationsOfVersion1() throws Exception {
        SolverConfiguration settings = NativeFiles.load(sample("1/quick.solver"), SolverConfiguration.class);
        assertEquals(Method.TABU, settings.getMethod());
        assertEquals(2.5, settings.getSeconds());
        assertEquals(Weighting.EXPONENTIAL, settings.getPreferences().get(0).getWeighting());
    }

    @Test
    void ruleBasesOfVersion1() throws Exception {
        RuleBase rules = NativeFiles.load(sample("1/tenure.rulebase"), RuleBase.class);
        assertSame(rules.getInputs().get(1).getTerms().get(0), rules.getRules().get(0).getConditions().get(1));
        assertEquals(List.of(0.0, 0.0, 1.0), rules.getInputs().get(0).getTerms().get(0).getParameters());
        assertEquals(5.0, rules.getRules().get(0).getConclusion().getValue());
    }

    /** Between them the samples set every feature and use every literal. Release 1 also wrote the expectations. */
    @ParameterizedTest
    @ValueSource(strings = {"full.problem", "full.timetable", "full.solver", "full.rulebase", "plain.solver",
        "plain.rulebase", "session.problem", "competition.problem", "session.timetable", "quick.solver",
        "tenure.rulebase"})
    void everyFeatureOfVersion1OpensAndSurvivesSaving(String name) throws Exception {
        EObject opened = NativeFiles.load(sample("1/" + name), EObject.class);
        assertEquals(List.of(), lost(name, opened));
        Path again = folder.resolve("again");
        NativeFiles.save(opened, again);
        assertEquals(List.of(), lost(name, NativeFiles.load(again, EObject.class)));
    }

    @Test
    void aFeatureThatIsDroppedIsNoticed() throws Exception {
        Problem problem = NativeFiles.load(sample("1/full.problem"), Problem.class);
        problem.getRooms().get(0).getClosed().clear();
        assertEquals(List.of("/rooms.0/closed = [/slots.0, /slots.2]"), lost("full.problem", problem));
    }

    private List<String> lost(String name, EObject model) throws Exception {
        List<String> found = Features.of(model);
        return Files.readAllLines(sample("1/" + name + ".txt")).stream().filter(line -> !found.contains(line)).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"session.problem", "competition.problem", "session.timetable", "quick.solver",
        "tenure.rulebase"})
    void theCurrentVersionIsSavedByteForByte(String name) throws Exception {
        Path file = sample("1/" + name);
        Path again = folder.resolve("again");
        NativeFiles.save(NativeFiles.load(file, EObject.class), again);
        assertEquals(Files.readString(file).replace("\r\n", "\n"), Files.readString(again));
    }
}
