package org.respite.ui.rulebase.internal.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.model.timetable.RunRecord;
import org.respite.model.timetable.TimetableFactory;

class VisitsTest {
    @Test
    void aFineGridIsPooledWithoutTurningIt() {
        String[] counts = new String[20 * 20];
        Arrays.fill(counts, "0");
        counts[18] = "3";
        counts[20 + 19] = "5";
        counts[19 * 20] = "2";
        Visits visits = read(String.join(" ", counts)).orElseThrow();
        assertEquals(List.of(new Disc(0.95, 0.05, 8), new Disc(0.05, 0.95, 2)), visits.discs());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0 0 0 0", "1 2 3", "1 2 3 x"})
    void anEmptyOrDamagedRecordGivesNoOverlay(String counts) {
        assertTrue(read(counts).isEmpty());
    }

    private static Optional<Visits> read(String counts) {
        RunRecord run = TimetableFactory.eINSTANCE.createRunRecord();
        run.setTenureVisits(counts);
        return Visits.of("run", run);
    }
}
