package org.respite.core;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

import org.respite.solver.criteria.Diary;
import org.respite.solver.instance.Arrangements;
import org.respite.solver.instance.Instance;
import org.respite.solver.rules.AcceptClash;
import org.respite.solver.rules.Away;

/**
 * What becomes of an accepted clash: its students sit the papers one after the other, under supervision and in a room
 * of their own. It follows from the timetable, so nothing of it is saved.
 *
 * @param students indexes of students or cohorts
 * @param room empty if the session has no rooms, or none is free
 */
public record ClashArrangement(List<Integer> students, List<Paper> papers, OptionalInt room) {
    /** @param end when the last of the students finishes */
    public record Paper(int exam, LocalDateTime start, LocalDateTime end) {
    }

    /** Those who sit the same papers go together, but for any who sit alone. */
    private record Group(List<Integer> exams, int alone) {
    }

    /** The largest groups get their rooms first. */
    public static List<ClashArrangement> of(Session session, Schedule schedule) {
        Instance instance = session.instance();
        Map<Group, List<Integer>> groups = new LinkedHashMap<>();
        instance.rules().stream().filter(AcceptClash.class::isInstance).flatMap(rule -> rule.exams().stream())
                .flatMapToInt(exam -> Arrays.stream(instance.enrolments().studentsOf(exam))).distinct().sorted()
                .forEach(student -> runs(instance, schedule, student).forEach(exams -> groups.computeIfAbsent(
                        new Group(exams, instance.arrangements().of(student).alone() ? student : -1),
                        key -> new ArrayList<>()).add(student)));
        List<ClashArrangement> all = new ArrayList<>();
        groups.entrySet().stream().sorted(Comparator.comparingInt(group -> -heads(instance, group.getValue())))
                .forEach(group -> {
                    ClashArrangement timed = new ClashArrangement(group.getValue(),
                            papers(session, schedule, group.getKey().exams(), group.getValue()), OptionalInt.empty());
                    all.add(new ClashArrangement(timed.students, timed.papers, timed.findRoom(session, schedule, all)));
                });
        return all;
    }

    /** Each run of a student's exams that starts with an accepted clash, and takes in any exam that it runs into. */
    private static List<List<Integer>> runs(Instance instance, Schedule schedule, int student) {
        Diary diary = new Diary(instance).read(schedule.assignment(), student);
        List<List<Integer>> runs = new ArrayList<>();
        for (int first = 0; first < diary.size();) {
            List<Integer> run = new ArrayList<>(List.of(diary.exam(first)));
            long ends = diary.ends(first);
            int next = first + 1;
            for (; next < diary.size(); next++) {
                boolean clashes = instance.grid().collide(diary.slot(next - 1), diary.slot(next))
                        && instance.acceptsClash(diary.exam(next - 1), diary.exam(next));
                if (!clashes && (run.size() == 1 || !instance.grid().isTimed() || diary.begins(next) >= ends)) {
                    break;
                }
                run.add(diary.exam(next));
                ends = Math.max(diary.begins(next), ends + Arrangements.BREAK_BETWEEN_PAPERS) + diary.ends(next)
                        - diary.begins(next);
            }
            if (run.size() > 1) {
                runs.add(run);
            }
            first = next;
        }
        return runs;
    }

    private static List<Paper> papers(Session session, Schedule schedule, List<Integer> exams, List<Integer> students) {
        List<Paper> papers = new ArrayList<>();
        LocalDateTime ready = LocalDateTime.MIN;
        for (int exam : exams) {
            int slot = schedule.slot(exam);
            LocalDateTime start = Collections.max(List.of(ready, startOf(session, slot)));
            LocalDateTime end = start.plusMinutes(students.stream()
                    .mapToInt(student -> session.instance().length(exam, slot, student)).max().orElseThrow());
            papers.add(new Paper(exam, start, end));
            ready = end.plusMinutes(Arrangements.BREAK_BETWEEN_PAPERS);
        }
        return List.copyOf(papers);
    }

