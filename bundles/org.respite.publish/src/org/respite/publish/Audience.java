package org.respite.publish;

/** Who an export is for, which decides what it may say about students. */
public sealed interface Audience {

    /**
     * The whole session. A workbook or table lists the separate rooms of students with needs, and a workbook also gets
     * the scores, the broken rules and the worst-off students by id.
     */
    record Staff() implements Audience {
    }

    /** The whole session, with no student id and no separate room in any format. */
    record Everyone() implements Audience {
    }

    /** The exams of one student or cohort, and nothing about any other. */
    record OneStudent(String code) implements Audience {
    }
}
