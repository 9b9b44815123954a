package org.respite.io;

import org.respite.io.internal.text.Words;

/** One way to read a table of enrolments that can be read in several, and what that sheet then gives. */
public final class Rival {

    private final String description;
    private final SheetChoice choice;
    private final long students;
    private final long exams;
    private final long enrolments;

    public Rival(String description, SheetChoice choice, long students, long exams, long enrolments) {
        this.description = description;
        this.choice = choice;
        this.students = students;
        this.exams = exams;
        this.enrolments = enrolments;
    }

    /** Its columns, as in {@code student from "Name", exam from "Course"}. */
    public String description() {
        return description;
    }

    /** What to give {@link ImportOptions#withChoice} to have the sheet read this way. */
    public SheetChoice choice() {
        return choice;
    }

    public long students() {
        return students;
    }

    public long exams() {
        return exams;
    }

    public long enrolments() {
        return enrolments;
    }

    /** The three counts in words. */
    public String counts() {
        return Words.count(students, "student") + ", " + Words.count(exams, "exam") + " and "
                + Words.count(enrolments, "enrolment");
    }
}
