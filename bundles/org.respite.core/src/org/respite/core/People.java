package org.respite.core;

import java.util.List;

import org.respite.solver.instance.Times;

/**
 * Who the students and staff of a session are. Names and arrangements are confidential, so none of these prints more
 * than its code. Immutable.
 *
 * @param students by their index in the session
 * @param sites by the numbers that rooms have for them
 */
public record People(List<StudentInfo> students, List<StaffInfo> staff, List<String> sites, int studentsPerInvigilator,
        int leastInvigilators) {
    /** The extra time, needs and absences are as the user wrote them; {@link Instance#arrangements} has the numbers. */
    public record StudentInfo(String code, String name, String email, String programme, String extraTime,
            List<String> needs, String unavailable) {
        @Override
        public String toString() {
            return code;
        }
    }

    /**
     * @param share of the invigilation; 0 for none
     * @param dutiesADay 0 for any number
     * @param exams those of which they are an instructor
     */
    public record StaffInfo(String code, String name, String email, boolean senior, double share, int dutiesADay,
            Times away, List<Integer> exams) {
        @Override
        public String toString() {
            return code;
        }
    }
}
