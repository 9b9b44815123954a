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
        boolean particular = !instance.arrangements().isEmpty() || instance.rooms().stream().anyMatch(Venue::reserved)
                || instance.arrangements().longestJourney() > 0;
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
        long seated = seated(exams, cell.room());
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
        int known = breaches.size();
        for (int index = 0; index < parties.size(); index++) {
            Party party = parties.get(index);
            if (sharing.standing(index) > 0) {
                breaches.add(new Breach(Breach.Kind.NEED_UNMET, List.of(exam), slot,
                        party.main() ? -1 : party.students()[0], sharing.standing(index)));
            } else {
                scanOverrun(party, slot, sharing.seats(index));
            }
        }
        if (given.size() > 1 && breaches.size() == known) {
            SplitExam split = new SplitExam(instance, parties, sharing, mostSeats(exam));
            scanLateSeats(exam, split);
            scanSeatsWithinReach(exam, split);
        }
    }

    /** Its own seats and the empty ones, since head counts may be a guess. One who is alone stays so. */
    private int[] mostSeats(int exam) {
        int[] seats = new int[instance.rooms().size()];
        boolean anyAlone = instance.parties(exam).stream().anyMatch(Party::alone);
        for (Seats part : assignment.seats(exam)) {
            long empty = instance.rooms().get(part.room()).seats()
                    - seated(occupants(assignment.slot(exam), part.room()), part.room());
            seats[part.room()] += part.count() + (anyAlone && part.count() == 1 ? 0 : (int) Math.max(0, empty));
        }
        return seats;
    }

    private long seated(List<Integer> exams, int room) {
        return exams.stream().flatMap(exam -> assignment.seats(exam).stream()).filter(part -> part.room() == room)
                .mapToLong(Seats::count).sum();
    }

    private void scanLateSeats(int exam, SplitExam split) {
        int slot = assignment.slot(exam);
        int standard = instance.length(exam, slot);
        int longest = instance.parties(exam).stream().mapToInt(party -> party.minutes(instance, slot)).max().orElse(0);
        if (longest > standard && !assignment.seats(exam).stream()
                .allMatch(part -> staysFree(part.room(), slot, longest))) {
            SplitExam.Shortfall lack = split.shortfall((student, room) -> instance.length(exam, slot, student)
                    == standard || staysFree(room, slot, instance.length(exam, slot, student)));
            if (lack.seats() > 0) {
                addOverrun(exam, longest, assignment.seats(exam), lack.student(), lack.seats());
            }
        }
    }

    /** Each other exam is tried on its own, so that a breach is always between two. */
    private void scanSeatsWithinReach(int exam, SplitExam split) {
        int slot = assignment.slot(exam);
        if (instance.arrangements().longestJourney() == 0 || assignment.seats(exam).stream()
                .mapToInt(part -> instance.rooms().get(part.room()).site()).distinct().count() < 2) {
            return;
        }
        Journeys journeys = new Journeys(instance, assignment);
        for (int other : instance.conflicts().neighbours(exam)) {
            if (assignment.isPlaced(other) && journeys.areClose(exam, other)) {
                int[] theirs = instance.enrolments().studentsOf(other);
                SplitExam.Shortfall lack = split.shortfall((student, room) -> Arrays.binarySearch(theirs, student) < 0
                        || journeys.reach(student, exam, slot, instance.rooms().get(room).site(), other));
                List<Integer> pair = slot < assignment.slot(other) ? List.of(exam, other) : List.of(other, exam);
                if (lack.seats() > 0 && breaches.stream()
                        .noneMatch(known -> known.kind() == Breach.Kind.TRAVEL && known.exams().equals(pair))) {
                    breaches.add(new Breach(Breach.Kind.TRAVEL, pair, assignment.slot(pair.get(0)), lack.student(),
                            lack.seats()));
                }
            }
        }
    }

    /** Those with extra time need one room, of those that suit them, that stays open and empty until they end. */
    private void scanOverrun(Party party, int slot, List<Seats> suitable) {
        int minutes = party.minutes(instance, slot);
        if (minutes > instance.length(party.exam(), slot)
                && suitable.stream().noneMatch(part -> staysFree(part.room(), slot, minutes))) {
            addOverrun(party.exam(), minutes, suitable, Arrays.stream(party.longest())
                    .filter(student -> instance.length(party.exam(), slot, student) == minutes).findFirst().orElse(-1),
                    1);
        }
    }

    private boolean staysFree(int room, int slot, int minutes) {
        return instance.rooms().get(room).isOpen(slot, minutes)
                && Arrays.stream(grid.overrunBy(slot, minutes)).allMatch(next -> occupants(next, room).isEmpty());
    }

    private void addOverrun(int exam, int minutes, List<Seats> rooms, int student, long students) {
        int slot = assignment.slot(exam);
        List<Integer> exams = new ArrayList<>(List.of(exam));
        for (int next : grid.overrunBy(slot, minutes)) {
            rooms.forEach(part -> exams.addAll(occupants(next, part.room())));
        }
        breaches.add(new Breach(Breach.Kind.ROOM_OVERRUN, exams.stream().distinct().toList(), slot, student, students));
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
