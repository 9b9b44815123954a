package org.respite.solver.internal.tabu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Chains;
import org.respite.solver.internal.state.Dice;
import org.respite.solver.internal.state.IntList;
import org.respite.solver.internal.state.Lanes;
import org.respite.solver.internal.state.Move;
import org.respite.solver.internal.state.State;
import org.respite.solver.internal.state.Units;

/**
 * The whole Kempe neighbourhood, of which the single moves are the chains of one unit. A move changes two slots, so
 * only the pairs with one of them need new chains; every other chain keeps its members and has its sums adjusted.
 */
final class MoveTable {

    private final State state;
    private final Units units;
    private final Board board;
    private final Lanes lanes;
    private final int slots;
    private final Chains chains;
    private final PairMoves[] pairs;
    private final PairMoves[] bySlots;
    /** For each unit and other slot, its chain in that pair. */
    private final int[] chainOf;
    /** For each slot and unit, what the unit would add to the sums there. */
    private final long[][] firstAt;
    private final long[][] secondAt;
    private final long[][] linearAt;
    private final boolean hasLinear;
    private final boolean[] plain;
    private final int[] shift;
    private final IntList shifted = new IntList();

    MoveTable(State state, Dice dice) {
        this.state = state;
        units = state.units();
        board = state.board();
        lanes = state.lanes();
        slots = units.slots();
        chains = new Chains(state);
        bySlots = new PairMoves[slots * slots];
        List<PairMoves> all = new ArrayList<>();
        for (int a = 0; a < slots; a++) {
            for (int b = a + 1; b < slots; b++) {
                all.add(new PairMoves(a, b));
                bySlots[a * slots + b] = all.get(all.size() - 1);
                bySlots[b * slots + a] = all.get(all.size() - 1);
            }
        }
        // Of equally good moves the first is taken, so this order is what lets the seed settle ties.
        int[] order = IntStream.range(0, all.size()).toArray();
        dice.shuffle(order);
        pairs = Arrays.stream(order).mapToObj(all::get).toArray(PairMoves[]::new);
        hasLinear = all.stream().anyMatch(pair -> lanes.linear(pair.a, pair.b) != 0);
        chainOf = new int[slots * units.count()];
        firstAt = new long[slots][units.count()];
        secondAt = new long[slots][units.count()];
        linearAt = new long[slots][hasLinear ? units.count() : 0];
        shift = new int[units.count()];
        plain = new boolean[units.count()];
        for (int unit = 0; unit < plain.length; unit++) {
            int own = unit;
            plain[unit] = units.neighbours(unit).length > 0 && IntStream.range(0, slots)
                    .allMatch(slot -> units.allows(own, slot) && state.tariff().unary(own, slot) == 0);
        }
        rebuild();
    }

    PairMoves[] pairs() {
        return pairs;
    }

    /** Builds and scores every chain afresh from the load tables. */
    void rebuild() {
        for (int slot = 0; slot < slots; slot++) {
            Arrays.fill(firstAt[slot], 0);
            Arrays.fill(secondAt[slot], 0);
            Arrays.fill(linearAt[slot], 0);
            for (int near : lanes.near(slot)) {
                int[] load = board.load(near);
                for (int unit = 0; unit < load.length; unit++) {
                    firstAt[slot][unit] += load[unit] * lanes.first(slot, near);
                    secondAt[slot][unit] += load[unit] * lanes.second(slot, near);
                }
                for (int unit = 0; unit < linearAt[slot].length; unit++) {
                    linearAt[slot][unit] += load[unit] * lanes.linear(slot, near);
                }
            }
        }
        for (PairMoves pair : pairs) {
            build(pair);
        }
    }

    /** Catches up with a swap between two slots that the state has just made. */
    void update(Move move, int a, int b) {
        for (int index = 0; index < move.size(); index++) {
            int sign = move.target(index) == b ? 1 : -1;
            int[] neighbours = units.neighbours(move.unit(index));
            int[] shared = units.shared(move.unit(index));
            for (int at = 0; at < neighbours.length; at++) {
                if (shift[neighbours[at]] == 0) {
                    shifted.add(neighbours[at]);
                }
                shift[neighbours[at]] += sign * shared[at];
            }
        }
        while (!shifted.isEmpty()) {
            int unit = shifted.pop();
            if (shift[unit] != 0) {
                adjust(unit, shift[unit], a, b);
                shift[unit] = 0;
            }
        }
        for (int other = 0; other < slots; other++) {
            if (other != a) {
                build(bySlots[a * slots + other]);
            }
            if (other != a && other != b) {
                build(bySlots[b * slots + other]);
            }
        }
    }

