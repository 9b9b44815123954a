package org.respite.core.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.respite.core.Assessment;
import org.respite.core.Comparison;
import org.respite.core.Schedule;
import org.respite.core.Services;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.Words;
import org.respite.core.explain.Finding;
import org.respite.core.explain.Obstacle;
import org.respite.core.explain.Obstacles;
import org.respite.core.explain.ProblemValidator;
import org.respite.core.seating.Allocation;
import org.respite.core.seating.Bookings;
import org.respite.io.InputException;
import org.respite.io.TimetableFiles;
import org.respite.model.settings.Objective;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.timetable.Timetable;
import org.respite.solver.Aim;
import org.respite.solver.Judge;
import org.respite.solver.Progress;
import org.respite.solver.Result;
import org.respite.solver.SearchListener;
import org.respite.solver.Settings;
import org.respite.solver.Start;
import org.respite.solver.TooLargeException;
import org.respite.solver.criteria.Strain;
import org.respite.solver.instance.Assignment;

/** What solving and sweeping share: checking the request, searching with checkpoints, and writing the result. */
final class Run implements AutoCloseable {

    private static final int TICKS = 1000;

    private final SolveRequest request;
    private final RunListener listener;
    private final Session session;
    private final Schedule start;
    private final Session pinned;
    private final Bookings booked;
    private final Checkpoints checkpoints;
    private boolean held;

    Run(SolveRequest request, RunListener listener) throws InputException {
        this.request = request;
        this.listener = listener;
        if (request.out().isPresent()) {
            TimetableFiles.checkWritable(request.out().get());
        }
        checkProblem();
        session = withStrain(Session.of(request.problem()));
        Optional<Timetables.Binding> binding = request.start().map(timetable -> Timetables.bind(session, timetable));
        binding.ifPresent(bound -> bound.outOfDate().forEach(listener::warning));
        start = binding.map(Timetables.Binding::schedule).orElse(Schedule.of(Assignment.empty(session.exams().size())));
        session.instance().conflicts();
        pinned = session.withPins(start);
        booked = request.start().map(Bookings::of).orElse(Bookings.NONE);
        checkpoints = new Checkpoints(assignment -> write(toModel(assignment)), listener::warning);
    }

