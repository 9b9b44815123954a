package org.respite.solver.instance;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.Nullable;

/** Some stretches of time, as seen from the slots: how long something can last from each start and stay clear. */
public final class Times {
    public static final Times NEVER = new Times(new int[0]);

    private static final int ALWAYS_CLEAR = Integer.MAX_VALUE;
    private static final int LONGEST_ASKED = 4 * 24 * 60;

    /** Whether something that starts with a slot meets the times. What meets them still does if it is longer. */
    @FunctionalInterface
    public interface Test {
        boolean meets(int slot, int minutes);
    }

    private final int[] clearMinutes;

    private Times(int[] clearMinutes) {
        this.clearMinutes = clearMinutes;
    }

    public static Times ofSlots(Collection<Integer> slots) {
        return new Times(IntStream.rangeClosed(0, slots.stream().mapToInt(Integer::intValue).max().orElse(-1))
                .map(slot -> slots.contains(slot) ? -1 : ALWAYS_CLEAR).toArray());
    }

    public static Times of(int slots, Test test) {
        return new Times(IntStream.range(0, slots).map(slot -> clearFor(slot, test)).toArray());
    }

    private static int clearFor(int slot, Test test) {
        if (!test.meets(slot, LONGEST_ASKED)) {
            return ALWAYS_CLEAR;
        }
        int clear = 0;
        for (int met = LONGEST_ASKED; met - clear > 1;) {
            int middle = (clear + met) / 2;
            if (test.meets(slot, middle)) {
                met = middle;
            } else {
                clear = middle;
            }
        }
        return clear == 0 ? -1 : clear;
    }

    public boolean meets(int slot, int minutes) {
        return slot < clearMinutes.length && minutes > clearMinutes[slot];
    }

    /** The slots that meet them at some point. */
    public List<Integer> slots(SlotGrid grid) {
        return IntStream.range(0, grid.size()).filter(slot -> meets(slot, grid.period(slot).minutes())).boxed()
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Times that && Arrays.equals(clearMinutes, that.clearMinutes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(clearMinutes);
    }
}
