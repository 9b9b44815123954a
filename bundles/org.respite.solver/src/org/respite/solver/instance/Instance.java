package org.respite.solver.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.rules.AcceptClash;
import org.respite.solver.rules.Between;
import org.respite.solver.rules.NoRoom;
import org.respite.solver.rules.Rule;
import org.respite.solver.rules.SameRoom;

/** An immutable problem in plain numbers. */
public final class Instance {
    private final Enrolments enrolments;
    private final int[] minutes;
    private final SlotGrid grid;
    private final List<Venue> rooms;
    private final int[] roomsBySize;
    private final List<Rule> rules;
    private final Policy policy;
    private final Arrangements arrangements;
    private final List<Criterion> criteria;
    private final Map<Integer, List<Rule>> rulesByExam = new HashMap<>();
    private final BitSet roomless = new BitSet();
    /** Shared with the instances made from this one, since neither rules nor criteria change what is in it. */
    private final Derived derived;

    private static final class Derived {
        private final Map<Integer, List<Party>> parties = new ConcurrentHashMap<>();
        private volatile @Nullable Conflicts conflicts;
    }

    /** With no rooms, exams get slots only. An exam of 0 minutes fits any slot. */
    public Instance(Enrolments enrolments, int[] minutes, SlotGrid grid, List<Venue> rooms, List<Rule> rules,
            Policy policy, Arrangements arrangements) {
        this(enrolments, minutes.clone(), grid, rooms, rules, policy, arrangements, Criteria.BUILT_IN, new Derived());
    }

    /** @deprecated give each {@link Rule}, and the {@link Arrangements} */
    @Deprecated
    public Instance(Enrolments enrolments, int[] minutes, SlotGrid grid, List<Venue> rooms,
            List<Constraint> constraints, Policy policy) {
        this(enrolments, minutes, grid, rooms, constraints.stream().map(Constraint::toRule).toList(), policy,
                Arrangements.NONE);
    }

    private Instance(Enrolments enrolments, int[] minutes, SlotGrid grid, List<Venue> rooms, List<Rule> rules,
            Policy policy, Arrangements arrangements, List<Criterion> offered, Derived derived) {
        this.enrolments = enrolments;
        this.minutes = minutes;
        this.grid = grid;
        this.rooms = List.copyOf(rooms);
        roomsBySize = IntStream.range(0, rooms.size()).boxed()
                .sorted(Comparator.comparingInt(room -> -rooms.get(room).seats())).mapToInt(Integer::intValue)
                .toArray();
        this.rules = List.copyOf(rules);
        this.policy = policy;
        this.arrangements = arrangements;
        this.derived = derived;
        for (Rule rule : rules) {
            for (int exam : rule.exams()) {
                rulesByExam.computeIfAbsent(exam, key -> new ArrayList<>()).add(rule);
                roomless.set(exam, roomless.get(exam) || rule instanceof NoRoom);
            }
        }
        Map<String, Criterion> byKey = new LinkedHashMap<>();
        Stream.concat(Criteria.PAPER.stream(), offered.stream()).filter(one -> one.appliesTo(this))
                .forEach(one -> byKey.putIfAbsent(one.key(), one));
        criteria = List.copyOf(byKey.values());
    }

    public Instance withRules(List<Rule> replacement) {
        return new Instance(enrolments, minutes, grid, rooms, replacement, policy, arrangements, criteria, derived);
    }

