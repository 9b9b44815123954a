package org.respite.solver.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.respite.solver.Aim;
import org.respite.solver.Samples;
import org.respite.solver.Settings;
import org.respite.solver.TooLargeException;
import org.respite.solver.internal.state.Sums;

class FootprintTest {
    private static final Footprint FOOTPRINT = new Footprint(Samples.plain(1, 200, 400, 30), Sums.PAPER);
    private static final Settings AUTO = settings(Settings.Method.AUTO);

    private static Settings settings(Settings.Method method) {
        return Samples.settings(method, Samples.aim(Aim.Kind.COMPROMISE), 10, 1, 8);
    }

    @Test
    void theTabuStageGivesWayFirstAndThenTheThreads() {
        long all = FOOTPRINT.bytes(new Footprint.Fit(8, true));
        assertEquals(new Footprint.Fit(8, true), FOOTPRINT.fit(AUTO, all));
        assertEquals(new Footprint.Fit(8, false), FOOTPRINT.fit(AUTO, all - 1));
        assertEquals(new Footprint.Fit(6, false),
                FOOTPRINT.fit(AUTO, FOOTPRINT.bytes(new Footprint.Fit(7, false)) - 1));
    }

    @Test
    void whatCannotFitIsRefused() {
        assertThrows(TooLargeException.class,
                () -> FOOTPRINT.fit(AUTO, FOOTPRINT.bytes(new Footprint.Fit(1, false)) - 1));
        assertThrows(TooLargeException.class, () -> FOOTPRINT.fit(settings(Settings.Method.TABU),
                FOOTPRINT.bytes(new Footprint.Fit(1, true)) - 1));
    }

    @Test
    void aRefusalGivesBothFigures() {
        assertEquals("Solving this needs about 6.1 GB of memory, and 3.9 GB is free.",
                new TooLargeException((6L << 30) + 1, (4L << 30) - 1).getMessage());
    }
}
