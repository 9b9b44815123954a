package org.respite.io;

/** Where a table of enrolments names its exams. */
public enum Layout {
    /** In its cells or its headers, as the roles of its columns say. */
    COLUMNS("Exams are in columns"),
    /** On a line of their own, with the students on the lines that follow. */
    HEADINGS("Each exam heads its students"),
    /** Nowhere: the sheet lists the students of one exam, and is called after it. */
    ONE_EXAM("The sheet is one exam");

    private final String label;

    Layout(String label) {
        this.label = label;
    }

    /** The name on screen. */
    public String label() {
        return label;
    }
}
