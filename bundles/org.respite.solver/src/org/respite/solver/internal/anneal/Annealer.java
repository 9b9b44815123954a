package org.respite.solver.internal.anneal;

import org.respite.solver.instance.Instance;
import org.respite.solver.internal.run.Budget;
import org.respite.solver.internal.run.Objective;
import org.respite.solver.internal.run.Span;
import org.respite.solver.internal.state.Dice;
import org.respite.solver.internal.state.Snapshot;
import org.respite.solver.internal.state.State;

/** One thread's state and moves. It gives replicas their turns, one after another. */
final class Annealer {

    private static final int SETTLING_SWEEPS = 6;
    private static final double EJECTIONS_PER_UNIT = 0.1;
    /** While rooms cost nothing, changing them only stirs up space for other moves, and a little of that will do. */
    private static final int EXAMS_PER_IDLE_RESEAT = 20;

    private final State state;
    private final Dice dice;
    private final Budget budget;
    private final PriceTable prices;
    private final KempeSweep kempe;
    private final Ejections ejections;
    private final int ejectionCount;
    private final int reseatCount;

    Annealer(State state, Dice dice, Budget budget) {
        this.state = state;
        this.dice = dice;
        this.budget = budget;
        prices = new PriceTable(state);
        kempe = new KempeSweep(state, prices, dice);
        ejections = new Ejections(state, prices, dice);
        ejectionCount = 4 + (int) (EJECTIONS_PER_UNIT * state.units().count());
        Instance instance = state.units().instance();
        reseatCount = instance.rooms().size() < 2 ? 0 : instance.examCount();
    }

    State state() {
        return state;
    }

    /** The price table for a replica's timetable and weights. */
    PriceTable load(Replica replica) {
        state.restore(replica.current());
        prices.reprice(replica.weights());
        return prices;
    }

    /** Anneals for a span, and then sees how good the timetable would be if cooled to {@code cold} at once. */
    Replica turn(Replica replica, Span span, Cooling cooling, double cold, Runnable afterSweep) {
        if (budget.isOutOfTime()) {
            return replica;
        }
        long startNanos = System.nanoTime();
        load(replica);
        state.observe(prices);
        Objective objective = replica.objective();
        Snapshot best = replica.current();
        double bestValue = objective.value(best);
        double mean = bestValue;
        for (long done = 0; !budget.isSpent() || span.counted() && !budget.isOver(); done++) {
            double progress = span.progress(done, startNanos);
            if (progress >= 1) {
                break;
            }
            sweep(cooling.hot() * StrictMath.pow(cooling.cold() / cooling.hot(), progress));
            double value = objective.value(state.board().sums()) + state.extras();
            mean += (value - mean) * 2 / (done + 2);
            if (value < bestValue) {
                bestValue = value;
                best = state.snapshot();
            }
            afterSweep.run();
        }
        Snapshot current = state.snapshot();
        Cooling settling = new Cooling(cooling.cold() / 2, cold / 4);
        for (int done = 1; done <= SETTLING_SWEEPS && !budget.isOutOfTime(); done++) {
            sweep(settling.at(done / (double) SETTLING_SWEEPS));
        }
        state.observe(State.Observer.NONE);
        Snapshot settled = state.snapshot();
        settled = objective.value(settled) < bestValue ? settled : best;
        return new Replica(objective, replica.weights(), current, settled, mean);
    }

    private void sweep(double temperature) {
        kempe.run(temperature);
        for (int attempt = 0; attempt < ejectionCount; attempt++) {
            ejections.attempt(temperature);
        }
        for (int attempt = 0; attempt < reseatCount; attempt += state.paysForRooms() ? 1 : EXAMS_PER_IDLE_RESEAT) {
            state.tryReseat(dice.below(state.units().instance().examCount()), temperature * dice.logistic());
        }
    }
}
