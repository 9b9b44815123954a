package org.respite.solver.internal.rearrange;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Move;
import org.respite.solver.internal.state.Units;

/**
 * Some moves, each forced by an earlier one.
 *
 * @param targets the new slot of each unit, or {@link Board#NOWHERE} for one that is still waiting for a slot
 * @param toCome a guess at how many more moves it will take; 0 only if no unit is waiting
 * @param points a guess at what the moves so far cost
 * @param widened whether a waiting unit was added for want of seats or the like, since the last unit got a slot
 */
record Chain(Map<Integer, Integer> targets, int toCome, double points, boolean widened) {
    static final Chain EMPTY = new Chain(Map.of(), 0, 0, false);
    static final Comparator<Chain> BY_PROMISE = Comparator.comparingInt(Chain::toCome)
            .thenComparingDouble(Chain::points);

    int size() {
        return targets.size();
    }

    boolean isWhole() {
        return toCome == 0;
    }

    boolean has(int unit) {
        return targets.containsKey(unit);
    }

    /** With one more unit waiting, which is expected to take so many moves. */
    Chain lifting(int unit, int moves, boolean forLedger) {
        return new Chain(with(unit, Board.NOWHERE), toCome + moves, points, forLedger);
    }

    /** With a slot for a waiting unit, which was expected to take so many moves. */
    Chain placing(int unit, int slot, int moves, double cost) {
        return new Chain(with(unit, slot), toCome - moves, points + cost, false);
    }

    private Map<Integer, Integer> with(int unit, int slot) {
        Map<Integer, Integer> more = new HashMap<>(targets);
        more.put(unit, slot);
        return more;
    }

    /** The largest units first, since they are the hardest to seat. */
    Move toMove(Units units) {
        Move move = new Move();
        targets.keySet().stream().sorted(Comparator.comparingInt(unit -> -units.size(unit)))
                .forEach(unit -> move.add(unit, targets.getOrDefault(unit, Board.NOWHERE)));
        return move;
    }
}
