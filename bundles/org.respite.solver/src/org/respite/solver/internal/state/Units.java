package org.respite.solver.internal.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.SlotGrid;
import org.respite.solver.rules.Rule;

/**
 * The problem as the search sees it. Exams that must coincide form one unit; units that may not meet are neighbours;
 * every other rule or wish between exams is a link. Immutable: the arrays that it gives out must not be changed.
 */
public final class Units {

    /** A rule between the unit that holds it and another. */
    public record Link(int other, Rule rule, boolean holderFirst) {

        public boolean allows(SlotGrid grid, int holderSlot, int otherSlot) {
            return holderFirst ? rule.allows(grid, holderSlot, otherSlot) : rule.allows(grid, otherSlot, holderSlot);
        }
    }

    private final Instance instance;
    private final Set<List<Integer>> tolerated;
    private final int slots;
    private final int[] unitOf;
    private final int[][] members;
    private final int[] sizes;
    private final int[] seats;
    private final int[][] neighbours;
    private final int[][] shared;
    private final Link[][] links;
    private final Link[][] wishes;
    private final boolean[] allowed;
    private final boolean linked;

    /**
     * @param tolerated pairs of exams, lower first, that are treated as if they shared no students
     * @param days how many of the session's days may be used
     */
    public Units(Instance instance, Set<List<Integer>> tolerated, int days) {
        this.instance = instance;
        this.tolerated = Collections.unmodifiableSet(new LinkedHashSet<>(tolerated));
        slots = instance.grid().size();
        unitOf = new int[instance.examCount()];
        members = group();
        sizes = Arrays.stream(members).mapToInt(exams -> Arrays.stream(exams).map(instance::size).sum()).toArray();
        seats = Arrays.stream(members).mapToInt(exams -> Arrays.stream(exams).map(instance::seats).sum()).toArray();
        allowed = new boolean[members.length * slots];
        neighbours = new int[members.length][];
        shared = new int[members.length][];
        List<List<Integer>> keptApart = findKeptApart();
        int[] counts = new int[members.length];
        Arrays.fill(counts, -1);
        for (int unit = 0; unit < members.length; unit++) {
            findAllowedSlots(unit, days);
            findNeighbours(unit, keptApart.get(unit), counts);
        }
        links = findLinks(true);
        wishes = findLinks(false);
        linked = Arrays.stream(links).anyMatch(own -> own.length > 0);
    }

    private int[][] group() {
        Arrays.fill(unitOf, -1);
        List<int[]> groups = new ArrayList<>();
        for (int exam = 0; exam < unitOf.length; exam++) {
            if (unitOf[exam] < 0) {
                int[] group = instance.coinciding(exam).stream()
                        .sorted(Comparator.comparingInt(member -> -instance.size(member)))
                        .mapToInt(Integer::intValue).toArray();
                for (int member : group) {
                    unitOf[member] = groups.size();
                }
                groups.add(group);
            }
        }
        return groups.toArray(int[][]::new);
    }

    private void findAllowedSlots(int unit, int days) {
        int limit = instance.policy().seatLimit();
        for (int slot = 0; slot < slots; slot++) {
            allowed[unit * slots + slot] = instance.grid().dayIndex(slot) < days
                    && (limit == 0 || seats[unit] <= limit);
        }
        for (int exam : members[unit]) {
            BitSet usable = instance.usableSlots(exam);
            for (int slot = 0; slot < slots; slot++) {
                allowed[unit * slots + slot] &= usable.get(slot);
            }
        }
    }

    /** {@code counts} is scratch space, all -1 before and after. */
    private void findNeighbours(int unit, List<Integer> keptApart, int[] counts) {
        IntList met = new IntList();
        for (int exam : members[unit]) {
            int[] others = instance.conflicts().neighbours(exam);
            for (int index = 0; index < others.length; index++) {
                int other = others[index];
                if (unitOf[other] == unit) {
                    if (!instance.acceptsClash(exam, other)) {
                        forbidEverywhere(unit);
                    }
                } else if (!tolerates(exam, other)) {
                    meet(unitOf[other], instance.conflicts().shared(exam)[index], counts, met);
                }
            }
        }
        keptApart.forEach(other -> meet(other, 0, counts, met));
        neighbours[unit] = met.toArray();
        Arrays.sort(neighbours[unit]);
        shared[unit] = new int[met.size()];
        for (int index = 0; index < met.size(); index++) {
            shared[unit][index] = counts[neighbours[unit][index]];
            counts[neighbours[unit][index]] = -1;
        }
    }

