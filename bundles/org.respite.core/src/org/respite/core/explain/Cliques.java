package org.respite.core.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.solver.instance.Conflicts;
import org.respite.solver.instance.Enrolments;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.SlotGrid;

/** Finds exams that all share students with one another, and outnumber the separate slots that they could use. */
final class Cliques {

    private static final int MOST_DOMAINS = 16;
    private static final long BUDGET = 20_000_000;

    private final Instance instance;
    private final BitSet[] adjacent;
    private List<Integer> largest = List.of();
    private int toBeat;
    private long steps;

    private Cliques(Instance instance) {
        this.instance = instance;
        adjacent = new BitSet[instance.examCount()];
        for (int exam = 0; exam < adjacent.length; exam++) {
            adjacent[exam] = new BitSet();
            for (int other : instance.conflicts().neighbours(exam)) {
                adjacent[exam].set(other, !instance.acceptsClash(exam, other));
            }
        }
    }

    static Optional<Obstacle> find(Session session) {
        Instance instance = session.instance();
        List<BitSet> domains = IntStream.range(0, instance.examCount()).mapToObj(instance::usableSlots).toList();
        BitSet everySlot = new BitSet();
        everySlot.set(0, instance.grid().size());
        Cliques cliques = new Cliques(instance);
        for (BitSet slots : Stream.concat(Stream.of(everySlot), domains.stream()).distinct().limit(MOST_DOMAINS)
                .toList()) {
            BitSet confined = new BitSet();
            for (int exam = 0; exam < domains.size(); exam++) {
                confined.set(exam, domains.get(exam).stream().allMatch(slots::get));
            }
            int room = cliques.separateSlots(slots);
            List<Integer> clique = cliques.largerThan(room, confined);
            if (!clique.isEmpty()) {
                return Optional.of(describe(session, clique, room, slots.equals(everySlot)));
            }
        }
        return Optional.empty();
    }

    private static Obstacle describe(Session session, List<Integer> clique, int room, boolean anySlot) {
        Conflicts conflicts = session.instance().conflicts();
        List<Integer> lightest = clique.stream()
                .flatMap(a -> clique.stream().filter(b -> b > a).map(b -> List.of(a, b)))
                .min(Comparator.comparingInt(pair -> conflicts.between(pair.get(0), pair.get(1)))).orElse(List.of());
        String message = "There are too few slots. " + (clique.size() == 2 ? "These 2 exams share students"
                : "Any two of these " + clique.size() + " exams share students") + ", so they need " + clique.size()
                + " separate slots, but " + (anySlot ? "the session has" : "their lengths, rooms and rules leave them")
                + " only " + room + ": " + session.codes(clique) + ". Add at least "
                + Words.count(clique.size() - room, "slot") + (anySlot ? "" : " that they can use")
                + ", or accept a clash.";
        return new Obstacle(Obstacle.Kind.TOO_FEW_SLOTS, message, clique, List.of(), lightest);
    }

    /** The most of these slots that do not overlap: always taking the one that ends first finds it. */
    private int separateSlots(BitSet slots) {
        SlotGrid grid = instance.grid();
        List<Integer> byEnd = slots.stream().boxed().sorted(Comparator.comparingLong(slot -> grid.period(slot).ends()))
                .toList();
        int count = 0;
        int last = -1;
        for (int slot : byEnd) {
            if (last < 0 || !grid.collide(last, slot)) {
                count++;
                last = slot;
            }
        }
        return count;
    }

    /** The largest clique found within the budget, if it has more than {@code size} exams. */
    private List<Integer> largerThan(int size, BitSet among) {
        largest = List.of();
        toBeat = size;
        steps = 0;
        Enrolments enrolments = instance.enrolments();
        for (int student = 0; student < enrolments.studentCount(); student++) {
            if (enrolments.examsOf(student).length > toBeat) {
                BitSet own = new BitSet();
                Arrays.stream(enrolments.examsOf(student)).filter(among::get).forEach(own::set);
                extend(new ArrayList<>(), own);
            }
        }
        extend(new ArrayList<>(), (BitSet) among.clone());
        return largest;
    }

    /** Branch and bound: a greedy colouring of the candidates bounds how many of them a clique can hold. */
    private void extend(List<Integer> clique, BitSet candidates) {
        if (clique.size() > toBeat) {
            largest = clique.stream().sorted().toList();
            toBeat = clique.size();
        }
        int[] order = new int[candidates.cardinality()];
        int[] colours = new int[order.length];
        BitSet uncoloured = (BitSet) candidates.clone();
        for (int colour = 1, count = 0; count < order.length; colour++) {
            BitSet free = (BitSet) uncoloured.clone();
            for (int exam = free.nextSetBit(0); exam >= 0; exam = free.nextSetBit(exam + 1)) {
                free.andNot(adjacent[exam]);
                uncoloured.clear(exam);
                order[count] = exam;
                colours[count++] = colour;
            }
        }
        steps += (order.length + 1L) * (adjacent.length / Long.SIZE + 4);
        for (int index = order.length - 1; index >= 0 && clique.size() + colours[index] > toBeat && steps < BUDGET;
                index--) {
            BitSet common = (BitSet) candidates.clone();
            common.and(adjacent[order[index]]);
            clique.add(order[index]);
            extend(clique, common);
            clique.remove(clique.size() - 1);
            candidates.clear(order[index]);
        }
    }
}
