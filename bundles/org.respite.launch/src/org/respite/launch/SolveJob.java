package org.respite.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.core.explain.Relaxations;
import org.respite.core.solve.Outcome;
import org.respite.core.solve.SolveOperation;
import org.respite.core.solve.SolveRequest;
import org.respite.core.solve.SweepOperation;
import org.respite.io.ImportResult;
import org.respite.io.InputException;
import org.respite.io.ProblemFiles;
import org.respite.io.TimetableFiles;
import org.respite.launch.history.LocalHistory;
import org.respite.launch.priority.BehindTheUi;

/** Reads a run's files, solves, and leaves the last event for {@link #ending()}. Cancelling keeps the best so far. */
final class SolveJob extends Job {
    private static final int READING = 1;
    private static final int SOLVING = 99;

    private final RunInputs inputs;
    private final Consumer<RunEvent> events;
    private volatile RunEvent ending = new RunEvent.Failed("Stopped before the search began. Nothing was written.");
    private volatile Optional<Path> problemFile = Optional.empty();
    private volatile List<EObject> blamed = List.of();

    SolveJob(String name, RunInputs inputs, Consumer<RunEvent> events) {
        super("Solving " + name);
        this.inputs = inputs;
        this.events = events;
    }

    RunEvent ending() {
        return ending;
    }

    Optional<Path> problemFile() {
        return problemFile;
    }

    List<EObject> blamed() {
        return blamed;
    }

    @Override
    public boolean belongsTo(@Nullable Object family) {
        return family == SolverRun.FAMILY;
    }

    @Override
    protected IStatus run(@Nullable IProgressMonitor monitor) {
        IProgressMonitor progress = monitor == null ? new NullProgressMonitor() : monitor;
        return BehindTheUi.run(getName(), () -> runHere(progress));
    }

    private IStatus runHere(IProgressMonitor monitor) {
        try (OutputClaim output = OutputClaim.of(inputs.output(), inputs.replacesOutput())) {
            if (Files.exists(output.file())) {
                keep(output.file());
            }
            Outcome outcome = solve(output.file(), monitor);
            ending = new RunEvent.Ended(outcome, outcome instanceof Outcome.Finished ? output.file() : inputs.problem(),
                    inputs.opensResult());
            keep(output.file());
        } catch (InputException e) {
            ending = new RunEvent.Failed(e.getMessage());
        } catch (OperationCanceledException e) {
            return Status.CANCEL_STATUS;
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            ending = new RunEvent.Failed(explain(e));
        }
        return Status.OK_STATUS;
    }

    private String explain(Throwable error) {
        // The error of a worker thread arrives as a cause.
        if (error instanceof OutOfMemoryError || error.getCause() instanceof OutOfMemoryError) {
            return "There is not enough memory. Close other runs and editors, and try again.";
        }
        ILog.of(getClass()).error(getName() + " failed", error);
        return "Something unexpected went wrong: " + error;
    }

    private Outcome solve(Path output, IProgressMonitor monitor) throws InputException {
        SubMonitor progress = SubMonitor.convert(monitor, READING + SOLVING);
        Optional<RunInputs.Sweep> sweep = inputs.sweep();
        SolveRequest request = read(progress.split(READING)).withOut(output);
        problemFile = Optional.of(inputs.problem());
        Sampler sampler = new Sampler(sweep.map(RunInputs.Sweep::runs).orElse(1), event -> {
            if (event instanceof RunEvent.Sample sample) {
                monitor.subTask(sample.timeLeft());
            }
            events.accept(event);
        });
        IProgressMonitor solving = progress.split(SOLVING);
        Outcome outcome = sweep.isEmpty() ? new SolveOperation(request).run(sampler, solving)
                : new SweepOperation(request, sweep.get().weights(), sweep.get().seeds()).run(sampler, solving);
        blamed = outcome instanceof Outcome.Finished finished
                ? Relaxations.suspects(request.problem(), finished.session(), finished.assessment().unplaced())
                : ((Outcome.Impossible) outcome).obstacles().stream()
                        .flatMap(obstacle -> Relaxations.of(request.problem(), obstacle).stream()).distinct().toList();
        return outcome;
    }

    private SolveRequest read(IProgressMonitor monitor) throws InputException {
        Consumer<String> warnings = text -> events.accept(new RunEvent.Warning(text));
        ImportResult source = ProblemFiles.read(inputs.problem(), inputs.importOptions(), monitor);
        source.report().warnings().forEach(warnings);
        if (source.problem().getSlots().isEmpty()) {
            throw new InputException(inputs.problem(), 0, "The problem has no slots.",
                    "Make them on its Calendar page, or give their number in the run configuration.");
        }
        SolveRequest request = SolveRequest.of(source.problem(), inputs.configuration())
                .withProblemFile(inputs.problem());
        request = inputs.ruleBase().map(request::withRuleBase).orElse(request);
        request = inputs.strain().map(request::withStrain).orElse(request);
        Optional<Path> start = inputs.start();
        return start.isEmpty() ? request : request.withStart(
                TimetableFiles.readLeniently(start.get(), source.problem(), inputs.importOptions(), warnings),
                inputs.startMode());
    }

    /** Tells the workspace of the file, and adds it to the local history. */
    private static void keep(Path file) {
        Locations.resource(file).ifPresent(LocalHistory::keep);
    }
}
