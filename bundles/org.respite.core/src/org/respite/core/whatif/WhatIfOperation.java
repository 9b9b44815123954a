package org.respite.core.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.respite.core.Assessment;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.Words;
import org.respite.core.explain.Obstacle;
import org.respite.core.seating.Bookings;
import org.respite.core.solve.Outcome;
import org.respite.core.solve.RunListener;
import org.respite.core.solve.RunRecords;
import org.respite.core.solve.SolveOperation;
import org.respite.core.solve.SolveRequest;
import org.respite.core.solve.SolverSettings;
import org.respite.fuzzy.FuzzySystem;
import org.respite.io.InputException;
import org.respite.model.Configurations;
import org.respite.model.problem.Problem;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.timetable.Timetable;
import org.respite.solver.Aim;
import org.respite.solver.Start;
import org.respite.solver.criteria.Strain;

/**
 * Tries changes to a solved problem. Each is searched on from the present timetable, with its pins, and the unchanged
 * problem gets the same search under the same thresholds. Nothing is changed or written.
 */
public final class WhatIfOperation {
    /** The search that only measures thresholds gets this part of the limits. */
    private static final int MEASURING_PART = 4;

    private final SolveRequest request;
    private final Timetable present;
    private final List<Question> questions;

    /** @param request the problem and the settings, whose limits apply to each search; its start and output are idle */
    public WhatIfOperation(SolveRequest request, Timetable present, List<Question> questions) {
        this.request = request;
        this.present = present;
        this.questions = questions.stream().distinct().toList();
    }

    /** A copy of the settings that made a timetable, or else the defaults. */
    public static SolverConfiguration settingsOf(Timetable timetable) {
        return timetable.getRun() == null || timetable.getRun().getSettings() == null ? Configurations.createDefault()
                : EcoreUtil.copy(timetable.getRun().getSettings());
    }

    /** How many searches so many questions take. */
    public static int searches(int questions) {
        return Yardstick.SEARCHES + questions;
    }

    /**
     * Cancelling keeps the answers so far. The search that it cuts short had less time than the rest, and is dropped.
     *
     * @throws OperationCanceledException if cancelled before there is a yardstick
     */
    public Answers run(IProgressMonitor monitor) throws InputException {
        Problem problem = request.problem();
        Questions.checkValid(problem);
        for (Question question : questions) {
            Questions.check(problem, question);
        }
        SubMonitor progress = SubMonitor.convert(monitor, MEASURING_PART * searches(questions.size()) + 1);
        Session plain = Session.of(problem);
        Schedule schedule = Timetables.bind(plain, present).schedule();
        Timetable start = withThresholds(plain, progress.newChild(1));
        List<Outcome.Finished> unchanged = new ArrayList<>();
        while (unchanged.size() < Yardstick.SEARCHES - 1) {
            unchanged.add(control(unchanged.size(), start, progress));
        }
        Session session = unchanged.get(0).session();
        List<Yardstick.Trial> trials = new ArrayList<>();
        List<Function<Yardstick, Answer>> answers = new ArrayList<>();
        try {
            for (Question question : questions) {
                progress.subTask(question.title() + ", question " + (answers.size() + 1) + " of " + questions.size());
                answers.add(attempt(question, session, start, trials::add, progress.split(MEASURING_PART)));
            }
            // Last, so that the spread shows it if the computer has grown busier or idler meanwhile.
            unchanged.add(control(unchanged.size(), start, progress));
        } catch (OperationCanceledException stopped) {
            progress.done();
        }
        Yardstick yardstick = new Yardstick(session, schedule, unchanged, trials);
        return new Answers(session, schedule, Assessment.of(session, schedule), yardstick.itself(problem),
                yardstick.noise(), answers.stream().map(answer -> answer.apply(yardstick)).toList(),
                unchanged.size() < Yardstick.SEARCHES);
    }

    private Outcome.Finished control(int index, Timetable start, SubMonitor progress) throws InputException {
        progress.subTask("Searching with no change, " + (index + 1) + " of " + Yardstick.SEARCHES);
        SolverConfiguration settings = EcoreUtil.copy(request.configuration());
        settings.setSeed(settings.getSeed() + index);
        return solveUnchanged(settings, start, progress.split(MEASURING_PART));
    }

