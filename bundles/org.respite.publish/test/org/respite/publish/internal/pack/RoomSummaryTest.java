package org.respite.publish.internal.pack;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

import org.junit.jupiter.api.Test;

class RoomSummaryTest {

    @Test
    void seatsAreGivenAsRuns() {
        assertEquals("1–3, 5–11 odd, 14, 16, 20–26 even, 27",
                RoomSummary.runs(List.of(1, 2, 3, 5, 7, 9, 11, 14, 16, 20, 22, 24, 26, 27)));
    }
}
