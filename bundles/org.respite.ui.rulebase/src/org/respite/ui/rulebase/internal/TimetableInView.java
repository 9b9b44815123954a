package org.respite.ui.rulebase.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.io.ProblemFiles;
import org.respite.model.timetable.Timetable;
import org.respite.ui.Latest;
import org.respite.ui.Siblings;
import org.respite.ui.Workspace;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.rulebase.internal.design.Rests;

/**
 * Follows the timetable whose students a strain rule base shows. Of those in its folder, that is the open one that was
 * last in front, with its unsaved moves, or else the newest.
 */
final class TimetableInView {
    /** The students' rests, or else why there are none to show. */
    record Reading(Optional<Rests> rests, String reason) {
        static Reading none(String reason) {
            return new Reading(Optional.empty(), reason);
        }
    }

    private final ModelEditor<?> editor;
    private final List<Runnable> listeners = new ArrayList<>();
    private Reading reading = Reading.none("the timetable is being read");
    private IWorkbenchPart lastInFront;
    private Latest reader;

    TimetableInView(ModelEditor<?> editor) {
        this.editor = editor;
        lastInFront = editor.getSite().getPage().getActiveEditor();
    }

    Reading reading() {
        return reading;
    }

    /** Calls back after each new reading. The first owner starts the reading, which ends when it is disposed of. */
    void onChange(Control owner, Runnable listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> listeners.remove(listener));
        if (reader == null) {
            reader = new Latest(owner, "Finding the students' gaps");
            FolderWatch.watch(owner, Set.of("timetable", "problem"), this::read);
            followEditors(owner);
            read();
        }
    }

    private void followEditors(Control owner) {
        IWorkbenchPage page = editor.getSite().getPage();
        IPartListener2 parts = new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference reference) {
                IWorkbenchPart part = reference.getPart(false);
                if (part == editor) {
                    read();
                } else if (part instanceof IEditorPart other && timetableOf(other).isPresent()) {
                    lastInFront = part;
                }
            }

            @Override
            public void partClosed(IWorkbenchPartReference reference) {
                if (reference.getPart(false) instanceof IEditorPart other && timetableOf(other).isPresent()) {
                    owner.getDisplay().asyncExec(() -> {
                        if (!owner.isDisposed()) {
                            read();
                        }
                    });
                }
            }
        };
        page.addPartListener(parts);
        owner.addDisposeListener(event -> page.removePartListener(parts));
    }

    private Optional<Path> timetableOf(IEditorPart other) {
        return Workspace.path(other.getEditorInput()).filter(
                file -> file.toString().endsWith(".timetable") && file.getParent().equals(editor.path().getParent()));
    }

    private void read() {
        Optional<IEditorPart> open = Stream.of(editor.getSite().getPage().getEditorReferences())
                .map(reference -> reference.getEditor(false))
                .filter(other -> other != null && timetableOf(other).isPresent())
                .reduce((earlier, later) -> earlier == lastInFront ? earlier : later);
        Optional<Path> file = open.flatMap(this::timetableOf);
        Optional<Session> session = open.map(other -> other.getAdapter(Session.class));
        Optional<Schedule> schedule = open.map(other -> other.getAdapter(Schedule.class));
        Path ruleBase = editor.path();
        reader.compute(() -> session.isPresent() && schedule.isPresent()
                ? of(file.orElseThrow(), session.get(), schedule.get())
                : file.or(() -> Siblings.of(ruleBase, "timetable").stream().findFirst()).map(TimetableInView::load)
                        .orElse(Reading.none("solve to see them")), this::show);
    }

    private void show(Reading fresh) {
        reading = fresh;
        listeners.forEach(Runnable::run);
    }

    private static Reading load(Path file) {
        try {
            Timetable timetable = NativeFiles.load(file, Timetable.class);
            Optional<Path> problem = Timetables.problemOf(timetable, file);
            if (problem.isEmpty()) {
                return Reading.none(LatestRun.name(file) + " names no problem");
            }
            Session session = Session
                    .of(ProblemFiles.read(problem.get(), Timetables.importOptions(timetable), null).problem());
            return of(file, session, Timetables.bind(session, timetable).schedule());
        } catch (InputException | InvalidPathException e) {
            // The timetable's own editor says what is wrong with it.
            return Reading.none(LatestRun.name(file) + " cannot be read");
        }
    }

    private static Reading of(Path file, Session session, Schedule schedule) {
        return session.instance().grid().isTimed()
                ? new Reading(Optional.of(new Rests(LatestRun.name(file), session, schedule)), "")
                : Reading.none("the session has no dates and times");
    }
}
