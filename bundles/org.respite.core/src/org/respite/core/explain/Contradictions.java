package org.respite.core.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.core.RuleText;
import org.respite.core.Session;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Party;
import org.respite.solver.instance.SlotGrid;
import org.respite.solver.rules.AcceptClash;
import org.respite.solver.rules.NoRoom;
import org.respite.solver.rules.OwnRoom;
import org.respite.solver.rules.Rule;
import org.respite.solver.rules.SameRoom;

/**
 * Finds sets of rules that cannot all hold. Each set is searched exactly within a budget, and then cut down until no
 * rule in it can be left out.
 */
final class Contradictions {

    private static final int MOST_REPORTED = 20;
    private static final long BUDGET = 30_000_000;

    /** Two exams, and which pairs of slots they may have. */
    private record Arc(int first, int second, SlotPairs allowed) {
    }

    @FunctionalInterface
    private interface SlotPairs {
        boolean test(int first, int second);
    }

    private final Session session;
    private final Instance instance;
    private final List<Rule> roomless;
    private long steps;

    private Contradictions(Session session) {
        this.session = session;
        instance = session.instance();
        roomless = instance.rules().stream().filter(NoRoom.class::isInstance).toList();
    }

    static List<Obstacle> find(Session session) {
        Contradictions search = new Contradictions(session);
        List<Obstacle> found = new ArrayList<>();
        Instance withoutRules = search.with(List.of());
        for (int exam = 0; exam < session.exams().size(); exam++) {
            if (withoutRules.usableSlots(exam).isEmpty()) {
                found.add(new Obstacle(Obstacle.Kind.TOO_LARGE, session.exams().get(exam).code()
                        + " has no slot that is both long enough and has enough seats open. Open or add a room.",
                        List.of(exam), List.of(), List.of()));
            }
        }
        if (!found.isEmpty()) {
            return found;
        }
        for (List<Integer> rules : search.relatedRules()) {
            while (found.size() < MOST_REPORTED && search.impossible(rules, true)) {
                List<Integer> core = search.minimal(rules);
                found.add(search.describe(core));
                rules.removeAll(core);
            }
        }
        return found;
    }

    /** The rules in groups that touch one another through their exams; rules that bind exams to slots come together. */
    private List<List<Integer>> relatedRules() {
        List<List<Integer>> groups = new ArrayList<>();
        List<Set<Integer>> examsOf = new ArrayList<>();
        List<Integer> all = new ArrayList<>();
        for (int index = 0; index < instance.rules().size(); index++) {
            Rule rule = instance.rules().get(index);
            if (!rule.isHard() || rule.exams().isEmpty() || rule instanceof OwnRoom || rule instanceof NoRoom
                    || rule instanceof AcceptClash) {
                continue;
            }
            all.add(index);
            List<Integer> rules = new ArrayList<>(List.of(index));
            Set<Integer> exams = new HashSet<>(rule.exams());
            for (int group = groups.size() - 1; group >= 0; group--) {
                if (!Collections.disjoint(examsOf.get(group), rule.exams())) {
                    rules.addAll(groups.remove(group));
                    exams.addAll(examsOf.remove(group));
                }
            }
            groups.add(rules);
            examsOf.add(exams);
        }
        if (groups.size() > 1 && groups.stream().noneMatch(rules -> impossible(rules, true))) {
            // Rules on different exams can still contradict each other through shared students.
            return List.of(all);
        }
        return groups;
    }

    private List<Integer> minimal(List<Integer> rules) {
        List<Integer> core = new ArrayList<>(rules);
        for (int chunk = Math.max(1, core.size() / 2); chunk > 0; chunk /= 2) {
            for (int from = 0; from < core.size();) {
                List<Integer> without = new ArrayList<>(core);
                without.subList(from, Math.min(from + chunk, core.size())).clear();
                if (impossible(without, true)) {
                    core = without;
                } else {
                    from += chunk;
                }
            }
        }
        Collections.sort(core);
        return core;
    }

    private Obstacle describe(List<Integer> core) {
        List<Integer> exams = examsIn(core);
        List<String> clauses = core.stream().map(index -> RuleText.describe(session, instance.rules().get(index))
                + " (" + session.ruleName(index) + ")").toList();
        boolean students = !impossible(core, false);
        List<List<Integer>> pairs = students ? sharingPairs(exams) : List.of();
        String message = (core.size() == 1 ? "This rule cannot be met" : "These rules contradict each other")
                + (students ? ", since " + (pairs.size() == 1 ? session.codes(pairs.get(0)) : "the exams")
                        + " share students" : ", given the slots, their lengths and the rooms")
                + ": " + String.join("; ", clauses) + ". "
                + (core.stream().allMatch(index -> instance.rules().get(index).isAbsence())
                        ? "Add a slot that suits them, or change an absence"
                        : "Change or drop " + (core.size() == 1 ? "it" : "one of them"))
                + (pairs.size() == 1 ? ", or accept the clash." : ".");
        return new Obstacle(Obstacle.Kind.CONTRADICTION, message, exams,
                core.stream().filter(session::isOwnRule).toList(),
                pairs.size() == 1 ? pairs.get(0) : List.of(), List.of(),
                core.stream().anyMatch(index -> instance.rules().get(index).isAbsence()));
    }

