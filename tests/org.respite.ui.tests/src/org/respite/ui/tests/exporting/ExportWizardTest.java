package org.respite.ui.tests.exporting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.respite.core.Assessment;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.solve.Outcome;
import org.respite.core.solve.RunListener;
import org.respite.core.solve.SolveOperation;
import org.respite.core.solve.SolveRequest;
import org.respite.example.Example;
import org.respite.io.AtomicFiles;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.io.TimetableFiles;
import org.respite.model.Configurations;
import org.respite.model.problem.Problem;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.timetable.Timetable;
import org.respite.publish.ExportOperation;
import org.respite.publish.Exporter;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.tests.driver.UiTest;

class ExportWizardTest extends UiTest {

    private static final String STUDENT = "S260001";

    private final Problem problem = Example.create();
    private Outcome.Finished solved;

    private Path solveExample() throws InputException {
        SolverConfiguration configuration = Configurations.createDefault();
        configuration.setIterations(10);
        configuration.setThreads(1);
        Path problemFile = workbench.path("Summer.problem");
        Path out = workbench.path("Summer.timetable");
        NativeFiles.save(problem, problemFile);
        solved = (Outcome.Finished) new SolveOperation(SolveRequest.of(problem, configuration)
                .withProblemFile(problemFile).withOut(out)).run(RunListener.NONE, new NullProgressMonitor());
        return out;
    }

    private IEditorPart openExample() throws InputException {
        IEditorPart editor = workbench.open(solveExample());
        ui.await("the timetable to be read", () -> editor.getAdapter(Session.class));
        return editor;
    }

    @Test
    void theOpenTimetableIsExportedInEachFormatUnderItsOwnName() throws Exception {
        openExample();
        for (String format : List.of("PDF", "Web page", "Excel workbook")) {
            ExportDialog dialog = new ExportDialog(ui, workbench);
            dialog.choose(format);
            dialog.awaitMessage(format.startsWith("Excel") ? "will hold student ids" : "no student ids");
            dialog.finish();
        }
        assertEquals("%PDF", new String(Files.readAllBytes(workbench.path("Summer.pdf")), 0, 4));
        assertTrue(Files.readString(workbench.path("Summer.html")).contains("Logic and Gödel’s Theorems"));
        assertEquals(solved.schedule(), readBack("Summer.xlsx"));
        assertTrue(workbench.session("Test").getFile("Summer.pdf").exists(), "is shown in the session's folder");
    }

    @NonNullByDefault
    private record Count(String extension, String title, String purpose) implements Exporter {
        @Override
        public List<String> write(ExportOperation export, Assessment assessment, IProgressMonitor monitor)
                throws InputException {
            AtomicFiles.write(export.file(), out -> out.write(export.session().exams().size()));
            return List.of();
        }
    }

    @Test
    void anExtensionsFormatIsOffered() throws Exception {
        openExample();
        ServiceRegistration<Exporter> added = FrameworkUtil.getBundle(Exporter.class).getBundleContext()
                .registerService(Exporter.class, new Count("count", "Count", "How many exams there are"), null);
        try {
            ExportDialog dialog = new ExportDialog(ui, workbench);
            dialog.choose("Count");
            dialog.finish();
        } finally {
            added.unregister();
        }
        assertEquals((byte) problem.getExams().size(), Files.readAllBytes(workbench.path("Summer.count"))[0]);
    }

    @Test
    void oneStudentsCalendarNeedsAKnownIdAndTakesTheZoneChosen() throws Exception {
        openExample();
        ExportDialog dialog = new ExportDialog(ui, workbench);
        dialog.choose("Calendar");
        dialog.student("nobody");
        dialog.awaitMessage("No student has the id nobody");
        assertFalse(dialog.canFinish());
        dialog.student(STUDENT);
        dialog.zone("Asia/Tokyo");
        dialog.finish();

        Session session = solved.session();
        int[] exams = session.instance().enrolments().examsOf(session.findStudent(STUDENT).orElseThrow());
        List<String> starts = Files.readAllLines(workbench.path("Summer " + STUDENT + ".ics")).stream()
                .filter(line -> line.startsWith("DTSTART")).toList();
        assertEquals(exams.length, starts.size());
        Session.SlotInfo slot = session.slots().get(solved.schedule().slot(exams[0]));
        assertTrue(starts.contains(slot.date().atTime(slot.start()).atZone(ZoneId.of("Asia/Tokyo"))
                .withZoneSameInstant(ZoneOffset.UTC)
                .format(DateTimeFormatter.ofPattern("'DTSTART:'yyyyMMdd'T'HHmmss'Z'"))), starts::toString);
    }

