package org.respite.core.internal;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.model.timetable.Placement;
import org.respite.model.timetable.Seating;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Seats;

/** Finds the exams, slots and rooms that placements name, and notes those that the session no longer has. */
public final class PlacementBinder {

    private final Session session;
    private final Map<LocalDate, List<Session.SlotInfo>> slotsByDate;
    private final boolean byTime;
    private final boolean renumbered;
    /** The slot numbers that the placements give to each start. */
    private final Map<LocalDateTime, TreeSet<Integer>> numbersByStart = new HashMap<>();
    private final int[] slots;
    private final List<List<Seats>> seats;
    private final Set<Integer> pinned = new HashSet<>();
    private final Set<Integer> named = new HashSet<>();
    private final Map<String, Set<String>> changes = new LinkedHashMap<>();

    public PlacementBinder(Session session, List<Placement> placements) {
        this.session = session;
        slotsByDate = session.slots().stream().collect(Collectors.groupingBy(Session.SlotInfo::date));
        // A timetable of other dates altogether, such as last year's, can only be followed by slot number.
        byTime = session.isDated() && placements.stream().anyMatch(one -> slotsByDate.containsKey(one.getDate()));
        slots = new int[session.exams().size()];
        Arrays.fill(slots, Assignment.UNPLACED);
        seats = new ArrayList<>(Collections.nCopies(slots.length, List.of()));
        for (Placement placement : placements) {
            if (placement.getDate() != null && placement.getStart() != null && placement.getSlot() > 0) {
                numbersByStart.computeIfAbsent(placement.getDate().atTime(placement.getStart()), at -> new TreeSet<>())
                        .add(placement.getSlot());
            }
        }
        renumbered = numbersByStart.entrySet().stream()
                .anyMatch(start -> !start.getValue().stream().allMatch(number -> startsAt(number, start.getKey())));
        placements.forEach(this::bind);
        for (int exam = 0; exam < slots.length; exam++) {
            if (!named.contains(exam)) {
                note("Exams that the timetable lacks", session.exams().get(exam).code());
            }
        }
    }

    public Schedule schedule() {
        return new Schedule(SeatSharing.complete(session, new Assignment(slots, seats)), pinned);
    }

    public List<String> notes() {
        return changes.entrySet().stream()
                .map(change -> change.getKey() + ": " + Words.list(List.copyOf(change.getValue())) + ".").toList();
    }

    private void bind(Placement placement) {
        OptionalInt found = session.findExam(placement.getExam());
        if (found.isEmpty()) {
            note("Exams that are no longer in the problem", placement.getExam());
            return;
        }
        int exam = found.getAsInt();
        if (!named.add(exam)) {
            return;
        }
        int size = session.exams().get(exam).students();
        if (placement.getStudents() >= 0 && placement.getStudents() != size) {
            note("Exams whose number of students has changed",
                    placement.getExam() + " (" + placement.getStudents() + " to " + size + ")");
        }
        slots[exam] = slotOf(placement, exam);
        if (slots[exam] != Assignment.UNPLACED) {
            seats.set(exam, seatsOf(placement));
            if (placement.isPinned()) {
                pinned.add(exam);
            }
        } else if (placement.getSlot() > 0 || placement.getDate() != null) {
            note("Exams whose slot no longer exists", placement.getExam());
        }
    }

    private int slotOf(Placement placement, int exam) {
        if (byTime && placement.getDate() != null && placement.getStart() != null) {
            List<Session.SlotInfo> together = slotsByDate.getOrDefault(placement.getDate(), List.of()).stream()
                    .filter(slot -> slot.start().equals(placement.getStart())).toList();
            return together.isEmpty() ? Assignment.UNPLACED : choose(together, placement, exam).number() - 1;
        }
        if (placement.getSlot() < 1 || placement.getSlot() > session.slots().size()) {
            return Assignment.UNPLACED;
        }
        if (session.isDated() && !byTime && placement.getDate() != null) {
            note("The dates have changed", "exams keep their slot numbers");
        }
        return placement.getSlot() - 1;
    }

    /** Of slots that start together. Numbers shift when slots are added, so they are the last thing to go by. */
    private Session.SlotInfo choose(List<Session.SlotInfo> together, Placement placement, int exam) {
        List<Session.SlotInfo> alike = together.stream().filter(slot -> slot.minutes() == placement.getSlotMinutes())
                .toList();
        if (!alike.isEmpty()) {
            return alike.get(Math.max(0, Math.min(alike.size(), placement.getParallel()) - 1));
        }
        TreeSet<Integer> numbers = numbersByStart.getOrDefault(placement.getDate().atTime(placement.getStart()),
                new TreeSet<>());
        if (numbers.size() == together.size() && numbers.contains(placement.getSlot())) {
            return together.get(numbers.headSet(placement.getSlot()).size());
        }
        Stream<Session.SlotInfo> sameNumber = together.stream()
                .filter(slot -> !renumbered && slot.number() == placement.getSlot());
        return sameNumber.findFirst().orElseGet(() -> Collections.min(together, Comparator
                .comparing((Session.SlotInfo slot) -> !session.instance().fits(exam, slot.number() - 1))
                .thenComparingInt(slot -> Math.abs(slot.number() - placement.getSlot()))));
    }

    private boolean startsAt(int number, LocalDateTime start) {
        return number <= session.slots().size()
                && session.slots().get(number - 1).date().atTime(session.slots().get(number - 1).start()).equals(start);
    }

    private List<Seats> seatsOf(Placement placement) {
        Map<Integer, Integer> counts = new LinkedHashMap<>();
        for (Seating seating : placement.getSeatings()) {
            session.findRoom(seating.getRoom()).ifPresentOrElse(
                    room -> counts.merge(room, Math.max(0, seating.getSeats()), Integer::sum),
                    () -> note("Rooms that no longer exist", seating.getRoom()));
        }
        return counts.entrySet().stream().map(entry -> new Seats(entry.getKey(), entry.getValue())).toList();
    }

    private void note(String change, String subject) {
        changes.computeIfAbsent(change, key -> new LinkedHashSet<>()).add(subject);
    }
}
