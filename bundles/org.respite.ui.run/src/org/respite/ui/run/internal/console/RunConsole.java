package org.respite.ui.run.internal.console;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.IConsoleView;
import org.eclipse.ui.console.IOConsole;
import org.eclipse.ui.console.IOConsoleOutputStream;
import org.eclipse.ui.part.IPageBookViewPage;
import org.respite.core.Session;
import org.respite.core.solve.Outcome;
import org.respite.launch.RunEvent;
import org.respite.launch.SolverRun;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Scores;
import org.respite.ui.Errors;
import org.respite.ui.Icons;
import org.respite.ui.Theme;
import org.respite.ui.Workspace;
import org.respite.ui.run.internal.SolveShortcut;

/** The story of one run. It takes the run's events a few times a second, on the UI thread, and tells its pages. */
final class RunConsole extends IOConsole {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss");
    private static final int POLL_MILLIS = 125;
    private static final int MOST_OFFERS = 10;
    private static final int MOST_CHARACTERS = 400_000;

    private final SolverRun run;
    private final IOConsoleOutputStream out = newOutputStream();
    private final List<RunEvent.Sample> samples = new ArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private final CompletableFuture<Void> shown = new CompletableFuture<>();
    private String status = "Reading the problem";
    private Theme tone = Theme.TEXT;
    private RunColumns columns = new RunColumns(Criteria.PAPER);
    private RunEvent.Ended result;
    private boolean ended;
    private volatile boolean removed;

    RunConsole(SolverRun run) {
        super(run.getLabel() + ", started " + LocalTime.now().format(CLOCK),
                "org.respite.ui.run.console", Icons.SOLVE.descriptor());
        this.run = run;
        setWaterMarks(MOST_CHARACTERS * 3 / 4, MOST_CHARACTERS);
    }

    @Override
    public IPageBookViewPage createPage(IConsoleView view) {
        Display.getCurrent().asyncExec(() -> shown.complete(null));
        return new RunPage(this, view);
    }

    /** Completes once the console has been built on screen, which never happens if no window has a place for it. */
    CompletableFuture<Void> shown() {
        return shown;
    }

    @Override
    protected void dispose() {
        removed = true;
        super.dispose();
    }

    void follow() {
        if (removed) {
            return;
        }
        for (Optional<RunEvent> event = run.poll(); event.isPresent(); event = run.poll()) {
            take(event.get());
        }
        changed();
        if (!ended) {
            Display.getCurrent().timerExec(POLL_MILLIS, this::follow);
        } else if (result != null && result.open() && hasTimetable()) {
            if (run.getExitValue() == 0 && canContinue()) {
                page().ifPresent(page -> ConsoleRoom.giveBack(page, this));
            }
            openResult();
        }
    }

    /** Returns what removes the listener again. */
    Runnable onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    List<RunEvent.Sample> samples() {
        return samples;
    }

    /** Those of the paper's four, until the search says what else it aims at. */
    RunColumns columns() {
        return columns;
    }

    String status() {
        return status;
    }

    Theme tone() {
        return tone;
    }

    boolean hasEnded() {
        return ended;
    }

    boolean hasResult() {
        return result != null;
    }

    boolean hasTimetable() {
        return result != null && result.outcome() instanceof Outcome.Finished;
    }

    /** Null until there is a timetable. */
    Scores finalScores() {
        return hasTimetable() ? ((Outcome.Finished) result.outcome()).assessment().scores() : null;
    }

    void stop() {
        run.terminate();
    }

    void openResult() {
        page().ifPresent(page -> Workspace.open(page, result.file()));
    }

    /** Whether the result is one timetable in a session's folder, from which a search can go on. */
    boolean canContinue() {
        return resultFile().isPresent();
    }

    void continueSearch() {
        resultFile().ifPresent(SolveShortcut::continueFrom);
    }

    private Optional<IFile> resultFile() {
        return hasTimetable() ? Workspace.file(result.file()).filter(file -> file.getName().endsWith(".timetable"))
                : Optional.empty();
    }

    /** Empty once the workbench is closing. */
    static Optional<IWorkbenchPage> page() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        if (workbench.isClosing()) {
            return Optional.empty();
        }
        IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
        return Optional.ofNullable((active == null ? workbench.getWorkbenchWindows()[0] : active).getActivePage());
    }

    private void changed() {
        List.copyOf(listeners).forEach(Runnable::run);
    }

    private void take(RunEvent event) {
        if (event instanceof RunEvent.Sample sample) {
            take(sample);
        } else if (event instanceof RunEvent.Note note) {
            print(note.text());
        } else if (event instanceof RunEvent.Warning warning) {
            print("Warning: " + warning.text());
        } else if (event instanceof RunEvent.Failed failure) {
            end("The run made no timetable, for the reason below.", Theme.BAD);
            print(failure.message());
        } else if (event instanceof RunEvent.Ended ending) {
            result = ending;
            end(RunText.verdict(ending.outcome()), run.getExitValue() == 0 ? Theme.GOOD : Theme.BAD);
            RunText.details(ending.outcome()).forEach(this::print);
            offerNames(RunText.confidential(ending.outcome()));
            offerWishes(ending.outcome().session());
            String link = "Open " + ending.file().getFileName();
            addPatternMatchListener(new TextLink(link, this::openResult, this::changed));
            print(link);
        }
    }

    private void offerNames(String reasons) {
        if (!reasons.isEmpty()) {
            String link = "Show who is concerned";
            addPatternMatchListener(new TextLink(link, () -> Errors.show("Who is concerned", reasons), this::changed));
            print(link);
        }
    }

    /** Only a problem's own file has an editor in which to change a rule. */
    private void offerWishes(Session session) {
        Optional<Path> file = run.problemFile().filter(path -> path.toString().endsWith(".problem"));
        if (run.blamed().isEmpty() || file.isEmpty()) {
            return;
        }
        print("To let a rule give way, click it and solve again.");
        run.blamed().stream().limit(MOST_OFFERS).map(rule -> new WishOffer(rule, file.get())).forEach(offer -> {
            addPatternMatchListener(new TextLink(offer.link(), offer::take, this::changed));
            print(offer.line(session));
        });
    }

    private void take(RunEvent.Sample sample) {
        if (samples.isEmpty()) {
            columns = new RunColumns(sample.bestScores().criteria());
            print(columns.headings());
        }
        if (samples.isEmpty() || samples.get(samples.size() - 1).stage() != sample.stage()) {
            print(RunText.stage(sample));
        }
        samples.add(sample);
        print(columns.lines(sample));
        status = RunText.stage(sample) + (sample.timeLeft().isEmpty() ? "" : ", " + sample.timeLeft());
    }

    private void end(String verdict, Theme colour) {
        ended = true;
        status = verdict;
        tone = colour;
        print(verdict);
    }

    private void print(String line) {
        try {
            out.write(line + "\n");
        } catch (IOException closed) {
            // The console has been removed, and the run goes on without it.
        }
    }
}
