package org.respite.solver.internal.state;

/** What a cost counts as: a criterion with a lane of its own, a wish at so many points a step, or a hard rule. */
record Charge(int lane, int points) {
    static final int NO_LANE = -1;
    static final Charge HARD = new Charge(NO_LANE, 0);

    static Charge criterion(int lane) {
        return new Charge(lane, 0);
    }

    static Charge wish(int points) {
        return new Charge(NO_LANE, points);
    }

    boolean isHard() {
        return lane == NO_LANE && points == 0;
    }
}
