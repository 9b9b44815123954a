package org.respite.solver.criteria;

import java.util.List;
import java.util.function.ToDoubleFunction;

import org.respite.fuzzy.FuzzyEngine;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.SlotGrid;

/**
 * The sum, over each student's pairs of exams, of what the user's own rule base makes of the pair. The search reads
 * it from tables, one for each length of exam, so no inference runs while it searches.
 */
public final class Strain implements Criterion {
    public static final String KEY = "strain";
    /** The input that takes the hours from one exam's end to the other's start. */
    public static final String GAP = "Gap";
    /** The input that takes the hours of the first exam, without extra time. */
    public static final String LENGTH = "Length";

    /** The worst pair starts out as dear as a back-to-back. */
    private static final double POINTS_OF_WORST = 12;
    /** Significant digits kept of the worst output, which leaves an int room for twenty times as much. */
    private static final int DIGITS = 8;
    private static final int SAMPLES = 48;

    private final FuzzyEngine engine;
    private final double worst;
    private final double unit;

    /** @throws IllegalArgumentException if the rule base has another input, or gives a strain below 0 */
    public Strain(FuzzyEngine engine) {
        this.engine = engine;
        for (Input input : engine.system().inputs()) {
            if (!isInput(input)) {
                throw new IllegalArgumentException("The strain rule base has an input called " + input.name()
                        + ", for which there is no value. Name its inputs " + GAP + " and " + LENGTH + ".");
            }
        }
        double highest = 0;
        for (int cell = 0; cell < (SAMPLES + 1) * (SAMPLES + 1); cell++) {
            double[] shares = {cell / (SAMPLES + 1) / (double) SAMPLES, cell % (SAMPLES + 1) / (double) SAMPLES};
            double output = evaluate(input -> sample(input, shares[isGap(input) ? 0 : 1]));
            if (output < 0) {
                throw new IllegalArgumentException("The strain rule base can give less than 0. Let 0 stand for no "
                        + "strain, and give every level 0 or more.");
            }
            highest = Double.isFinite(output) ? Math.max(highest, output) : highest;
        }
        worst = highest > 0 ? highest : 1;
        unit = Math.pow(10, Math.ceil(Math.log10(worst)) - DIGITS);
    }

    /** The rule base that Respite ships. It is our judgement, and rests on no study of students. */
    public static FuzzySystem defaultRuleBase() {
        return DefaultStrain.create();
    }

    /** Whether a rule base is about strain, going by the names of its inputs. */
    public static boolean suits(FuzzySystem ruleBase) {
        return ruleBase.inputs().stream().allMatch(Strain::isInput);
    }

    private static boolean isInput(Input input) {
        return isGap(input) || input.name().equalsIgnoreCase(LENGTH);
    }

    private static boolean isGap(Input input) {
        return input.name().equalsIgnoreCase(GAP);
    }

    /** A range with no end is sampled over a week. */
    private static double sample(Input input, double share) {
        double least = Math.max(0, input.min());
        return least + share * Math.min(input.max() - least, 7 * 24);
    }

    public FuzzySystem ruleBase() {
        return engine.system();
    }

    /** The strain of one pair. A value outside an input's range counts as its end; where no rule fires it is 0. */
    public double of(double gapHours, double lengthHours) {
        double output = evaluate(input -> isGap(input) ? gapHours : lengthHours);
        return output > 0 ? output : 0;
    }

    private double evaluate(ToDoubleFunction<Input> valueOf) {
        List<Input> inputs = engine.system().inputs();
        double[] values = new double[inputs.size()];
        for (int index = 0; index < values.length; index++) {
            Input input = inputs.get(index);
            values[index] = Math.max(input.min(), Math.min(input.max(), valueOf.applyAsDouble(input)));
        }
        return engine.evaluate(values);
    }

    @Override
    public String key() {
        return KEY;
    }

    @Override
    public String name() {
        return "Strain";
    }

    @Override
    public String meaning() {
        return "How hard each two exams of a student are, by the strain rules";
    }

    @Override
    public double points() {
        return POINTS_OF_WORST / worst;
    }

    @Override
    public double unit() {
        return unit;
    }

    @Override
    public boolean appliesTo(Instance instance) {
        return instance.grid().isTimed();
    }

    @Override
    public PairCost cost(Instance instance) {
        SlotGrid grid = instance.grid();
        return new PairCost() {
            @Override
            public int of(int exam, int slot, int later) {
                int length = instance.length(exam, slot);
                double strain = Strain.this.of((grid.minutesApart(slot, later) - length) / 60.0, length / 60.0);
                return (int) Math.rint(strain / unit);
            }

            @Override
            public int kindOf(int exam) {
                return instance.minutes(exam);
            }
        };
    }
}
