package org.respite.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Enrolments;
import org.respite.solver.instance.Measures;
import org.respite.solver.instance.SlotGrid;

/**
 * How a timetable treats one student or cohort. The measures count one person.
 *
 * @param exams in time order, the unplaced last
 */
public record StudentLoad(int student, String code, int headCount, List<Integer> exams, int clashes,
        Measures measures) {

    /** Clashes matter most, then back-to-backs, same-day pairs, overnight pairs and adjacent days, in that order. */
    public static final Comparator<StudentLoad> BY_HARDSHIP = Comparator.comparingInt(StudentLoad::clashes)
            .thenComparingLong(load -> load.measures().backToBack())
            .thenComparingLong(load -> load.measures().sameDay())
            .thenComparingLong(load -> load.measures().overnight())
            .thenComparingLong(load -> load.measures().adjacentDays());

    public static StudentLoad of(Session session, Schedule schedule, int student) {
        Enrolments enrolments = session.instance().enrolments();
        SlotGrid grid = session.instance().grid();
        int[] exams = enrolments.examsOf(student);
        long[] measures = new long[Measures.COUNT];
        int clashes = 0;
        for (int first = 0; first < exams.length; first++) {
            for (int second = 0; second < first; second++) {
                int a = schedule.slot(exams[first]);
                int b = schedule.slot(exams[second]);
                if (a != Assignment.UNPLACED && b != Assignment.UNPLACED) {
                    clashes += grid.collide(a, b) ? 1 : 0;
                    for (int measure = 0; measure < Measures.COUNT; measure++) {
                        measures[measure] += grid.counts(measure, a, b) ? 1 : 0;
                    }
                }
            }
        }
        List<Integer> inOrder = Arrays.stream(exams).boxed()
                .sorted((a, b) -> Integer.compareUnsigned(schedule.slot(a), schedule.slot(b))).toList();
        return new StudentLoad(student, session.students().get(student), enrolments.headCount(student), inOrder,
                clashes, Measures.of(measures));
    }

    /** The students whom the timetable treats worst, worst first. Those with nothing against them are left out. */
    public static List<StudentLoad> worstOff(Session session, Schedule schedule, int most) {
        return all(session, schedule).filter(load -> load.clashes() > 0 || !load.measures().equals(Measures.ZERO))
                .sorted(BY_HARDSHIP.reversed()).limit(most).toList();
    }

    /** For each measure, how many students have at least one case of it. */
    public static Measures affected(Session session, Schedule schedule) {
        long[] students = new long[Measures.COUNT];
        all(session, schedule).forEach(load -> {
            for (int measure = 0; measure < Measures.COUNT; measure++) {
                students[measure] += load.measures().get(measure) > 0 ? load.headCount() : 0;
            }
        });
        return Measures.of(students);
    }

    private static Stream<StudentLoad> all(Session session, Schedule schedule) {
        return IntStream.range(0, session.students().size()).mapToObj(student -> of(session, schedule, student));
    }
}
