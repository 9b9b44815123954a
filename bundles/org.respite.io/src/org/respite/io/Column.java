package org.respite.io;

import java.util.List;
import java.util.Locale;

/** What a column of a table holds. */
public enum Column {
    STUDENT("Student"),
    COHORT("Cohort"),
    HEAD_COUNT("Head count"),
    EXAM("Exam code"),
    /** The first half of an exam code that is spread over two columns. */
    SUBJECT("Code: subject"),
    /** The second half of such a code. */
    NUMBER("Code: number"),
    /** The header is an exam's code, and a mark in a row enrols that row's student. */
    TICK("Exam, ticked"),
    STATUS("Status"),
    TITLE("Exam title"),
    MINUTES("Duration"),
    DEPARTMENT("Department"),
    SLOT("Slot"),
    DATE("Date"),
    START("Start"),
    END("End"),
    ROOM("Room"),
    SEATS("Seats"),
    CLOSED("Closed"),
    SHARED("Shared"),
    PINNED("Pinned"),
    RULE("Rule"),
    VALUE("Value"),
    NOTE("Note"),
    PENALTY("Penalty"),
    /** Which of its day's sittings a slot is: a number, or a word such as "morning". */
    SITTING("Sitting of the day"),
    /** The end of a run of roll numbers that begins with the student. */
    LAST_STUDENT("Last roll number"),
    /** The cells are students, of the row's exam or else of the exam that the header names. */
    CLASS_LIST("Students of an exam"),
    /** The header is a sitting or a day, and the cells list the exams that are held then. */
    GRID("Exams held then"),
    /** A person's name, whole or in several columns. */
    NAME("Name"),
    EMAIL("E-mail"),
    PROGRAMME("Programme"),
    /** Several such columns add up, as extra time and rest breaks do. */
    EXTRA_TIME("Extra time"),
    NEEDS("Needs"),
    UNAVAILABLE("Unavailable"),
    INSTRUCTORS("Instructors"),
    SITE("Site"),
    FEATURES("Features"),
    RESERVED("Reserved"),
    COLUMNS("Seats in a row"),
    BLOCKED("Blocked seats"),
    FROM("From site"),
    TO("To site"),
    STAFF("Staff"),
    SENIOR("Senior"),
    SHARE("Share of invigilation"),
    DUTIES("Duties a day"),
    WEIGHT("Weight"),
    FOR("For whom");

    private final String label;

    Column(String label) {
        this.label = label;
    }

    /** The columns that a table of enrolments can have. */
    public static List<Column> ofEnrolments() {
        return List.of(STUDENT, EXAM, SUBJECT, NUMBER, TICK, STATUS, COHORT, HEAD_COUNT, TITLE, MINUTES, DEPARTMENT);
    }

    /** Whether a table often has many columns that each hold this, as a wide table has of exams. */
    public boolean isRepeatable() {
        return this == EXAM || this == TICK || this == CLASS_LIST || this == GRID;
    }

    /** The name on screen. */
    public String label() {
        return label;
    }

    /** The name on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
