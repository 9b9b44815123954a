package org.respite.solver.instance;

import java.util.Set;

/** A room. {@code closed} holds the slots in which it cannot be used. */
public record Venue(int seats, boolean shared, int penalty, Set<Integer> closed) {

    public Venue {
        closed = Set.copyOf(closed);
    }

    public boolean isOpen(int slot) {
        return !closed.contains(slot);
    }
}
