package org.respite.solver.internal.anneal;

/** A fall in temperature from hot to cold. Its constants were set by measurement on the public instances. */
public record Cooling(double hot, double cold) {

    private static final double HOT_PER_SPREAD = 0.45;
    private static final double HOT_PER_UNIT_COST = 12;
    private static final double COLD_PER_GRAIN = 0.15;
    private static final double COLD_PER_UNIT_COST = 0.1;
    private static final double COLDEST_PER_GRAIN = 0.03;
    private static final double LEAST_RATIO = 10;

    /**
     * Hot follows how much the heavy units' prices vary, and cold the price of one student. In a roomy session, where
     * a good timetable costs next to nothing, nothing is decided until far below those, so its cost caps both.
     */
    static Cooling of(PriceTable prices, double costPerUnit, boolean withUnary) {
        double grain = prices.grain();
        double cold = Math.min(COLD_PER_GRAIN * grain,
                Math.max(COLDEST_PER_GRAIN * grain, COLD_PER_UNIT_COST * costPerUnit));
        double hot = Math.min(HOT_PER_SPREAD * prices.spread(withUnary),
                Math.max(grain, HOT_PER_UNIT_COST * costPerUnit));
        return new Cooling(Math.max(hot, LEAST_RATIO * cold), cold);
    }

    /** Lingers at the hot end, where the heavy units settle and most of the cost is decided. */
    double at(double progress) {
        return hot * StrictMath.pow(cold / hot, progress * progress);
    }

    Cooling between(double from, double to) {
        return new Cooling(at(from), at(to));
    }

    /** The part that is left after so much progress. */
    public Cooling from(double progress) {
        return between(progress, 1);
    }
}
