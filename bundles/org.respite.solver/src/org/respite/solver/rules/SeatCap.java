package org.respite.solver.rules;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.respite.solver.instance.SlotGrid;

/**
 * The most students who may sit at one time, or on one day. As a wish, each seat too many is a miss.
 */
public record SeatCap(int seats, boolean daily, int weight) implements Rule {
    /** For each slot, the moments or days, numbered below the number of slots, at which its seats count. */
    public int[][] counters(SlotGrid grid) {
        // The number sitting peaks when a slot starts. Of slots that start together, the first stands for all.
        int[] starts = IntStream.range(0, grid.size()).filter(slot -> Arrays.stream(grid.overlapping(slot))
                .noneMatch(other -> other < slot && grid.minutesApart(slot, other) == 0)).toArray();
        return IntStream.range(0, grid.size()).mapToObj(slot -> daily ? new int[] {grid.dayIndex(slot)}
                : Arrays.stream(starts).filter(start -> grid.runsAtStartOf(slot, start)).toArray())
                .toArray(int[][]::new);
    }
}
