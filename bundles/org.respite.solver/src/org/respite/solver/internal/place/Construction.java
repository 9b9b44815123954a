package org.respite.solver.internal.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.respite.solver.Progress;
import org.respite.solver.Start;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.internal.run.Context;
import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Dice;
import org.respite.solver.internal.state.Snapshot;
import org.respite.solver.internal.state.State;
import org.respite.solver.internal.state.Sums;
import org.respite.solver.internal.state.Tariff;
import org.respite.solver.internal.state.Units;
import org.respite.solver.rules.Between;
import org.respite.solver.rules.During;
import org.respite.solver.rules.Rule;

/**
 * Builds the timetable that the search starts from, giving way only as far as it must: an exam takes extra rooms, or
 * an accepted clash happens, only if no timetable was found without.
 */
public final class Construction {

    /** What it costs to move an exam in a minimal change: more than any rest that the move could win. */
    public static final int MOVE_PRICE = 1 << 20;

    private static final int SETTLED_WEIGHT = 8;
    private static final int MOST_RESTARTS = 200;
    private static final double FIRST_TRY_TIME = 0.25;
    private static final double SHORTENING_TIME = 0.5;
    private static final double LAST_TRY_TIME = 0.92;

    private final Instance instance;
    private final Start start;
    private final Context context;
    private final long briefSteps;
    private final long fullSteps;

    /** The state, and how to make more like it for other threads. */
    public record Built(State state, Concessions concessions, boolean complete) {
        public State copy(Dice dice) {
            State copy = new State(state.tariff(), concessions.extraRooms(), dice);
            copy.restore(state.snapshot());
            return copy;
        }

        Assignment assignment() {
            return state.toAssignment(state.snapshot());
        }
    }

    private Construction(Instance instance, Start start, Context context) {
        this.instance = instance;
        this.start = start;
        this.context = context;
        long exams = instance.examCount();
        briefSteps = Math.min(200 * exams * exams, 20_000 + 30 * exams);
        fullSteps = context.budget().isTimed() ? 20 * exams * exams * exams + briefSteps
                : 5 * briefSteps + 10 * Math.min(context.settings().iterations(), Integer.MAX_VALUE);
    }

    public static Built build(Instance instance, Start start, Context context) {
        return new Construction(instance, start, context).build();
    }

    /** Placing heeds no further criterion, so only the last state pays for keeping them. */
    private Built build() {
        context.reporter().begin(Progress.Stage.PLACING);
        Built built = firstTimetable(Concessions.atFirst(instance, start.mode() != Start.Mode.FRESH));
        if (built.complete() && instance.policy().fewestDays() && start.mode() != Start.Mode.MINIMAL_CHANGE) {
            built = shorten(built);
        }
        if (!built.concessions().tolerated().isEmpty()) {
            return settleClashes(built);
        }
        return context.layout().hasFurther() ? adopt(instance, built.concessions(), built.assignment()) : built;
    }

    private boolean maySplitFurther(Concessions so) {
        return !so.extraRooms() && instance.policy().splitExams() && instance.rooms().size() > 1;
    }

    private Built firstTimetable(Concessions least) {
        Assignment from = start.mode() == Start.Mode.FRESH ? Assignment.empty(instance.examCount())
                : start.assignment();
        if (maySplitFurther(least)) {
            Built strict = attempt(least, from, briefSteps, FIRST_TRY_TIME);
            return strict.complete() ? strict
                    : attempt(least.withExtraRooms(), strict.assignment(), fullSteps, LAST_TRY_TIME);
        }
        Built built = attempt(least, from, fullSteps, LAST_TRY_TIME);
        if (built.complete() && start.mode() == Start.Mode.MINIMAL_CHANGE) {
            retryForFewerMoves(built.state());
        }
        return built;
    }

    private void retryForFewerMoves(State state) {
        Snapshot best = state.snapshot();
        int[] nowhere = new int[best.slots().length];
        Arrays.fill(nowhere, Board.NOWHERE);
        Snapshot empty = new Snapshot(nowhere, best.ledgers(), best.sums(), 0);
        int restarts = Math.min(MOST_RESTARTS, 1 + 50_000 / instance.examCount());
        for (int restart = 0; restart < restarts && best.extras() >= MOVE_PRICE
                && context.budget().timeFraction() < FIRST_TRY_TIME && !context.budget().isCancelled(); restart++) {
            state.restore(empty);
            if (fill(state, start.assignment(), briefSteps / 20, FIRST_TRY_TIME, Optional.of(best))
                    && state.extras() < best.extras()) {
                best = state.snapshot();
            }
        }
        state.restore(best);
    }

    /** Takes away the last day for as long as the timetable can be mended. */
    private Built shorten(Built whole) {
        context.reporter().begin(Progress.Stage.SHORTENING);
        Built built = whole;
        while (true) {
            Assignment assignment = built.assignment();
            int used = IntStream.range(0, instance.examCount())
                    .map(exam -> instance.grid().dayIndex(assignment.slot(exam)) + 1).max().orElse(0);
            Built shorter = start.mode() == Start.Mode.IMPROVE || used < 2 ? null
                    : squeeze(built.concessions().withDays(used - 1), assignment);
            if (shorter == null || !shorter.complete()) {
                return adopt(instance, built.concessions().withDays(used), assignment);
            }
            built = shorter;
        }
    }

