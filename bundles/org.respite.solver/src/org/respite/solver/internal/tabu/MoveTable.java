package org.respite.solver.internal.tabu;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Chains;
import org.respite.solver.internal.state.Dice;
import org.respite.solver.internal.state.IntList;
import org.respite.solver.internal.state.Lanes;
import org.respite.solver.internal.state.Move;
import org.respite.solver.internal.state.State;
import org.respite.solver.internal.state.Units;
import org.respite.solver.rules.SeatCap;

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
    private final Candidates candidates = new Candidates();
    private final PairMoves[] pairs;
    private final PairMoves[] bySlots;
    /** For each slot and unit, the unit's chain in the pair of that slot and its own. */
    private final int[] chainOf;
    /** For each slot and unit, what the unit would add to the sums there. */
    private final long[][] firstAt;
    private final long[][] secondAt;
    private final long[][] linearAt;
    private final boolean hasLinear;
    /** Whether a criterion of slots, or a wish about seats, gives even a lone exam a reason to move. */
    private final boolean allMatter;
    /** Units that may go anywhere at no price of their own, so that their chains need no closer look. */
    private final boolean[] plain;
    private final int[] shift;
    private final IntList shifted = new IntList();

    MoveTable(State state, Dice dice) {
        this.state = state;
        units = state.units();
        board = state.board();
        lanes = state.lanes();
        slots = units.slots();
        allMatter = !state.tariff().slotTerms().isEmpty() || state.tariff().weighsRooms()
                || units.instance().rules().stream().anyMatch(rule -> !rule.isHard() && rule instanceof SeatCap);
        chains = new Chains(state);
        bySlots = new PairMoves[slots * slots];
        int[] order = IntStream.range(0, slots * slots).filter(cell -> cell / slots < cell % slots).toArray();
        dice.shuffle(order);
        pairs = new PairMoves[order.length];
        for (int rank = 0; rank < order.length; rank++) {
            PairMoves pair = new PairMoves(order[rank] / slots, order[rank] % slots, rank);
            pairs[rank] = pair;
            bySlots[pair.a * slots + pair.b] = pair;
            bySlots[pair.b * slots + pair.a] = pair;
        }
        hasLinear = Arrays.stream(pairs).anyMatch(pair -> lanes.linear(pair.a, pair.b) != 0);
        chainOf = new int[slots * units.count()];
        firstAt = new long[slots][units.count()];
        secondAt = new long[slots][units.count()];
        linearAt = new long[slots][hasLinear ? units.count() : 0];
        shift = new int[units.count()];
        plain = new boolean[units.count()];
        for (int unit = 0; unit < plain.length; unit++) {
            int own = unit;
            plain[unit] = isWorthMoving(unit) && IntStream.range(0, slots)
                    .allMatch(slot -> units.allows(own, slot) && state.tariff().unary(own, slot) == 0);
        }
        rebuild();
    }

    Candidates candidates() {
        return candidates;
    }

    PairMoves[] pairs() {
        return pairs;
    }

    /** The plain twin of {@link #update}: builds every chain, and scores each member straight from the load tables. */
    void rescore() {
        for (PairMoves pair : pairs) {
            pair.copyFrom(chains, chains.find(pair.a, pair.b), candidates);
            for (int chain = 0; chain < pair.count; chain++) {
                int candidate = pair.candidate[chain];
                candidates.first[candidate] = 0;
                candidates.second[candidate] = 0;
                candidates.linear[candidate] = 0;
                boolean allPlain = true;
                for (int index = pair.starts[chain]; index < pair.starts[chain + 1]; index++) {
                    int unit = pair.members[index];
                    charge(candidate, unit, pair, pair.a + pair.b - board.slotOf(unit), 1);
                    charge(candidate, unit, pair, board.slotOf(unit), -1);
                    allPlain &= plain[unit];
                }
                classify(pair, chain, allPlain);
            }
        }
    }

    private void charge(int candidate, int unit, PairMoves pair, int slot, int sign) {
        long first = 0;
        long second = 0;
        long linear = 0;
        for (int near : lanes.near(slot)) {
            if (near != pair.a && near != pair.b) {
                long students = board.load(near)[unit];
                first += students * lanes.first(slot, near);
                second += students * lanes.second(slot, near);
                linear += hasLinear ? students * lanes.linear(slot, near) : 0;
            }
        }
        candidates.first[candidate] += sign * first;
        candidates.second[candidate] += sign * second;
        candidates.linear[candidate] += sign * linear;
    }

    /** Works out the tables and every chain afresh. */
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
        build(bySlots[a * slots + b]);
        for (int other = 0; other < slots; other++) {
            if (other != a && other != b) {
                updatePairs(move, a, b, other);
            }
        }
    }

    /** A lone mover with no neighbour in the other slot only leaves the chains of one pair, and joins another's. */
    private void updatePairs(Move move, int a, int b, int other) {
        int unit = move.unit(0);
        PairMoves left = bySlots[(a + b - move.target(0)) * slots + other];
        PairMoves joined = bySlots[move.target(0) * slots + other];
        if (move.size() > 1 || board.countNeighbours(unit, other) > 0 || left.refused || joined.refused) {
            build(left);
            build(joined);
            return;
        }
        int gone = chainOf[other * shift.length + unit];
        left.removeSingle(gone, candidates);
        number(left, gone);
        int chain = joined.count;
        while (chain > 0 && chains.startsBefore(unit, joined.members[joined.starts[chain - 1]])) {
            chain--;
        }
        joined.insertSingle(chain, unit, candidates);
        number(joined, chain + 1);
        sum(joined, chain, chain + 1);
    }

    private void number(PairMoves pair, int fromChain) {
        for (int chain = fromChain; chain < pair.count; chain++) {
            for (int index = pair.starts[chain]; index < pair.starts[chain + 1]; index++) {
                int unit = pair.members[index];
                chainOf[(pair.a + pair.b - board.slotOf(unit)) * shift.length + unit] = chain;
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
                int candidate = pair.candidate[chainOf[slot * shift.length + unit]];
                candidates.first[candidate] += first - firstHere;
                candidates.second[candidate] += second - secondHere;
                candidates.linear[candidate] += linear - linearHere;
            }
        }
    }

    private void build(PairMoves pair) {
        pair.copyFrom(chains, chains.find(pair.a, pair.b), candidates);
        sum(pair, 0, pair.count);
    }

    /** Numbers a run of a pair's chains, and works out their sums from the tables. */
    private void sum(PairMoves pair, int fromChain, int toChain) {
        int[] loadA = board.load(pair.a);
        int[] loadB = board.load(pair.b);
        long[] firstA = firstAt[pair.a];
        long[] firstB = firstAt[pair.b];
        long[] secondA = secondAt[pair.a];
        long[] secondB = secondAt[pair.b];
        // Students shared within a chain stay as far apart as they were.
        long firstWithin = lanes.first(pair.a, pair.b);
        long secondWithin = lanes.second(pair.a, pair.b);
        long linearWithin = lanes.linear(pair.a, pair.b);
        for (int chain = fromChain; chain < toChain; chain++) {
            long first = 0;
            long second = 0;
            long linear = 0;
            long within = 0;
            boolean allPlain = true;
            for (int index = pair.starts[chain]; index < pair.starts[chain + 1]; index++) {
                int unit = pair.members[index];
                int to = pair.a + pair.b - board.slotOf(unit);
                long sign = to - board.slotOf(unit) >> Integer.SIZE - 1 | 1;
                chainOf[to * shift.length + unit] = chain;
                first += sign * (firstB[unit] - firstA[unit]);
                second += sign * (secondB[unit] - secondA[unit]);
                linear += hasLinear ? sign * (linearAt[pair.b][unit] - linearAt[pair.a][unit]) : 0;
                within += loadA[unit] + loadB[unit];
                allPlain &= plain[unit];
            }
            int candidate = pair.candidate[chain];
            candidates.first[candidate] = first + within * firstWithin;
            candidates.second[candidate] = second + within * secondWithin;
            candidates.linear[candidate] = linear + within * linearWithin;
            classify(pair, chain, allPlain);
        }
    }

    private void classify(PairMoves pair, int chain, boolean allPlain) {
        int candidate = pair.candidate[chain];
        candidates.unary[candidate] = 0;
        candidates.kind[candidate] = pair.starts[chain + 1] - pair.starts[chain] == 1 ? Candidates.SINGLE
                : Candidates.KEMPE;
        for (int index = pair.starts[chain]; !allPlain && index < pair.starts[chain + 1]; index++) {
            int unit = pair.members[index];
            int to = pair.a + pair.b - board.slotOf(unit);
            candidates.unary[candidate] += state.tariff().unary(unit, to)
                    - state.tariff().unary(unit, board.slotOf(unit));
            if (!units.allows(unit, to) || !isWorthMoving(unit) && candidates.unary[candidate] == 0) {
                candidates.kind[candidate] = Candidates.BARRED;
            }
        }
    }

    /** Whether a unit's slot can matter to anything but its own price there. */
    private boolean isWorthMoving(int unit) {
        return units.neighbours(unit).length > 0 || units.wishes(unit).length > 0 || allMatter;
    }
}
