package org.respite.core.suggest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.respite.core.Comparison;
import org.respite.core.Fortunes;
import org.respite.core.Schedule;
import org.respite.core.Services;
import org.respite.core.Session;
import org.respite.core.StudentLoad;
import org.respite.core.StudentLoads;
import org.respite.solver.Judge;
import org.respite.solver.Rearranger;
import org.respite.solver.Rearranger.Reach;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Score;

/**
 * Answers one {@link Question} about a timetable. The solver proposes ways; the scorer and the judge then check and
 * rank them from scratch. The same question gets the same answer.
 */
public final class SuggestOperation {
    public static final int DEFAULT_MOST = 5;
    /** The solver's prices are estimates, so the judge sees this many times as many ways as are wanted. */
    private static final int SHORTLIST = 2;

    private record Move(int exam, int slot) {
    }

    private record Proposal(Move move, Rearranger.Way way) {
    }

    private final Session session;
    private final Schedule schedule;
    private final Score score;
    private final Judge judge;
    private final int most;

    /**
     * @param score of the schedule, and the judge's reference
     * @param most how many suggestions to give at most
     */
    public SuggestOperation(Session session, Schedule schedule, Score score, Judge judge, int most) {
        this.session = session;
        this.schedule = schedule;
        this.score = score;
        this.judge = judge;
        this.most = most;
    }

    /**
     * @param early is given each suggestion as soon as it is ready, the best first
     * @throws OperationCanceledException if the monitor is cancelled
     */
    public Advice run(Question question, Consumer<Suggestion> early, IProgressMonitor monitor) {
        Rearranger rearranger = Services.solver().rearranger(session.withPins(schedule).instance(),
                schedule.assignment(), judge, () -> stopIfCancelled(monitor));
        List<Suggestion> suggestions = new ArrayList<>();
        for (Candidate candidate : choose(question, rearranger)) {
            stopIfCancelled(monitor);
            Fortunes fortunes = Fortunes.of(session, schedule, candidate.result(), judge);
            Suggestion suggestion = new Suggestion(candidate.exam(), candidate.result(),
                    Comparison.of(session, schedule, score, candidate.result(), fortunes, judge), fortunes);
            suggestions.add(suggestion);
            early.accept(suggestion);
        }
        return new Advice(List.copyOf(suggestions),
                suggestions.isEmpty() ? new DeadEnds(session, schedule, judge).explain(question) : List.of());
    }

    private static boolean stopIfCancelled(IProgressMonitor monitor) {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
        return false;
    }

    private List<Candidate> choose(Question question, Rearranger rearranger) {
        Comparator<Candidate> shortest = Comparator.comparingInt(Candidate::moves);
        if (question instanceof Question.ToSlot wish) {
            return best(rearranger.ways(wish.exam(), wish.slot(), Reach.UTMOST, SHORTLIST * most).stream()
                    .flatMap(way -> check(wish.exam(), way).stream()).toList(), shortest);
        }
        if (question instanceof Question.HelpStudent help) {
            return help(help.student(), rearranger);
        }
        return best(oneForEach(otherSlots(((Question.BestSlots) question).exam()), rearranger, way -> true,
                Comparator.comparingLong(proposal -> moves(proposal.way().assignment()))), shortest);
    }

    private List<Move> otherSlots(int exam) {
        return IntStream.range(0, session.slots().size()).filter(slot -> slot != schedule.slot(exam))
                .mapToObj(slot -> new Move(exam, slot)).toList();
    }

    private long moves(Assignment way) {
        return IntStream.range(0, way.examCount()).filter(exam -> way.slot(exam) != schedule.slot(exam)).count();
    }

    /** Tries each move of the student's exams that would help if nothing were in its way. */
    private List<Candidate> help(int student, Rearranger rearranger) {
        Function<Assignment, StudentLoad> load = way -> new StudentLoads(session, Schedule.of(way), judge).of(student);
        StudentLoad now = load.apply(schedule.assignment());
        Predicate<Assignment> helps = way -> StudentLoad.BY_BURDEN.compare(load.apply(way), now) < 0;
        List<Move> moves = now.exams().stream().flatMap(exam -> otherSlots(exam).stream())
                .filter(move -> helps.test(schedule.assignment().with(move.exam(), move.slot(), List.of())))
                .toList();
        return best(oneForEach(moves, rearranger, helps,
                Comparator.comparing(proposal -> load.apply(proposal.way().assignment()), StudentLoad.BY_BURDEN)),
                Comparator.comparing(one -> load.apply(one.result().assignment()), StudentLoad.BY_BURDEN));
    }

    /**
     * The best way for each of the best moves. Long chains are sought only if there is no short one.
     *
     * @param alsoBy the first by this order is kept, whatever it costs
     */
    private List<Candidate> oneForEach(List<Move> moves, Rearranger rearranger, Predicate<Assignment> useful,
            Comparator<Proposal> alsoBy) {
        List<Candidate> candidates = new ArrayList<>();
        for (Reach reach : List.of(Reach.NEAR, Reach.FAR)) {
            List<Proposal> proposals = new ArrayList<>();
            for (int at = 0; at < moves.size() && (reach == Reach.NEAR || proposals.size() < most); at++) {
                Move move = moves.get(at);
                rearranger.ways(move.exam(), move.slot(), reach, SHORTLIST).stream()
                        .filter(way -> useful.test(way.assignment()))
                        .forEach(way -> proposals.add(new Proposal(move, way)));
            }
            proposals.sort(Comparator.comparingDouble(proposal -> proposal.way().points()));
            proposals.stream().min(alsoBy).ifPresent(first -> proposals.add(0, first));
            Set<Move> served = new HashSet<>();
            Set<Assignment> tried = new HashSet<>();
            for (Proposal proposal : proposals) {
                if (served.size() < SHORTLIST * most && !served.contains(proposal.move())
                        && tried.add(proposal.way().assignment())) {
                    check(proposal.move().exam(), proposal.way()).ifPresent(candidate -> {
                        served.add(proposal.move());
                        candidates.add(candidate);
                    });
                }
            }
            if (!candidates.isEmpty()) {
                break;
            }
        }
        return candidates;
    }

    private Optional<Candidate> check(int exam, Rearranger.Way way) {
        return Candidate.of(session, schedule, judge, exam, way.assignment());
    }

    /** The best by the judge. The last place goes to the first by another order, if that would be left out. */
    private List<Candidate> best(List<Candidate> candidates, Comparator<Candidate> alsoBy) {
        List<Candidate> best = new ArrayList<>(candidates.stream().sorted(Candidate.BEST_FIRST).limit(most).toList());
        candidates.stream().min(alsoBy.thenComparing(Candidate.BEST_FIRST))
                .filter(first -> most > 1 && !best.contains(first)).ifPresent(first -> best.set(most - 1, first));
        return best;
    }
}