    private static void meet(int other, int students, int[] counts, IntList met) {
        if (counts[other] < 0) {
            counts[other] = 0;
            met.add(other);
        }
        counts[other] += students;
    }

    /** For each unit, those that a hard rule keeps from being at once with it. */
    private List<List<Integer>> findKeptApart() {
        List<List<Integer>> apart = Stream.<List<Integer>>generate(ArrayList::new).limit(members.length).toList();
        instance.rules().stream().filter(rule -> rule.isHard() && rule.onlyKeepsApart())
                .forEach(rule -> rule.forEachPair((first, second) -> {
                    if (unitOf[first] != unitOf[second]) {
                        apart.get(unitOf[first]).add(unitOf[second]);
                        apart.get(unitOf[second]).add(unitOf[first]);
                    }
                }));
        return apart;
    }

    /** A wish between two exams of one unit is a link from the unit to itself. */
    private Link[][] findLinks(boolean hard) {
        List<List<Link>> found = Stream.<List<Link>>generate(ArrayList::new).limit(members.length).toList();
        instance.rules().stream().filter(rule -> rule.isHard() == hard).forEach(rule -> rule.forEachPair((a, b) -> {
            int first = unitOf[a];
            int second = unitOf[b];
            if (first != second && !(hard && rule.onlyKeepsApart())) {
                found.get(first).add(new Link(second, rule, true));
                found.get(second).add(new Link(first, rule, false));
            } else if (first == second && !hard) {
                found.get(first).add(new Link(first, rule, true));
            } else if (first == second) {
                for (int slot = 0; slot < slots; slot++) {
                    allowed[first * slots + slot] &= rule.allows(instance.grid(), slot, slot);
                }
            }
        }));
        return found.stream().map(own -> own.toArray(Link[]::new)).toArray(Link[][]::new);
    }

    private void forbidEverywhere(int unit) {
        Arrays.fill(allowed, unit * slots, (unit + 1) * slots, false);
    }

    /** Whether two exams are treated as if they shared no students. */
    boolean tolerates(int exam, int other) {
        return !tolerated.isEmpty() && tolerated.contains(List.of(Math.min(exam, other), Math.max(exam, other)));
    }

    /** Whether some tolerated pair is apart, and so counts for something that the search does not see. */
    boolean hidesPairs(Assignment assignment) {
        return tolerated.stream().anyMatch(pair -> pair.stream().allMatch(assignment::isPlaced)
                && !grid().collide(assignment.slot(pair.get(0)), assignment.slot(pair.get(1))));
    }

    public Instance instance() {
        return instance;
    }

    public SlotGrid grid() {
        return instance.grid();
    }

    public int count() {
        return members.length;
    }

    public int slots() {
        return slots;
    }

    public int unitOf(int exam) {
        return unitOf[exam];
    }

    /** Largest first. */
    public int[] members(int unit) {
        return members[unit];
    }

    public int size(int unit) {
        return sizes[unit];
    }

    /** Its size without the exams that need no room. */
    public int seats(int unit) {
        return seats[unit];
    }

    /** In ascending order. */
    public int[] neighbours(int unit) {
        return neighbours[unit];
    }

    /** The students shared with each neighbour: 0 where only a rule keeps the two apart. */
    public int[] shared(int unit) {
        return shared[unit];
    }

    /** The students that two units share, or -1 if they are not neighbours. */
    public int between(int unit, int other) {
        int index = Arrays.binarySearch(neighbours[unit], other);
        return index < 0 ? -1 : shared[unit][index];
    }

    public Link[] links(int unit) {
        return links[unit];
    }

    /** The links that may be missed, at a price. */
    public Link[] wishes(int unit) {
        return wishes[unit];
    }

    public boolean hasWishes() {
        return Arrays.stream(wishes).anyMatch(own -> own.length > 0);
    }

    Set<List<Integer>> tolerated() {
        return tolerated;
    }

    public boolean hasLinks() {
        return linked;
    }

    public boolean allows(int unit, int slot) {
        return allowed[unit * slots + slot];
    }
}
