package org.respite.publish.internal;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;

/**
 * What every document of one publication says of itself.
 *
 * @param number 0 where no record of editions is kept
 * @param language that of the titles, the institution and the notes; empty if none was given
 */
public record Edition(int number, LocalDate date, String institution, Optional<Logo> logo, String notes,
        String language) {

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

    public static String label(int number, LocalDate date) {
        return (number == 0 ? "Issued " : "Edition " + number + ", ") + DATE.format(date);
    }

    public String label() {
        return label(number, date);
    }

    /** What stands for the logo where it cannot be seen. */
    public String logoText() {
        return institution.isEmpty() ? "Logo" : "Logo of " + institution;
    }

    /** For a document that is not for those to whom the notes speak. */
    public Edition withoutNotes() {
        return new Edition(number, date, institution, logo, "", language);
    }
}
