package org.respite.solver.internal.anneal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

import org.respite.solver.internal.run.Objective;
import org.respite.solver.internal.state.Snapshot;

/**
 * One line of search, between turns on a thread.
 *
 * @param weights what it anneals under; nothing changes the array
 * @param current where its annealing has got to, perhaps with units still to come in
 * @param settled the best that its last turn reached when cooled quickly from there; while units are still to come
 *        in, a whole timetable to fall back on
 * @param fitness lower is more promising
 */
public record Replica(Objective objective, double[] weights, Snapshot current, Snapshot settled, double fitness) {

    public static Replica of(Objective objective, double[] weights, Snapshot start) {
        return new Replica(objective, weights, start, start, objective.value(start));
    }

    /** The one whose settled timetable is best. */
    public static Replica bestOf(List<Replica> replicas) {
        return Collections.min(replicas, Comparator.comparingDouble(one -> one.objective().value(one.settled())));
    }

    /** With its weights moved towards what its settled timetable lacks. */
    public Replica steered(double rate) {
        double[] steered = weights.clone();
        objective.steer(steered, settled.sums(), rate);
        return new Replica(objective, steered, current, settled, fitness);
    }
}
