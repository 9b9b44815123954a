package org.respite.publish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.core.Assessment;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.solve.Judges;
import org.respite.core.solve.Preset;
import org.respite.core.solve.SolverSettings;
import org.respite.io.InputException;
import org.respite.io.TimetableFiles;
import org.respite.model.Configurations;
import org.respite.model.Slots;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.settings.SolverConfiguration;
import org.respite.solver.criteria.Strain;
import org.respite.solver.instance.Assignment;

class ExportOperationTest {

    private static final Audience STAFF = new Audience.Staff();

    private final AwkwardSession awkward = new AwkwardSession();

    @TempDir
    Path folder = Path.of("");

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "csv"})
    void tablesReadBackUnchanged(String extension) throws InputException {
        assertReadsBack(extension);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "csv"})
    void anUndatedIncompleteTimetableReadsBackToo(String extension) throws InputException {
        awkward.problem.getSlots().clear();
        Slots.addUndated(awkward.problem, 4, 2);
        awkward.schedule = awkward.schedule.with(3, Assignment.UNPLACED, List.of());
        assertReadsBack(extension);
    }

    private void assertReadsBack(String extension) throws InputException {
        Path file = folder.resolve("t." + extension);
        awkward.export(STAFF, file);
        assertEquals(awkward.schedule,
                Timetables.bind(Session.of(awkward.problem), TimetableFiles.read(file, awkward.problem)).schedule());
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "csv", "pdf", "html", "ics"})
    void whatIsPublicKeepsItsScriptsAndCodesAndNamesNoStudent(String extension) throws Exception {
        String text = export(new Audience.Everyone(), extension);
        for (String expected : List.of("Ångström", "Łódź", "Ελληνικά и русский", "高等数学", "Salle Émile", "00123",
                "TWIN9")) {
            assertTrue(text.contains(expected), expected);
        }
        assertFalse(text.contains(AwkwardSession.STUDENT_PREFIX));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "csv", "pdf", "html", "ics"})
    void oneStudentGetsTheirOwnExamsAlone(String extension) throws Exception {
        String text = export(new Audience.OneStudent("secret2"), extension);
        assertTrue(text.contains("Ångström") && text.contains("lines"));
        assertFalse(text.contains("Ελληνικά"));
        assertFalse(text.replace("secret2", "").contains(AwkwardSession.STUDENT_PREFIX));
    }

    @Test
    void theStaffWorkbookHasEverySheetAndNoFormula() throws Exception {
        String xml = export(STAFF, "xlsx");
        for (String sheet : List.of("Summary", "By day", "By exam", "By room", "By department", "Worst-off students")) {
            assertTrue(xml.contains("name=\"" + sheet + "\""), sheet);
        }
        assertTrue(xml.contains(">secret0<"), "sits two exams in a row");
        assertFalse(xml.contains(">secret2<"), "has a weekend between exams");
        assertTrue(xml.contains(">=SUM(A1:A9)</t>"));
        assertFalse(xml.contains("<f>") || xml.contains("<f "));
    }

    @Test
    void theStaffReportFollowsTheCriteriaAndTheWishes() throws Exception {
        String plain = export(STAFF, "xlsx");
        assertTrue(plain.contains(">Three in 24 hours<") && plain.contains(">Room sittings<"));
        assertFalse(plain.contains(">Strain<") || plain.contains("should come early"));

        Rule early = ProblemFactory.eINSTANCE.createRule();
        early.setKind(RuleKind.EARLY);
        early.getExams().add(awkward.problem.getExams().get(2));
        awkward.problem.getRules().add(early);
        Session session = Session.of(awkward.problem).withStrain(SolverSettings.strain(Strain.defaultRuleBase(), null));
        Path file = folder.resolve("judged.xlsx");
        new ExportOperation(awkward.problem, session, awkward.schedule, STAFF, file).run(null);
        String full = Exported.text(file);
        assertTrue(full.contains(">Strain<") && full.contains(">00123 should come early (rule 1): met<"));
    }

    @ParameterizedTest
    @CsvSource({"1, 0, secret0", "0, 1, secret2"})
    void theWorstOffIsWhomTheGivenJudgeFindsSo(double backToBack, double overnight, String worst) throws Exception {
        awkward.problem.getSlots().clear();
        Slots.addUndated(awkward.problem, 4, 2);
        Session session = Session.of(awkward.problem);
        SolverConfiguration settings = Configurations.createDefault();
        Preset.setWeights(settings, List.of(backToBack, 0.0, 0.0, overnight));
        Path file = folder.resolve("judged.xlsx");
        new ExportOperation(awkward.problem, session, awkward.schedule, STAFF, file)
                .withJudge(Judges.of(session, settings, Assessment.of(session, awkward.schedule).score())).run(null);
        assertEquals(worst, Pattern.compile("secret\\d").matcher(Exported.text(file)).results().findFirst()
                .orElseThrow().group());
    }

    @Test
    void thePageEscapesMarkupAndNeedsNoOtherFile() throws Exception {
        String html = export(STAFF, "html");
        assertTrue(html.contains("&lt;/td&gt;&lt;script&gt;alert(1)&lt;/script&gt; &amp; co"));
        assertTrue(html.contains("<title>Été &lt;2027&gt;</title>"));
        assertFalse(html.contains("<b>"));
        assertFalse(html.matches("(?s).*(src=|href=|url\\(|@import).*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "pdf", "html", "ics"})
    void anIncompleteTimetableIsMarkedAsADraft(String extension) throws Exception {
        assertFalse(export(STAFF, extension).contains("Draft"));
        awkward.schedule = awkward.schedule.with(3, Assignment.UNPLACED, List.of());
        Path file = folder.resolve("draft." + extension);
        assertTrue(awkward.export(STAFF, file).get(0).contains("1E5"));
        assertTrue(Exported.text(file).contains("Draft"));
    }

    @Test
    void refusalsNameTheCauseAndWriteNothing() throws IOException {
        assertRefused(STAFF, "t.docx", ".xlsx");
        assertRefused(new Audience.OneStudent("nobody"), "t.pdf", "No student has the id nobody");
        assertRefused(new Audience.OneStudent("secret0"), "t.sol", "whole session");
        awkward.problem.setDated(false);
        assertRefused(STAFF, "t.ics", "real dates");
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(), files.toList());
        }
    }

    @Test
    void cancellingLeavesTheOldFileWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("t.html"), "old");
        NullProgressMonitor cancelsOnceWritingHasBegun = new NullProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return folder.toFile().list().length > 1;
            }
        };
        assertThrows(OperationCanceledException.class, () -> new ExportOperation(awkward.problem,
                Session.of(awkward.problem), awkward.schedule, STAFF, file).run(cancelsOnceWritingHasBegun));
        assertEquals("old", Files.readString(file));
        assertEquals(List.of("t.html"), List.of(folder.toFile().list()));
    }

    private void assertRefused(Audience audience, String name, String cause) {
        String message = assertThrows(InputException.class, () -> awkward.export(audience, folder.resolve(name)))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    private String export(Audience audience, String extension) throws InputException, IOException {
        Path file = folder.resolve("t." + extension);
        awkward.export(audience, file);
        return Exported.text(file);
    }
}
