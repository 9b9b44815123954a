package org.respite.core.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import org.respite.core.ExamPair;
import org.respite.core.RuleText;
import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Venue;
import org.respite.solver.rules.Between;
import org.respite.solver.rules.SeatCap;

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
            Needs.check(session, exam).ifPresent(obstacles.found::add);
            obstacles.checkCoincidence(exam);
        }
        obstacles.checkTotalSeats();
        obstacles.checkSeatCaps();
        obstacles.found.addAll(Workloads.check(session));
        // The deeper proofs would only say again, less plainly, what the simple ones have said.
        if (obstacles.found.isEmpty()) {
            obstacles.found.addAll(Contradictions.find(session));
        }
        if (obstacles.found.isEmpty()) {
            Cliques.find(session).ifPresent(obstacles.found::add);
        }
        if (obstacles.found.isEmpty()) {
            obstacles.found.addAll(Itineraries.find(session));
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
        Supplier<String> size = () -> code(exam) + " has " + Words.count(instance.size(exam), "student");
        if (limit > 0 && instance.seats(exam) > limit) {
            add(Obstacle.Kind.TOO_LARGE, List.of(exam),
                    size.get() + ", but the seat limit is " + Words.number(limit) + ". Raise the limit.");
        } else if (!instance.parties(exam).isEmpty()
                && instance.size(exam) - (split ? 0 : instance.arranged(exam)) > room) {
            add(Obstacle.Kind.TOO_LARGE, List.of(exam), size.get() + (split
                    ? ", but all the rooms together seat " + Words.number(room) + ". Add a room."
                    : ", but the largest room seats " + Words.number(room) + ". Add a room, or let exams be split."));
        }
    }

    private void checkCoincidence(int exam) {
        List<Integer> group = instance.coinciding(exam);
        if (group.size() < 2) {
            return;
        }
        List<Integer> rules = IntStream.range(0, instance.rules().size())
                .filter(index -> instance.rules().get(index) instanceof Between between && between.ties()
                        && !Collections.disjoint(between.exams(), group))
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
        long size = group.stream().mapToLong(instance::seats).sum();
        if (exam == Collections.min(group)) {
            long most = IntStream.range(0, session.slots().size()).mapToLong(this::capacity).max().orElse(0);
            if (size > most) {
                found.add(new Obstacle(Obstacle.Kind.TOO_LARGE, session.codes(group) + " must be in the same slot and "
                        + "need " + Words.count(size, "seat") + ", but no slot has more than " + Words.number(most)
                        + ". Drop the rule, or add seats.", group, rules, List.of()));
            }
        }
    }

    private void checkTotalSeats() {
        long needed = IntStream.range(0, instance.examCount()).mapToLong(instance::seats).sum();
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

    private void checkSeatCaps() {
        for (int index = 0; index < instance.rules().size(); index++) {
            if (instance.rules().get(index) instanceof SeatCap cap && cap.isHard()) {
                List<Integer> large = IntStream.range(0, instance.examCount())
                        .filter(exam -> instance.seats(exam) > cap.seats()).boxed().toList();
                long needed = IntStream.range(0, instance.examCount()).mapToLong(instance::seats).sum();
                long offered = (long) cap.seats() * (cap.daily() ? instance.grid().dayCount() : instance.grid().size());
                if (!large.isEmpty() || needed > offered) {
                    found.add(new Obstacle(large.isEmpty() ? Obstacle.Kind.TOO_FEW_SEATS : Obstacle.Kind.TOO_LARGE,
                            RuleText.describe(session, cap) + " (" + session.ruleName(index) + "), but "
                            + (large.isEmpty() ? "the exams need " + Words.number(needed) + " in all and that allows "
                                    + Words.number(offered) : "that is too few for " + session.codes(large))
                            + ". Raise the limit, or make it a wish.", large, List.of(index), List.of()));
                }
            }
        }
    }

    private void add(Obstacle.Kind kind, List<Integer> exams, String message) {
        found.add(new Obstacle(kind, message, exams, List.of(), List.of()));
    }

    private String code(int exam) {
        return session.exams().get(exam).code();
    }
}
