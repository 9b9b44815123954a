package org.respite.solver.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.respite.solver.criteria.Cost;
import org.respite.solver.criteria.Diary;
import org.respite.solver.criteria.PairCost;
import org.respite.solver.criteria.Scores;
import org.respite.solver.criteria.StudentCost;
import org.respite.solver.rules.LeastGap;

/** Scores an assignment from scratch, as plainly as possible. It is the twin of the incremental search. */
public final class Scorer {
    private final Instance instance;
    private final Assignment assignment;
    private final SlotGrid grid;
    private final List<Breach> breaches = new ArrayList<>();
    private final List<Cost> costs;
    private final long[] steps;
    private long clashes;
    private long acceptedClashes;
    private long carter;
    private long competitionPairs;

    private Scorer(Instance instance, Assignment assignment, List<Cost> costs) {
        this.instance = instance;
        this.assignment = assignment;
        this.costs = costs;
        grid = instance.grid();
        steps = new long[costs.size()];
    }

    public static Score score(Instance instance, Assignment assignment) {
        int[] everyone = IntStream.range(0, instance.enrolments().studentCount()).toArray();
        return new Scorer(instance, assignment, costsOf(instance)).scan(exam -> true, everyone);
    }

    /**
     * The part of the score that involves any of some exams, with some that does not. It is for differences: two
     * assignments that differ only in those exams differ here as their whole scores do.
     */
    public static Score scoreAround(Instance instance, Assignment assignment, List<Integer> exams) {
        int[] students = exams.stream().flatMapToInt(exam -> Arrays.stream(instance.enrolments().studentsOf(exam)))
                .distinct().toArray();
        Score part = new Scorer(instance, assignment, costsOf(instance)).scan(Set.copyOf(exams)::contains, students);
        List<Breach> own = part.breaches().stream().filter(breach -> !Collections.disjoint(breach.exams(), exams))
                .toList();
        return new Score(part.scores(), part.clashes(), part.acceptedClashes(), part.carter(), part.itc2007(),
                part.overloaded(), own, part.wishes());
    }

    /** For each student, what falls on one person: nothing of rooms or slots, and of the breaches only clashes. */
    public static IntFunction<Score> byStudent(Instance instance, Assignment assignment) {
        List<Cost> costs = costsOf(instance);
        List<StudentCost> limits = instance.policy().workloads().stream().map(limit -> limit.excess(instance)).toList();
        List<Wish> gaps = Wish.of(instance).stream().filter(wish -> wish.kind() == Wish.Kind.RULE
                && instance.rules().get(wish.subject()) instanceof LeastGap).toList();
        return student -> new Scorer(instance, assignment, costs)
                .scanOne(new Diary(instance).read(assignment, student), limits, gaps);
    }

    private static List<Cost> costsOf(Instance instance) {
        return instance.criteria().stream().map(criterion -> criterion.cost(instance)).toList();
    }

    private Score scan(IntPredicate included, int[] students) {
        for (int exam = 0; exam < instance.examCount(); exam++) {
            if (included.test(exam)) {
                scanExam(exam, included);
            }
        }
        SeatingScorer seating = new SeatingScorer(instance, assignment, near(included));
        Totals totals = new Totals(instance, assignment, students, seating);
        scanRules(new RuleScorer(instance, assignment, students, totals), students);
        breaches.addAll(seating.breaches());
        for (int index = 0; index < steps.length; index++) {
            steps[index] += costs.get(index) instanceof PairCost ? 0 : totals.of(costs.get(index)).amount();
        }
        List<Long> overloaded = new ArrayList<>();
        for (int index = 0; index < instance.policy().workloads().size(); index++) {
            overloaded.add(scanWorkload(index, students));
        }
        OptionalLong itc2007 = instance.policy().competition()
                .map(weights -> OptionalLong.of(competitionPairs + slotCosts(weights) + seating.cost(weights)))
                .orElse(OptionalLong.empty());
        return new Score(new Scores(instance.criteria(), steps), clashes, acceptedClashes, carter, itc2007,
                List.copyOf(overloaded), List.copyOf(breaches), Wish.of(instance).stream().map(totals::of).toList());
    }

