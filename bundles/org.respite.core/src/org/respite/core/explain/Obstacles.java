package org.respite.core.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

import org.respite.core.ExamPair;
import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.solver.instance.Constraint;
import org.respite.solver.instance.Enrolments;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Policy;
import org.respite.solver.instance.SlotGrid;
import org.respite.solver.instance.Venue;

/** Looks for cheap proofs that no timetable can exist. Finding none does not mean that one does. */
public final class Obstacles {

    private final Session session;
    private final Instance instance;
    private final List<Obstacle> found = new ArrayList<>();

    private Obstacles(Session session) {
        this.session = session;
        instance = session.instance();
    }

    public static List<Obstacle> find(Session session) {
        if (session.slots().isEmpty() || session.exams().isEmpty()) {
            return List.of();
        }
        Obstacles obstacles = new Obstacles(session);
        for (int exam = 0; exam < session.exams().size(); exam++) {
            obstacles.checkLength(exam);
            obstacles.checkSize(exam);
            obstacles.checkCoincidence(exam);
        }
        obstacles.checkTotalSeats();
        session.instance().policy().workloads().stream().filter(Policy.Workload::hard)
                .forEach(obstacles::checkWorkload);
        // The deeper proofs would only say again, less plainly, what the simple ones have said.
        if (obstacles.found.isEmpty()) {
            obstacles.found.addAll(Contradictions.find(session));
        }
        if (obstacles.found.isEmpty()) {
            Cliques.find(session).ifPresent(obstacles.found::add);
        }
        return List.copyOf(obstacles.found);
    }

    private void checkLength(int exam) {
        int longest = session.slots().stream().mapToInt(Session.SlotInfo::minutes).max().orElse(0);
        if (instance.minutes(exam) > longest) {
            add(Obstacle.Kind.TOO_LONG, List.of(exam), code(exam) + " lasts " + instance.minutes(exam)
                    + " minutes, but the longest slot has " + longest + ". Lengthen a slot or shorten the exam.");
        }
    }

    private void checkSize(int exam) {
        int limit = instance.policy().seatLimit();
        boolean split = instance.policy().splitExams();
        IntStream seats = instance.rooms().stream().mapToInt(Venue::seats);
        long room = split ? seats.asLongStream().sum() : seats.max().orElse(0);
        String size = code(exam) + " has " + Words.count(instance.size(exam), "student");
        if (limit > 0 && instance.size(exam) > limit) {
            add(Obstacle.Kind.TOO_LARGE, List.of(exam),
                    size + ", but the seat limit is " + Words.number(limit) + ". Raise the limit.");
        } else if (!instance.rooms().isEmpty() && instance.size(exam) > room) {
            add(Obstacle.Kind.TOO_LARGE, List.of(exam), size + (split
                    ? ", but all the rooms together seat " + Words.number(room) + ". Add a room."
                    : ", but the largest room seats " + Words.number(room) + ". Add a room, or let exams be split."));
        }
    }

    private void checkCoincidence(int exam) {
        List<Integer> group = instance.coinciding(exam);
        List<Integer> rules = IntStream.range(0, group.size() < 2 ? 0 : instance.constraints().size())
                .filter(index -> instance.constraints().get(index).kind() == Constraint.Kind.SAME_SLOT
                        && !Collections.disjoint(instance.constraints().get(index).exams(), group))
                .boxed().toList();
        for (int other : group) {
            int shared = other > exam ? instance.conflicts().between(exam, other) : 0;
            if (shared > 0 && !instance.acceptsClash(exam, other)) {
                List<Integer> pair = List.of(exam, other);
                found.add(new Obstacle(Obstacle.Kind.COINCIDING_CLASH, session.codes(pair)
                        + " must be in the same slot, but share " + Words.count(shared, "student") + " ("
                        + Words.list(ExamPair.studentsInBoth(session, exam, other))
                        + "). Drop the rule, or accept this clash.", pair, rules, pair));
            }
        }
        long size = group.stream().mapToLong(instance::size).sum();
        if (group.size() > 1 && exam == Collections.min(group)) {
            long most = IntStream.range(0, session.slots().size()).mapToLong(this::capacity).max().orElse(0);
            if (size > most) {
                found.add(new Obstacle(Obstacle.Kind.TOO_LARGE, session.codes(group) + " must be in the same slot and "
                        + "need " + Words.count(size, "seat") + ", but no slot has more than " + Words.number(most)
                        + ". Drop the rule, or add seats.", group, rules, List.of()));
            }
        }
    }

    private void checkTotalSeats() {
        long needed = instance.enrolments().total();
        long seats = IntStream.range(0, session.slots().size()).mapToLong(this::capacity).sum();
        if (needed > seats && found.stream().noneMatch(obstacle -> obstacle.kind() == Obstacle.Kind.TOO_LARGE)) {
            add(Obstacle.Kind.TOO_FEW_SEATS, List.of(), "The exams need " + Words.count(needed, "seat")
                    + " in all, but the slots offer " + Words.number(seats) + ". Add slots or seats.");
        }
    }

    private long capacity(int slot) {
        long limit = instance.policy().seatLimit() > 0 ? instance.policy().seatLimit() : Integer.MAX_VALUE;
        return instance.rooms().isEmpty() ? limit : Math.min(limit,
                instance.rooms().stream().filter(room -> room.isOpen(slot)).mapToLong(Venue::seats).sum());
    }

    private void checkWorkload(Policy.Workload limit) {
        int most = limit.hours() > 0 ? mostExamsByTheClock(limit) : mostExamsWithin(limit);
        Enrolments enrolments = instance.enrolments();
        List<Integer> over = IntStream.range(0, enrolments.studentCount())
                .filter(student -> enrolments.headCount(student) > 0 && enrolments.examsOf(student).length > most)
                .boxed().toList();
        if (!over.isEmpty()) {
            add(Obstacle.Kind.WORKLOAD, Arrays.stream(enrolments.examsOf(over.get(0))).boxed().toList(),
                    "With " + Words.limit(limit) + ", nobody can sit more than " + Words.count(most, "exam")
                    + " on these dates, but " + (over.size() == 1 ? "student " : "students ")
                    + Words.list(over.stream().map(session.students()::get).toList())
                    + (over.size() == 1 ? " does" : " do") + ". Add days, or make the limit a wish.");
        }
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
     * Exams in slots that all end within the limit's hours of one start are within those hours, whatever their lengths,
     * so each such run of slots holds no more than the limit.
     */
    private int mostExamsByTheClock(Policy.Workload limit) {
        SlotGrid grid = instance.grid();
        int exams = 0;
        for (int slot = 0; slot < grid.size();) {
            long opens = grid.period(slot).begins();
            int first = slot++;
            while (slot < grid.size() && grid.period(slot).begins() >= opens
                    && Math.max(grid.period(first).ends(), grid.period(slot).ends()) <= opens + 60L * limit.hours()) {
                slot++;
            }
            exams += limit.maxExams();
        }
        return exams;
    }

    private void add(Obstacle.Kind kind, List<Integer> exams, String message) {
        found.add(new Obstacle(kind, message, exams, List.of(), List.of()));
    }

    private String code(int exam) {
        return session.exams().get(exam).code();
    }
}
