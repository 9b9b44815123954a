package org.respite.launch;

import java.util.List;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.core.solve.RunListener;
import org.respite.solver.Progress;

/** Thins a run's progress to a few events a second. It runs on the search's threads, so it never waits for anything. */
final class Sampler implements RunListener {
    private static final double INTERVAL_SECONDS = 0.25;

    private final int searches;
    private final Consumer<RunEvent> events;
    private List<Session.ExamInfo> exams = List.of();
    private int search = -1;
    private double earlierSeconds;
    private double seconds;
    private double nextSample;
    private Progress.@Nullable Stage stage;

    Sampler(int searches, Consumer<RunEvent> events) {
        this.searches = searches;
        this.events = events;
    }

    @Override
    public void started(Session session, String label) {
        exams = session.exams();
        search++;
        earlierSeconds = seconds;
        stage = null;
        if (search == 0) {
            events.accept(new RunEvent.Note(Words.count(exams.size(), "exam") + " to place in "
                    + Words.count(session.slots().size(), "slot") + "."));
        }
        if (!label.isEmpty()) {
            events.accept(new RunEvent.Note("Run " + (search + 1) + " of " + searches + ". " + label));
        }
    }

    @Override
    public void progress(Progress progress) {
        seconds = earlierSeconds + progress.seconds();
        if (seconds >= nextSample || progress.stage() != stage) {
            nextSample = seconds + INTERVAL_SECONDS;
            stage = progress.stage();
            events.accept(new RunEvent.Sample(progress.stage(), progress.iteration(), seconds,
                    (Math.max(0, search) + progress.fraction()) / searches, progress.currentScores(),
                    progress.bestScores(), progress.unplaced(), progress.move().map(this::describe).orElse("")));
        }
    }

    @Override
    public void warning(String message) {
        events.accept(new RunEvent.Warning(message));
    }

    private String describe(Progress.Move move) {
        return exams.get(move.exam()).code() + (move.chainLength() > 1 ? "+" + (move.chainLength() - 1) : "") + " "
                + (move.from() + 1) + (move.kempe() ? "\u2194" : "\u2192") + (move.to() + 1) + " tenure "
                + move.tenure();
    }
}
