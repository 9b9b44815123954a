package org.respite.ui.alternatives.internal;

import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IEditorPart;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.whatif.Questions;
import org.respite.io.InputException;
import org.respite.model.problem.Problem;
import org.respite.model.timetable.Timetable;
import org.respite.ui.Workspace;

/**
 * A timetable and its problem as they were when questions were put to them.
 *
 * @param timetable a private copy
 */
record Inquiry(OpenTimetable source, Path problemFile, Problem problem, Session session, Timetable timetable) {

    /** On the UI thread. */
    static Inquiry of(OpenTimetable source) throws InputException {
        Problem problem = source.editor().getAdapter(Problem.class);
        Session session = source.editor().getAdapter(Session.class);
        if (problem == null || session == null || source.timetable().isEmpty()) {
            throw new InputException(null, 0, "The problem of this timetable has not been read.",
                    "Ask again when the grid shows it.");
        }
        Timetable timetable = EcoreUtil.copy(source.timetable().get());
        Inquiry inquiry = new Inquiry(source, Timetables.problemOf(timetable, source.file()).orElseThrow(), problem,
                session, timetable);
        inquiry.checkSaved();
        Questions.checkValid(problem);
        return inquiry;
    }

    /** A timetable follows its problem as saved, so an answer would lack what is not. */
    void checkSaved() throws InputException {
        for (IEditorPart editor : source.editor().getSite().getPage().getDirtyEditors()) {
            if (Workspace.path(editor.getEditorInput()).equals(Optional.of(problemFile))) {
                throw new InputException(null, 0, problemFile.getFileName() + " has unsaved changes.",
                        "Save it, and ask again.");
            }
        }
    }
}