    /** Judged by the paper's four criteria, and then by those of the given ones that apply to it. */
    public Instance withCriteria(List<Criterion> offered) {
        return new Instance(enrolments, minutes, grid, rooms, rules, policy, arrangements, offered, derived);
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

    /** With a student's extra time, which counts only against a real calendar. */
    public int length(int exam, int slot, int student) {
        return arrangements.timeKind(student) > 0 && grid.isTimed()
                ? arrangements.of(student).length(length(exam, slot)) : length(exam, slot);
    }

    public int size(int exam) {
        return enrolments.size(exam);
    }

    /** Its size, or 0 if it needs no room. */
    public int seats(int exam) {
        return roomless.get(exam) ? 0 : size(exam);
    }

    public Enrolments enrolments() {
        return enrolments;
    }

    /** Worked out on first use, which takes a while for a large session. */
    public Conflicts conflicts() {
        Conflicts known = derived.conflicts;
        if (known == null) {
            known = new Conflicts(enrolments);
            derived.conflicts = known;
        }
        return known;
    }

    public SlotGrid grid() {
        return grid;
    }

    public List<Venue> rooms() {
        return rooms;
    }

    public List<Rule> rules() {
        return rules;
    }

    /** The rules and wishes that name an exam. */
    public List<Rule> rulesOn(int exam) {
        return Collections.unmodifiableList(rulesByExam.getOrDefault(exam, List.of()));
    }

    public Policy policy() {
        return policy;
    }

    public Arrangements arrangements() {
        return arrangements;
    }

    /** Whether a hard rule of some kind names an exam. */
    public boolean isUnder(int exam, Class<? extends Rule> kind) {
        return rulesOn(exam).stream().anyMatch(rule -> kind.isInstance(rule) && rule.isHard());
    }

    public boolean acceptsClash(int a, int b) {
        for (Rule rule : rulesOn(a)) {
            if (rule instanceof AcceptClash && rule.exams().contains(b)) {
                return true;
            }
        }
        return false;
    }

    public boolean fits(int exam, int slot) {
        return minutes[exam] <= grid.period(slot).minutes();
    }

    /** Those who must be given rooms for an exam: none if there are no rooms, or it needs none. */
    public List<Party> parties(int exam) {
        return rooms.isEmpty() || roomless.get(exam) ? List.of()
                : derived.parties.computeIfAbsent(exam, key -> Party.of(this, exam));
    }

    /** How many of an exam's students are outside its main party. */
    public int arranged(int exam) {
        return arrangements.isEmpty() ? 0
                : parties(exam).stream().filter(party -> !party.main()).mapToInt(Party::size).sum();
    }

    /** The rooms that suit a party and that no rule keeps it from, largest first. */
    public int[] roomsFor(Party party) {
        List<Rule> own = party.main() ? rulesOn(party.exam()).stream().filter(Rule::isHard).toList() : List.of();
        int least = own.stream().anyMatch(SameRoom.class::isInstance) ? party.size() : 0;
        return largestFirst(room -> party.suits(rooms.get(room)) && rooms.get(room).seats() >= least
                && (own.isEmpty() || own.stream().allMatch(rule -> rule.allowsRoom(room))));
    }

    /** The rooms that no rule keeps the exam from, largest first. */
    public int[] roomsFor(int exam) {
        return largestFirst(room -> rulesOn(exam).stream().allMatch(rule -> !rule.isHard() || rule.allowsRoom(room)));
    }

    private int[] largestFirst(IntPredicate allowed) {
        return Arrays.stream(roomsBySize).filter(allowed).toArray();
    }

    /**
     * How many of the given rooms, largest first, a party needs in an otherwise empty slot.
     *
     * @return 0 if they cannot seat it
     */
    public int roomsNeeded(Party party, int slot, int[] candidates) {
        return roomsNeeded(party.size(), party.minutes(this, slot), slot, candidates);
    }

    /** The same for a whole exam, as if nobody had needs of their own. */
    public int roomsNeeded(int exam, int slot, int[] candidates) {
        return roomsNeeded(size(exam), length(exam, slot), slot, candidates);
    }

    private int roomsNeeded(int students, int length, int slot, int[] candidates) {
        int seats = 0;
        int count = 0;
        for (int room : candidates) {
            if (rooms.get(room).isOpen(slot, length)) {
                seats += rooms.get(room).seats();
                count++;
                if (seats >= students) {
                    return count;
                }
                if (!policy.splitExams()) {
                    return 0;
                }
            }
        }
        return 0;
    }

    /** The fewest rooms that could seat each of an exam's parties, in the slot that suits it best, added up. */
    public int fewestRooms(int exam) {
        return parties(exam).stream().mapToInt(party -> {
            int[] candidates = roomsFor(party);
            return IntStream.range(0, grid.size()).map(slot -> roomsNeeded(party, slot, candidates))
                    .filter(count -> count > 0).min().orElse(rooms.size());
        }).sum();
    }

    /** The slots that the exam could have if no other exam existed. */
    public BitSet usableSlots(int exam) {
        BitSet slots = new BitSet();
        IntStream.range(0, grid.size()).filter(slot -> fits(exam, slot)).forEach(slots::set);
        for (Party party : parties(exam)) {
            int[] candidates = roomsFor(party);
            IntStream.range(0, grid.size()).filter(slot -> roomsNeeded(party, slot, candidates) == 0)
                    .forEach(slots::clear);
        }
        rulesOn(exam).stream().filter(Rule::isHard).forEach(rule -> IntStream.range(0, grid.size())
                .filter(slot -> !rule.allowsSlot(this, exam, slot)).forEach(slots::clear));
        return slots;
    }

    /** The exam and all that hard same-slot rules tie to it, directly or not. */
    public List<Integer> coinciding(int exam) {
        return closure(exam, rule -> rule instanceof Between between && between.ties());
    }

    /** The exam and all that hard same-room rules put with it, directly or not. */
    public List<Integer> roomMates(int exam) {
        return closure(exam, rule -> rule instanceof SameRoom && rule.isHard());
    }

    private List<Integer> closure(int exam, Predicate<Rule> binding) {
        List<Integer> group = new ArrayList<>(List.of(exam));
        for (int next = 0; next < group.size(); next++) {
            for (Rule rule : rulesOn(group.get(next))) {
                for (int other : binding.test(rule) ? rule.exams() : List.<Integer>of()) {
                    if (!group.contains(other)) {
                        group.add(other);
                    }
                }
            }
        }
        return group;
    }

    /** @deprecated use {@link #withRules} */
    @Deprecated
    public Instance withConstraints(List<Constraint> replacement) {
        return withRules(replacement.stream().map(Constraint::toRule).toList());
    }

    /** @deprecated use {@link #rules} */
    @Deprecated
    public List<Constraint> constraints() {
        return rules.stream().map(rule -> Constraint.of(rule, grid)).toList();
    }

    /** @deprecated use {@link #rulesOn} */
    @Deprecated
    public List<Constraint> constraintsOn(int exam) {
        return rulesOn(exam).stream().map(rule -> Constraint.of(rule, grid)).filter(one -> !one.exams().isEmpty())
                .toList();
    }

    /** @deprecated use {@link #isUnder} */
    @Deprecated
    public boolean has(int exam, Constraint.Kind kind) {
        return constraintsOn(exam).stream().anyMatch(constraint -> constraint.kind() == kind);
    }
}