    private void checkProblem() throws InputException {
        Path file = request.problemFile().isPresent() ? request.problemFile().get() : null;
        if (request.problem().getSlots().isEmpty()) {
            throw new InputException(file, 0, "The problem has no slots.",
                    "Give their number with --slots N, or add a calendar to the problem.");
        }
        List<Finding> errors = ProblemValidator.validate(request.problem()).stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR).toList();
        if (!errors.isEmpty()) {
            throw new InputException(file, 0, errors.get(0).message(), errors.size() == 1 ? ""
                    : "The problem editor lists " + Words.count(errors.size() - 1, "more error") + ".");
        }
    }

    /** A change to a timetable is scored by that timetable's own strain rules, unless the request has others. */
    private Session withStrain(Session plain) throws InputException {
        Session scoring = request.start().map(timetable -> RunRecords.scoring(plain, timetable)).orElse(plain);
        if (request.strain().isEmpty() && (!SolverSettings.wantsStrain(request.configuration())
                || scoring.strain().isPresent() && request.configuration().getStrain().isBlank())) {
            return scoring;
        }
        Session strained = plain
                .withStrain(SolverSettings.strain(request.strain().orElseGet(Strain::defaultRuleBase), null));
        if (strained.strain().isEmpty() && request.configuration().getObjective() != Objective.STRAIN) {
            listener.warning(SolverSettings.STRAIN_NEEDS_A_CALENDAR);
        }
        return strained;
    }

    Session session() {
        return session;
    }

    /** A run that continues another keeps its thresholds, so that "better" means what it did. */
    Settings settings(SolverConfiguration configuration) throws InputException {
        Settings own = SolverSettings.compile(configuration, request.ruleBase(), session);
        try {
            Services.solver().checkSize(pinned.instance(), own);
        } catch (TooLargeException large) {
            throw refusal(large);
        }
        Aim aim = own.aim();
        double[] earlier = request.start().filter(unused -> request.mode() == Start.Mode.CONTINUE).stream()
                .flatMapToDouble(timetable -> aim.criteria().stream().flatMapToDouble(criterion -> aim
                        .calibrates(criterion) ? RunRecords.threshold(timetable, criterion).stream()
                                : DoubleStream.of(aim.threshold(aim.criteria().indexOf(criterion))))).toArray();
        return earlier.length < aim.criteria().size() ? own
                : new Settings(own.method(), aim.settled(earlier), own.seconds(), own.iterations(), own.seed(),
                        own.threads(), own.neighbourhood(), own.tenure(), own.alternatives());
    }

    List<Obstacle> obstacles() {
        return Obstacles.find(pinned);
    }

    Result search(Settings settings, String label, IProgressMonitor monitor) throws InputException {
        listener.started(session, label);
        try {
            return Services.solver().solve(pinned.instance(), settings, new Start(request.mode(), start.assignment()),
                    watch(SubMonitor.convert(monitor, TICKS)));
        } catch (TooLargeException large) {
            throw refusal(large);
        }
    }

    private InputException refusal(TooLargeException large) {
        return new InputException(request.problemFile().isPresent() ? request.problemFile().get() : null, 0,
                large.getMessage(), "Use fewer slots, or allow more memory with JAVA_OPTS=-Xmx"
                        + large.gigabytesOfHeap() + "g.");
    }

    private SearchListener watch(SubMonitor ticks) {
        return new SearchListener() {
            private int reported;

            @Override
            public void progress(Progress progress) {
                int due = Math.max(reported, (int) (progress.fraction() * TICKS));
                ticks.worked(due - reported);
                reported = due;
                if (progress.unplaced() == 0 && !held && request.out().isPresent()) {
                    checkpoints.offer(progress.bestAssignment());
                }
                listener.progress(progress);
            }

            @Override
            public void warning(String message) {
                listener.warning(message);
            }

            @Override
            public boolean isCancelled() {
                return ticks.isCanceled();
            }
        };
    }

    /** Makes a finished timetable the checkpoint, so that the early stages of later searches do not replace it. */
    void hold(Assignment assignment) {
        held = true;
        checkpoints.offer(() -> assignment);
    }

    Outcome finish(Result result, Function<Result.Found, String> labels) throws InputException {
        checkpoints.close();
        Schedule schedule = new Schedule(result.best().assignment(), start.pinned());
        Timetable timetable = toModel(schedule.assignment());
        timetable.setRun(RunRecords.of(result, request.configuration(), session));
        if (!booked.isEmpty()) {
            Allocation.read(session, schedule, booked).bookings().writeTo(timetable);
        }
        for (Result.Found found : result.alternatives()) {
            timetable.getAlternatives().add(RunRecords.alternative(session,
                    new Schedule(found.assignment(), start.pinned()), labels.apply(found)));
        }
        write(timetable);
        Assessment assessment = Assessment.of(session, schedule);
        Optional<Comparison> changes = request.start().map(unused -> Comparison.of(session, start, schedule,
                new Judge(result.aim(), Services.mcdm(), assessment.score())));
        if (request.mode() == Start.Mode.IMPROVE && changes.filter(change -> !change.second().scores()
                .only(result.aim().criteria()).noWorseThan(change.first().scores())).isPresent()) {
            listener.warning("The starting timetable broke hard rules or lacked exams, and mending it made a measure "
                    + "worse. A longer run may win that back.");
        }
        return new Outcome.Finished(session, schedule, assessment, timetable, result, changes);
    }

    private Timetable toModel(Assignment assignment) {
        Timetable timetable = Timetables.toModel(session, new Schedule(assignment, start.pinned()));
        // A checkpoint may replace the only copy of the seats. Those that no longer hold are dropped when it is read.
        booked.writeTo(timetable);
        if (request.out().isPresent() && request.problemFile().isPresent()) {
            Timetables.setProblem(timetable, request.out().get(), request.problemFile().get());
        }
        Timetables.setSlots(timetable, session);
        return timetable;
    }

    private void write(Timetable timetable) throws InputException {
        if (request.out().isPresent()) {
            TimetableFiles.write(timetable, request.problem(), request.out().get());
        }
    }

    @Override
    public void close() {
        checkpoints.close();
    }
}
