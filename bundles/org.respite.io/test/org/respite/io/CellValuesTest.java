package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@NonNullByDefault({})
class CellValuesTest {

    @ParameterizedTest
    @ValueSource(strings = {"2027-01-18", "2027/1/18", "2027.01.18", "20270118", "18/01/2027", "1/18/2027", "18.1.27",
        "18-01-2027", "18 Jan 2027", "18-JAN-27", "January 18, 2027", "Monday 18th January 2027", "Mon, 18/01/2027",
        "2027-01-18 00:00:00", "2027-01-18T09:00:00Z", "1/18/2027 12:00:00 AM", "46405", "18 janvier 2027",
        "18JAN2027", "2027-Jan-18", "18. Januar 2027"})
    void dates(String cell) {
        assertEquals(LocalDate.of(2027, 1, 18), CellValues.date(cell, DateOrder.AUTO));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "18 Jan", "2027-02-30", "31/31/2027", "soon", "7", "03/04/2027"})
    void notDates(String cell) {
        assertThrows(IllegalArgumentException.class, () -> CellValues.date(cell, DateOrder.AUTO));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            14:30 > 14:30
            9:05:00 > 09:05
            2:30 PM > 14:30
            2.30p.m. > 14:30
            9am > 09:00
            12 am > 00:00
            12:15 pm > 12:15
            0930 > 09:30
            930 > 09:30
            14h30 > 14:30
            14h > 14:00
            9.30 > 09:30
            noon > 12:00
            0.375 > 09:00
            2027-01-18 14:30 > 14:30
            2027-01-18T14:30:00+01:00 > 14:30
            1899-12-30 09:00:00 > 09:00
            2-4pm > 14:00
            11-1pm > 11:00
            09:00 - 12:00 > 09:00
            """)
    void times(String cell, LocalTime expected) {
        assertEquals(expected, CellValues.time(cell));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "25:00", "9:75", "9.5", "morning", "14:00 am"})
    void notTimes(String cell) {
        assertThrows(IllegalArgumentException.class, () -> CellValues.time(cell));
    }

    @ParameterizedTest
    @ValueSource(strings = {"90", "90.0", "90,00", "90 min", "90mins.", "90'", "1:30", "01:30:00", "1h30", "1h 30m",
        "1 hour 30 minutes", "1 hr and 30 mins", "1.5h", "1,5 hours", "1½ hours", "PT1H30M", "PT90M", "1.5",
        "9.0E+01"})
    void durations(String cell) {
        assertEquals(90, CellValues.minutes(cell, "Duration"));
    }

    @Test
    void theHeaderGivesTheUnit() {
        assertEquals(5, CellValues.minutes("5", "minutes"));
        assertEquals(600, CellValues.minutes("10", "Length (hours)"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-90", "1.30", "long", "1:75", "999999", "90.5", "0.0625"})
    void notDurations(String cell) {
        assertThrows(IllegalArgumentException.class, () -> CellValues.minutes(cell, "Duration"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1200", "1,200", "1.200", "1 200", "1'200", "1200.0", "1,200.00", "01200", "+1200",
        "1.2E+03", "１２００", "1\u202F200"})
    void wholeNumbers(String cell) {
        assertEquals(1200, CellValues.whole(cell, "It", 0, 5000));
    }

    @Test
    void slotNumbers() {
        assertEquals(List.of(1, 2, 5, 6, 7, 9), CellValues.slots("1; 2;5 - 7, 9;2", 9));
        assertThrows(IllegalArgumentException.class, () -> CellValues.slots("0", 9));
        assertThrows(IllegalArgumentException.class, () -> CellValues.slots("7-5", 9));
    }
}
