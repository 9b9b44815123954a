package org.respite.solver.internal.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

import org.respite.solver.instance.Arrangements;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.SlotGrid;

/**
 * Keeps parties that share students off sites too far apart. Which room of a party each student gets is decided later,
 * so every room of the one must be within reach of every room of the other. Immutable.
 */
final class Commutes {
    private final Instance instance;
    private final Parties parties;
    /** For each party: another that shares students with it, and one of those for each kind of extra time. */
    private final int[][] shared;
    /** For each two slots, whether any gap between exams in them could be too short for some journey. */
    private final boolean[] tight;

    Commutes(Instance instance, Parties parties) {
        this.instance = instance;
        this.parties = parties;
        SlotGrid grid = instance.grid();
        Arrangements all = instance.arrangements();
        tight = new boolean[all.longestJourney() == 0 ? 0 : grid.size() * grid.size()];
        for (int cell = 0; cell < tight.length; cell++) {
            int a = cell / grid.size();
            int b = cell % grid.size();
            tight[cell] = !grid.collide(a, b) && grid.minutesApart(a, b)
                    < all.longest(grid.period(Math.min(a, b)).minutes()) + all.longestJourney();
        }
        Map<Integer, List<Integer>> ofStudent = new HashMap<>();
        for (int party = 0; party < parties.count() && matter(); party++) {
            for (int student : parties.isHold(party) ? Ledger.NOTHING : parties.get(party).students()) {
                ofStudent.computeIfAbsent(student, key -> new ArrayList<>()).add(party);
            }
        }
        shared = IntStream.range(0, matter() ? parties.count() : 0).mapToObj(party -> share(party, ofStudent))
                .toArray(int[][]::new);
    }

    private int[] share(int party, Map<Integer, List<Integer>> ofStudent) {
        Set<List<Integer>> seen = new HashSet<>();
        IntList found = new IntList();
        for (int student : parties.isHold(party) ? Ledger.NOTHING : parties.get(party).students()) {
            for (int other : ofStudent.getOrDefault(student, List.of())) {
                if (other != party && seen.add(List.of(other, instance.arrangements().timeKind(student)))) {
                    found.add(other);
                    found.add(student);
                }
            }
        }
        return found.toArray();
    }

    boolean matter() {
        return tight.length > 0;
    }

    /** Lists the seated parties that could keep one off a site, each followed by the minutes between the two. */
    void collectNear(int party, int slot, int[] slotOf, IntList into) {
        int[] own = shared[party];
        int row = slot * instance.grid().size();
        for (int at = 0; at < own.length; at += 2) {
            int there = slotOf[own[at]];
            if (there != Board.NOWHERE && tight[row + there]) {
                long gap = instance.grid().minutesApart(slot, there)
                        - instance.length(parties.exam(slot < there ? party : own[at]), Math.min(slot, there),
                                own[at + 1]);
                if (gap >= 0 && gap < instance.arrangements().longestJourney()) {
                    into.add(own[at]);
                    into.add((int) gap);
                }
            }
        }
    }
}
