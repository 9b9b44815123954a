package org.respite.ui.tests.editors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.respite.launch.Attribute;
import org.respite.launch.Locations;
import org.respite.model.timetable.Timetable;
import org.respite.ui.tests.driver.UiTest;

class VersionsTest extends UiTest {

    @Test
    void aSavedVersionIsComparedRestoredAndUndone() throws IOException {
        Path file = SmallSession.save(SmallSession.problem(), workbench.path("small.problem"));
        // By default the platform would keep no file of more than a megabyte.
        Files.writeString(file, Files.readString(file) + "<!-- padding -->\n".repeat(70_000));
        EditorPage editor = new EditorPage(ui, workbench.open(file));
        editor.page("Exams").table("Title").edit(0, "Title", "First");
        workbench.save();
        editor.table("Title").edit(1, "Title", "Second");
        workbench.save();

        Shell dialog = versions();
        TablePart saved = new TablePart(ui, dialog, "Saved");
        saved.awaitRows(3);
        ui.awaitText(dialog, "From this version to yours: 1 exam changed.");
        saved.select(2);
        TablePart differences = new TablePart(ui, dialog, "Now");
        differences.awaitColumn("What", "Exam MATH", "Exam PHYS");
        differences.awaitColumn("In that version", "Algebra", "Optics");
        differences.awaitColumn("Now", "First", "Second");
        ui.screenshot("versions-problem");
        ui.click(ui.button(dialog, "Restore"));

        editor.awaitText("This is the version saved");
        editor.table("Title").awaitColumn("Title", "Algebra", "Optics", "Bonding", "Empires");
        assertTrue(Files.readString(file).contains("Second"));
        ui.press("ctrl+z");
        editor.awaitNoText("This is the version saved");
        editor.table("Title").awaitColumn("Title", "First", "Second", "Bonding", "Empires");
        assertFalse(editor.isDirty());
        workbench.menu("Edit", "Undo");
        editor.table("Title").awaitColumn("Title", "First", "Optics", "Bonding", "Empires");
    }

    @Test
    void aTimetableThatARunReplacedCanBeRestored() throws CoreException {
        Path file = SmallSession.saveTimetable(workbench);
        EditorPage editor = new EditorPage(ui, workbench.open(file));
        ui.await("the timetable", editor.editor::model);
        ILaunchConfigurationWorkingCopy run = DebugPlugin.getDefault().getLaunchManager()
                .getLaunchConfigurationType(Attribute.CONFIGURATION_TYPE).newInstance(null, "Replace");
        Attribute.PROBLEM.set(run, Locations.format(workbench.path("small.problem")));
        Attribute.OUTPUT.set(run, Locations.format(file));
        Attribute.REPLACE_OUTPUT.set(run, "true");
        Attribute.OPEN_RESULT.set(run, "false");
        Attribute.SECONDS.set(run, "0.3");
        ILaunch launch = run.launch(ILaunchManager.RUN_MODE, null);
        ui.await("the result", () -> launch.isTerminated() && ((Timetable) editor.editor.model()).getRun() != null);

        Shell dialog = versions();
        new TablePart(ui, dialog, "Saved").awaitRows(2);
        ui.awaitText(dialog, "moved");
        ui.screenshot("versions-timetable");
        ui.click(ui.button(dialog, "Restore"));
        ui.await("the timetable made by hand", () -> ((Timetable) editor.editor.model()).getRun() == null);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPrivateFileThatIsDamagedHasAPrivateVersionThatOpens() throws IOException {
        Path file = SmallSession.save(SmallSession.problem(), workbench.path("small.problem"));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path store = Platform.getStateLocation(Platform.getBundle(ResourcesPlugin.PI_RESOURCES)).toPath()
                .resolve(".history");
        Files.createDirectories(store);
        Files.setPosixFilePermissions(store, PosixFilePermissions.fromString("rwxr-xr-x"));
        new EditorPage(ui, workbench.open(file)).page("Exams").table("Title").edit(0, "Title", "Mine");
        workbench.save();
        assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(store)));
        workbench.closeEditors();
        Files.writeString(file, "damaged");

        EditorPage editor = new EditorPage(ui, workbench.open(file));
        editor.awaitText("cannot be opened");
        ui.click(ui.button(versions(), "Restore"));
        editor.page("Exams").table("Title").awaitColumn("Title", "Mine", "Optics", "Bonding", "Empires");
        assertTrue(editor.isDirty());
    }

    private Shell versions() {
        workbench.menu("File", "Earlier Versions");
        return ui.shell("Earlier Versions");
    }
}
