package org.respite.solver.instance;

import java.util.Set;

/**
 * A room.
 *
 * @param closed the slots at whose start it is closed
 * @param closedTimes all the times at which it is closed
 * @param site its number, or {@link #NO_SITE}
 * @param reserved whether it is only for those who need one of its features
 */
public record Venue(int seats, boolean shared, int penalty, Set<Integer> closed, Times closedTimes, int site,
        Set<String> features, boolean reserved) {
    public static final int NO_SITE = -1;
    /** The feature that reserves a room for those who sit alone. */
    public static final String ALONE = "own";

    public Venue {
        closed = Set.copyOf(closed);
        features = Set.copyOf(features);
    }

    /** An ordinary room. */
    public Venue(int seats, boolean shared, int penalty, Set<Integer> closed) {
        this(seats, shared, penalty, closed, Times.ofSlots(closed), NO_SITE, Set.of(), false);
    }

    public boolean isOpen(int slot) {
        return !closed.contains(slot);
    }

    /** From a slot's start, for so long. */
    public boolean isOpen(int slot, int minutes) {
        return !closedTimes.meets(slot, minutes);
    }

    /** A reserved room with no features is for those who sit alone. */
    public boolean suits(Set<String> needs, boolean alone) {
        return features.containsAll(needs)
                && (!reserved || !needs.isEmpty() || alone && (features.isEmpty() || features.contains(ALONE)));
    }
}
