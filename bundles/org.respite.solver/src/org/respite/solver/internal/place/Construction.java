package org.respite.solver.internal.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.respite.solver.Progress;
import org.respite.solver.Start;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Constraint;
import org.respite.solver.instance.Instance;
import org.respite.solver.internal.run.Context;
import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Dice;
import org.respite.solver.internal.state.Snapshot;
import org.respite.solver.internal.state.State;
import org.respite.solver.internal.state.Tariff;
import org.respite.solver.internal.state.Units;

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
    private Set<List<Integer>> tolerated = new LinkedHashSet<>();
    private boolean extraRooms;
    private int days;

    /** The state, and how to make more like it for other threads. */
    public record Built(State state, boolean extraRooms, boolean complete) {

        public State copy(Dice dice) {
            State copy = new State(state.tariff(), extraRooms, dice);
            copy.restore(state.snapshot());
            return copy;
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
        days = instance.grid().dayCount();
        extraRooms = start.mode() != Start.Mode.FRESH;
        for (Constraint rule : instance.constraints()) {
            for (int exam : rule.kind() == Constraint.Kind.ACCEPT_CLASH ? rule.exams() : List.<Integer>of()) {
                rule.exams().stream().filter(other -> other > exam && instance.conflicts().between(exam, other) > 0)
                        .forEach(other -> tolerated.add(List.of(exam, other)));
            }
        }
    }

    public static Built build(Instance instance, Start start, Context context) {
        return new Construction(instance, start, context).build();
    }

    private Built build() {
        context.reporter().begin(Progress.Stage.PLACING);
        Built built = firstTimetable();
        if (built.complete() && instance.policy().fewestDays() && start.mode() != Start.Mode.MINIMAL_CHANGE) {
            built = shorten(built);
        }
        return tolerated.isEmpty() ? built : settleClashes(built);
    }

    private Built firstTimetable() {
        Assignment from = start.mode() == Start.Mode.FRESH ? Assignment.empty(instance.examCount())
                : start.assignment();
        if (!extraRooms && instance.policy().splitExams() && instance.rooms().size() > 1) {
            Built strict = attempt(from, briefSteps, FIRST_TRY_TIME);
            if (strict.complete()) {
                return strict;
            }
            extraRooms = true;
            from = assignmentOf(strict);
        }
        Built built = attempt(from, fullSteps, LAST_TRY_TIME);
        if (built.complete() && start.mode() == Start.Mode.MINIMAL_CHANGE) {
            retryForFewerMoves(built.state());
        }
        return built;
    }

    private void retryForFewerMoves(State state) {
        Snapshot best = state.snapshot();
        int[] nowhere = new int[best.slots().length];
        Arrays.fill(nowhere, Board.NOWHERE);
        Snapshot empty = new Snapshot(nowhere, best.seating(), best.sums(), 0);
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
            Assignment assignment = assignmentOf(built);
            int used = IntStream.range(0, instance.examCount())
                    .map(exam -> instance.grid().dayIndex(assignment.slot(exam)) + 1).max().orElse(0);
            days = used - 1;
            boolean hadExtraRooms = extraRooms;
            Built shorter = start.mode() == Start.Mode.IMPROVE || days < 1 ? null : squeeze(assignment);
            if (shorter == null || !shorter.complete()) {
                days = used;
                extraRooms = hadExtraRooms;
                return adopt(instance, assignment);
            }
            built = shorter;
        }
    }

    private Built squeeze(Assignment from) {
        boolean maySplit = !extraRooms && instance.policy().splitExams() && instance.rooms().size() > 1;
        Built shorter = attempt(from, maySplit ? briefSteps : 10 * briefSteps,
                maySplit ? FIRST_TRY_TIME : SHORTENING_TIME);
        if (shorter.complete() || !maySplit) {
            return shorter;
        }
        extraRooms = true;
        return squeeze(assignmentOf(shorter));
    }

    /** Parts each accepted clash that can be parted. The rest are tied, so that the search need not know of them. */
    private Built settleClashes(Built relaxed) {
        Assignment assignment = assignmentOf(relaxed);
        for (List<Integer> pair : List.copyOf(tolerated)) {
            Set<List<Integer>> before = clashing(assignment);
            tolerated = new LinkedHashSet<>(before);
            if (tolerated.remove(pair) && relaxed.complete() && !instance.coinciding(pair.get(0)).contains(pair.get(1))
                    && start.mode() == Start.Mode.FRESH) {
                Built parted = attempt(assignment, briefSteps / 4, LAST_TRY_TIME);
                assignment = parted.complete() ? assignmentOf(parted) : assignment;
            }
            tolerated = before;
        }
        tolerated = clashing(assignment);
        List<Constraint> rules = new ArrayList<>(instance.constraints());
        for (List<Integer> pair : tolerated) {
            if (assignment.slot(pair.get(0)) == assignment.slot(pair.get(1))) {
                rules.add(new Constraint(Constraint.Kind.SAME_SLOT, pair, List.of()));
            } else {
                for (int exam : pair) {
                    rules.add(new Constraint(Constraint.Kind.ONLY_SLOTS, List.of(exam),
                            List.of(assignment.slot(exam))));
                }
            }
        }
        return adopt(instance.withConstraints(rules), assignment);
    }

    private Set<List<Integer>> clashing(Assignment assignment) {
        return tolerated.stream().filter(pair -> pair.stream().allMatch(assignment::isPlaced)
                && instance.grid().collide(assignment.slot(pair.get(0)), assignment.slot(pair.get(1))))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private Built attempt(Assignment from, long steps, double timeShare) {
        State state = newState(instance);
        return new Built(state, extraRooms, fill(state, from, steps, timeShare, Optional.empty()));
    }

    private Built adopt(Instance rules, Assignment assignment) {
        State state = newState(rules);
        state.adopt(assignment, IntStream.range(0, state.units().count()).toArray());
        return new Built(state, extraRooms, IntStream.range(0, instance.examCount()).allMatch(assignment::isPlaced));
    }

    private boolean fill(State state, Assignment from, long steps, double timeShare, Optional<Snapshot> shown) {
        int[] order = IntStream.range(0, state.units().count()).toArray();
        context.dice().shuffle(order);
        state.adopt(from, order);
        return new Repair(state, context, start.mode() == Start.Mode.FRESH ? 1 : SETTLED_WEIGHT)
                .run(steps, timeShare, shown);
    }

    private State newState(Instance rules) {
        Optional<Tariff.Home> home = start.mode() == Start.Mode.MINIMAL_CHANGE
                ? Optional.of(new Tariff.Home(start.assignment(), MOVE_PRICE)) : Optional.empty();
        return new State(new Tariff(new Units(rules, tolerated, days), context.settings().aim().kind(), home),
                extraRooms, context.dice().split());
    }

    private static Assignment assignmentOf(Built built) {
        return built.state().toAssignment(built.state().snapshot());
    }
}
