package org.respite.core.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.solver.instance.Enrolments;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Policy;
import org.respite.solver.instance.SlotGrid;
import org.respite.solver.instance.Times;
import org.respite.solver.rules.AcceptClash;
import org.respite.solver.rules.Away;
import org.respite.solver.rules.LeastGap;
import org.respite.solver.rules.Rule;

/** Finds students who have more exams than the dates, a hard limit or their own absences leave room for. */
final class Workloads {
    private final Session session;
    private final Instance instance;
    private final List<Obstacle> found = new ArrayList<>();

    private Workloads(Session session) {
        this.session = session;
        instance = session.instance();
    }

    static List<Obstacle> check(Session session) {
        Workloads workloads = new Workloads(session);
        IntStream.range(0, session.instance().policy().workloads().size()).forEach(workloads::checkLimit);
        IntStream.range(0, session.instance().rules().size()).forEach(workloads::checkGap);
        workloads.checkAbsences();
        return workloads.found;
    }

    private void checkLimit(int index) {
        Policy.Workload limit = instance.policy().workloads().get(index);
        if (limit.hard()) {
            int most = limit.hours() > 0 ? mostExamsByTheClock(limit) : mostExamsWithin(limit);
            List<Integer> over = withMoreExams(most, limit::isFor);
            if (!over.isEmpty()) {
                found.add(new Obstacle(Obstacle.Kind.WORKLOAD, "With " + Words.limit(limit) + ", " + tooMany(most, over)
                        + ". Add days, or make the limit a wish.", examsOf(over.get(0)), List.of(), List.of(),
                        List.of(index), limit.students().isPresent()));
            }
        }
    }

    /** Even the shortest exam, taken as soon as can be each time, fits only so often. */
    private void checkGap(int index) {
        if (instance.rules().get(index) instanceof LeastGap gap && gap.isHard() && instance.grid().isTimed()
                && instance.rules().stream().noneMatch(AcceptClash.class::isInstance)) {
            int most = 0;
            long ready = Long.MIN_VALUE;
            int shortest = IntStream.range(0, instance.examCount()).flatMap(exam -> instance.minutes(exam) > 0
                    ? IntStream.of(instance.minutes(exam))
                    : session.slots().stream().mapToInt(Session.SlotInfo::minutes)).min().orElse(0);
            for (int slot = 0; slot < instance.grid().size(); slot++) {
                if (instance.grid().period(slot).begins() >= ready) {
                    ready = instance.grid().period(slot).begins() + shortest + gap.minutes();
                    most++;
                }
            }
            List<Integer> over = withMoreExams(most,
                    student -> gap.students().isEmpty() || gap.students().get().contains(student));
            if (!over.isEmpty()) {
                found.add(new Obstacle(Obstacle.Kind.WORKLOAD, "With " + Words.count(gap.minutes(), "minute")
                        + " between exams (" + session.ruleName(index) + "), " + tooMany(most, over)
                        + ". Add slots, or make the rule a wish.", examsOf(over.get(0)), List.of(index), List.of(),
                        List.of(), gap.students().isPresent()));
            }
        }
    }

    /** Each of a student's exams needs a slot of its own at which they are not away. */
    private void checkAbsences() {
        Map<Integer, Times> absences = new TreeMap<>();
        for (Rule rule : instance.rules()) {
            if (rule instanceof Away away && !away.staff()) {
                away.people().forEach(student -> absences.put(student, away.times()));
            }
        }
        absences.forEach((student, away) -> {
            List<Integer> exams = examsOf(student);
            long open = IntStream.range(0, instance.grid().size()).filter(slot -> exams.stream()
                    .anyMatch(exam -> !away.meets(slot, instance.length(exam, slot, student)))).count();
            if (open < exams.size() && exams.stream().noneMatch(exam -> instance.isUnder(exam, AcceptClash.class))) {
                found.add(new Obstacle(Obstacle.Kind.WORKLOAD, "Student " + session.students().get(student) + " sits "
                        + Words.count(exams.size(), "exam") + ", but is away at "
                        + (open == 0 ? "every slot" : "all but " + Words.count(open, "slot"))
                        + ". Add slots that suit them, or change the absence.", exams, List.of(), List.of(),
                        List.of(), true));
            }
        });
    }

    private List<Integer> withMoreExams(int most, IntPredicate concerned) {
        Enrolments enrolments = instance.enrolments();
        return IntStream.range(0, enrolments.studentCount()).filter(concerned)
                .filter(student -> enrolments.headCount(student) > 0 && enrolments.examsOf(student).length > most)
                .boxed().toList();
    }

    private String tooMany(int most, List<Integer> over) {
        return "nobody can sit more than " + Words.count(most, "exam") + " on these dates, but "
                + (over.size() == 1 ? "student " : "students ")
                + Words.list(over.stream().map(session.students()::get).toList())
                + (over.size() == 1 ? " does" : " do");
    }

    private List<Integer> examsOf(int student) {
        return Arrays.stream(instance.enrolments().examsOf(student)).boxed().toList();
    }

    /** Filling a window on its first day and waiting for it to pass fits the most exams. */
    private int mostExamsWithin(Policy.Workload limit) {
        int exams = 0;
        long freeFrom = Long.MIN_VALUE;
        for (int day : IntStream.range(0, instance.grid().size()).map(instance.grid()::day).sorted().toArray()) {
            if (day >= freeFrom) {
                exams += limit.maxExams();
                freeFrom = (long) day + limit.days();
            }
        }
        return exams;
    }

    /**
     * Exams in slots that all end within the limit's hours of one start, extra time included, are within those hours
     * whatever their lengths, so each such run of slots holds no more than the limit.
     */
    private int mostExamsByTheClock(Policy.Workload limit) {
        SlotGrid grid = instance.grid();
        int exams = 0;
        for (int slot = 0; slot < grid.size();) {
            long opens = grid.period(slot).begins();
            int first = slot++;
            while (slot < grid.size() && grid.period(slot).begins() >= opens
                    && Math.max(latestEnd(first), latestEnd(slot)) <= opens + 60L * limit.hours()) {
                slot++;
            }
            exams += limit.maxExams();
        }
        return exams;
    }

    private long latestEnd(int slot) {
        SlotGrid.Period period = instance.grid().period(slot);
        return period.begins() + instance.arrangements().longest(period.minutes());
    }
}
