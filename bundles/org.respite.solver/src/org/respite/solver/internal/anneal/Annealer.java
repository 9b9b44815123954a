package org.respite.solver.internal.anneal;

import java.util.stream.IntStream;

import org.respite.solver.internal.run.Budget;
import org.respite.solver.internal.run.Objective;
import org.respite.solver.internal.state.Cast;
import org.respite.solver.internal.state.Dice;
import org.respite.solver.internal.state.Snapshot;
import org.respite.solver.internal.state.State;

/** One thread's state and moves. It gives replicas their turns, one after another. */
final class Annealer {

    private static final int SETTLING_SWEEPS = 6;
    private static final int LAST_CALLS = 100;
    private static final int SWEEPS_PER_REORDERING = 6;
    private static final double EJECTIONS_PER_UNIT = 0.05;
    private static final double RESEATS_PER_UNIT = 0.5;
    /** While rooms cost nothing, changing them only stirs up space for other moves, and a little of that will do. */
    private static final double IDLE_RESEATS_PER_UNIT = 0.05;

    private final State state;
    private final Dice dice;
    private final Budget budget;
    private final PriceTable prices;
    private final KempeSweep kempe;
    private final Ejections ejections;
    private final Reorderings reorderings;
    private final Admissions admissions;
    private final boolean choosesRooms;

    Annealer(State state, Dice dice, Budget budget) {
        this.state = state;
        this.dice = dice;
        this.budget = budget;
        prices = new PriceTable(state);
        kempe = new KempeSweep(state, prices, dice);
        ejections = new Ejections(state, prices, dice);
        reorderings = new Reorderings(state, prices, dice);
        admissions = new Admissions(state, prices, dice);
        choosesRooms = state.units().instance().rooms().size() > 1;
    }

    State state() {
        return state;
    }

    /** The price table for a replica's timetable and weights. */
    PriceTable load(Replica replica, Cast cast) {
        state.restore(replica.current(), cast);
        prices.reprice(replica.weights());
        return prices;
    }

    /** Anneals for a span. If everyone takes part, it then sees how good the timetable would be if cooled at once. */
    Replica take(Turn turn, Replica replica, Runnable afterSweep) {
        if (turn.onlyFinishes() ? budget.isLate() : budget.isOutOfTime()) {
            return replica;
        }
        long startNanos = System.nanoTime();
        load(replica, turn.cast());
        state.observe(prices);
        admissions.call(replica.settled());
        Objective objective = replica.objective();
        // Only a whole timetable can be put to an objective that is not linear.
        Objective judge = turn.cast().isWhole() ? objective : new Objective.Linear(replica.weights());
        Snapshot best = isComplete() ? replica.current() : replica.settled();
        double bestValue = isComplete() ? objective.value(best) : Double.POSITIVE_INFINITY;
        double mean = value(judge);
        Cooling cooling = turn.cooling();
        for (long done = 0; !budget.isSpent() || turn.span().counted() && !budget.isOver(); done++) {
            double progress = turn.span().progress(done, startNanos);
            if (progress >= 1) {
                break;
            }
            sweep(cooling.at(progress));
            double value = value(judge);
            mean += (value - mean) * 2 / (done + 2);
            if (value < bestValue && isComplete()) {
                bestValue = value;
                best = state.snapshot();
            }
            afterSweep.run();
        }
        Snapshot current = state.snapshot();
        boolean stuck = turn.cast().isWhole() && !admissions.areDone();
        if (turn.cast().isWhole()) {
            settle(new Cooling(cooling.cold() / 2, turn.cold() / 4));
        }
        state.observe(State.Observer.NONE);
        best = isComplete() && value(objective) < bestValue ? state.snapshot() : best;
        // Some unit may never find a place in what it has become, so it goes on from a timetable that has them all.
        return stuck ? new Replica(objective, replica.weights(), best, best, Math.max(mean, objective.value(best)))
                : new Replica(objective, replica.weights(), current, best, mean);
    }

    /** The units for which its last turn found no place. */
    IntStream leftOut() {
        return admissions.waiting();
    }

    private boolean isComplete() {
        return state.board().cast().isWhole() && admissions.areDone();
    }

    private double value(Objective objective) {
        return objective.value(state.board().sums()) + state.extras() + prices.foreseen() + admissions.owed();
    }

    private void settle(Cooling cooling) {
        for (int pass = 0; pass < LAST_CALLS && !admissions.areDone() && !budget.isLate(); pass++) {
            admissions.run(cooling.hot());
        }
        for (int done = 1; done <= SETTLING_SWEEPS && !budget.isOutOfTime(); done++) {
            sweep(cooling.at(done / (double) SETTLING_SWEEPS));
        }
    }

    private void sweep(double temperature) {
        admissions.run(temperature);
        kempe.run(temperature);
        if (dice.below(SWEEPS_PER_REORDERING) == 0) {
            reorderings.run(temperature);
        }
        int[] members = state.board().cast().members();
        for (int left = 4 + (int) (EJECTIONS_PER_UNIT * members.length); left > 0 && members.length > 0; left--) {
            ejections.attempt(members[dice.below(members.length)], temperature);
        }
        int reseats = !choosesRooms ? 0 : (int) Math.ceil(members.length
                * (state.paysForRooms() ? RESEATS_PER_UNIT : IDLE_RESEATS_PER_UNIT));
        for (int attempt = 0; attempt < reseats; attempt++) {
            int[] exams = state.units().members(members[dice.below(members.length)]);
            state.tryReseat(exams[dice.below(exams.length)], temperature * dice.logistic());
        }
    }
}
