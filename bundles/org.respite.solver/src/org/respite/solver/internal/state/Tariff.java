package org.respite.solver.internal.state;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

import org.respite.solver.Aim;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Constraint;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Policy;
import org.respite.solver.instance.SlotGrid;

/**
 * What things cost apart from the four measures. Outside ITC 2007 the currency is the point: about what one student
 * loses by sitting exams on consecutive days. Immutable.
 */
public final class Tariff {

    /** The price of a slot that a unit may not have: finite, so that sums and differences of it stay numbers. */
    public static final float FORBIDDEN = 1e12f;

    private static final int POINTS_PER_EXCESS_EXAM = 30;
    private static final int POINTS_PER_EXTRA_ROOM = 2000;
    private static final int EARLY_POINTS_PER_DAY = 10;

    /** An assignment to stay close to, and the price of taking one exam out of its slot. */
    public record Home(Assignment assignment, int price) {

        /** A change of room alone troubles people much less than a change of time. */
        int roomPrice() {
            return price / 8;
        }
    }

    private final Units units;
    private final int[][] pair;
    private final float[] unary;
    private final int mixedDurations;
    private final Optional<Home> home;

    public Tariff(Units units, Aim.Kind kind, Optional<Home> home) {
        this.units = units;
        this.home = home;
        SlotGrid grid = units.grid();
        Optional<Policy.Itc2007> competition = kind == Aim.Kind.ITC2007
                ? units.instance().policy().competition() : Optional.empty();
        mixedDurations = competition.map(Policy.Itc2007::mixedDurations).orElse(0);
        pair = new int[grid.size()][grid.size()];
        for (int a = 0; a < grid.size(); a++) {
            for (int b = 0; b < grid.size(); b++) {
                pair[a][b] = competition.isPresent() ? competition.get().pairCost(grid, a, b)
                        : kind == Aim.Kind.CARTER ? SlotGrid.carter(a, b) : 0;
            }
        }
        unary = new float[units.count() * grid.size()];
        for (int exam = 0; exam < units.instance().examCount(); exam++) {
            priceSlots(exam);
        }
        competition.ifPresent(weights -> Arrays.stream(weights.largest(units.instance().enrolments()))
                .forEach(exam -> charge(exam, slot -> weights.lateCost(grid, slot))));
    }

    private void priceSlots(int exam) {
        Instance instance = units.instance();
        charge(exam, slot -> units.grid().period(slot).penalty());
        if (instance.has(exam, Constraint.Kind.EARLY)) {
            charge(exam, slot -> units.grid().dayIndex(slot) * (EARLY_POINTS_PER_DAY + instance.size(exam)));
        }
        home.filter(known -> known.assignment().isPlaced(exam))
                .ifPresent(known -> charge(exam, slot -> slot == known.assignment().slot(exam) ? 0 : known.price()));
    }

    private void charge(int exam, IntUnaryOperator priceOfSlot) {
        for (int slot = 0; slot < units.slots(); slot++) {
            unary[units.unitOf(exam) * units.slots() + slot] += priceOfSlot.applyAsInt(slot);
        }
    }

    public Units units() {
        return units;
    }

    /** The Carter or ITC 2007 cost of one student with exams in two slots; 0 under any other aim. */
    public int pair(int a, int b) {
        return pair[a][b];
    }

    /** What it costs for a unit to be in a slot, wherever the others are. */
    public float unary(int unit, int slot) {
        return unary[unit * units.slots() + slot];
    }

    Optional<Home> home() {
        return home;
    }

    int mixedDurations() {
        return mixedDurations;
    }

    int excessExam() {
        return POINTS_PER_EXCESS_EXAM;
    }

    int extraRoom() {
        return home.map(known -> known.price() / 4).orElse(POINTS_PER_EXTRA_ROOM);
    }
}
