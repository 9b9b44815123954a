package org.respite.ui.problem.internal.edit;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

import org.respite.io.CellValues;
import org.respite.io.Limits;

/** Single values as they are shown, typed and pasted. */
public final class Fields {

    public static final int MOST_DAYS = 366;
    public static final String TIMES_HINT = "Dates, weekdays, hours or slot numbers: 2027-05-10; Fri 12:00-14:00; 4-6";

    private static final int MOST = 10_000_000;
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMM yyyy", Locale.UK);

    private Fields() {
    }

    public static String date(LocalDate date) {
        return date == null ? "" : DATE.format(date);
    }

    public static String time(LocalTime time) {
        return time == null ? "" : time.truncatedTo(ChronoUnit.MINUTES).toString();
    }

    /** Empty for 0, which means "none" or "not known". */
    public static String optional(int number) {
        return number == 0 ? "" : String.valueOf(number);
    }

    public static int optional(String text, String what) {
        return text.isBlank() ? 0 : CellValues.whole(text, what, 0, MOST);
    }

    public static int positive(String text, String what) {
        return CellValues.whole(text, what, 1, Limits.STUDENTS);
    }

    public static int slotLength(String text, String header) {
        int minutes = CellValues.minutes(text, header);
        if (minutes < 1) {
            throw new IllegalArgumentException("A slot needs a length. Give its minutes, such as 180.");
        }
        return minutes;
    }
}
