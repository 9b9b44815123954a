package org.respite.solver.internal.anneal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.respite.solver.internal.run.Goal;
import org.respite.solver.internal.run.Objective;
import org.respite.solver.internal.state.Snapshot;
import org.respite.solver.internal.state.Sums;

class SteeringTest {
    private static final Objective GOAL = new Goal(Sums.PAPER, Sums.PAPER.aimed(), new double[] {100, 100, 100, 100});

    private static Replica reaching(long backToBack, long overnight) {
        return Replica.of(GOAL, GOAL.initialWeights(),
                new Snapshot(new int[0], new int[0][], new long[] {backToBack, 100, 100, overnight, 0}, 0));
    }

    @Test
    void theRateFallsWhileTwoMeasuresSwingAndRecoversOnASteadyCourse() {
        Steering steering = new Steering();
        double full = steering.nextRate(reaching(150, 50));
        assertEquals(full, steering.nextRate(reaching(150, 50)));
        assertEquals(full / 2, steering.nextRate(reaching(50, 150)));
        double damped = steering.nextRate(reaching(150, 50));
        assertEquals(full / 4, damped);
        assertTrue(steering.nextRate(reaching(140, 60)) > damped);
    }
}
