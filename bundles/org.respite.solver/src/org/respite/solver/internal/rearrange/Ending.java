package org.respite.solver.internal.rearrange;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.respite.solver.Rearranger;
import org.respite.solver.internal.state.IntList;
import org.respite.solver.internal.state.Move;
import org.respite.solver.internal.state.Snapshot;

/**
 * A whole chain that breaks no rule, with one choice of rooms.
 *
 * @param moves those of the chain that change a unit's slot
 */
record Ending(Chain chain, List<Map.Entry<Integer, Integer>> moves, Snapshot snapshot, double points) {
    private static final int SEATINGS = 8;

    /** Empty if a ledger refuses the chain, and then {@code rivals} gets the units whose leaving might help. */
    static Optional<Ending> rehearse(Stage stage, Chain chain, int attempts, IntList rivals) {
        Move move = chain.toMove(stage.units());
        List<Map.Entry<Integer, Integer>> moves = chain.targets().entrySet().stream()
                .filter(entry -> entry.getValue() != stage.rehearsal().home(entry.getKey())).toList();
        List<Ending> found = new ArrayList<>();
        stage.rehearsal().inLedgers(move, attempts, rivals, () -> stage.rehearsal().onBoard(move,
                () -> found.add(new Ending(chain, moves, stage.state().snapshot(), stage.points(move)))));
        return found.stream().findFirst();
    }

    /** Whether another chain makes all these moves, so that its others are needless. */
    boolean isIn(Chain other) {
        return other.targets().entrySet().containsAll(moves);
    }

    /** With the best of several choices of rooms. */
    Rearranger.Way toWay(Stage stage) {
        Ending best = this;
        for (int seating = 0; seating < SEATINGS && !stage.units().instance().rooms().isEmpty(); seating++) {
            Ending other = rehearse(stage, chain, 1, new IntList()).orElse(best);
            best = other.points < best.points ? other : best;
        }
        return new Rearranger.Way(stage.rehearsal().result(chain.toMove(stage.units()), best.snapshot), best.points);
    }
}