    /** So many of a unit's students have an exam that went from slot {@code a} to slot {@code b}. */
    private void adjust(int unit, long students, int a, int b) {
        int own = board.slotOf(unit);
        boolean kept = own != a && own != b && own != Board.NOWHERE;
        long firstHere = kept ? students * (lanes.first(b, own) - lanes.first(a, own)) : 0;
        long secondHere = kept ? students * (lanes.second(b, own) - lanes.second(a, own)) : 0;
        long linearHere = kept ? students * (lanes.linear(b, own) - lanes.linear(a, own)) : 0;
        for (int slot = 0; slot < slots; slot++) {
            long first = students * (lanes.first(b, slot) - lanes.first(a, slot));
            long second = students * (lanes.second(b, slot) - lanes.second(a, slot));
            long linear = students * (lanes.linear(b, slot) - lanes.linear(a, slot));
            if ((first | second | linear) != 0) {
                firstAt[slot][unit] += first;
                secondAt[slot][unit] += second;
                if (hasLinear) {
                    linearAt[slot][unit] += linear;
                }
            }
            if ((first - firstHere | second - secondHere | linear - linearHere) != 0 && kept) {
                PairMoves pair = bySlots[own * slots + slot];
                int chain = chainOf[unit * slots + slot];
                if (chain < pair.count) {
                    pair.first[chain] += first - firstHere;
                    pair.second[chain] += second - secondHere;
                    pair.linear[chain] += linear - linearHere;
                }
            }
        }
    }

    private void build(PairMoves pair) {
        pair.copyFrom(chains, chains.find(pair.a, pair.b));
        int[] loadA = board.load(pair.a);
        int[] loadB = board.load(pair.b);
        long[] firstA = firstAt[pair.a];
        long[] firstB = firstAt[pair.b];
        long[] secondA = secondAt[pair.a];
        long[] secondB = secondAt[pair.b];
        for (int chain = 0; chain < pair.count; chain++) {
            long first = 0;
            long second = 0;
            long linear = 0;
            long within = 0;
            boolean allPlain = true;
            for (int index = pair.starts[chain]; index < pair.starts[chain + 1]; index++) {
                int unit = pair.members[index];
                int to = pair.a + pair.b - board.slotOf(unit);
                long sign = to - board.slotOf(unit) >> Integer.SIZE - 1 | 1;
                chainOf[unit * slots + to] = chain;
                first += sign * (firstB[unit] - firstA[unit]);
                second += sign * (secondB[unit] - secondA[unit]);
                linear += hasLinear ? sign * (linearAt[pair.b][unit] - linearAt[pair.a][unit]) : 0;
                within += loadA[unit] + loadB[unit];
                allPlain &= plain[unit];
            }
            // Students shared within the chain stay as far apart as they were.
            pair.first[chain] = first + within * lanes.first(pair.a, pair.b);
            pair.second[chain] = second + within * lanes.second(pair.a, pair.b);
            pair.linear[chain] = linear + within * lanes.linear(pair.a, pair.b);
            pair.unary[chain] = 0;
            pair.barred[chain] = false;
            if (!allPlain) {
                inspect(pair, chain);
            }
        }
    }

    private void inspect(PairMoves pair, int chain) {
        for (int index = pair.starts[chain]; index < pair.starts[chain + 1]; index++) {
            int unit = pair.members[index];
            int to = pair.a + pair.b - board.slotOf(unit);
            pair.unary[chain] += state.tariff().unary(unit, to) - state.tariff().unary(unit, board.slotOf(unit));
            pair.barred[chain] |= !units.allows(unit, to)
                    || units.neighbours(unit).length == 0 && pair.unary[chain] == 0;
        }
    }
}
