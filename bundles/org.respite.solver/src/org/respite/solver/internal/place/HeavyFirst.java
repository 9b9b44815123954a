package org.respite.solver.internal.place;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.respite.solver.internal.run.Context;
import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Snapshot;
import org.respite.solver.internal.state.State;

/**
 * Takes a timetable down to its heaviest units, and builds it up again around them. In a crowded session a heavy unit
 * has neighbours in every slot, so that it moves only with its whole slot. Among its peers alone it moves freely.
 */
public final class HeavyFirst {
    private static final int STEPS_PER_UNIT = 100;
    private static final int STUDENTS_PER_WEIGHT = 8;
    private static final double LATEST = 0.5;

    private final State state;
    private final Context context;
    private final long[] weight;
    private final int[] rank;

    public HeavyFirst(State state, Context context) {
        this.state = state;
        this.context = context;
        weight = IntStream.range(0, state.units().count())
                .mapToLong(unit -> Arrays.stream(state.units().shared(unit)).asLongStream().sum()).toArray();
        List<Integer> order = IntStream.range(0, weight.length).boxed()
                .sorted(Comparator.comparingLong(unit -> -weight[unit])).toList();
        rank = new int[weight.length];
        IntStream.range(0, rank.length).forEach(place -> rank[order.get(place)] = place);
    }

    /** Of so many of the heaviest units, the share that have a neighbour in every slot but their own. */
    public double shareHemmedIn(Snapshot whole, int count) {
        state.restore(whole);
        return IntStream.range(0, rank.length).filter(unit -> rank[unit] < count
                && IntStream.range(0, state.units().slots()).allMatch(slot -> slot == whole.slots()[unit]
                        || state.board().countNeighbours(unit, slot) > 0)).count() / (double) count;
    }

    /** The timetable with only so many units in it: those that share the most students. */
    public Snapshot strip(Snapshot whole, int count) {
        state.restore(new Snapshot(IntStream.range(0, rank.length)
                .map(unit -> rank[unit] < count ? whole.slots()[unit] : Board.NOWHERE).toArray(), whole.ledgers(),
                whole.sums(), whole.extras()));
        return state.snapshot();
    }

    /** Places units until there are so many, putting out the lightest that it can; empty if some find no place. */
    public Optional<Snapshot> grow(Snapshot part, int count, Snapshot shown) {
        state.restore(part);
        boolean placed = new Repair(state, context, unit -> 1 + weight[unit] / STUDENTS_PER_WEIGHT)
                .run(unit -> rank[unit] < count, (long) STEPS_PER_UNIT * rank.length, LATEST, Optional.of(shown));
        return placed ? Optional.of(state.snapshot()) : Optional.empty();
    }
}
