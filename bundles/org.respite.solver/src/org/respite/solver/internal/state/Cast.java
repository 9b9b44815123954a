package org.respite.solver.internal.state;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The units that take part in a stretch of the search, each with those of its neighbours that do. Immutable: the arrays
 * that it gives out must not be changed.
 */
public final class Cast {
    private static final int[] NONE = {};

    private final boolean[] included;
    private final int[] members;
    private final int[][] neighbours;
    private final int[][] shared;
    private final float[] offstage;

    /** Everyone. */
    Cast(Units units) {
        this(units, unit -> true, unit -> 0);
    }

    /** @param presence for a unit that is left out, how much each of its students still counts for, from 0 to 1 */
    public Cast(Units units, IntPredicate wanted, IntToDoubleFunction presence) {
        members = IntStream.range(0, units.count()).filter(wanted).toArray();
        included = new boolean[units.count()];
        neighbours = new int[included.length][];
        shared = new int[included.length][];
        offstage = new float[included.length];
        Arrays.fill(neighbours, NONE);
        Arrays.fill(shared, NONE);
        for (int unit : members) {
            included[unit] = true;
            neighbours[unit] = units.neighbours(unit);
            shared[unit] = units.shared(unit);
        }
        for (int unit : isWhole() ? NONE : members) {
            narrow(unit, presence);
        }
    }

    private void narrow(int unit, IntToDoubleFunction presence) {
        int[] others = neighbours[unit].clone();
        int[] students = shared[unit].clone();
        int kept = 0;
        for (int index = 0; index < others.length; index++) {
            if (included[others[index]]) {
                others[kept] = others[index];
                students[kept++] = students[index];
            } else {
                offstage[unit] += students[index] * presence.applyAsDouble(others[index]);
            }
        }
        neighbours[unit] = Arrays.copyOf(others, kept);
        shared[unit] = Arrays.copyOf(students, kept);
    }

    public boolean isWhole() {
        return members.length == included.length;
    }

    /** In ascending order. */
    public int[] members() {
        return members;
    }

    public int[] neighbours(int unit) {
        return neighbours[unit];
    }

    public int[] shared(int unit) {
        return shared[unit];
    }

    /** The students that a member shares with units that are left out, each counted by that unit's presence. */
    public float offstage(int unit) {
        return offstage[unit];
    }
}
