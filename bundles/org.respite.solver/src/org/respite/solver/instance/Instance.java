package org.respite.solver.instance;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;

/** An immutable problem in plain numbers. */
public final class Instance {

    private final Enrolments enrolments;
    private final int[] minutes;
    private final SlotGrid grid;
    private final List<Venue> rooms;
    private final List<Constraint> constraints;
    private final Policy policy;
    private final List<Criterion> criteria;
    private final Map<Integer, List<Constraint>> constraintsByExam = new HashMap<>();
    private volatile @Nullable Conflicts conflicts;

    /** With no rooms, exams get slots only. An exam of 0 minutes fits any slot. */
    public Instance(Enrolments enrolments, int[] minutes, SlotGrid grid, List<Venue> rooms,
            List<Constraint> constraints, Policy policy) {
        this(enrolments, minutes, grid, rooms, constraints, policy, Criteria.BUILT_IN);
    }

    private Instance(Enrolments enrolments, int[] minutes, SlotGrid grid, List<Venue> rooms,
            List<Constraint> constraints, Policy policy, List<Criterion> offered) {
        this.enrolments = enrolments;
        this.minutes = minutes.clone();
        this.grid = grid;
        this.rooms = List.copyOf(rooms);
        this.constraints = List.copyOf(constraints);
        this.policy = policy;
        for (Constraint constraint : constraints) {
            for (int exam : constraint.exams()) {
                constraintsByExam.computeIfAbsent(exam, key -> new ArrayList<>()).add(constraint);
            }
        }
        Map<String, Criterion> byKey = new LinkedHashMap<>();
        Stream.concat(Criteria.PAPER.stream(), offered.stream()).filter(one -> one.appliesTo(this))
                .forEach(one -> byKey.putIfAbsent(one.key(), one));
        criteria = List.copyOf(byKey.values());
    }

    public Instance withConstraints(List<Constraint> replacement) {
        return with(replacement, criteria);
    }

    /** Judged by the paper's four criteria, and then by those of the given ones that apply to it. */
    public Instance withCriteria(List<Criterion> offered) {
        return with(constraints, offered);
    }

    private Instance with(List<Constraint> rules, List<Criterion> offered) {
        Instance changed = new Instance(enrolments, minutes, grid, rooms, rules, policy, offered);
        changed.conflicts = conflicts;
        return changed;
    }

    /** What its timetables are scored on. */
    public List<Criterion> criteria() {
        return criteria;
    }

    public int examCount() {
        return minutes.length;
    }

    public int minutes(int exam) {
        return minutes[exam];
    }

    /** How long an exam runs in a slot: its own length, or the slot's when that is unknown. */
    public int length(int exam, int slot) {
        return minutes[exam] > 0 ? minutes[exam] : grid.period(slot).minutes();
    }

    public int size(int exam) {
        return enrolments.size(exam);
    }

    public Enrolments enrolments() {
        return enrolments;
    }

    /** Worked out on first use, which takes a while for a large session. */
    public Conflicts conflicts() {
        Conflicts known = conflicts;
        if (known == null) {
            known = new Conflicts(enrolments);
            conflicts = known;
        }
        return known;
    }

    public SlotGrid grid() {
        return grid;
    }

    public List<Venue> rooms() {
        return rooms;
    }

    public List<Constraint> constraints() {
        return constraints;
    }

    public List<Constraint> constraintsOn(int exam) {
        return Collections.unmodifiableList(constraintsByExam.getOrDefault(exam, List.of()));
    }

    public Policy policy() {
        return policy;
    }

    public boolean has(int exam, Constraint.Kind kind) {
        return constraintsOn(exam).stream().anyMatch(constraint -> constraint.kind() == kind);
    }

    public boolean acceptsClash(int a, int b) {
        for (Constraint constraint : constraintsOn(a)) {
            if (constraint.kind() == Constraint.Kind.ACCEPT_CLASH && constraint.exams().contains(b)) {
                return true;
            }
        }
        return false;
    }

    public boolean fits(int exam, int slot) {
        return minutes[exam] <= grid.period(slot).minutes();
    }

    /** The rooms that no rule keeps the exam from, largest first. */
    public int[] roomsFor(int exam) {
        List<Constraint> own = constraintsOn(exam);
        return IntStream.range(0, rooms.size()).filter(room -> own.stream().allMatch(rule -> rule.allowsRoom(room)))
                .boxed().sorted(Comparator.comparingInt(room -> -rooms.get(room).seats()))
                .mapToInt(Integer::intValue).toArray();
    }

    /**
     * How many of the given rooms, largest first, the exam needs in an otherwise empty slot.
     *
     * @return 0 if they cannot seat it
     */
    public int roomsNeeded(int exam, int slot, int[] candidates) {
        int seats = 0;
        int count = 0;
        for (int room : candidates) {
            if (rooms.get(room).isOpen(slot)) {
                seats += rooms.get(room).seats();
                count++;
                if (seats >= size(exam)) {
                    return count;
                }
                if (!policy.splitExams()) {
                    return 0;
                }
            }
        }
        return 0;
    }

    /** The fewest rooms that could seat an exam, in the slot that suits it best. */
    public int fewestRooms(int exam) {
        int[] candidates = roomsFor(exam);
        return IntStream.range(0, grid.size()).map(slot -> roomsNeeded(exam, slot, candidates))
                .filter(count -> count > 0).min().orElse(rooms.size());
    }

    /** The slots that the exam could have if no other exam existed. */
    public BitSet usableSlots(int exam) {
        BitSet slots = new BitSet();
        int[] candidates = roomsFor(exam);
        for (int slot = 0; slot < grid.size(); slot++) {
            boolean usable = fits(exam, slot) && (rooms.isEmpty() || roomsNeeded(exam, slot, candidates) > 0);
            for (Constraint rule : constraintsOn(exam)) {
                usable &= rule.allowsSlot(slot);
            }
            slots.set(slot, usable);
        }
        return slots;
    }

    /** The exam and all that same-slot rules tie to it, directly or not. */
    public List<Integer> coinciding(int exam) {
        List<Integer> group = new ArrayList<>(List.of(exam));
        for (int next = 0; next < group.size(); next++) {
            for (Constraint constraint : constraintsOn(group.get(next))) {
                if (constraint.kind() == Constraint.Kind.SAME_SLOT) {
                    for (int other : constraint.exams()) {
                        if (!group.contains(other)) {
                            group.add(other);
                        }
                    }
                }
            }
        }
        return group;
    }
}
