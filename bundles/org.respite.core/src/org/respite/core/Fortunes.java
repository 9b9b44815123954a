package org.respite.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

import org.respite.solver.Judge;
import org.respite.solver.instance.Enrolments;

/** The students or cohorts who gain and lose from one timetable to another, by {@link StudentLoad#BY_BURDEN}. */
public record Fortunes(List<Integer> gainers, List<Integer> losers) {
    /** A load depends on slots alone, so only the students of exams that move are looked at. */
    public static Fortunes of(Session session, Schedule first, Schedule second, Judge judge) {
        Enrolments enrolments = session.instance().enrolments();
        BitSet concerned = new BitSet();
        for (int exam = 0; exam < session.exams().size(); exam++) {
            if (first.slot(exam) != second.slot(exam)) {
                Arrays.stream(enrolments.studentsOf(exam)).forEach(concerned::set);
            }
        }
        StudentLoads before = new StudentLoads(session, first, judge);
        StudentLoads after = new StudentLoads(session, second, judge);
        List<Integer> gainers = new ArrayList<>();
        List<Integer> losers = new ArrayList<>();
        concerned.stream().forEach(student -> {
            int order = StudentLoad.BY_BURDEN.compare(after.of(student), before.of(student));
            if (order != 0) {
                (order < 0 ? gainers : losers).add(student);
            }
        });
        return new Fortunes(List.copyOf(gainers), List.copyOf(losers));
    }
}
