package org.respite.solver.internal.anneal;

/**
 * How fast the weights of a cooling follow the objective's slopes. Where one measure trades freely for another, a full
 * step overshoots, and the timetable would swing between the two for ever. So the rate is halved whenever the leader's
 * weights turn back, and grows again while they hold their course.
 */
final class Steering {
    private static final double FULL_RATE = 0.5;
    private static final double LEAST_RATE = 0.06;
    private static final double RECOVERY = 1.2;

    private double rate = FULL_RATE;
    /** By lane, the logarithm of the full step that the last leader's weight called for. */
    private double[] course = {};

    /** The rate for a round, by which way its best replica would turn. */
    double nextRate(Replica leader) {
        double[] wanted = leader.steered(FULL_RATE).weights();
        double[] next = new double[wanted.length];
        double agreement = 0;
        for (int lane = 0; lane < wanted.length; lane++) {
            double now = leader.weights()[lane];
            next[lane] = wanted[lane] > 0 && now > 0 ? StrictMath.log(wanted[lane] / now) : 0;
            agreement += lane < course.length ? next[lane] * course[lane] : 0;
        }
        rate = agreement < 0 ? Math.max(LEAST_RATE, rate / 2) : Math.min(FULL_RATE, rate * RECOVERY);
        course = next;
        return rate;
    }
}
