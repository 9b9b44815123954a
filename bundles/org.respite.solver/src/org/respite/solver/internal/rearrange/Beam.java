package org.respite.solver.internal.rearrange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.IntList;
import org.respite.solver.internal.state.Rehearsal;
import org.respite.solver.internal.state.Units;

/**
 * One beam search for chains. Each round gives a slot to one waiting unit of each chain, and whatever is in its way
 * begins to wait. No unit moves twice. Only the most promising chains of a round go on, so where there are few enough
 * the search is exhaustive.
 */
final class Beam {
    /** Chains that the ledgers may refuse in one round, for each that goes on. */
    private static final int PATIENCE = 30;
    /** How much longer than the shortest a chain may be. */
    private static final int SLACK = 2;

    private record Landing(int slot, IntList blockers, double price) {
    }

    private final Stage stage;
    private final Units units;
    private final Rehearsal rehearsal;
    private final int width;
    private final int longest;
    private final BooleanSupplier cancelled;
    private final Queue<Chain> queue = new PriorityQueue<>(Chain.BY_PROMISE);
    private final Set<Map<Integer, Integer>> seen = new HashSet<>();
    private final List<Ending> endings = new ArrayList<>();

    /** @param longest the most units that a chain may move */
    Beam(Stage stage, int width, int longest, BooleanSupplier cancelled) {
        this.stage = stage;
        this.width = width;
        this.longest = longest;
        this.cancelled = cancelled;
        units = stage.units();
        rehearsal = stage.rehearsal();
    }

    /** The whole chains that put a unit in a slot, the shortest first. */
    List<Ending> search(int unit, int slot, int wanted) {
        extend(Chain.EMPTY.lifting(unit, stage.movesFor(unit), false), unit, new int[] {slot});
        int roundsSinceFirst = 0;
        while (!queue.isEmpty() && !cancelled.getAsBoolean()) {
            List<Chain> open = sift();
            if (!endings.isEmpty() && roundsSinceFirst++ >= (endings.size() < wanted ? SLACK : 1)) {
                break;
            }
            queue.clear();
            seen.clear();
            open.forEach(this::extend);
        }
        return endings;
    }

    /** Takes the best chains that the ledgers accept. Those that are whole end here, and the others are returned. */
    private List<Chain> sift() {
        List<Chain> open = new ArrayList<>();
        int mostEndings = endings.size() + width;
        int attempts = 2 + width / 16;
        int refusals = 0;
        while (!queue.isEmpty() && open.size() < width && refusals < PATIENCE * width && !cancelled.getAsBoolean()) {
            Chain chain = queue.remove();
            if (chain.isWhole() && endings.size() >= mostEndings || endings.stream().anyMatch(one -> one.isIn(chain))) {
                continue;
            }
            IntList rivals = new IntList();
            boolean accepted = chain.isWhole() ? Ending.rehearse(stage, chain, attempts, rivals).map(endings::add)
                    .isPresent() : rehearsal.inLedgers(chain.toMove(units), attempts, rivals, () -> open.add(chain));
            if (!accepted) {
                refusals++;
                widen(chain, rivals);
            }
        }
        return open;
    }

    /** Tries again without each rival, first those that free the most for the fewest moves. */
    private void widen(Chain chain, IntList rivals) {
        IntStream.range(0, chain.size() < longest ? rivals.size() : 0).map(rivals::get).distinct()
                .filter(rival -> !chain.has(rival) && (stage.movesFor(rival) < Stage.STUCK || mayStay(chain, rival)))
                .boxed()
                .sorted(Comparator.comparingDouble(rival -> -(double) units.size(rival) / stage.movesFor(rival)))
                .limit(chain.widened() ? 1 + width / 8 : width)
                .forEach(rival -> offer(chain.lifting(rival, stage.movesFor(rival), true)));
    }

    /** The unit that is hardest to move goes first, so that a hopeless chain ends soon. */
    private void extend(Chain chain) {
        int unit = chain.targets().entrySet().stream().filter(entry -> entry.getValue() == Board.NOWHERE)
                .map(Map.Entry::getKey).max(Comparator.comparingInt(stage::movesFor).thenComparingInt(units::size))
                .orElseThrow();
        int left = mayStay(chain, unit) ? Board.NOWHERE : rehearsal.home(unit);
        extend(chain, unit, IntStream.range(0, units.slots())
                .filter(slot -> slot != left && stage.mayReceive(unit, slot)).toArray());
    }

    /** A unit that hinders from a slot that nobody has come to may need only another room. */
    private boolean mayStay(Chain chain, int unit) {
        return !chain.targets().containsValue(rehearsal.home(unit));
    }

    private void extend(Chain chain, int unit, int[] slots) {
        List<Landing> landings = new ArrayList<>();
        rehearsal.onBoard(chain.toMove(units), () -> {
            for (int slot : slots) {
                IntList blockers = new IntList();
                stage.state().collectBlockers(unit, slot, blockers);
                if (chain.size() + blockers.size() <= longest) {
                    landings.add(new Landing(slot, blockers, stage.price(unit, slot)));
                }
            }
        });
        double before = stage.price(unit, rehearsal.home(unit));
        for (Landing landing : landings) {
            int[] blockers = IntStream.range(0, landing.blockers().size()).map(landing.blockers()::get).toArray();
            if (IntStream.of(blockers).noneMatch(other -> chain.has(other) || stage.movesFor(other) == Stage.STUCK)) {
                Chain longer = chain.placing(unit, landing.slot(), stage.movesFor(unit), landing.price() - before);
                for (int blocker : blockers) {
                    longer = longer.lifting(blocker, stage.movesFor(blocker), false);
                }
                offer(longer);
            }
        }
    }

    private void offer(Chain chain) {
        if (seen.add(chain.targets())) {
            queue.add(chain);
        }
    }
}