    @Test
    void unsavedChangesAreExportedWithAWarningAndAFileIsReplacedOnlyWhenAsked() throws Exception {
        ModelEditor<?> editor = (ModelEditor<?>) openExample();
        ui.run(() -> editor.change("Remove", () -> ((Timetable) editor.model()).getPlacements().remove(0)));
        Path table = workbench.write("old.csv", "old");
        ExportDialog dialog = new ExportDialog(ui, workbench);
        dialog.saveAs("old.csv");
        dialog.choose("Finish");
        dialog.answer("Replace File", "old.csv already exists", "Cancel");
        assertEquals("old", Files.readString(table));
        dialog.choose("Finish");
        dialog.answer("Replace File", "old.csv already exists", "Replace");
        dialog.answer("Exported", "not ready to publish", "OK");
        dialog.awaitClosed();
        assertFalse(readBack("old.csv").assignment().isPlaced(0));
    }

    @Test
    void aTimetableThatIsSelectedNeedNotBeOpen() throws Exception {
        openExample();
        workbench.closeEditors();
        workbench.showView("org.respite.rcp.sessions");
        ui.click(ui.item(ui.find(workbench.shell(), Tree.class), "Summer.timetable"));
        ExportDialog dialog = new ExportDialog(ui, workbench);
        dialog.choose("CSV table");
        dialog.finish();
        assertEquals(solved.schedule(), readBack("Summer.csv"));
    }

    @Test
    void theImprintIsRememberedAndTheEditionRisesWithAChange() throws Exception {
        ModelEditor<?> editor = (ModelEditor<?>) openExample();
        ExportDialog dialog = new ExportDialog(ui, workbench);
        dialog.saveAs("Summer.html");
        dialog.choose("Next >");
        dialog.fill("Institution", "Northfield University");
        dialog.fill("Notes", "Bring your student card.");
        ui.screenshot("export-edition");
        dialog.choose("< Back");
        ui.screenshot("export-wizard");
        dialog.choose("Next >");
        dialog.fill("Logo", "crest.png");
        dialog.awaitMessage("There is no file crest.png");
        assertFalse(dialog.canFinish());
        Files.copy(Path.of(System.getProperty("respite.root"), "bundles/org.respite.rcp/icons/respite64.png"),
                workbench.path("logo.png"));
        dialog.fill("Logo", "logo.png");
        dialog.finish();
        assertTrue(Files.readString(workbench.path("Summer.html")).contains("Edition 1, "));

        ui.run(() -> editor.change("Remove", () -> ((Timetable) editor.model()).getPlacements().remove(0)));
        dialog = new ExportDialog(ui, workbench);
        dialog.saveAs("later.html");
        dialog.choose("Finish");
        dialog.answer("Exported", "not ready to publish", "OK");
        dialog.awaitClosed();
        String page = Files.readString(workbench.path("later.html"));
        for (String part : List.of("Edition 2, ", "Logo of Northfield University", "Bring your student card.")) {
            assertTrue(page.contains(part), part);
        }
    }

    @Test
    void withNoTimetableItSaysSo() {
        workbench.menu("File", "Export Timetable");
        ui.awaitText(ui.shell("Export Timetable"), "There is no timetable to export");
    }

    private Schedule readBack(String name) throws InputException {
        return Timetables.bind(solved.session(), TimetableFiles.read(workbench.path(name), problem)).schedule();
    }
}
