package org.respite.ui.tests.application;

import java.nio.file.Path;

import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.problem.Problem;
import org.respite.model.timetable.Timetable;
import org.respite.ui.Workspace;
import org.respite.ui.tests.driver.UiTest;
import org.respite.ui.tests.editors.EditorPage;

/** A test that starts from the built-in example, and checks what reaches the disk. */
abstract class ExampleSession extends UiTest {
    static final String PROBLEM_EDITOR = "org.respite.ui.problem.editor";
    static final String TIMETABLE_EDITOR = "org.respite.ui.timetable.editor";

    final EditorPage openExample() {
        workbench.menu("View", "Start Page");
        ui.click(ui.button(workbench.shell(), "Open the example"));
        EditorPage editor = new EditorPage(ui, workbench.awaitEditor(PROBLEM_EDITOR));
        editor.awaitText("Ready to solve");
        return editor;
    }

    final ConsolePage console(int run) {
        return new ConsolePage(ui, workbench, run);
    }

    final Path file(String name) {
        return Workspace.path(workbench.session("Example")).resolve(name);
    }

    final Problem problem() throws InputException {
        return NativeFiles.load(file("Example.problem"), Problem.class);
    }

    final Timetable timetable(String name) throws InputException {
        return NativeFiles.load(file(name + ".timetable"), Timetable.class);
    }

    final Schedule schedule(Session session, String name) throws InputException {
        return Timetables.bind(session, timetable(name)).schedule();
    }
}
