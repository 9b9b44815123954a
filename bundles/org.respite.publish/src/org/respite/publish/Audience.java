package org.respite.publish;

/** Who an export is for, which decides what it may say about students. */
public sealed interface Audience {

    /** The whole session. A workbook also gets the scores, the broken rules and the worst-off students by id. */
    record Staff() implements Audience {
    }

    /** The whole session, with no student id in any format. */
    record Everyone() implements Audience {
    }

    /** The exams of one student or cohort, and nothing about any other. */
    record OneStudent(String code) implements Audience {
    }
}
