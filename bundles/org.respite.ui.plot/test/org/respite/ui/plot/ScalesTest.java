package org.respite.ui.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

import org.junit.jupiter.api.Test;

class ScalesTest {
    @Test
    void ticksAreRoundNumbers() {
        assertEquals(List.of("0", "0.2", "0.4", "0.6", "0.8", "1"),
                new Axis("", 0, 1).ticks(6).stream().map(Axis::format).toList());
        assertEquals(List.of("0", "5,000", "10,000"),
                new Axis("", -300, 10632).ticks(3).stream().map(Axis::format).toList());
    }

    @Test
    void aRangeThatCannotBeDrawnIsReplaced() {
        assertEquals(new Axis("", 3, 4), new Axis("", 3, 3));
        assertEquals(new Axis("", 0, 1), new Axis("", Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY));
    }

    @Test
    void dragsSnapToTidyNumbers() {
        assertEquals(0.35, new Axis("", 0, 1).snap(0.34871));
        assertEquals(1590, new Axis("", 0, 4000).snap(1594.8));
    }
}
