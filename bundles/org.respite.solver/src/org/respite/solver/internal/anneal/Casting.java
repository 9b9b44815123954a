package org.respite.solver.internal.anneal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

import org.respite.solver.internal.state.Cast;
import org.respite.solver.internal.state.State;
import org.respite.solver.internal.state.Units;

/**
 * Decides when each unit joins a cooling. While it is far hotter than a unit's prices vary, that unit only flits about,
 * at great expense, and gets in the way of the heavy ones that are settling. So it waits until its slot matters.
 */
final class Casting {
    private static final double TEMPERATURES_PER_HEAT = 2.2;
    private static final double ALL_IN_BY = 0.92;
    private static final double HASTE = 4;
    /** So few cost next to nothing to anneal. */
    private static final int LEAST_CAST = 50;
    private static final double SEATS_OUT_PER_SPARE = 0.7;
    private static final int FEWEST_OPEN_SLOTS = 2;
    /** Of the students who sit in an average slot. */
    private static final double MOST_SEATS_SHARE = 0.3;
    /** In grains, for a unit that would take all the spare seats of an average slot. */
    private static final double HEAT_OF_SEATS = 3.5;

    private final State state;
    /** For each unit, how much its slot matters; infinite if it might find no place once the rest have theirs. */
    private final double[] heat;
    private final double[] presence;
    private final double highestBar;

    /** The state holds a whole timetable, and the table its prices. */
    Casting(State state, PriceTable prices) {
        this.state = state;
        int count = state.units().count();
        double mostSeats = state.hasSeats() ? MOST_SEATS_SHARE / state.units().slots()
                * IntStream.range(0, count).mapToLong(state.units()::seats).sum() : Double.POSITIVE_INFINITY;
        // Where seats are scarce, a large unit that came late would find only a room with a penalty, or none.
        double heatPerSeat = state.hasSeats()
                ? HEAT_OF_SEATS * prices.grain() * state.units().slots() / Math.max(1, spareSeats(0)) : 0;
        heat = IntStream.range(0, count).mapToDouble(unit -> isAwkward(unit, mostSeats) ? Double.POSITIVE_INFINITY
                : prices.heat(unit, true) + heatPerSeat * state.units().seats(unit)).toArray();
        presence = IntStream.range(0, count).mapToDouble(prices::shareOfChance).toArray();
        highestBar = highestBar();
    }

    /**
     * Those who are out must not be too many, nor need so many seats that the rest would think there was room. Only
     * rooms and limits on one slot at a time say how many seats are spare.
     */
    private double highestBar() {
        int[] lightestFirst = IntStream.range(0, heat.length).boxed()
                .sorted(Comparator.comparingDouble(unit -> heat[unit])).mapToInt(Integer::intValue).toArray();
        double spare = SEATS_OUT_PER_SPARE * spareSeats(Double.POSITIVE_INFINITY);
        int out = 0;
        for (; out < heat.length - LEAST_CAST && spare >= state.units().seats(lightestFirst[out]); out++) {
            spare -= state.units().seats(lightestFirst[out]);
        }
        return out == 0 ? 0 : heat[lightestFirst[out]];
    }

    private long spareSeats(double allowance) {
        return IntStream.range(0, state.units().slots()).mapToLong(slot -> state.freeSeats(slot, allowance)).sum();
    }

    private boolean isAwkward(int unit, double mostSeats) {
        Units units = state.units();
        long open = IntStream.range(0, units.slots())
                .filter(slot -> units.allows(unit, slot) && state.board().countNeighbours(unit, slot) == 0).count();
        return open < FEWEST_OPEN_SLOTS || units.seats(unit) > mostSeats
                || units.links(unit).length + units.wishes(unit).length > 0;
    }

    /** Lets in from now on a unit that has turned out to be hard to place. */
    void promote(int unit) {
        heat[unit] = Double.POSITIVE_INFINITY;
    }

    /** Those who take part at a temperature, and at some progress through the cooling, from 0 to 1. */
    Cast at(double temperature, double progress) {
        double bar = Math.min(highestBar, TEMPERATURES_PER_HEAT * temperature)
                * (1 - StrictMath.pow(progress / ALL_IN_BY, HASTE));
        return Arrays.stream(heat).allMatch(own -> own >= bar) ? state.everyone()
                : new Cast(state.units(), unit -> heat[unit] >= bar, unit -> presence[unit]);
    }
}
