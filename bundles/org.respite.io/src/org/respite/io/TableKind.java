package org.respite.io;

import java.util.List;
import java.util.Locale;

import org.respite.io.internal.columns.Schema;

/** What a table is about. The order is that of reading: a table may refer to those before it. */
public enum TableKind {
    EXAMS("Exams"),
    ENROLMENTS("Enrolments"),
    SLOTS("Slots"),
    /** A published timetable. An import takes only its days and sittings, and only for want of a calendar. */
    TIMETABLE("Timetable"),
    ROOMS("Rooms"),
    TRAVEL("Travel"),
    STAFF("Staff"),
    /** The details and arrangements of students whom the enrolments name. */
    STUDENTS("Students"),
    RULES("Rules");

    private final String label;

    TableKind(String label) {
        this.label = label;
    }

    /** The name on screen. */
    public String label() {
        return label;
    }

    /** The name on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The columns that such a table can have. */
    public List<Column> columns() {
        return List.copyOf(Schema.of(this).columns());
    }
}
