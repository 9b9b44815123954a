package org.respite.solver.instance;

/** So many of an exam's students in one room. */
public record Seats(int room, int count) {
}
