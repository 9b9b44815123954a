package org.respite.ui.alternatives.internal;

import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.ui.IWorkbenchPart;
import org.respite.model.timetable.Timetable;
import org.respite.ui.Workspace;
import org.respite.ui.editor.ModelEditor;

/** An editor of a timetable, known only by its file and its model. */
record OpenTimetable(ModelEditor<?> editor) {
    static Optional<OpenTimetable> of(IWorkbenchPart part) {
        return part instanceof ModelEditor<?> editor && Workspace.path(editor.getEditorInput())
                .filter(path -> path.toString().endsWith(Candidate.EXTENSION)).isPresent()
                ? Optional.of(new OpenTimetable(editor)) : Optional.empty();
    }

    Path file() {
        return editor.path();
    }

    /** Empty while the editor is reading its file, and when it cannot. */
    Optional<Timetable> timetable() {
        return editor.model() instanceof Timetable timetable ? Optional.of(timetable) : Optional.empty();
    }
}
