package org.respite.solver.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.solver.rules.OwnRoom;

/** The part of {@link Scorer} that looks at rooms and seats. */
final class SeatingScorer {

    private final Instance instance;
    private final Assignment assignment;
    private final SlotGrid grid;
    private final Map<Cell, List<Integer>> occupants = new LinkedHashMap<>();
    private final List<Breach> breaches = new ArrayList<>();

    record Cell(int slot, int room) {
    }

    /** @param mayMatter the exams whose parties are looked into, which is the slow part */
    SeatingScorer(Instance instance, Assignment assignment, IntPredicate mayMatter) {
        this.instance = instance;
        this.assignment = assignment;
        grid = instance.grid();
        for (int exam = 0; exam < instance.examCount() && !instance.rooms().isEmpty(); exam++) {
            if (assignment.isPlaced(exam) && !instance.parties(exam).isEmpty()) {
                scanExam(exam);
            }
        }
        occupants.forEach(this::scanCell);
        boolean particular = !instance.arrangements().isEmpty() || instance.rooms().stream().anyMatch(Venue::reserved);
        for (int exam = 0; exam < instance.examCount() && particular; exam++) {
            if (assignment.isPlaced(exam) && mayMatter.test(exam)) {
                scanParties(exam);
            }
        }
        for (int slot = 0; slot < grid.size() && instance.policy().seatLimit() > 0; slot++) {
            scanSeatLimit(slot);
        }
    }

    List<Breach> breaches() {
        return breaches;
    }

    Map<Cell, List<Integer>> occupants() {
        return occupants;
    }

    long cost(Policy.Itc2007 weights) {
        long cost = 0;
        for (Map.Entry<Cell, List<Integer>> cell : occupants.entrySet()) {
            List<Integer> exams = cell.getValue();
            cost += (exams.stream().mapToInt(instance::minutes).distinct().count() - 1) * weights.mixedDurations();
            cost += (long) exams.size() * instance.rooms().get(cell.getKey().room()).penalty();
        }
        return cost;
    }

    private void scanExam(int exam) {
        int slot = assignment.slot(exam);
        List<Seats> parts = assignment.seats(exam);
        int missing = instance.size(exam) - parts.stream().mapToInt(Seats::count).sum();
        if (missing > 0 || parts.isEmpty()) {
            breaches.add(new Breach(Breach.Kind.UNSEATED, List.of(exam), slot, -1, missing));
        }
        if (!instance.policy().splitExams() && MainRooms.areSeveral(instance, exam, parts)) {
            breaches.add(new Breach(Breach.Kind.SPLIT, List.of(exam), slot, -1, instance.size(exam)));
        }
        for (Seats part : parts) {
            occupants.computeIfAbsent(new Cell(slot, part.room()), cell -> new ArrayList<>()).add(exam);
        }
    }

    private void scanCell(Cell cell, List<Integer> exams) {
        Venue room = instance.rooms().get(cell.room());
        long seated = exams.stream().flatMap(exam -> assignment.seats(exam).stream())
                .filter(part -> part.room() == cell.room()).mapToLong(Seats::count).sum();
        if (exams.stream().anyMatch(exam -> !room.isOpen(cell.slot(), instance.length(exam, cell.slot())))) {
            breaches.add(new Breach(Breach.Kind.ROOM_CLOSED, exams, cell.slot(), cell.room(), seated));
        }
        if (seated > room.seats()) {
            breaches.add(new Breach(Breach.Kind.ROOM_OVERFULL, exams, cell.slot(), cell.room(), seated));
        }
        if (exams.size() > 1 && (!room.shared() || exams.stream().anyMatch(exam -> isIntruded(exam, cell.room())))) {
            breaches.add(new Breach(Breach.Kind.ROOM_NOT_SHARED, exams, cell.slot(), cell.room(), seated));
        }
        for (int other : grid.overlapping(cell.slot())) {
            List<Integer> rivals = occupants(other, cell.room());
            if (other > cell.slot() && !rivals.isEmpty()) {
                List<Integer> both = Stream.concat(exams.stream(), rivals.stream()).toList();
                breaches.add(new Breach(Breach.Kind.ROOM_OVERLAP, both, cell.slot(), cell.room(), seated));
            }
        }
    }

    private List<Integer> occupants(int slot, int room) {
        return occupants.getOrDefault(new Cell(slot, room), List.of());
    }

    /** Whether an exam that must have its rooms to itself shares this one, and not just for those with needs. */
    private boolean isIntruded(int exam, int room) {
        IntPredicate shared = any -> !instance.roomMates(exam).containsAll(occupants(assignment.slot(exam), any));
        return instance.isUnder(exam, OwnRoom.class) && shared.test(room)
                && MainRooms.reach(instance, exam, assignment.seats(exam), shared);
    }

    private void scanParties(int exam) {
        int slot = assignment.slot(exam);
        List<Party> parties = instance.parties(exam);
        List<Seats> given = assignment.seats(exam);
        if (parties.isEmpty() || given.stream().mapToInt(Seats::count).sum() < instance.size(exam)) {
            return;
        }
        Sharing sharing = Sharing.ofParties(instance, exam, given, room -> occupants(slot, room).size() == 1);
        for (int index = 0; index < parties.size(); index++) {
            Party party = parties.get(index);
            if (sharing.standing(index) > 0) {
                breaches.add(new Breach(Breach.Kind.NEED_UNMET, List.of(exam), slot,
                        party.main() ? -1 : party.students()[0], sharing.standing(index)));
            } else {
                scanOverrun(party, slot, sharing.seats(index));
            }
        }
    }

    /** Those with extra time need one room, of those that suit them, that stays open and empty until they end. */
    private void scanOverrun(Party party, int slot, List<Seats> suitable) {
        int minutes = party.minutes(instance, slot);
        if (minutes == instance.length(party.exam(), slot)) {
            return;
        }
        int[] later = grid.overrunBy(slot, minutes);
        if (suitable.stream().noneMatch(part -> instance.rooms().get(part.room()).isOpen(slot, minutes)
                && Arrays.stream(later).allMatch(next -> occupants(next, part.room()).isEmpty()))) {
            List<Integer> exams = new ArrayList<>(List.of(party.exam()));
            Arrays.stream(later).forEach(next -> suitable.forEach(part -> exams.addAll(occupants(next, part.room()))));
            int last = Arrays.stream(party.longest())
                    .filter(student -> instance.length(party.exam(), slot, student) == minutes).findFirst().orElse(-1);
            breaches.add(new Breach(Breach.Kind.ROOM_OVERRUN, exams.stream().distinct().toList(), slot, last, 1));
        }
    }

    private void scanSeatLimit(int slot) {
        List<Integer> sitting = IntStream.range(0, instance.examCount())
                .filter(exam -> assignment.isPlaced(exam) && grid.runsAtStartOf(assignment.slot(exam), slot))
                .boxed().toList();
        long seated = sitting.stream().mapToLong(instance::seats).sum();
        if (seated > instance.policy().seatLimit()
                && sitting.stream().anyMatch(exam -> assignment.slot(exam) == slot)) {
            breaches.add(new Breach(Breach.Kind.SEAT_LIMIT, sitting, slot, -1, seated));
        }
    }
}
