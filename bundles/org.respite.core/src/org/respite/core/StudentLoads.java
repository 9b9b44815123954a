package org.respite.core;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.solver.Judge;
import org.respite.solver.criteria.Cost;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.PairCost;
import org.respite.solver.criteria.StudentCost;
import org.respite.solver.instance.Enrolments;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Scorer;

/** How one timetable treats each student. Going through them all is slow, and does not belong on the UI thread. */
public final class StudentLoads {
    private final Session session;
    private final Schedule schedule;
    private final IntFunction<Score> scores;
    private final ToDoubleFunction<Score> burden;

    public StudentLoads(Session session, Schedule schedule, Judge judge) {
        this(session, schedule, judge::burden);
    }

    private StudentLoads(Session session, Schedule schedule, ToDoubleFunction<Score> burden) {
        this.session = session;
        this.schedule = schedule;
        this.burden = burden;
        scores = Scorer.byStudent(session.instance(), schedule.assignment());
    }

    /** With every burden 0. */
    static StudentLoads unweighed(Session session, Schedule schedule) {
        return new StudentLoads(session, schedule, score -> 0);
    }

    /** For each criterion that falls on students, in order, how many of them have any of it. */
    public static Map<Criterion, Long> affected(Session session, Schedule schedule) {
        Map<Criterion, Long> students = new LinkedHashMap<>();
        session.criteria().stream().filter(criterion -> fallsOnStudents(session, criterion))
                .forEach(criterion -> students.put(criterion, 0L));
        unweighed(session, schedule).all().forEach(load -> students
                .replaceAll((criterion, count) -> count + (load.scores().steps(criterion) > 0 ? load.headCount() : 0)));
        return students;
    }

    /** Whether each student has a value of their own for a criterion. */
    public static boolean fallsOnStudents(Session session, Criterion criterion) {
        Cost cost = criterion.cost(session.instance());
        return cost instanceof PairCost || cost instanceof StudentCost;
    }

    public StudentLoad of(int student) {
        Enrolments enrolments = session.instance().enrolments();
        Score score = scores.apply(student);
        List<Integer> inOrder = Arrays.stream(enrolments.examsOf(student)).boxed()
                .sorted((a, b) -> Integer.compareUnsigned(schedule.slot(a), schedule.slot(b))).toList();
        return new StudentLoad(student, session.students().get(student), enrolments.headCount(student), inOrder,
                (int) score.clashes(), score.scores(), burden.applyAsDouble(score));
    }

    public Stream<StudentLoad> all() {
        return IntStream.range(0, session.students().size()).mapToObj(this::of);
    }

    /** The students whom the timetable treats worst, worst first. Those with nothing against them are left out. */
    public List<StudentLoad> worstOff(int most) {
        return all().filter(load -> load.clashes() > 0 || load.burden() > 0 || !load.scores().isZero())
                .sorted(StudentLoad.BY_BURDEN.reversed()).limit(most).toList();
    }
}
