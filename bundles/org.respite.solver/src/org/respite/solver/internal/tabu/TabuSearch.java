package org.respite.solver.internal.tabu;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.fuzzy.FuzzyService;
import org.respite.mcdm.McdmService;
import org.respite.solver.Progress;
import org.respite.solver.Settings;
import org.respite.solver.internal.run.Archive;
import org.respite.solver.internal.run.Budget;
import org.respite.solver.internal.run.Compromise;
import org.respite.solver.internal.run.Context;
import org.respite.solver.internal.run.Objective;
import org.respite.solver.internal.state.Move;
import org.respite.solver.internal.state.State;
import org.respite.solver.internal.state.Verifier;

/** In each iteration, inspects a whole neighbourhood and makes the best move that is allowed. */
public final class TabuSearch {

    /** How the neighbourhood follows a move. All choose the same moves; the slow ones are oracles and baselines. */
    public enum Upkeep {
        INCREMENTAL,
        /** Builds every chain afresh, and scores it from tables of sums that are made once for the iteration. */
        REBUILD,
        /** Builds every chain afresh, and scores it straight from the load tables. */
        PLAIN
    }

    private static final int LEAST_ITERATIONS = 40;
    /** About what the tables and those iterations take, for each unit in each slot. */
    private static final double START_NANOS = 500;
    private static final double START_SHARE = 0.1;
    /** No move of the published method changes rooms, so wishes about rooms get a few tries of their own. */
    private static final int RESEATS_PER_ITERATION = 4;

    private final State state;
    private final Context context;
    private final Objective objective;
    private final Archive archive;
    private final @Nullable RatioRanker ranker;
    private final TabuMemory memory;
    private final MoveTable table;
    private final Candidates candidates;
    private final Move move = new Move();
    private final FurtherSums further;
    private final long[] after;
    private final int reseats;
    private final boolean verifying = Verifier.isOn();
    private Upkeep upkeep = Upkeep.INCREMENTAL;
    private long[] valued = {};
    private double lastValue;
    private long iteration;
    private boolean kempe;
    private int lastUnit;
    private int lastLength;
    private int lastFrom;
    private int lastTo;
    private int lastTenure;

    /** The search goes on from the state as it is. */
    public TabuSearch(State state, Context context, Objective objective, Archive archive, FuzzyService fuzzy,
            McdmService mcdm) {
        this.state = state;
        this.context = context;
        this.objective = objective;
        this.archive = archive;
        Settings settings = context.settings();
        ranker = objective instanceof Compromise compromise ? new RatioRanker(mcdm, compromise, context.layout(),
                settings.aim().calibrate() && settings.method() == Settings.Method.TABU) : null;
        memory = new TabuMemory(state.units(), settings.tenure(), fuzzy, context.dice().split());
        table = new MoveTable(state, context.dice());
        candidates = table.candidates();
        further = new FurtherSums(state, candidates);
        after = new long[context.layout().count()];
        reseats = state.tariff().weighsRooms() ? RESEATS_PER_ITERATION : 0;
        weighLedgers();
    }

    /** Whether its first iterations take only a small share of the run, as they do unless slots are very many. */
    public static boolean startsSoon(State state, Budget budget) {
        return budget.affords(START_NANOS * state.units().count() * state.units().slots(), START_SHARE);
    }

    /** Criteria of rooms and of whole timetables count at the objective's slope where the search now is. */
    private void weighLedgers() {
        double[] weights = objective.initialWeights();
        objective.steer(weights, state.board().sums(), 1);
        state.weigh(weights);
    }

    public void setUpkeep(Upkeep how) {
        upkeep = how;
    }

    public TabuMemory memory() {
        return memory;
    }

    /** Runs until the budget is spent, nothing is left to gain, or no move is possible. */
    public void run() {
        context.reporter().begin(Progress.Stage.TABU);
        context.reporter().report(state, archive.best(), Optional.empty());
        while (mayGoOn() && !archive.isPerfect() && step()) {
            context.budget().count();
            if (context.reporter().isDue()) {
                report();
            }
        }
        if (iteration > 0) {
            report();
        }
    }

    private void report() {
        context.reporter().report(state, archive.best(), Optional.of(new Progress.Move(kempe,
                state.units().members(lastUnit)[0], lastLength, lastFrom, lastTo, lastTenure)));
    }

    /** Earlier stages can overrun on a busy machine, and must not squeeze this one out altogether. */
    private boolean mayGoOn() {
        Budget budget = context.budget();
        return iteration < LEAST_ITERATIONS && !budget.isOverdue()
                ? budget.hasIterationsLeft() && !budget.isCancelled() : !budget.isSpent();
    }

    /** Makes one move, if there is any. */
    public boolean step() {
        Settings.Neighbourhood neighbourhood = context.settings().neighbourhood();
        kempe = neighbourhood == Settings.Neighbourhood.KEMPE
                || neighbourhood == Settings.Neighbourhood.BOTH && iteration % 2 == 0;
        if (!moveToBest()) {
            if (context.budget().isOverdue()) {
                return false;
            }
            // What a rule barred a while ago may be open by now.
            table.rebuild();
            weighLedgers();
            kempe = neighbourhood != Settings.Neighbourhood.SINGLE;
            if (!moveToBest()) {
                return false;
            }
        }
        for (int attempt = 0; attempt < reseats && state.paysForRooms(); attempt++) {
            state.tryReseat(context.dice().below(state.units().instance().examCount()), 0.5);
        }
        iteration++;
        archive.offer(state);
        return true;
    }

