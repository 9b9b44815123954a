package org.respite.publish.internal;

import java.util.List;

/** The part of a workbook that is for staff alone, since it names students. */
public record StaffReport(List<Figure> figures, List<String> brokenRules, List<HardPressed> worstOff) {

    public record Figure(String name, long value) {
    }

    /** A student or cohort with little rest, and how many pairs of their exams fall under each measure. */
    public record HardPressed(String student, int headCount, long clashes, long backToBack, long sameDay,
            long adjacentDays, long overnight, List<Sitting> sittings) {
    }
}