    private Built squeeze(Concessions so, Assignment from) {
        if (!maySplitFurther(so)) {
            return attempt(so, from, 10 * briefSteps, SHORTENING_TIME);
        }
        Built shorter = attempt(so, from, briefSteps, FIRST_TRY_TIME);
        return shorter.complete() ? shorter : squeeze(so.withExtraRooms(), shorter.assignment());
    }

    /** Parts each accepted clash that can be parted. The rest are tied, so that the search need not know of them. */
    private Built settleClashes(Built relaxed) {
        Assignment assignment = relaxed.assignment();
        Concessions left = relaxed.concessions();
        for (List<Integer> pair : relaxed.concessions().tolerated()) {
            left = clashing(left, assignment);
            if (left.tolerated().contains(pair) && relaxed.complete() && start.mode() == Start.Mode.FRESH
                    && !instance.coinciding(pair.get(0)).contains(pair.get(1))) {
                Built parted = attempt(left.keeping(other -> !other.equals(pair)), assignment, briefSteps / 4,
                        LAST_TRY_TIME);
                assignment = parted.complete() ? parted.assignment() : assignment;
            }
        }
        left = clashing(left, assignment);
        List<Rule> rules = new ArrayList<>(instance.rules());
        for (List<Integer> pair : left.tolerated()) {
            if (assignment.slot(pair.get(0)) == assignment.slot(pair.get(1))) {
                rules.add(new Between(Between.Relation.SAME_SLOT, pair, 0, Rule.HARD));
            } else {
                for (int exam : pair) {
                    rules.add(During.pin(exam, assignment.slot(exam)));
                }
            }
        }
        return hold(instance.withRules(rules), left, assignment);
    }

    /** Keeps a room for the students of each clash, unless that cannot be done or would disturb a given timetable. */
    private Built hold(Instance tied, Concessions so, Assignment assignment) {
        if (!so.tolerated().isEmpty() && !instance.rooms().isEmpty()) {
            State state = newState(tied, so.withHolds(), context.layout());
            Built held = new Built(state, so.withHolds(), true);
            Set<Integer> clashing = so.tolerated().stream().map(pair -> state.units().unitOf(pair.get(0)))
                    .collect(Collectors.toSet());
            state.adopt(assignment, IntStream.range(0, state.units().count()).boxed()
                    .sorted(Comparator.comparing(clashing::contains)).mapToInt(Integer::intValue).toArray());
            if (start.mode() == Start.Mode.FRESH ? new Repair(state, context, 1).run(briefSteps / 4, LAST_TRY_TIME,
                    Optional.empty()) : held.assignment().equals(assignment)) {
                return held;
            }
        }
        return adopt(tied, so, assignment);
    }

    private Concessions clashing(Concessions so, Assignment assignment) {
        return so.keeping(pair -> pair.stream().allMatch(assignment::isPlaced)
                && instance.grid().collide(assignment.slot(pair.get(0)), assignment.slot(pair.get(1))));
    }

    private Built attempt(Concessions so, Assignment from, long steps, double timeShare) {
        State state = newState(instance, so, Sums.PAPER);
        return new Built(state, so, fill(state, from, steps, timeShare, Optional.empty()));
    }

    private Built adopt(Instance rules, Concessions so, Assignment assignment) {
        State state = newState(rules, so, context.layout());
        state.adopt(assignment, IntStream.range(0, state.units().count()).toArray());
        boolean complete = IntStream.range(0, instance.examCount()).allMatch(assignment::isPlaced);
        // An assignment does not say which party has which room, and a wrong guess can leave an exam out.
        if (complete && IntStream.range(0, state.units().count())
                .anyMatch(unit -> state.board().slotOf(unit) == Board.NOWHERE)) {
            complete = new Repair(state, context, SETTLED_WEIGHT).run(fullSteps, LAST_TRY_TIME, Optional.empty());
        }
        return new Built(state, so, complete);
    }

    private boolean fill(State state, Assignment from, long steps, double timeShare, Optional<Snapshot> shown) {
        int[] order = IntStream.range(0, state.units().count()).toArray();
        context.dice().shuffle(order);
        state.adopt(from, order);
        return new Repair(state, context, start.mode() == Start.Mode.FRESH ? 1 : SETTLED_WEIGHT)
                .run(steps, timeShare, shown);
    }

    private State newState(Instance rules, Concessions so, Sums layout) {
        Optional<Tariff.Home> home = start.mode() == Start.Mode.MINIMAL_CHANGE
                ? Optional.of(new Tariff.Home(start.assignment(), MOVE_PRICE)) : Optional.empty();
        return new State(new Tariff(new Units(rules, so.tolerated(), so.days()), context.settings().aim().kind(),
                layout, home, so.holding()), so.extraRooms(), context.dice().split());
    }
}
