package org.respite.io.internal.xmi;

import java.util.HashMap;
import java.util.Map;

import org.eclipse.emf.ecore.EObject;
import org.respite.io.Limits;
import org.respite.io.internal.text.BadValue;
import org.respite.model.people.Staff;
import org.respite.model.people.Travel;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.Slot;
import org.respite.model.problem.Student;

/** Counts the objects of a native file against the limits, as they are read or before they are written. */
final class Census {

    private static final int EDITING_MARGIN = 2;

    private final boolean toEdit;
    private final Map<String, Long> counts = new HashMap<>();

    private Census(boolean toEdit) {
        this.toEdit = toEdit;
    }

    /** The stated limits, for a problem that is to be solved or scored. */
    static Census toUse() {
        return new Census(false);
    }

    /**
     * A problem past the limits must still open, or nobody could mend it. Only what takes memory counts, so a cohort
     * is one student. Saving applies the same count, so nothing is written that opening would refuse.
     */
    static Census toEdit() {
        return new Census(true);
    }

    void add(EObject object) throws BadValue {
        if (object instanceof Student student) {
            long heads = toEdit ? 1 : Math.max(1, student.getHeadCount());
            count("students", heads, Limits.STUDENTS);
            count("enrolments", heads * student.getExams().size(), Limits.ENROLMENTS);
        } else if (object instanceof Exam) {
            count("exams", 1, Limits.EXAMS);
        } else if (object instanceof Slot) {
            count("slots", 1, Limits.SLOTS);
        } else if (object instanceof Room) {
            count("rooms", 1, Limits.ROOMS);
        } else if (object instanceof Rule) {
            count("rules", 1, Limits.RULES);
        } else if (object instanceof Staff) {
            count("staff", 1, Limits.STAFF);
        } else if (object instanceof Travel) {
            count("journeys", 1, Limits.JOURNEYS);
        }
    }

    private void count(String things, long more, int limit) throws BadValue {
        BadValue.checkLimit(counts.merge(things, more, Long::sum), toEdit ? EDITING_MARGIN * limit : limit, things);
    }
}
