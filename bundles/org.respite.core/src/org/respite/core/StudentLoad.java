package org.respite.core;

import java.util.Comparator;
import java.util.List;

import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Measures;

/**
 * How a timetable treats one student or cohort. {@link StudentLoads} makes them.
 *
 * @param exams in time order, the unplaced last
 * @param scores of one person; 0 for a criterion of rooms or slots
 * @param burden what those scores and this person's missed wishes weigh under the user's settings, in points
 */
public record StudentLoad(int student, String code, int headCount, List<Integer> exams, int clashes,
        Measures measures, Scores scores, double burden) {
    /** Clashes matter most, and then the burden. */
    public static final Comparator<StudentLoad> BY_BURDEN = Comparator.comparingInt(StudentLoad::clashes)
            .thenComparingDouble(StudentLoad::burden);

    /**
     * Clashes matter most, then back-to-backs, same-day pairs, overnight pairs and adjacent days, in that order.
     *
     * @deprecated {@link #BY_BURDEN} follows the user's settings
     */
    @Deprecated
    public static final Comparator<StudentLoad> BY_HARDSHIP = Comparator.comparingInt(StudentLoad::clashes)
            .thenComparingLong(load -> load.measures().backToBack())
            .thenComparingLong(load -> load.measures().sameDay())
            .thenComparingLong(load -> load.measures().overnight())
            .thenComparingLong(load -> load.measures().adjacentDays());

    public StudentLoad(int student, String code, int headCount, List<Integer> exams, int clashes, Scores scores,
            double burden) {
        this(student, code, headCount, exams, clashes, Measures.from(scores), scores, burden);
    }

    /** @deprecated give {@link Scores} and the burden */
    @Deprecated
    public StudentLoad(int student, String code, int headCount, List<Integer> exams, int clashes, Measures measures) {
        this(student, code, headCount, exams, clashes, measures.toScores(), 0);
    }

    /** @deprecated use {@link #scores} */
    @Deprecated
    @Override
    public Measures measures() {
        return measures;
    }

    /** @deprecated {@link StudentLoads#of} gives the burden too */
    @Deprecated
    public static StudentLoad of(Session session, Schedule schedule, int student) {
        return StudentLoads.unweighed(session, schedule).of(student);
    }

    /** @deprecated {@link StudentLoads#worstOff} follows the user's settings */
    @Deprecated
    public static List<StudentLoad> worstOff(Session session, Schedule schedule, int most) {
        return StudentLoads.unweighed(session, schedule).all()
                .filter(load -> load.clashes() > 0 || !load.measures().equals(Measures.ZERO))
                .sorted(BY_HARDSHIP.reversed()).limit(most).toList();
    }

    /** @deprecated use {@link StudentLoads#affected} */
    @Deprecated
    public static Measures affected(Session session, Schedule schedule) {
        return Measures.of(Criteria.PAPER.stream().mapToLong(StudentLoads.affected(session, schedule)::get).toArray());
    }
}
