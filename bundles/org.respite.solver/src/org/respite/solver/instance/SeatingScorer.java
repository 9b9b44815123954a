package org.respite.solver.instance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The part of {@link Scorer} that looks at rooms and seats. */
final class SeatingScorer {

    private final Instance instance;
    private final Assignment assignment;
    private final SlotGrid grid;
    private final Map<Cell, List<Integer>> occupants = new LinkedHashMap<>();
    private final List<Breach> breaches = new ArrayList<>();

    record Cell(int slot, int room) {
    }

    SeatingScorer(Instance instance, Assignment assignment) {
        this.instance = instance;
        this.assignment = assignment;
        grid = instance.grid();
        for (int exam = 0; exam < instance.examCount() && !instance.rooms().isEmpty(); exam++) {
            if (assignment.isPlaced(exam)) {
                scanExam(exam);
            }
        }
        occupants.forEach(this::scanCell);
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
        if (parts.size() > 1 && !instance.policy().splitExams()) {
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
        if (!room.isOpen(cell.slot())) {
            breaches.add(new Breach(Breach.Kind.ROOM_CLOSED, exams, cell.slot(), cell.room(), seated));
        }
        if (seated > room.seats()) {
            breaches.add(new Breach(Breach.Kind.ROOM_OVERFULL, exams, cell.slot(), cell.room(), seated));
        }
        if (exams.size() > 1
                && (!room.shared() || exams.stream().anyMatch(exam -> instance.has(exam, Constraint.Kind.OWN_ROOM)))) {
            breaches.add(new Breach(Breach.Kind.ROOM_NOT_SHARED, exams, cell.slot(), cell.room(), seated));
        }
        for (int other : grid.overlapping(cell.slot())) {
            List<Integer> rivals = occupants.getOrDefault(new Cell(other, cell.room()), List.of());
            if (other > cell.slot() && !rivals.isEmpty()) {
                List<Integer> both = Stream.concat(exams.stream(), rivals.stream()).toList();
                breaches.add(new Breach(Breach.Kind.ROOM_OVERLAP, both, cell.slot(), cell.room(), seated));
            }
        }
    }

    private void scanSeatLimit(int slot) {
        List<Integer> sitting = IntStream.range(0, instance.examCount())
                .filter(exam -> assignment.isPlaced(exam) && grid.runsAtStartOf(assignment.slot(exam), slot))
                .boxed().toList();
        long seated = sitting.stream().mapToLong(instance::size).sum();
        if (seated > instance.policy().seatLimit()
                && sitting.stream().anyMatch(exam -> assignment.slot(exam) == slot)) {
            breaches.add(new Breach(Breach.Kind.SEAT_LIMIT, sitting, slot, -1, seated));
        }
    }
}
