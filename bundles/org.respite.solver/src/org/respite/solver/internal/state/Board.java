package org.respite.solver.internal.state;

import java.util.Arrays;

import org.respite.solver.instance.Assignment;

/**
 * Which unit is in which slot, with the tables that make a move cost as much as the unit has neighbours. It checks no
 * rule.
 *
 * <p>Each unit has a position within its slot. For each slot and unit, a bit set over those positions says which
 * neighbours are there, so that following a Kempe chain takes a word or two for each unit, however large the problem.
 */
public final class Board {

    public static final int NOWHERE = Assignment.UNPLACED;

    private final Units units;
    private final Tariff tariff;
    private final Lanes lanes;
    private final int[] slotOf;
    private final int[] positionOf;
    private final int[][] unitAt;
    private final long[][] occupied;
    private final long[][] neighbourBits;
    private final int[][] load;
    private final int[] population;
    private final long[] sums;
    private final boolean further;
    private double unary;
    private Cast cast;

    public Board(Tariff tariff) {
        this.tariff = tariff;
        lanes = tariff.lanes();
        sums = new long[tariff.sums().count()];
        further = tariff.pairs().count() + tariff.slotTerms().size() > 0;
        units = tariff.units();
        cast = new Cast(units);
        slotOf = new int[units.count()];
        Arrays.fill(slotOf, NOWHERE);
        positionOf = new int[units.count()];
        unitAt = new int[units.slots()][Long.SIZE];
        occupied = new long[units.slots()][1];
        neighbourBits = new long[units.slots()][units.count()];
        load = new int[units.slots()][units.count()];
        population = new int[units.slots()];
    }

    /** The units that its tables are kept for. No other may be placed. */
    public Cast cast() {
        return cast;
    }

    /** Empties the board, and from now on keeps its tables for these units alone. */
    void reset(Cast replacement) {
        cast = replacement;
        Arrays.fill(slotOf, NOWHERE);
        for (int slot = 0; slot < occupied.length; slot++) {
            occupied[slot] = new long[1];
            if (neighbourBits[slot].length > slotOf.length) {
                neighbourBits[slot] = new long[slotOf.length];
            }
            Arrays.fill(neighbourBits[slot], 0);
            Arrays.fill(load[slot], 0);
            population[slot] = 0;
        }
        Arrays.fill(sums, 0);
        unary = 0;
    }

    public void move(int unit, int to) {
        if (slotOf[unit] != NOWHERE) {
            toggle(unit, slotOf[unit], -1);
        }
        slotOf[unit] = to;
        if (to != NOWHERE) {
            positionOf[unit] = freePosition(to);
            unitAt[to][positionOf[unit]] = unit;
            toggle(unit, to, 1);
        }
    }

    private void toggle(int unit, int slot, int sign) {
        int word = positionOf[unit] >>> 6;
        long bit = 1L << positionOf[unit];
        int width = occupied[slot].length;
        occupied[slot][word] ^= bit;
        population[slot] += sign;
        long[] bits = neighbourBits[slot];
        int[] students = load[slot];
        int[] neighbours = cast.neighbours(unit);
        int[] shared = cast.shared(unit);
        for (int index = 0; index < neighbours.length; index++) {
            int other = neighbours[index];
            bits[other * width + word] ^= bit;
            students[other] += sign * shared[index];
        }
        addCost(unit, slot, sign, sums);
        unary += sign * tariff.unary(unit, slot);
    }

    /** Adds to some sums what a unit would cost in a slot with the others where they are, or with -1 takes it off. */
    public void addCost(int unit, int slot, int sign, long[] into) {
        long first = 0;
        long second = 0;
        long linear = 0;
        for (int near : lanes.near(slot)) {
            long there = load[near][unit];
            first += there * lanes.first(slot, near);
            second += there * lanes.second(slot, near);
            linear += there * lanes.linear(slot, near);
        }
        into[0] += sign * Lanes.low(first);
        into[1] += sign * Lanes.high(first);
        into[2] += sign * Lanes.low(second);
        into[3] += sign * Lanes.high(second);
        into[Sums.LINEAR] += sign * linear;
        if (further) {
            addFurtherCost(unit, slot, sign, into);
        }
    }

