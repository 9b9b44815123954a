package org.respite.publish.internal;

import java.util.Optional;

import org.respite.core.Assessment;
import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.solver.instance.Breach;

/** The warning about a timetable that breaks a rule. It may end up in a log, so it tells of no one's arrangements. */
public final class Draft {

    private Draft() {
    }

    public static Optional<String> warning(Session session, Assessment assessment) {
        return assessment.violations().stream().findFirst().map(first -> "This timetable is not ready to publish: it"
                + " has " + Words.count(assessment.violations().size(), "broken rule") + ". "
                + (isPersonal(session, first.breach()) ? "Check the timetable to see which." : first.message()));
    }

    private static boolean isPersonal(Session session, Breach breach) {
        return switch (breach.kind()) {
            case NEED_UNMET, STUDENT_OVERRUN, ROOM_OVERRUN, TRAVEL -> true;
            case CONSTRAINT -> session.instance().rules().get(breach.subject()).isAbsence();
            case UNPLACED, CLASH, TOO_LONG, SEAT_LIMIT, UNSEATED, SPLIT, WORKLOAD -> false;
            case ROOM_CLOSED, ROOM_OVERFULL, ROOM_NOT_SHARED, ROOM_OVERLAP ->
                breach.exams().stream().anyMatch(exam -> session.instance().arranged(exam) > 0);
        };
    }
}
