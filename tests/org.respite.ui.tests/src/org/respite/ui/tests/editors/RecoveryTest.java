package org.respite.ui.tests.editors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.io.rulebase.RuleBases;
import org.respite.model.Configurations;
import org.respite.model.problem.Problem;
import org.respite.model.rulebase.RuleBase;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.timetable.Timetable;
import org.respite.solver.criteria.Strain;
import org.respite.ui.editor.RecoveryCopy;
import org.respite.ui.tests.driver.UiTest;

/** A crash is played by putting back the files that an editor had on disk before it was closed. */
class RecoveryTest extends UiTest {

    private Path file;

    @ParameterizedTest
    @ValueSource(strings = {"problem", "timetable", "solver", "rulebase"})
    void eachEditorRecoversItsChangesAsOneStep(String kind) throws IOException, InputException {
        EditorPage editor = edited(kind);
        EObject wanted = ui.get(() -> EcoreUtil.copy(editor.editor.model()));
        String saved = Files.readString(file);
        crash();
        assertEquals(List.of(file), RecoveryCopy.waitingFiles());

        EditorPage again = open();
        again.awaitText("have been recovered");
        ui.screenshot("recovered-" + kind);
        assertTrue(ui.get(() -> EcoreUtil.equals(wanted, again.editor.model())));
        assertEquals(saved, Files.readString(file));
        workbench.menu("Edit", "Undo Recover Changes");
        ui.await("the file's own version", () -> !again.editor.isDirty());
        assertFalse(ui.get(() -> EcoreUtil.equals(wanted, again.editor.model())));
        assertEquals(List.of(), copies());
        workbench.menu("Edit", "Redo");
        awaitCopy();
        workbench.save();
        assertTrue(EcoreUtil.equals(wanted, NativeFiles.load(file, wanted.getClass().getInterfaces()[0]
                .asSubclass(EObject.class))));
        assertEquals(List.of(), copies());
    }

    @Test
    void theCopyIsPrivateAndCanBeDiscarded() throws IOException {
        edited("problem");
        Path folder = awaitCopy().get(0).getParent();
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)));
        }
        crash();
        EditorPage editor = open();
        editor.follow("Discard them");
        ui.await("the copy to go", () -> !editor.editor.isDirty() && copies().isEmpty());
        editor.page("Exams").table("Title").awaitColumn("Title", "Algebra", "Optics", "Bonding", "Empires");
    }

    @Test
    void aFileThatChangedMeanwhileIsNotReplacedUnaskedEvenAfterASecondCrash() throws IOException {
        edited("problem");
        crash();
        String theirs = Files.readString(file).replace("Optics", "Their title");
        Files.writeString(file, theirs);
        open().awaitText("has changed on disk");
        crash();

        EditorPage editor = open();
        editor.awaitText("has changed on disk");
        editor.follow("Compare\u2026");
        Shell dialog = ui.shell("Earlier Versions");
        new TablePart(ui, dialog, "Now").awaitColumn("In that version", "Algebra", "Their title");
        ui.screenshot("recovered-conflict");
        ui.click(ui.button(dialog, "Close"));
        workbench.menu("File", "Save");
        ui.click(ui.button(ui.shell("changed on disk"), "Cancel"));
        assertEquals(theirs, Files.readString(file));
    }

    @Test
    void aCommandThatCannotRunDoesNotCostTheEditBeforeItItsCopy() throws IOException {
        file = SmallSession.save(SmallSession.problem(), workbench.path("small.problem"));
        EditorPage editor = open();
        Problem problem = (Problem) ui.await("the model", editor.editor::model);
        ui.run(() -> {
            editor.editor.change("Edit", () -> problem.getExams().get(0).setTitle("Mine"));
            editor.editor.getEditingDomain().getCommandStack().execute(UnexecutableCommand.INSTANCE);
        });
        Path copy = awaitCopy().stream().filter(part -> part.toString().endsWith(".model")).findAny().orElseThrow();
        assertTrue(Files.readString(copy).contains("Mine"));
    }

    @Test
    void changesOutliveTheirFile() throws IOException {
        edited("problem");
        crash();
        Files.delete(file);
        EditorPage editor = open();
        editor.awaitText("has been deleted or moved");
        editor.follow("Save it again");
        ui.await("the file", () -> !editor.editor.isDirty());
        assertTrue(Files.readString(file).contains("Mine"));
    }

    private EditorPage edited(String kind) {
        Path path = workbench.path("small." + kind);
        file = switch (kind) {
            case "problem" -> SmallSession.save(SmallSession.problem(), path);
            case "timetable" -> SmallSession.saveTimetable(workbench);
            case "solver" -> SmallSession.save(Configurations.createDefault(), path);
            default -> SmallSession.save(RuleBases.toModel(Strain.defaultRuleBase()), path);
        };
        EditorPage editor = open();
        EObject model = ui.await("the model", editor.editor::model);
        ui.run(() -> editor.editor.change("Edit", () -> {
            if (model instanceof Problem problem) {
                problem.getExams().get(0).setTitle("Mine");
            } else if (model instanceof Timetable timetable) {
                timetable.getPlacements().get(0).setPinned(true);
            } else if (model instanceof SolverConfiguration settings) {
                settings.setSeconds(77);
            } else {
                ((RuleBase) model).getRules().remove(0);
            }
        }));
        return editor;
    }

    private EditorPage open() {
        return new EditorPage(ui, workbench.open(file));
    }

    private void crash() throws IOException {
        awaitCopy();
        ui.await("the writing to end", () -> Stream.of(Job.getJobManager().find(null))
                .noneMatch(job -> job.getName().equals("Keeping unsaved changes")));
        Map<Path, byte[]> left = new HashMap<>();
        for (Path copy : copies()) {
            left.put(copy, Files.readAllBytes(copy));
        }
        workbench.closeEditors();
        assertEquals(List.of(), copies(), "Closing without saving leaves no copy");
        for (Map.Entry<Path, byte[]> copy : left.entrySet()) {
            Files.write(copy.getKey(), copy.getValue());
        }
    }

    private List<Path> awaitCopy() {
        return ui.await("a recovery copy", () -> copies().size() == 2 ? copies() : null);
    }

    private static List<Path> copies() {
        Path state = Platform.getStateLocation(Platform.getBundle("org.respite.ui")).toPath();
        try (Stream<Path> files = Files.walk(state, 2)) {
            return files.filter(each -> each.toString().matches(".*\\.(model|note)")).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