    /** A search that continues a run keeps its thresholds. Where there are none to keep, they are measured once. */
    private Timetable withThresholds(Session plain, IProgressMonitor monitor) throws InputException {
        SolverConfiguration brief = EcoreUtil.copy(request.configuration());
        Optional<FuzzySystem> strain = strain();
        Aim aim = SolverSettings.aim(brief, strain.isEmpty() ? plain
                : plain.withStrain(SolverSettings.strain(strain.get(), null)));
        if (aim.criteria().stream()
                .allMatch(one -> !aim.calibrates(one) || RunRecords.threshold(present, one).isPresent())) {
            return present;
        }
        brief.setSeconds(brief.getSeconds() / MEASURING_PART);
        brief.setIterations(brief.getIterations() == 0 ? 0 : Math.max(1, brief.getIterations() / MEASURING_PART));
        Timetable measured = EcoreUtil.copy(present);
        measured.setRun(solveUnchanged(brief, present, monitor).timetable().getRun());
        return measured;
    }

    private Optional<FuzzySystem> strain() {
        return request.strain().or(() -> RunRecords.strain(present).map(Strain::ruleBase))
                .or(() -> SolverSettings.wantsStrain(request.configuration()) ? Optional.of(Strain.defaultRuleBase())
                        : Optional.empty());
    }

    /** Gives the answer as it will be once there is a yardstick. */
    private Function<Yardstick, Answer> attempt(Question question, Session session, Timetable start,
            Consumer<Yardstick.Trial> trials, IProgressMonitor monitor) throws InputException {
        Schedule schedule = Timetables.bind(session, start).schedule();
        Variant variant = Variant.of(request.problem(), session, question);
        List<Integer> stranded = schedule.pinned().stream()
                .filter(exam -> variant.slots().get(schedule.slot(exam)) < 0).sorted().toList();
        Optional<String> fault = stranded.isEmpty() ? Questions.firstError(variant.problem())
                : Optional.of(session.codes(stranded) + (stranded.size() == 1 ? " is" : " are")
                        + " pinned to a day that would go. Unpin or move " + (stranded.size() == 1 ? "it." : "them."));
        if (fault.isEmpty()) {
            Timetable carried = variant.forward(session, schedule);
            carried.setRun(EcoreUtil.copy(start.getRun()));
            Bookings.of(start).writeTo(carried);
            Outcome outcome = solve(variant.problem(), request.configuration(), carried, monitor);
            if (outcome instanceof Outcome.Finished finished) {
                Yardstick.Trial trial = new Yardstick.Trial(question.title(), variant, finished);
                trials.accept(trial);
                return yardstick -> yardstick.judge(trial);
            }
            List<Obstacle> obstacles = ((Outcome.Impossible) outcome).obstacles();
            fault = Optional.of(obstacles.get(0).message() + (obstacles.size() == 1 ? ""
                    : " (And " + Words.count(obstacles.size() - 1, "more reason") + ".)"));
        }
        Answer impossible = new Answer(question.title(), variant.change(), Answer.Verdict.IMPOSSIBLE,
                "No timetable can exist. " + fault.orElseThrow(), Optional.empty());
        return yardstick -> impossible;
    }

    private Outcome.Finished solveUnchanged(SolverConfiguration settings, Timetable start, IProgressMonitor monitor)
            throws InputException {
        Outcome outcome = solve(request.problem(), settings, start, monitor);
        if (outcome instanceof Outcome.Impossible impossible) {
            throw new InputException(null, 0, "No timetable can exist for the problem as it is. "
                    + impossible.obstacles().get(0).forLogs(), "Solve it first.");
        }
        return (Outcome.Finished) outcome;
    }

    private Outcome solve(Problem problem, SolverConfiguration settings, Timetable start, IProgressMonitor monitor)
            throws InputException {
        Outcome outcome = new SolveOperation(new SolveRequest(problem, Optional.empty(), settings, request.ruleBase(),
                Optional.of(start), Start.Mode.CONTINUE, Optional.empty(), strain())).run(RunListener.NONE, monitor);
        if (outcome instanceof Outcome.Finished finished && finished.result().cancelled()) {
            throw new OperationCanceledException();
        }
        return outcome;
    }
}
