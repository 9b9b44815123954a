package org.respite.solver.internal.anneal;

/**
 * A fall in temperature from hot to cold, by the same factor at each step. Its constants were set by measurement on
 * half of the public instances.
 *
 * @param melt how many times {@code hot} is added at the start of {@link #meltingAt}
 */
public record Cooling(double hot, double cold, double melt) {

    private static final double HOT_PER_SPREAD = 0.3;
    private static final double HOT_PER_UNIT_COST = 12;
    private static final double COLD_PER_GRAIN = 0.8;
    private static final double COLD_PER_UNIT_COST = 0.07;
    private static final double COLDEST_PER_GRAIN = 0.03;
    private static final double LEAST_RATIO = 10;
    /** How much hotter a melt starts, and the progress over which that dies away. */
    private static final double MELT = 3;
    private static final double MELTING = 0.05;

    public Cooling(double hot, double cold) {
        this(hot, cold, 0);
    }

    /**
     * Hot follows how much the heavy units' prices vary, and cold the price of one student. In a roomy session, where
     * a good timetable costs next to nothing, nothing is decided until far below those, so its cost caps both.
     * Penalties and wishes are settled early and say nothing of the fine detail, so only hot heeds them.
     */
    static Cooling of(PriceTable prices, double costPerUnit, double extrasPerUnit, boolean withUnary) {
        double grain = prices.grain();
        double cold = Math.min(COLD_PER_GRAIN * grain,
                Math.max(COLDEST_PER_GRAIN * grain, COLD_PER_UNIT_COST * costPerUnit));
        double hot = Math.min(HOT_PER_SPREAD * spread(prices, withUnary),
                Math.max(grain, HOT_PER_UNIT_COST * (costPerUnit + extrasPerUnit)));
        return new Cooling(Math.max(hot, LEAST_RATIO * cold), cold, MELT);
    }

    /** The heat of a typical heavy unit: the scale on which the timetable sets. */
    private static double spread(PriceTable prices, boolean withUnary) {
        double total = 0;
        double squares = 0;
        for (int unit = 0; unit < prices.unitCount(); unit++) {
            double heat = prices.heat(unit, withUnary);
            total += heat;
            squares += heat * heat;
        }
        return total == 0 ? 0 : squares / total;
    }

    double at(double progress) {
        return hot * StrictMath.pow(cold / hot, progress);
    }

    /** As {@link #at}, but far hotter for a moment, so that even the heaviest units forget where they were. */
    double meltingAt(double progress) {
        return at(progress) * (1 + melt * StrictMath.exp(-progress / MELTING));
    }

    /** The part that is left after so much progress. It has no melt, so the heaviest units keep their layout. */
    public Cooling from(double progress) {
        return new Cooling(at(progress), cold);
    }
}
