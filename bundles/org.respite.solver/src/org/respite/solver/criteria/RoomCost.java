package org.respite.solver.criteria;

import java.util.Arrays;

/** A cost for a room in a slot, from the exams that are in it. An empty room costs nothing. */
@FunctionalInterface
public non-sealed interface RoomCost extends Cost {
    /** Of a room that holds these exams, of which there is at least one. */
    int of(int slot, int room, int[] exams);

    /**
     * What an exam adds by joining the first {@code count} of {@code others}; never negative. The search asks this of
     * every room that it considers, so a quicker form is worth writing.
     */
    default int joining(int exam, int slot, int room, int[] others, int count) {
        int[] all = Arrays.copyOf(others, count + 1);
        all[count] = exam;
        return of(slot, room, all) - (count == 0 ? 0 : of(slot, room, Arrays.copyOf(others, count)));
    }
}
