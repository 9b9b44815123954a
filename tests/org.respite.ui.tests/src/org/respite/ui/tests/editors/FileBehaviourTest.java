package org.respite.ui.tests.editors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.ui.tests.driver.UiTest;

class FileBehaviourTest extends UiTest {

    private Path file;
    private String good;

    @BeforeEach
    void write() throws IOException {
        file = SmallSession.save(SmallSession.problem(), workbench.path("small.problem"));
        good = Files.readString(file);
    }

    @Test
    void aDamagedFileIsExplainedLeftAloneAndOpenedOnceMended() throws IOException {
        String damaged = good.substring(0, good.length() / 2);
        Files.writeString(file, damaged);
        IEditorPart part = workbench.open(file);
        EditorPage editor = new EditorPage(ui, part);
        editor.awaitText("small.problem cannot be opened");
        ui.run(() -> part.doSave(new NullProgressMonitor()));
        assertEquals(damaged, Files.readString(file));
        Files.writeString(file, good);
        editor.awaitCard("Exams", "4");
    }

    @Test
    void aNewerFileThatArrivesDuringEditingIsNeverOverwritten() throws IOException {
        EditorPage editor = editedTitle();
        String newer = good.replace("urn:respite:problem:1", "urn:respite:problem:99");
        Files.writeString(file, newer);
        editor.awaitText("newer");
        workbench.menu("File", "Save");
        ui.click(ui.button(ui.shell("was not saved"), "OK"));
        assertEquals(newer, Files.readString(file));
        assertTrue(editor.isDirty());
    }

    @Test
    void aChangeOnDiskIsLoadedUnlessThatWouldLoseEdits() throws IOException {
        EditorPage editor = editedTitle();
        Files.writeString(file, good.replace("Optics", "Theirs"));
        editor.awaitText("you have unsaved changes");
        workbench.menu("File", "Save");
        ui.click(ui.button(ui.shell("changed on disk"), "Cancel"));
        editor.table("Title").awaitColumn("Title", "Mine", "Optics", "Bonding", "Empires");
        editor.follow("Load the file");
        editor.awaitNoText("unsaved changes");
        editor.table("Title").awaitColumn("Title", "Algebra", "Theirs", "Bonding", "Empires");

        Files.writeString(file, good.replace("Optics", "Theirs again"));
        editor.awaitText("has been loaded again");
        editor.table("Title").awaitColumn("Title", "Algebra", "Theirs again", "Bonding", "Empires");
        assertFalse(editor.isDirty());
    }

    @Test
    void aChangeOnDiskLeavesACellThatIsBeingTypedIn() throws IOException {
        EditorPage editor = new EditorPage(ui, workbench.open(file));
        TablePart exams = editor.page("Exams").table("Title");
        exams.startEditing(0, "Title");
        ui.type("Mi");
        Files.writeString(file, good.replace("Optics", "Theirs"));
        assertTrue(ui.get(((Label) ui.awaitText(editor.root(), "changed on disk"))::getText).contains("unsaved"));
        exams.typeInCell("ne");
        exams.awaitColumn("Title", "Mine", "Optics", "Bonding", "Empires");
    }

    @Test
    void anEnrolmentGoesIntoTheProblemThatWasLoadedBehindItsDialog() throws IOException {
        EditorPage editor = new EditorPage(ui, workbench.open(file));
        editor.page("Students").table("Student").select(0);
        editor.press("Enrol\u2026");
        Shell dialog = ui.shell("Enrol in exams");
        new TablePart(ui, dialog, "Exam").select(0);
        Files.writeString(file, good.replace("Optics", "Theirs"));
        editor.awaitText("has been loaded again");
        ui.click(ui.button(dialog, "OK"));
        ui.await("the enrolment", editor.editor::isDirty);
        assertEquals(List.of("HIST", "MATH"), ui.get(() -> ((Problem) editor.editor.model()).getStudents().get(0)
                .getExams().stream().map(Exam::getCode).toList()));
    }

    @Test
    void aRenamedFileIsSavedUnderItsNewName() throws CoreException, IOException {
        EditorPage editor = editedTitle();
        IFile old = workbench.file(file);
        old.move(old.getProject().getFile("renamed.problem").getFullPath(), true, null);
        ui.await("the new name", () -> workbench.page().getActiveEditor().getTitle().equals("renamed.problem"));
        workbench.save();
        assertTrue(Files.readString(workbench.path("renamed.problem")).contains("Mine"));
        assertFalse(Files.exists(file));
        editor.awaitNoText("deleted");
    }

    private EditorPage editedTitle() {
        EditorPage editor = new EditorPage(ui, workbench.open(file));
        editor.page("Exams").table("Title").edit(0, "Title", "Mine");
        return editor;
    }
}