    private OptionalInt findRoom(Session session, Schedule schedule, List<ClashArrangement> earlier) {
        Instance instance = session.instance();
        int slot = schedule.slot(papers.get(0).exam());
        int minutes = (int) Duration.between(start(), end()).toMinutes();
        Set<String> needs = new HashSet<>();
        students.forEach(student -> needs.addAll(instance.arrangements().of(student).needs()));
        exams().forEach(exam -> needs.addAll(instance.arrangements().needsOf(exam)));
        Set<Integer> taken = earlier.stream().filter(other -> other.start().isBefore(end())
                && start().isBefore(other.end())).flatMap(other -> other.room.stream().boxed())
                .collect(Collectors.toSet());
        return RoomUse.inSlot(session, schedule, slot).stream()
                .filter(use -> use.exams().isEmpty() && use.seats() >= heads(instance, students)
                        && use.isFreeFor(instance, schedule, slot, minutes) && !taken.contains(use.room())
                        && instance.rooms().get(use.room()).suits(needs, true))
                .sorted(Comparator.comparing((RoomUse use) -> !isWithinReach(session, schedule, use.room()))
                        .thenComparingInt(RoomUse::seats)).mapToInt(RoomUse::room).findFirst();
    }

    /** Whether its students could get to a room from their other exams, and on from it, in time. */
    private boolean isWithinReach(Session session, Schedule schedule, int candidate) {
        Instance instance = session.instance();
        int site = instance.rooms().get(candidate).site();
        return students.stream().allMatch(student -> Arrays.stream(instance.enrolments().examsOf(student))
                .filter(exam -> !schedule.seats(exam).isEmpty() && !exams().contains(exam)).allMatch(exam -> {
                    LocalDateTime begins = startOf(session, schedule.slot(exam));
                    long gap = begins.isAfter(start()) ? Duration.between(endFor(session, schedule, student), begins)
                            .toMinutes() : Duration.between(begins, start()).toMinutes()
                                    - instance.length(exam, schedule.slot(exam), student);
                    return schedule.seats(exam).stream().anyMatch(part -> Math.max(0, gap)
                            >= instance.arrangements().travel(site, instance.rooms().get(part.room()).site()));
                }));
    }

    private LocalDateTime endFor(Session session, Schedule schedule, int student) {
        Paper last = papers.get(papers.size() - 1);
        return last.start().plusMinutes(session.instance().length(last.exam(), schedule.slot(last.exam()), student));
    }

    /** What the search cannot see to, in sentences that name nobody. */
    List<String> remarks(Session session, Schedule schedule) {
        String who = "those who sit " + session.codes(exams()) + " one after the other";
        List<String> remarks = new ArrayList<>();
        if (room.isEmpty() && !session.rooms().isEmpty()) {
            remarks.add("No room is free for " + who + ".");
        } else if (room.isPresent() && !isWithinReach(session, schedule, room.getAsInt())) {
            remarks.add("There is too little time for " + who + " to get between that site and their other exams.");
        }
        // Two papers are a rule's concern, and so a breach.
        if (papers.size() > 2 && session.instance().rulesOn(papers.get(0).exam()).stream()
                .anyMatch(rule -> rule instanceof Away away && !away.staff() && away.people().stream()
                        .filter(students::contains).anyMatch(student -> away.times().meets(schedule.slot(away.exam()),
                                (int) Duration.between(start(), endFor(session, schedule, student)).toMinutes())))) {
            remarks.add("Not all of " + who + " can stay to the end.");
        }
        return remarks;
    }

    private static int heads(Instance instance, List<Integer> students) {
        return students.stream().mapToInt(instance.enrolments()::headCount).sum();
    }

    private static LocalDateTime startOf(Session session, int slot) {
        return session.slots().get(slot).date().atTime(session.slots().get(slot).start());
    }

    public List<Integer> exams() {
        return papers.stream().map(Paper::exam).toList();
    }

    /** The students are supervised from here to the end. */
    public LocalDateTime start() {
        return papers.get(0).start();
    }

    public LocalDateTime end() {
        return papers.get(papers.size() - 1).end();
    }
}
