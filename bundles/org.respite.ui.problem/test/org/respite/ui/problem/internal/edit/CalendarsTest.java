package org.respite.ui.problem.internal.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.respite.io.ImportOptions.Sitting;
import org.respite.model.Slots;
import org.respite.model.problem.Slot;

class CalendarsTest extends EditingFixture {

    private static final LocalDate FRIDAY = LocalDate.of(2027, 5, 14);

    private static CalendarPattern weekdays(LocalDate first, int days, String times, String holidays) {
        return new CalendarPattern(first, first.plusDays(days - 1L), EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
                times, holidays);
    }

    private void replace(CalendarPattern pattern) {
        step(edits -> Calendars.replace(edits, problem, pattern.sittings()));
    }

    @Test
    void weekendsAndHolidaysAreLeftOut() {
        CalendarPattern pattern = weekdays(FRIDAY, 5, "14:00, 9:30-11:00", "17 May 2027");
        replace(pattern);
        assertEquals(List.of("2027-05-14 09:30 90", "2027-05-14 14:00 180", "2027-05-18 09:30 90",
                "2027-05-18 14:00 180"), slots());
        assertEquals(pattern.sittings(), CalendarPattern.describe(problem).orElseThrow().sittings());
    }

    @Test
    void theUsualCalendarGrowsToHoldWhatItMust() {
        for (int slots : new int[] {0, 21, 31, 100}) {
            for (int minutes : new int[] {0, 200, 480}) {
                List<Sitting> sittings = CalendarPattern.usual(FRIDAY, slots, minutes).sittings();
                assertTrue(sittings.size() >= slots && sittings.stream().allMatch(one -> one.minutes() >= minutes));
            }
        }
    }

    @Test
    void aPatternOfNoSlotsSaysWhy() {
        assertThrows(IllegalArgumentException.class, weekdays(FRIDAY, -1, "9:00", "")::sittings);
        assertThrows(IllegalArgumentException.class, weekdays(FRIDAY, 1, " ", "")::sittings);
        assertThrows(IllegalArgumentException.class, weekdays(FRIDAY.plusDays(1), 2, "9:00", "")::sittings);
    }

    @Test
    void aClosedRoomStaysClosedAtItsTimeWhenTheCalendarGrows() throws Exception {
        replace(weekdays(FRIDAY, 1, "9:00, 14:00", ""));
        paste(Pasting.ROOMS, "Gym\t10\t2");
        replace(weekdays(FRIDAY.minusDays(1), 2, "9:00, 14:00", ""));
        assertEquals("4", new Names(problem).numbers(problem.getRooms().get(0).getClosed()));
    }

    @Test
    void undatedSlotsKeepTheirNumbersWhenTheyGetDates() throws Exception {
        Slots.addUndated(problem, 3, 3);
        paste(Pasting.ROOMS, "Gym\t10\t2-3");
        replace(weekdays(FRIDAY, 1, "9:00, 14:00", ""));
        assertTrue(problem.isDated());
        assertEquals(List.of(LocalTime.of(14, 0)),
                problem.getRooms().get(0).getClosed().stream().map(Slot::getStart).toList());
    }
}