    private Score scanOne(Diary diary, List<StudentCost> limits, List<Wish> gaps) {
        for (int second = 0; second < diary.size(); second++) {
            for (int first = 0; first < second; first++) {
                scanPair(diary.exam(first), diary.exam(second), 1);
            }
        }
        for (int index = 0; index < steps.length; index++) {
            if (costs.get(index) instanceof StudentCost cost) {
                steps[index] = own(cost, diary);
            }
        }
        clashes += grid.isTimed() ? own(LeastGap.noOverrun(instance).misses(instance), diary) : 0;
        List<Long> overloaded = new ArrayList<>();
        List<Wish.Tally> wishes = new ArrayList<>();
        for (int index = 0; index < limits.size(); index++) {
            Policy.Workload limit = instance.policy().workloads().get(index);
            long excess = own(limits.get(index), diary);
            overloaded.add(Math.min(1, excess));
            if (!limit.hard()) {
                wishes.add(new Wish.Tally(new Wish(Wish.Kind.WORKLOAD, index), excess, excess * limit.weight()));
            }
        }
        for (Wish wish : gaps) {
            LeastGap gap = (LeastGap) instance.rules().get(wish.subject());
            long missed = own(gap.misses(instance), diary);
            wishes.add(new Wish.Tally(wish, missed, missed * gap.weight()));
        }
        return new Score(new Scores(instance.criteria(), steps), clashes, acceptedClashes, carter,
                instance.policy().competition().isPresent() ? OptionalLong.of(competitionPairs) : OptionalLong.empty(),
                overloaded, breaches, wishes);
    }

    private static int own(StudentCost cost, Diary diary) {
        return cost.kindOf(diary.student()) < 0 ? 0 : cost.of(diary);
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
            return;
        }
        for (int index = 0; index < steps.length; index++) {
            if (costs.get(index) instanceof PairCost cost) {
                steps[index] += students * (a < b ? cost.of(exam, a, b) : cost.of(other, b, a));
            }
        }
        carter += students * SlotGrid.carter(a, b);
        if (instance.policy().competition().isPresent()) {
            competitionPairs += students * instance.policy().competition().get().pairCost(grid, a, b);
        }
    }

    /** The included exams, and those on the days around them, whose rooms they could be in the way of. */
    private IntPredicate near(IntPredicate included) {
        Set<Integer> days = IntStream.range(0, instance.rooms().isEmpty() ? 0 : instance.examCount()).filter(included)
                .filter(assignment::isPlaced).mapToObj(exam -> grid.day(assignment.slot(exam)))
                .collect(Collectors.toSet());
        return exam -> days.contains(grid.day(assignment.slot(exam)))
                || days.contains(grid.day(assignment.slot(exam)) + 1);
    }

    private void scanRules(RuleScorer rules, int[] students) {
        for (int index = 0; index < instance.rules().size(); index++) {
            if (instance.rules().get(index).isHard()) {
                rules.breaches(index).forEach(breaches::add);
            }
        }
        if (grid.isTimed() && !instance.arrangements().withExtraTime().isEmpty()) {
            rules.shortGaps(LeastGap.noOverrun(instance)).forEach((pair, who) -> {
                clashes += rules.heads(who);
                breaches.add(new Breach(Breach.Kind.STUDENT_OVERRUN, pair, assignment.slot(pair.get(0)), who.get(0),
                        rules.heads(who)));
            });
        }
        new Journeys(instance, assignment).impossible(students).forEach((pair, who) -> breaches.add(
                new Breach(Breach.Kind.TRAVEL, pair, assignment.slot(pair.get(0)), who.get(0), rules.heads(who))));
    }

    private long scanWorkload(int index, int[] students) {
        Policy.Workload limit = instance.policy().workloads().get(index);
        Excess excess = new Excess(limit, instance);
        Diary diary = new Diary(instance);
        Set<List<Integer>> crowded = new LinkedHashSet<>();
        long overloaded = 0;
        for (int student : students) {
            if (own(excess, diary.read(assignment, student)) > 0) {
                overloaded += instance.enrolments().headCount(student);
                crowded.addAll(limit.hard() ? excess.crowds(diary) : List.of());
            }
        }
        crowded.forEach(exams -> breaches.add(new Breach(Breach.Kind.WORKLOAD, exams, -1, index,
                sittingAll(exams, limit))));
        return overloaded;
    }

    private long sittingAll(List<Integer> exams, Policy.Workload limit) {
        Enrolments enrolments = instance.enrolments();
        return Arrays.stream(enrolments.studentsOf(exams.get(0))).filter(limit::isFor)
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
