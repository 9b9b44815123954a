package org.respite.solver.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

import org.respite.solver.criteria.Diary;
import org.respite.solver.rules.Early;
import org.respite.solver.rules.InRooms;
import org.respite.solver.rules.LeastGap;
import org.respite.solver.rules.OwnRoom;
import org.respite.solver.rules.Rule;
import org.respite.solver.rules.SameRoom;
import org.respite.solver.rules.SeatCap;

/** The part of {@link Scorer} that finds where a rule is missed, whether it is hard or a wish. */
final class RuleScorer {
    /** @param times how many misses it counts as */
    private record Miss(List<Integer> exams, int slot, long students, long times) {
    }

    private final Instance instance;
    private final Assignment assignment;
    private final int[] students;
    private final Totals totals;

    RuleScorer(Instance instance, Assignment assignment, int[] students, Totals totals) {
        this.instance = instance;
        this.assignment = assignment;
        this.students = students;
        this.totals = totals;
    }

    /** Of a hard rule. A room that should not be shared is reported with the rooms. */
    Stream<Breach> breaches(int index) {
        return misses(instance.rules().get(index)).stream()
                .map(miss -> new Breach(Breach.Kind.CONSTRAINT, miss.exams(), miss.slot(), index, miss.students()));
    }

    Wish.Tally tally(Wish wish) {
        Rule rule = instance.rules().get(wish.subject());
        if (rule instanceof Early) {
            long[] points = rule.exams().stream().filter(assignment::isPlaced)
                    .mapToLong(exam -> rule.slotPoints(instance, exam, assignment.slot(exam))).filter(own -> own > 0)
                    .toArray();
            long total = Arrays.stream(points).sum();
            return new Wish.Tally(wish, rule.weight() > 0 ? total / rule.weight() : points.length, total);
        }
        long missed = rule instanceof OwnRoom own ? totals.of(own.misses(instance)).amount()
                : misses(rule).stream().mapToLong(Miss::times).sum();
        return new Wish.Tally(wish, missed, missed * rule.weight());
    }

    private List<Miss> misses(Rule rule) {
        List<Miss> misses = new ArrayList<>();
        rule.forEachPair((first, second) -> {
            if (assignment.isPlaced(first) && assignment.isPlaced(second)
                    && !rule.allows(instance.grid(), assignment.slot(first), assignment.slot(second))) {
                misses.add(new Miss(List.of(first, second), -1, 0, 1));
            }
        });
        for (int exam : rule.exams()) {
            if (assignment.isPlaced(exam) && (!rule.allowsSlot(instance, exam, assignment.slot(exam))
                    || rule instanceof InRooms && MainRooms.reach(instance, exam, assignment.seats(exam),
                            room -> !rule.allowsRoom(room)))) {
                misses.add(new Miss(List.of(exam), assignment.slot(exam), 0, 1));
            }
        }
        if (rule instanceof SameRoom) {
            findOtherRooms(rule.exams(), misses);
        } else if (rule instanceof LeastGap gap) {
            shortGaps(gap).forEach((pair, who) -> misses.add(new Miss(pair, -1, heads(who), heads(who))));
        } else if (rule instanceof SeatCap cap) {
            findCrowds(cap, misses);
        }
        return misses;
    }

    private void findOtherRooms(List<Integer> exams, List<Miss> misses) {
        for (int second = 1; second < exams.size(); second++) {
            for (int first = 0; first < second; first++) {
                int a = exams.get(first);
                int b = exams.get(second);
                if (MainRooms.differ(instance, a, assignment.seats(a), b, assignment.seats(b))) {
                    misses.add(new Miss(List.of(a, b), -1, 0, 1));
                }
            }
        }
    }

    /** The students for whom each pair of exams, the earlier first, is too close. */
    Map<List<Integer>, List<Integer>> shortGaps(LeastGap gap) {
        Map<List<Integer>, List<Integer>> found = new LinkedHashMap<>();
        Diary diary = new Diary(instance);
        for (int student : students) {
            if (gap.students().isEmpty() || gap.students().get().contains(student)) {
                diary.read(assignment, student);
                for (int second = 1; second < diary.size(); second++) {
                    for (int first = 0; first < second; first++) {
                        if (gap.isMissed(instance.grid(), diary, first, second)) {
                            found.computeIfAbsent(List.of(diary.exam(first), diary.exam(second)),
                                    pair -> new ArrayList<>()).add(student);
                        }
                    }
                }
            }
        }
        return found;
    }

    long heads(List<Integer> some) {
        return some.stream().mapToLong(instance.enrolments()::headCount).sum();
    }

    private void findCrowds(SeatCap cap, List<Miss> misses) {
        int[][] counters = cap.counters(instance.grid());
        Map<Integer, List<Integer>> sitting = new TreeMap<>();
        for (int exam = 0; exam < instance.examCount(); exam++) {
            if (assignment.isPlaced(exam) && instance.seats(exam) > 0) {
                for (int counter : counters[assignment.slot(exam)]) {
                    sitting.computeIfAbsent(counter, key -> new ArrayList<>()).add(exam);
                }
            }
        }
        for (List<Integer> exams : sitting.values()) {
            long seated = exams.stream().mapToLong(instance::seats).sum();
            if (seated > cap.seats()) {
                misses.add(new Miss(exams, exams.stream().mapToInt(assignment::slot).max().orElseThrow(), seated,
                        seated - cap.seats()));
            }
        }
    }
}