    private List<Integer> examsIn(List<Integer> rules) {
        return rules.stream().flatMap(index -> instance.rules().get(index).exams().stream()).distinct().toList();
    }

    /** The problem with only some of its rules, and those that spare an exam a room. */
    private Instance with(List<Integer> rules) {
        return instance.withRules(Stream.concat(rules.stream().map(instance.rules()::get), roomless.stream()).toList());
    }

    private static boolean hasCommonRoom(Instance part, Rule rule) {
        List<Party> mains = rule.exams().stream().flatMap(exam -> part.parties(exam).stream()).filter(Party::main)
                .toList();
        return mains.isEmpty() || Arrays.stream(part.roomsFor(mains.get(0))).anyMatch(room -> mains.stream()
                .allMatch(main -> Arrays.stream(part.roomsFor(main)).anyMatch(other -> other == room)));
    }

    private List<List<Integer>> sharingPairs(List<Integer> exams) {
        Set<Integer> among = Set.copyOf(exams);
        List<List<Integer>> pairs = new ArrayList<>();
        for (int exam : exams) {
            for (int other : instance.conflicts().neighbours(exam)) {
                if (other > exam && among.contains(other) && !instance.acceptsClash(exam, other)) {
                    pairs.add(List.of(exam, other));
                }
            }
        }
        return pairs;
    }

    /** True only with proof: a search that runs out of budget says false. */
    private boolean impossible(List<Integer> rules, boolean withStudents) {
        if (steps > BUDGET * 4) {
            return false;
        }
        SlotGrid grid = instance.grid();
        Instance part = with(rules);
        List<Integer> exams = examsIn(rules);
        Map<Integer, Integer> places = new HashMap<>();
        exams.forEach(exam -> places.put(exam, places.size()));
        List<List<Arc>> arcs = exams.stream().<List<Arc>>map(exam -> new ArrayList<>()).toList();
        Consumer<Arc> link = arc -> {
            int first = places.getOrDefault(arc.first(), -1);
            int second = places.getOrDefault(arc.second(), -1);
            arcs.get(first).add(new Arc(first, second, arc.allowed()));
            arcs.get(second).add(new Arc(second, first, (a, b) -> arc.allowed().test(b, a)));
        };
        for (Rule rule : part.rules()) {
            rule.forEachPair((first, second) -> link.accept(new Arc(first, second, (a, b) -> rule.allows(grid, a, b))));
        }
        if (part.rules().stream().anyMatch(rule -> rule instanceof SameRoom && !hasCommonRoom(part, rule))) {
            return true;
        }
        if (withStudents) {
            sharingPairs(exams).forEach(pair -> link.accept(
                    new Arc(pair.get(0), pair.get(1), (a, b) -> !grid.collide(a, b))));
        }
        BitSet[] domains = exams.stream().map(part::usableSlots).toArray(BitSet[]::new);
        Set<Integer> changed = new LinkedHashSet<>(IntStream.range(0, domains.length).boxed().toList());
        return Arrays.stream(domains).anyMatch(BitSet::isEmpty) || refuted(domains, arcs, changed, steps + BUDGET);
    }

    /** Backtracking that keeps the arcs consistent. It narrows the domains that it is given. */
    private boolean refuted(BitSet[] domains, List<List<Arc>> arcs, Set<Integer> changed, long deadline) {
        if (!propagate(domains, arcs, changed)) {
            return true;
        }
        int choice = -1;
        for (int exam = 0; exam < domains.length; exam++) {
            int size = domains[exam].cardinality();
            if (size > 1 && !arcs.get(exam).isEmpty() && (choice < 0 || size < domains[choice].cardinality())) {
                choice = exam;
            }
        }
        // Copying the domains is charged for so that the depth, too, stays within the budget.
        steps += 200L * domains.length;
        if (choice < 0 || steps > deadline) {
            return false;
        }
        for (int slot : domains[choice].stream().toArray()) {
            BitSet[] trial = Arrays.stream(domains).map(domain -> (BitSet) domain.clone()).toArray(BitSet[]::new);
            trial[choice].clear();
            trial[choice].set(slot);
            if (!refuted(trial, arcs, new LinkedHashSet<>(Set.of(choice)), deadline)) {
                return false;
            }
        }
        return true;
    }

    private boolean propagate(BitSet[] domains, List<List<Arc>> arcs, Set<Integer> changed) {
        while (!changed.isEmpty()) {
            int exam = changed.iterator().next();
            changed.remove(exam);
            for (Arc arc : arcs.get(exam)) {
                BitSet other = domains[arc.second()];
                for (int slot = other.nextSetBit(0); slot >= 0; slot = other.nextSetBit(slot + 1)) {
                    if (!supported(arc, domains[exam], slot)) {
                        other.clear(slot);
                        changed.add(arc.second());
                    }
                }
                if (other.isEmpty()) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean supported(Arc arc, BitSet firstSlots, int second) {
        for (int first = firstSlots.nextSetBit(0); first >= 0; first = firstSlots.nextSetBit(first + 1)) {
            steps++;
            if (arc.allowed().test(first, second)) {
                return true;
            }
        }
        return false;
    }
}
