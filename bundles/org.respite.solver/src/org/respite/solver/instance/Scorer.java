package org.respite.solver.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Scores an assignment from scratch, as plainly as possible. It is the oracle for the incremental search. */
public final class Scorer {

    private final Instance instance;
    private final Assignment assignment;
    private final SlotGrid grid;
    private final List<Breach> breaches = new ArrayList<>();
    private final long[] measures = new long[Measures.COUNT];
    private long clashes;
    private long acceptedClashes;
    private long carter;
    private long competitionPairs;

    private Scorer(Instance instance, Assignment assignment) {
        this.instance = instance;
        this.assignment = assignment;
        grid = instance.grid();
    }

    public static Score score(Instance instance, Assignment assignment) {
        int[] everyone = IntStream.range(0, instance.enrolments().studentCount()).toArray();
        return new Scorer(instance, assignment).scan(exam -> true, everyone);
    }

    /** The part of the score that involves any of some exams. It leaves out the competition score. */
    public static Score scoreAround(Instance instance, Assignment assignment, List<Integer> exams) {
        int[] students = exams.stream().flatMapToInt(exam -> Arrays.stream(instance.enrolments().studentsOf(exam)))
                .distinct().toArray();
        Score part = new Scorer(instance, assignment).scan(Set.copyOf(exams)::contains, students);
        List<Breach> own = part.breaches().stream().filter(breach -> !Collections.disjoint(breach.exams(), exams))
                .toList();
        return new Score(part.measures(), part.clashes(), part.acceptedClashes(), part.carter(), OptionalLong.empty(),
                part.overloaded(), own);
    }

    private Score scan(IntPredicate included, int[] students) {
        for (int exam = 0; exam < instance.examCount(); exam++) {
            if (included.test(exam)) {
                scanExam(exam, included);
            }
        }
        for (int index = 0; index < instance.constraints().size(); index++) {
            scanConstraint(index);
        }
        SeatingScorer seating = new SeatingScorer(instance, assignment);
        breaches.addAll(seating.breaches());
        List<Long> overloaded = new ArrayList<>();
        for (int index = 0; index < instance.policy().workloads().size(); index++) {
            overloaded.add(scanWorkload(index, students));
        }
        OptionalLong itc2007 = instance.policy().competition()
                .map(weights -> OptionalLong.of(competitionPairs + slotCosts(weights) + seating.cost(weights)))
                .orElse(OptionalLong.empty());
        return new Score(Measures.of(measures), clashes, acceptedClashes, carter, itc2007, List.copyOf(overloaded),
                List.copyOf(breaches));
    }

    private void scanExam(int exam, IntPredicate included) {
        int slot = assignment.slot(exam);
        if (slot == Assignment.UNPLACED) {
            breaches.add(new Breach(Breach.Kind.UNPLACED, List.of(exam), -1, -1, instance.size(exam)));
            return;
        }
        if (!instance.fits(exam, slot)) {
            breaches.add(new Breach(Breach.Kind.TOO_LONG, List.of(exam), slot, -1, instance.size(exam)));
        }
        int[] neighbours = instance.conflicts().neighbours(exam);
        int[] shared = instance.conflicts().shared(exam);
        for (int index = 0; index < neighbours.length; index++) {
            int other = neighbours[index];
            if (assignment.isPlaced(other) && (other > exam || !included.test(other))) {
                scanPair(exam, other, shared[index]);
            }
        }
    }

    private void scanPair(int exam, int other, long students) {
        int a = assignment.slot(exam);
        int b = assignment.slot(other);
        if (grid.collide(a, b)) {
            clashes += students;
            if (instance.acceptsClash(exam, other)) {
                acceptedClashes += students;
            } else {
                breaches.add(new Breach(Breach.Kind.CLASH, List.of(exam, other), a, -1, students));
            }
        }
        for (int measure = 0; measure < Measures.COUNT; measure++) {
            measures[measure] += grid.counts(measure, a, b) ? students : 0;
        }
        carter += students * SlotGrid.carter(a, b);
        if (instance.policy().competition().isPresent()) {
            competitionPairs += students * instance.policy().competition().get().pairCost(grid, a, b);
        }
    }

    private void scanConstraint(int index) {
        Constraint constraint = instance.constraints().get(index);
        constraint.forEachPair((first, second) -> {
            if (assignment.isPlaced(first) && assignment.isPlaced(second)
                    && !constraint.allows(grid, assignment.slot(first), assignment.slot(second))) {
                breaches.add(new Breach(Breach.Kind.CONSTRAINT, List.of(first, second), -1, index, 0));
            }
        });
        for (int exam : constraint.exams()) {
            if (assignment.isPlaced(exam) && (!constraint.allowsSlot(assignment.slot(exam))
                    || !assignment.seats(exam).stream().allMatch(seats -> constraint.allowsRoom(seats.room())))) {
                breaches.add(new Breach(Breach.Kind.CONSTRAINT, List.of(exam), assignment.slot(exam), index, 0));
            }
        }
    }

    private long scanWorkload(int index, int[] students) {
        Policy.Workload limit = instance.policy().workloads().get(index);
        int[][] windows = grid.windows(limit.days());
        Map<List<Integer>, Long> crowded = new LinkedHashMap<>();
        long overloaded = 0;
        for (int student : students) {
            int[] exams = instance.enrolments().examsOf(student);
            long heads = instance.enrolments().headCount(student);
            boolean over = false;
            for (int window = 0; window < windows.length && exams.length > limit.maxExams(); window++) {
                List<Integer> inside = within(exams, windows[window]);
                if (inside.size() > limit.maxExams()) {
                    over = true;
                    crowded.merge(inside, heads, Long::sum);
                }
            }
            overloaded += over ? heads : 0;
        }
        if (limit.hard()) {
            crowded.keySet().forEach(exams -> breaches.add(
                    new Breach(Breach.Kind.WORKLOAD, exams, -1, index, sittingAll(exams))));
        }
        return overloaded;
    }

    private List<Integer> within(int[] exams, int[] window) {
        List<Integer> inside = new ArrayList<>();
        for (int exam : exams) {
            int day = assignment.isPlaced(exam) ? grid.dayIndex(assignment.slot(exam)) : -1;
            if (day >= window[0] && day <= window[1]) {
                inside.add(exam);
            }
        }
        Collections.sort(inside);
        return inside;
    }

    private long sittingAll(List<Integer> exams) {
        Enrolments enrolments = instance.enrolments();
        return Arrays.stream(enrolments.studentsOf(exams.get(0)))
                .filter(student -> Arrays.stream(enrolments.examsOf(student)).filter(exams::contains).count()
                        == exams.size())
                .mapToLong(enrolments::headCount).sum();
    }

    private long slotCosts(Policy.Itc2007 weights) {
        long periods = IntStream.range(0, instance.examCount()).filter(assignment::isPlaced)
                .mapToLong(exam -> grid.period(assignment.slot(exam)).penalty()).sum();
        return periods + Arrays.stream(weights.largest(instance.enrolments())).filter(assignment::isPlaced)
                .mapToLong(exam -> weights.lateCost(grid, assignment.slot(exam))).sum();
    }
}
