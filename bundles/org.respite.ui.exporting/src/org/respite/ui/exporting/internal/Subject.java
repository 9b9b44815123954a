package org.respite.ui.exporting.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.seating.Bookings;
import org.respite.core.solve.Judges;
import org.respite.core.solve.RunRecords;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.io.ProblemFiles;
import org.respite.model.problem.Problem;
import org.respite.model.timetable.Timetable;
import org.respite.solver.Judge;
import org.respite.solver.instance.Scorer;
import org.respite.ui.Workspace;
import org.respite.ui.editor.ModelEditor;

/**
 * The timetable that is to be exported, and the file that it came from.
 *
 * @param judge that of its own settings; empty while its editor has yet to score it
 */
record Subject(Path file, Problem problem, Session session, Schedule schedule, Bookings bookings,
        Optional<Judge> judge) {

    /** The timetables that are open, as they are on screen, with that of the active editor first. */
    static List<Subject> inEditors(IWorkbenchPage page) {
        return Stream.concat(Stream.of(page.getActiveEditor()),
                Arrays.stream(page.getEditorReferences()).map(reference -> reference.getEditor(false)))
                .filter(Objects::nonNull).distinct().flatMap(editor -> of(editor).stream()).toList();
    }

    private static Optional<Subject> of(IEditorPart editor) {
        Problem problem = editor.getAdapter(Problem.class);
        Session session = editor.getAdapter(Session.class);
        Schedule schedule = editor.getAdapter(Schedule.class);
        if (problem == null || session == null || schedule == null) {
            return Optional.empty();
        }
        return Workspace.path(editor.getEditorInput()).map(file -> new Subject(file, problem, session, schedule,
                editor instanceof ModelEditor<?> open && open.model() instanceof Timetable model ? Bookings.of(model)
                        : Bookings.NONE, Optional.ofNullable(editor.getAdapter(Judge.class))));
    }

    static Subject read(Path file, IProgressMonitor monitor) throws InputException {
        Timetable timetable = NativeFiles.load(file, Timetable.class);
        Path source = Timetables.problemOf(timetable, file).orElseThrow(() -> new InputException(file, 0,
                "This timetable does not say which problem it is for.", "Open it, and choose its problem there."));
        Problem problem = ProblemFiles.read(source, Timetables.importOptions(timetable), monitor).problem();
        Session session = RunRecords.scoring(Session.of(problem), timetable);
        Schedule schedule = Timetables.bind(session, timetable).schedule();
        return new Subject(file, problem, session, schedule, Bookings.of(timetable),
                Optional.of(Judges.of(session, timetable, Scorer.score(session.instance(), schedule.assignment()))));
    }

    /** The file's name without its extension. */
    String name() {
        return file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    }

    /** A copy that no editor holds. */
    Timetable timetable() {
        Timetable timetable = Timetables.toModel(session, schedule);
        bookings.writeTo(timetable);
        return timetable;
    }
}
