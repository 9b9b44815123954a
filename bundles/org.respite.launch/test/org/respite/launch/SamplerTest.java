package org.respite.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.junit.jupiter.api.Test;
import org.respite.solver.Progress;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Assignment;

class SamplerTest {
    private final List<RunEvent> events = new ArrayList<>();

    @Test
    void aFloodOfProgressIsThinnedButNoStageIsMissed() {
        Sampler sampler = new Sampler(1, events::add);
        for (int tick = 0; tick < 1024; tick++) {
            sampler.progress(progress(Progress.Stage.ANNEALING, tick / 1024.0, 0.5));
        }
        assertEquals(4, events.size());
        sampler.progress(progress(Progress.Stage.TABU, 0.9999, 0.5));
        assertEquals(5, events.size());
    }

    @Test
    void timeLeftCountsTheSearchesStillToCome() {
        new Sampler(5, events::add).progress(progress(Progress.Stage.ANNEALING, 10, 0.625));
        assertEquals("1 min 10 s left", ((RunEvent.Sample) events.get(0)).timeLeft());
    }

    private static Progress progress(Progress.Stage stage, double seconds, double fraction) {
        Scores none = new Scores(Criteria.PAPER, 0, 0, 0, 0);
        return new Progress(stage, 1, seconds, fraction, none, none, 0, Optional.empty(),
                () -> Assignment.empty(0));
    }
}
