package org.respite.solver.internal.tabu;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.fuzzy.FuzzyEngine;
import org.respite.fuzzy.FuzzyService;
import org.respite.fuzzy.Input;
import org.respite.solver.Tenure;
import org.respite.solver.internal.state.Dice;
import org.respite.solver.internal.state.Units;

/**
 * The tabu list. A single move makes its unit tabu; a Kempe move makes it tabu for each unit to go back to the slot
 * that it left. Every entry gets a tenure of its own, from its own history.
 */
public final class TabuMemory {

    private static final int GRID = 20;
    private static final int LONGEST_TENURE = 1_000_000;
    public static final List<Long> NO_VISITS = Collections.nCopies(GRID * GRID, 0L);

    private final int slots;
    private final Tenure tenure;
    private final @Nullable FuzzyEngine engine;
    private final Dice dice;
    private final double[] inputs;
    private final boolean[] isFrequency;
    private final double horizon;
    /** A row for each unit: an entry for each slot, then one for the unit itself. */
    private final long[] freeAt;
    private final int[] entries;
    private final long[] visits = new long[GRID * GRID];
    private final int[] mostEntries = {1, 1};
    private long tenureTotal;

    TabuMemory(Units units, Tenure tenure, FuzzyService fuzzy, Dice dice) {
        this.tenure = tenure;
        this.dice = dice;
        slots = units.slots();
        horizon = Math.max(10, units.count());
        freeAt = new long[units.count() * (slots + 1)];
        entries = new int[freeAt.length];
        engine = tenure instanceof Tenure.Fuzzy own ? fuzzy.compile(own.ruleBase()) : null;
        List<Input> variables = tenure instanceof Tenure.Fuzzy own ? own.ruleBase().inputs() : List.of();
        inputs = new double[variables.size()];
        isFrequency = new boolean[inputs.length];
        for (int index = 0; index < inputs.length; index++) {
            isFrequency[index] = variables.get(index).name().equalsIgnoreCase(Tenure.FREQUENCY);
        }
    }

    /** The first iteration in which a unit may go to a slot. */
    long freeAt(int unit, int slot) {
        return Math.max(freeAt[unit * (slots + 1) + slot], freeAt[unit * (slots + 1) + slots]);
    }

    /** Enters a unit that has left a slot, and gives the tenure. */
    int enter(int unit, int slot, boolean kempe, long iteration) {
        int entry = unit * (slots + 1) + (kempe ? slot : slots);
        int kind = kempe ? 1 : 0;
        double frequency = entries[entry] / (double) mostEntries[kind];
        double inactivity = entries[entry] == 0 ? 1 : Math.min(1, Math.max(0, iteration - freeAt[entry]) / horizon);
        int length = tenureOf(frequency, inactivity);
        mostEntries[kind] = Math.max(mostEntries[kind], ++entries[entry]);
        freeAt[entry] = iteration + 1 + length;
        visits[cell(frequency) * GRID + cell(inactivity)]++;
        tenureTotal += length;
        return length;
    }

    private int tenureOf(double frequency, double inactivity) {
        FuzzyEngine rules = engine;
        if (rules != null) {
            for (int index = 0; index < inputs.length; index++) {
                inputs[index] = isFrequency[index] ? frequency : inactivity;
            }
            // Where no rule fires the output is NaN, which rounds to no tenure at all.
            return (int) Math.max(0, Math.min(LONGEST_TENURE, Math.round(rules.evaluate(inputs))));
        }
        return tenure instanceof Tenure.Uniform uniform ? (int) Math.round(uniform.mean() * (0.5 + dice.fraction()))
                : ((Tenure.Fixed) tenure).iterations();
    }

    private static int cell(double value) {
        return Math.min(GRID - 1, (int) (value * GRID));
    }

    public double meanTenure() {
        return tenureTotal / (double) Math.max(1, Arrays.stream(visits).sum());
    }

    public List<Long> visits() {
        return Arrays.stream(visits).boxed().toList();
    }
}
