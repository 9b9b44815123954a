package org.respite.ui.timetable.internal.seating;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.swt.widgets.Control;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.problem.Problem;
import org.respite.ui.Errors;
import org.respite.ui.Workspace;
import org.respite.ui.timetable.internal.TimetableEditor;

/** Blocks and frees seats. They belong to the problem, so each change is saved there at once, and so is its undoing. */
final class BlockedSeats {

    private final TimetableEditor editor;
    private final Allocator allocator;
    private final Control owner;

    BlockedSeats(TimetableEditor editor, Allocator allocator, Control owner) {
        this.editor = editor;
        this.allocator = allocator;
        this.owner = owner;
    }

    private final class Step extends AbstractCommand implements AbstractCommand.NonDirtying {
        private final Path file;
        private final String room;
        private final int seat;
        private final boolean blocked;

        Step(Path file, String room, int seat, boolean blocked) {
            super(blocked ? "Block Seat" : "Unblock Seat");
            this.file = file;
            this.room = room;
            this.seat = seat;
            this.blocked = blocked;
        }

        @Override
        protected boolean prepare() {
            return true;
        }

        @Override
        public void execute() {
            redo();
        }

        @Override
        public void redo() {
            save(blocked);
        }

        @Override
        public void undo() {
            save(!blocked);
        }

        private void save(boolean block) {
            Job job = new BackgroundStep("Saving " + file.getFileName(), owner, monitor -> {
                try {
                    Problem problem = NativeFiles.load(file, Problem.class);
                    problem.getRooms().stream().filter(one -> one.getName().equals(room)).forEach(one -> {
                        one.getBlockedSeats().removeIf(number -> number == seat);
                        one.getBlockedSeats().addAll(block ? List.of(seat) : List.of());
                    });
                    Workspace.keepVersion(file);
                    NativeFiles.save(problem, file);
                    Workspace.keepVersion(file);
                    return () -> { };
                } catch (InputException | CoreException failure) {
                    return () -> allocator.refuse("The seat was not changed. " + Errors.explain(failure));
                }
            }, editor::readProblemAgain);
            // Each reads the file that the one before wrote.
            job.setRule(ResourcesPlugin.getWorkspace().getRoot());
            job.schedule();
        }
    }

    void set(String room, int seat, boolean blocked) {
        Path file = editor.problemFile().orElseThrow();
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".problem")) {
            allocator.refuse("Blocked seats are kept in a .problem file, and this timetable's problem is read from "
                    + "tables. Import them first.");
        } else if (Stream.of(editor.getSite().getPage().getDirtyEditors())
                .anyMatch(other -> Workspace.path(other.getEditorInput()).equals(Optional.of(file)))) {
            allocator.refuse("Blocked seats are kept in " + file.getFileName() + ", which has unsaved changes. Save "
                    + "it first.");
        } else {
            editor.getEditingDomain().getCommandStack().execute(new Step(file, room, seat, blocked));
        }
    }
}