    private void addFurtherCost(int unit, int slot, int sign, long[] into) {
        PairTables pairs = tariff.pairs();
        for (int criterion = 0; criterion < pairs.count(); criterion++) {
            into[pairs.lane(criterion)] += sign * pairs.costAt(criterion, unit, slot, slotOf);
        }
        for (Tariff.SlotTerm term : tariff.slotTerms()) {
            into[term.lane()] += sign * term.costs()[unit * units.slots() + slot];
        }
    }

    private int freePosition(int slot) {
        long[] words = occupied[slot];
        for (int word = 0; word < words.length; word++) {
            if (words[word] != -1) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(~words[word]);
            }
        }
        resize(slot, words.length + 1);
        return words.length * Long.SIZE;
    }

    /** Narrows the bit sets of slots that have emptied since they were widened. */
    public void compact() {
        for (int slot = 0; slot < occupied.length; slot++) {
            int width = population[slot] / (Long.SIZE - 4) + 1;
            if (width < occupied[slot].length) {
                for (int position = width * Long.SIZE; position < unitAt[slot].length; position++) {
                    if ((occupied[slot][position >>> 6] & 1L << position) != 0) {
                        move(unitAt[slot][position], slot);
                    }
                }
                resize(slot, width);
            }
        }
    }

    private void resize(int slot, int width) {
        int old = occupied[slot].length;
        long[] bits = new long[units.count() * width];
        for (int unit = 0; unit < units.count(); unit++) {
            System.arraycopy(neighbourBits[slot], unit * old, bits, unit * width, Math.min(old, width));
        }
        neighbourBits[slot] = bits;
        occupied[slot] = Arrays.copyOf(occupied[slot], width);
        unitAt[slot] = Arrays.copyOf(unitAt[slot], width * Long.SIZE);
    }

    /** How many of a unit's neighbours are in a slot. */
    public int countNeighbours(int unit, int slot) {
        int width = occupied[slot].length;
        int count = 0;
        for (int word = 0; word < width; word++) {
            count += Long.bitCount(neighbourBits[slot][unit * width + word]);
        }
        return count;
    }

    /** Whether a unit is a neighbour of another, which must be placed. */
    public boolean areNeighbours(int unit, int placed) {
        int slot = slotOf[placed];
        return (neighbourBits[slot][unit * occupied[slot].length + (positionOf[placed] >>> 6)]
                & 1L << positionOf[placed]) != 0;
    }

    /** Adds to a list those of a unit's neighbours in a slot that it lacks. */
    public void collectNeighbours(int unit, int slot, IntList into) {
        int width = occupied[slot].length;
        for (int word = 0; word < width; word++) {
            for (long bits = neighbourBits[slot][unit * width + word]; bits != 0; bits &= bits - 1) {
                into.addIfAbsent(unitAt[slot][word * Long.SIZE + Long.numberOfTrailingZeros(bits)]);
            }
        }
    }

    /** Appends every unit in a slot to a list. */
    public void collectUnits(int slot, IntList into) {
        for (int word = 0; word < occupied[slot].length; word++) {
            for (long bits = occupied[slot][word]; bits != 0; bits &= bits - 1) {
                into.add(unitAt[slot][word * Long.SIZE + Long.numberOfTrailingZeros(bits)]);
            }
        }
    }

    public int slotOf(int unit) {
        return slotOf[unit];
    }

    /** The live sums, as {@link Sums} lays them out. */
    public long[] sums() {
        return sums;
    }

    /** For each unit, the students whom it shares with the units in a slot. Live. */
    public int[] load(int slot) {
        return load[slot];
    }

    public double unary() {
        return unary;
    }

    int[] copySlots() {
        return slotOf.clone();
    }

    int positionOf(int unit) {
        return positionOf[unit];
    }

    long[] occupied(int slot) {
        return occupied[slot];
    }

    long[] neighbourBits(int slot) {
        return neighbourBits[slot];
    }

    int[] unitsAt(int slot) {
        return unitAt[slot];
    }
}
