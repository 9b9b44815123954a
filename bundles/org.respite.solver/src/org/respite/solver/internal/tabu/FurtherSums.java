package org.respite.solver.internal.tabu;

import java.util.List;

import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Move;
import org.respite.solver.internal.state.PairTables;
import org.respite.solver.internal.state.State;
import org.respite.solver.internal.state.Tariff;
import org.respite.solver.internal.state.Units;

/**
 * What each candidate would add to the further criteria that are costs of pairs or of slots, and to the wishes between
 * exams. Costs of rooms and of whole timetables can be known only by trying a move, so ranking takes them as they are.
 */
final class FurtherSums {
    private final Units units;
    private final boolean linked;
    private final Board board;
    private final PairTables pairs;
    private final Candidates candidates;
    private final List<Tariff.SlotTerm> slotTerms;
    private final int slots;
    /** For each criterion of pairs, what each unit would cost in each slot. */
    private final long[][] costAt;

    FurtherSums(State state, Candidates candidates) {
        this.candidates = candidates;
        units = state.units();
        linked = units.hasWishes();
        board = state.board();
        pairs = state.tariff().pairs();
        slotTerms = state.tariff().slotTerms();
        slots = state.units().slots();
        costAt = new long[pairs.count()][state.units().count() * slots];
        candidates.further = new long[state.tariff().sums().count()][0];
        for (int unit = 0; unit < state.units().count(); unit++) {
            if (board.slotOf(unit) != Board.NOWHERE) {
                count(unit, board.slotOf(unit), 1);
            }
        }
    }

    /** Catches up with a swap between two slots. */
    void update(Move move, int a, int b) {
        for (int index = 0; index < move.size(); index++) {
            count(move.unit(index), a + b - move.target(index), -1);
            count(move.unit(index), move.target(index), 1);
        }
    }

    private void count(int unit, int slot, long sign) {
        for (int criterion = 0; criterion < costAt.length; criterion++) {
            for (PairTables.Group group : pairs.groups(unit)) {
                for (int there = 0; there < slots; there++) {
                    long each = sign
                            * pairs.cost(criterion, slot < there ? group.ownKind() : group.otherKind(), slot, there);
                    for (int index = 0; index < group.units().length && each != 0; index++) {
                        costAt[criterion][group.units()[index] * slots + there] += each * group.students()[index];
                    }
                }
            }
        }
    }

    /** Works out every candidate's sums. */
    void score() {
        for (int criterion = 0; criterion < costAt.length; criterion++) {
            score(pairs.lane(criterion), costAt[criterion], criterion);
        }
        slotTerms.forEach(term -> score(term.lane(), term.costs(), -1));
        if (linked) {
            if (candidates.links.length < candidates.key.length) {
                candidates.links = new double[candidates.key.length];
            }
            for (int candidate = 0; candidate < candidates.count; candidate++) {
                candidates.links[candidate] = linkPoints(candidates.pair[candidate], candidates.chain[candidate]);
            }
        }
    }

    /** A wish with both ends in the chain is met from each, so each end takes half. */
    private double linkPoints(PairMoves pair, int chain) {
        double points = 0;
        for (int index = pair.starts[chain]; index < pair.starts[chain + 1]; index++) {
            int unit = pair.members[index];
            int from = board.slotOf(unit);
            for (Units.Link link : units.wishes(unit)) {
                int other = board.slotOf(link.other());
                boolean along = (other == pair.a || other == pair.b) && pair.has(chain, link.other());
                if (other != Board.NOWHERE) {
                    int otherTo = along ? pair.a + pair.b - other : other;
                    points += (along ? 0.5 : 1) * link.rule().weight()
                            * ((link.allows(units.grid(), from, other) ? 1 : 0)
                                    - (link.allows(units.grid(), pair.a + pair.b - from, otherTo) ? 1 : 0));
                }
            }
        }
        return points;
    }

    private void score(int lane, long[] costs, int pairCriterion) {
        if (candidates.further[lane].length < candidates.key.length) {
            candidates.further[lane] = new long[candidates.key.length];
        }
        for (int candidate = 0; candidate < candidates.count; candidate++) {
            PairMoves pair = candidates.pair[candidate];
            int chain = candidates.chain[candidate];
            long sum = 0;
            for (int index = pair.starts[chain]; index < pair.starts[chain + 1]; index++) {
                int unit = pair.members[index];
                int from = board.slotOf(unit);
                int to = pair.a + pair.b - from;
                // A pair within a chain is taken off at both its ends; each end comes first either before or after.
                sum += costs[unit * slots + to] - costs[unit * slots + from]
                        + (pairCriterion < 0 ? 0 : pairs.withinChain(pairCriterion, unit, from, to, board));
            }
            candidates.further[lane][candidate] = sum;
        }
    }
}
