package org.respite.core.seating;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

import org.respite.core.ClashArrangement;
import org.respite.core.ClashArrangement.Paper;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.solver.instance.Arrangement;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Seats;

/** Works out what each student asks of a seat, once for all who are alike. */
final class Demands {

    private record Kind(int exam, Arrangement arrangement) {
    }

    private final Session session;
    private final Instance instance;
    private final Schedule schedule;
    private final List<TreeSet<Integer>> slotsByRoom;
    private final Map<Integer, List<ClashArrangement>> clashesByStudent = new HashMap<>();
    private final Map<Kind, Demand> known = new HashMap<>();
    private final Map<Integer, Demand> ordinary = new HashMap<>();

    Demands(Session session, Schedule schedule, List<ClashArrangement> clashes) {
        this.session = session;
        this.schedule = schedule;
        instance = session.instance();
        slotsByRoom = Stream.generate(TreeSet<Integer>::new).limit(session.rooms().size()).toList();
        for (int exam = 0; exam < instance.examCount(); exam++) {
            for (Seats part : instance.size(exam) > 0 ? schedule.seats(exam) : List.<Seats>of()) {
                slotsByRoom.get(part.room()).add(schedule.slot(exam));
            }
        }
        for (ClashArrangement clash : clashes) {
            clash.room().ifPresent(room -> slotsByRoom.get(room).add(schedule.slot(clash.exams().get(0))));
            clash.students().forEach(one -> clashesByStudent.computeIfAbsent(one, key -> new ArrayList<>()).add(clash));
        }
    }

    /** In time order. */
    List<Demand> of(int student) {
        List<ClashArrangement> clashes = clashesByStudent.getOrDefault(student, List.of());
        Arrangement own = instance.arrangements().of(student);
        List<Demand> demands = new ArrayList<>();
        clashes.forEach(clash -> demands.add(ofClash(student, clash)));
        for (int exam : instance.enrolments().examsOf(student)) {
            if (schedule.assignment().isPlaced(exam)
                    && (clashes.isEmpty() || clashes.stream().noneMatch(clash -> clash.exams().contains(exam)))) {
                demands.add(own == Arrangement.NONE ? ordinary.computeIfAbsent(exam, key -> ofExam(student, exam))
                        : known.computeIfAbsent(new Kind(exam, own), key -> ofExam(student, exam)));
            }
        }
        demands.sort(Comparator.comparingInt(Demand::slot).thenComparingInt(Demand::exam));
        return demands;
    }

    private Demand ofExam(int student, int exam) {
        Session.SlotInfo slot = session.slots().get(schedule.slot(exam));
        return demand(student, List.of(paper(student, exam, slot.date().atTime(slot.start()))), schedule.seats(exam),
                false);
    }

    /** With no room free for them, they stay in one seat in a room of one of the papers. */
    private Demand ofClash(int student, ClashArrangement clash) {
        int slot = schedule.slot(clash.exams().get(0));
        List<Seats> listed = clash.room().isPresent() ? List.of(new Seats(clash.room().getAsInt(), 1))
                : clash.exams().stream().filter(exam -> schedule.slot(exam) == slot)
                        .flatMap(exam -> schedule.seats(exam).stream()).toList();
        return demand(student, clash.papers().stream().map(one -> paper(student, one.exam(), one.start())).toList(),
                listed, clash.room().isPresent());
    }

    private Paper paper(int student, int exam, LocalDateTime start) {
        return new Paper(exam, start, start.plusMinutes(instance.length(exam, schedule.slot(exam), student)));
    }

    /** @param chosen whether the room was chosen for the student's group, and so suits them even if it is reserved */
    private Demand demand(int student, List<Paper> papers, List<Seats> listed, boolean chosen) {
        Arrangement own = instance.arrangements().of(student);
        int slot = schedule.slot(papers.get(0).exam());
        int minutes = (int) papers.get(0).start().until(papers.get(papers.size() - 1).end(), ChronoUnit.MINUTES);
        Set<String> needs = new HashSet<>();
        papers.forEach(paper -> needs.addAll(instance.arrangements().needsOf(paper.exam())));
        boolean main = !needs.addAll(own.needs()) && !own.alone() && papers.size() == 1;
        List<Integer> suitable = listed.stream().map(Seats::room).distinct()
                .filter(room -> chosen || instance.rooms().get(room).suits(needs, own.alone())).toList();
        return new Demand(papers, slot, minutes,
                papers.stream().anyMatch(paper -> !instance.parties(paper.exam()).isEmpty()), main, own.alone(), listed,
                suitable.stream().filter(room -> staysFree(room, slot, minutes)).toList(),
                listed.isEmpty() ? Unseated.Reason.NO_ROOMS
                        : suitable.isEmpty() ? Unseated.Reason.NEEDS : Unseated.Reason.ROOM_BUSY);
    }

    private boolean staysFree(int room, int slot, int minutes) {
        Integer next = slotsByRoom.get(room).higher(slot);
        return instance.rooms().get(room).isOpen(slot, minutes)
                && (next == null || !instance.grid().isTimed() || instance.grid().minutesApart(slot, next) >= minutes);
    }
}
