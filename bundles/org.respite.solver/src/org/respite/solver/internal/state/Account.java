package org.respite.solver.internal.state;

/** Where the ledgers of one state book what they cost: criteria in the state's sums, and wishes in points. */
final class Account {
    private final long[] sums;
    private final int[] lanes;
    private double[] weights;
    private long points;
    private double ceiling = Double.POSITIVE_INFINITY;

    /** @param lanes those of the criteria that ledgers keep */
    Account(long[] sums, int[] lanes) {
        this.sums = sums;
        this.lanes = lanes;
        weights = new double[sums.length];
    }

    void weigh(double[] replacement) {
        weights = replacement;
    }

    void book(Charge charge, long steps) {
        if (charge.lane() == Charge.NO_LANE) {
            points += steps * charge.points();
        } else {
            sums[charge.lane()] += steps;
        }
    }

    void bookPoints(long change) {
        points += change;
    }

    /** Of one step, under the present weights. */
    double price(Charge charge) {
        return charge.lane() == Charge.NO_LANE ? charge.points() : weights[charge.lane()];
    }

    /** Of the wishes alone. */
    long points() {
        return points;
    }

    /** Of all that is booked, under the present weights. */
    double cost() {
        double cost = points;
        for (int lane : lanes) {
            cost += weights[lane] * sums[lane];
        }
        return cost;
    }

    /** Lets the cost rise by less than so much from what it is now. */
    void allow(double allowance) {
        ceiling = cost() + allowance;
    }

    /** Whether the move in hand has cost too much already. Entering more of it can only add to that. */
    boolean isOverdrawn() {
        return cost() >= ceiling;
    }
}
