package org.respite.ui.alternatives.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.respite.core.Timetables;
import org.respite.core.whatif.Answer;
import org.respite.core.whatif.Answers;
import org.respite.io.InputException;
import org.respite.io.ProblemFiles;
import org.respite.model.timetable.Timetable;
import org.respite.model.timetable.TimetablePackage.Literals;
import org.respite.ui.Banner;
import org.respite.ui.Errors;
import org.respite.ui.Latest;
import org.respite.ui.Workspace;
import org.respite.ui.editor.ModelEditor;

/**
 * Makes an answer the timetable in the editor. The changed problem is saved as a new file, and one edit both names it
 * and places the exams. So the two cannot come apart in an undo or a crash, and other timetables of the old problem
 * stay sound.
 */
final class Adoption {
    private final Inquiry inquiry;
    private final Answers answers;
    private final Banner banner;

    Adoption(Inquiry inquiry, Answers answers, Banner banner) {
        this.inquiry = inquiry;
        this.answers = answers;
        this.banner = banner;
    }

    void adopt(Answer answer) {
        try {
            checkCurrent();
        } catch (InputException e) {
            refuse(e);
            return;
        }
        Path file = inquiry.source().file();
        Timetable before = EcoreUtil.copy(inquiry.source().timetable().orElseThrow());
        banner.show(Banner.Tone.INFO, "Adopting\u2026");
        new Latest(banner, "Adopting an answer").<Runnable>compute(() -> {
            try {
                Path problem = keepProblem(answer, file);
                Path kept = AlternativeFiles.keep(file, "before " + inName(answer), before);
                Workspace.adopt(kept);
                Timetable after = answer.found().orElseThrow().timetable(file, problem);
                return () -> apply(answer, after, problem, kept);
            } catch (InputException | CoreException | RuntimeException e) {
                return () -> refuse(e);
            }
        }, Runnable::run);
    }

    /** One answer may replace another, but not an edit that it knows nothing of. */
    private void checkCurrent() throws InputException {
        inquiry.checkSaved();
        Stream<Timetable> known = Stream.concat(Stream.of(inquiry.timetable()), answers.all().stream()
                .flatMap(answer -> answer.found().stream()).map(found -> found.result().timetable()));
        Optional<Timetable> now = inquiry.source().timetable();
        if (now.isEmpty() || known.noneMatch(one -> EcoreUtil.equals(one.getPlacements(), now.get().getPlacements()))) {
            throw new InputException(null, 0, "The timetable has changed since you asked.", "Undo that, or ask again.");
        }
    }

    private Path keepProblem(Answer answer, Path timetableFile) throws InputException, CoreException {
        Path original = inquiry.problemFile();
        if (!EcoreUtil.equals(inquiry.problem(),
                ProblemFiles.read(original, Timetables.importOptions(inquiry.timetable()), null).problem())) {
            throw new InputException(null, 0, original.getFileName() + " has changed since you asked.", "Ask again.");
        }
        if (answer == answers.unchanged()) {
            return original;
        }
        Path changed = AlternativeFiles.keep(timetableFile.resolveSibling(original.getFileName()), inName(answer),
                answer.found().orElseThrow().problem());
        Workspace.adopt(changed);
        return changed;
    }

    private String inName(Answer answer) {
        return answer == answers.unchanged() ? "searching on"
                : Workspace.fileName(Character.toLowerCase(answer.title().charAt(0)) + answer.title().substring(1));
    }

    /** Seats and duties stay, as after any edit: those that still hold are used. */
    private void apply(Answer answer, Timetable after, Path problem, Path kept) {
        try {
            checkCurrent();
        } catch (InputException e) {
            refuse(e);
            return;
        }
        ModelEditor<?> editor = inquiry.source().editor();
        Timetable model = inquiry.source().timetable().orElseThrow();
        editor.edits("Adopt " + answer.title()).set(model, Literals.TIMETABLE__PROBLEM, after.getProblem())
                .set(model, Literals.TIMETABLE__SLOTS, after.getSlots())
                .set(model, Literals.TIMETABLE__SLOTS_PER_DAY, after.getSlotsPerDay())
                .set(model, Literals.TIMETABLE__ENROLMENT_DIGEST, after.getEnrolmentDigest())
                .set(model, Literals.TIMETABLE__RUN, after.getRun())
                .setAll(model, Literals.TIMETABLE__PLACEMENTS, after.getPlacements())
                .setAll(model, Literals.TIMETABLE__ALTERNATIVES, after.getAlternatives()).apply();
        CommandStack history = editor.getEditingDomain().getCommandStack();
        Command step = history.getUndoCommand();
        Runnable show = () -> editor.getSite().getPage().activate(editor);
        banner.show(Banner.Tone.GOOD, "Adopted. The timetable's problem is " + quoted(problem)
                + ". The timetable as it was is kept in " + quoted(kept) + ".",
                new Banner.Choice("Show the timetable", show), new Banner.Choice("Undo", () -> {
                    if (history.getUndoCommand() == step) {
                        history.undo();
                    }
                    banner.hide();
                    show.run();
                }));
    }

    private static String quoted(Path file) {
        return "\u201c" + file.getFileName() + "\u201d";
    }

    private void refuse(Exception cause) {
        banner.show(Banner.Tone.ERROR, "Nothing was adopted. " + Errors.explain(cause), banner.dismiss());
    }
}
