package org.respite.solver.internal.rearrange;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;

import org.respite.solver.Judge;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Wish;
import org.respite.solver.internal.place.Concessions;
import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Dice;
import org.respite.solver.internal.state.IntList;
import org.respite.solver.internal.state.Move;
import org.respite.solver.internal.state.Rehearsal;
import org.respite.solver.internal.state.State;
import org.respite.solver.internal.state.Sums;
import org.respite.solver.internal.state.Tariff;
import org.respite.solver.internal.state.Units;

/** The timetable on which chains are tried, with prices at the rates that the judge has there. */
final class Stage {
    /** What {@link #movesFor} gives for a unit that no other slot could have. */
    static final int STUCK = 1 << 16;
    /** The tariff's price of leaving home at which an extra room costs what it does anywhere else. */
    private static final int HOME_PRICE = 4 * Wish.POINTS_PER_EXTRA_ROOM;
    /** An accepted clash is a last resort, as it is when solving. */
    private static final double CLASH_PRICE = 1e7;
    private static final long RATE_STEPS = 1000;

    private final Assignment given;
    private final Set<List<Integer>> accepted;
    private final Units units;
    private final State state;
    private final Rehearsal rehearsal;
    private final double[] weights;
    private final int[] movesFor;
    private final int lastDay;

    Stage(Instance instance, Assignment given, Judge judge) {
        this.given = given;
        Concessions all = Concessions.atFirst(instance, true);
        accepted = all.tolerated();
        units = new Units(instance, accepted, all.days());
        Sums layout = new Sums(judge.aim().criteria());
        state = new State(new Tariff(units, judge.aim().kind(), layout,
                Optional.of(new Tariff.Home(given, HOME_PRICE)), false), true, new Dice(1));
        weights = IntStream.range(0, layout.count()).mapToDouble(lane -> rate(judge, layout, lane)).toArray();
        state.weigh(weights);
        rehearsal = new Rehearsal(state, given);
        movesFor = new int[units.count()];
        lastDay = !instance.policy().fewestDays() ? all.days() : IntStream.range(0, given.examCount())
                .filter(given::isPlaced).map(exam -> instance.grid().dayIndex(given.slot(exam))).max().orElse(0);
    }

    private static double rate(Judge judge, Sums layout, int lane) {
        long[] sums = new long[layout.count()];
        sums[lane] = RATE_STEPS;
        return judge.burden(new Score(layout.scores(sums), 0, 0, sums[Sums.LINEAR], OptionalLong.of(sums[Sums.LINEAR]),
                List.of(), List.of(), List.of())) / RATE_STEPS;
    }

    Units units() {
        return units;
    }

    State state() {
        return state;
    }

    Rehearsal rehearsal() {
        return rehearsal;
    }

    /** Whether a unit may be sent to a slot to make room. That never lengthens a session that is to be short. */
    boolean mayReceive(int unit, int slot) {
        return units.allows(unit, slot) && units.grid().dayIndex(slot) <= lastDay;
    }

    /** About how many moves it takes to get a unit out of its slot, its own included. The board must be as given. */
    int movesFor(int unit) {
        if (movesFor[unit] == 0) {
            int least = STUCK;
            for (int slot = 0; slot < units.slots() && least > 1; slot++) {
                if (slot != rehearsal.home(unit) && mayReceive(unit, slot)) {
                    IntList blockers = new IntList();
                    state.collectBlockers(unit, slot, blockers);
                    least = Math.min(least, !blockers.isEmpty() ? 1 + blockers.size() : fits(unit, slot) ? 1 : 2);
                }
            }
            movesFor[unit] = least;
        }
        return movesFor[unit];
    }

    private boolean fits(int unit, int slot) {
        Move move = new Move();
        move.add(unit, slot);
        return rehearsal.inLedgers(move, 1, new IntList(), () -> {
        });
    }

    /** Of a unit in a slot, with the others where the board has them, and with nothing of the ledgers. */
    double price(int unit, int slot) {
        if (slot == Board.NOWHERE) {
            return 0;
        }
        long[] sums = new long[weights.length];
        state.board().addCost(unit, slot, 1, sums);
        return weigh(sums) + state.tariff().unary(unit, slot) - leavingHome(unit, slot);
    }

    /** Of the whole timetable, while a move is on the board and in the ledgers. Changes of room cost a little. */
    double points(Move move) {
        Board board = state.board();
        return weigh(board.sums()) + state.extras()
                - IntStream.range(0, move.size()).map(at -> leavingHome(move.unit(at), move.target(at))).sum()
                + CLASH_PRICE * accepted.stream().map(pair -> pair.stream()
                        .mapToInt(exam -> board.slotOf(units.unitOf(exam))).toArray())
                        .filter(slots -> slots[0] >= 0 && slots[1] >= 0 && units.grid().collide(slots[0], slots[1]))
                        .count();
    }

    private int leavingHome(int unit, int slot) {
        return HOME_PRICE * (int) Arrays.stream(units.members(unit))
                .filter(exam -> given.isPlaced(exam) && given.slot(exam) != slot).count();
    }

    private double weigh(long[] sums) {
        double points = 0;
        for (int lane = 0; lane < weights.length; lane++) {
            points += weights[lane] * sums[lane];
        }
        return points;
    }
}