    private boolean moveToBest() {
        further.score();
        rank(this::isAllowed);
        boolean whole = ranker == null;
        for (int chosen = choose(); chosen >= 0 && !context.budget().isOverdue(); chosen = choose()) {
            if (tryMove(chosen)) {
                return true;
            }
            if (!whole) {
                // The next best may have been left out for ranking below this one.
                rank(candidate -> false);
                whole = true;
            }
            candidates.kind[chosen] = Candidates.BARRED;
            candidates.key[chosen] = Double.NaN;
            candidates.pair[chosen].refused = true;
        }
        return false;
    }

    private boolean tryMove(int chosen) {
        PairMoves pair = candidates.pair[chosen];
        int chain = candidates.chain[chosen];
        move.clear();
        move.addSwap(state.board(), pair.members, pair.starts[chain], pair.starts[chain + 1], pair.a, pair.b);
        // Rooms and workloads are priced only by trying, so they may lose no more than the move gains.
        double gain = objective.value(state.board().sums()) + state.extras() - valueAfter(chosen);
        if (!state.tryMove(move, Math.max(0, gain) + candidates.linkPoints(chosen) + 0.5)) {
            return false;
        }
        verify();
        remember(pair);
        return true;
    }

    /** The sums that the move was ranked on are still in {@code after}. */
    private void verify() {
        if (verifying) {
            long[] sums = state.board().sums();
            Arrays.stream(state.tariff().ledgerLanes()).forEach(lane -> after[lane] = sums[lane]);
            Verifier.require(Arrays.equals(after, sums), "The sums of a candidate", Arrays.toString(after),
                    Arrays.toString(sums));
        }
    }

    private void rank(IntPredicate allowed) {
        byte widest = kempe ? Candidates.KEMPE : Candidates.SINGLE;
        candidates.ranked.clear();
        RatioRanker byRatio = ranker;
        if (byRatio != null) {
            byRatio.rank(candidates, widest, state.board().sums(), allowed);
            return;
        }
        for (int index = 0; index < candidates.count; index++) {
            if (candidates.kind[index] <= widest) {
                candidates.sumsAfter(index, state.board().sums(), after);
                candidates.key[index] = -objective.value(after) - candidates.points(index);
                candidates.ranked.add(index);
            }
        }
    }

    /** The best candidate that is not tabu or beats the best so far; failing that, the one freed soonest. */
    private int choose() {
        double[] key = candidates.key;
        int chosen = -1;
        double highest = Double.NEGATIVE_INFINITY;
        int soonest = -1;
        long soonestFree = Long.MAX_VALUE;
        for (int at = 0; at < candidates.ranked.size(); at++) {
            int index = candidates.ranked.get(at);
            if (key[index] >= highest && (chosen < 0 || candidates.outranks(index, chosen))) {
                long free = freeAt(index);
                if (isAllowed(index)) {
                    chosen = index;
                    highest = key[index];
                } else if (free < soonestFree || free == soonestFree && candidates.outranks(index, soonest)) {
                    soonest = index;
                    soonestFree = free;
                }
            }
        }
        return chosen >= 0 ? chosen : soonest;
    }

    private boolean isAllowed(int candidate) {
        return freeAt(candidate) <= iteration || valueAfter(candidate) < archive.bestValue();
    }

    private long freeAt(int candidate) {
        PairMoves pair = candidates.pair[candidate];
        int chain = candidates.chain[candidate];
        long free = 0;
        for (int index = pair.starts[chain]; index < pair.starts[chain + 1]; index++) {
            int unit = pair.members[index];
            free = Math.max(free, memory.freeAt(unit, pair.a + pair.b - state.board().slotOf(unit)));
        }
        return free;
    }

    /** On a plateau hundreds of tabu moves lead to the same sums, so the last value is kept. */
    private double valueAfter(int candidate) {
        candidates.sumsAfter(candidate, state.board().sums(), after);
        if (!Arrays.equals(after, valued)) {
            valued = after.clone();
            lastValue = objective.value(after);
        }
        return lastValue + (state.extras() + candidates.points(candidate));
    }

    private void remember(PairMoves pair) {
        for (int index = move.size() - 1; index >= 0; index--) {
            lastFrom = pair.a + pair.b - move.target(index);
            lastTenure = memory.enter(move.unit(index), lastFrom, kempe, iteration);
        }
        lastUnit = move.unit(0);
        lastLength = move.size();
        lastTo = move.target(0);
        further.update(move, pair.a, pair.b);
        if (upkeep == Upkeep.INCREMENTAL) {
            table.update(move, pair.a, pair.b);
        } else if (upkeep == Upkeep.REBUILD) {
            table.rebuild();
        } else {
            table.rescore();
        }
    }
}
