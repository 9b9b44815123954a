package org.respite.solver.internal.run;

import java.util.List;
import java.util.stream.IntStream;

import org.respite.solver.Settings;
import org.respite.solver.TooLargeException;
import org.respite.solver.criteria.Cost;
import org.respite.solver.criteria.PairCost;
import org.respite.solver.criteria.SlotCost;
import org.respite.solver.instance.Instance;
import org.respite.solver.internal.state.Sums;

/** The memory that a run will take, worked out from the size of its problem before any is allocated. */
public final class Footprint {
    /** What a run can have. With no tabu stage, the default method only anneals. */
    public record Fit(int threads, boolean tabu) {
    }

    // Bytes for each exam in each slot. Each figure is the sum of the arrays of that shape in the classes named.
    /** {@code Units} and {@code Tariff}. */
    private static final int TARIFF = 5;
    /** {@code Board}, apart from its bit sets. */
    private static final int BOARD = 4;
    /** {@code Repair} and {@code SaturationDegree}. */
    private static final int PLACING = 9;
    /** {@code MoveTable}, {@code TabuMemory} and the members of chains. */
    private static final int TABU_TABLES = 46;
    /** {@code Candidates}, {@code PairMoves} and {@code RatioRanker}, if each exam is a chain, with room to grow. */
    private static final int TABU_CANDIDATES = 160;

    // Bytes for each pair of slots, and for each room in each slot.
    private static final int LANES = 24;
    private static final int PAIR_MOVES = 60;
    private static final int ROOM_PLAN = 120;

    /** For each pair of exams with a student in common: {@code Units}, and two of {@code Cast} as a round changes. */
    private static final long CONFLICTS = 48;
    /** For the collector's own needs, and for all that is too small to count. */
    private static final double HEADROOM = 1.25;

    private final long tariff;
    private final long state;
    private final long prices;
    private final long placing;
    private final long tabu;

    public Footprint(Instance instance, Sums layout) {
        long slots = instance.grid().size();
        long cells = slots * instance.examCount();
        List<Cost> further = IntStream.range(Sums.FIRST_FURTHER, layout.count())
                .mapToObj(lane -> layout.criterion(lane).cost(instance)).toList();
        List<PairCost> pairs = further.stream().filter(PairCost.class::isInstance).map(PairCost.class::cast).toList();
        long kinds = IntStream.range(0, instance.examCount())
                .mapToObj(exam -> pairs.stream().map(cost -> cost.kindOf(exam)).toList()).distinct().count();
        long slotCosts = further.stream().filter(SlotCost.class::isInstance).count();
        long words = instance.examCount() / Math.max(1, slots) / Long.SIZE + 1;
        tariff = cells * (TARIFF + Long.BYTES * slotCosts)
                + slots * slots * (LANES + Integer.BYTES * kinds * pairs.size())
                + CONFLICTS * instance.conflicts().pairCount();
        state = cells * (BOARD + Long.BYTES * words) + slots * instance.rooms().size() * ROOM_PLAN;
        prices = Float.BYTES * (cells + kinds * slots * slots);
        // The first timetable is handed from one state to another whenever a criterion or a rule calls for it.
        placing = 2 * (tariff + state) + cells * PLACING;
        tabu = cells * (TABU_TABLES + TABU_CANDIDATES + Long.BYTES * (pairs.size() + slotCosts))
                + slots * slots * PAIR_MOVES;
    }

    public long bytes(Fit fit) {
        return (long) (HEADROOM * Math.max(placing,
                tariff + fit.threads() * (state + prices) + (fit.tabu() ? tabu : 0)));
    }

    /**
     * As much of what the settings ask as fits. The tabu stage of the default method goes first, then threads.
     *
     * @throws TooLargeException if even the least does not fit
     */
    public Fit fit(Settings settings, long freeBytes) {
        boolean auto = settings.method() == Settings.Method.AUTO;
        Fit fit = new Fit(auto ? settings.threads() : 1, true);
        while (bytes(fit) > freeBytes) {
            if (!auto || !fit.tabu() && fit.threads() == 1) {
                throw new TooLargeException(bytes(fit), freeBytes);
            }
            fit = new Fit(fit.tabu() ? fit.threads() : fit.threads() - 1, false);
        }
        return fit;
    }

    /** The same for this process. Garbage is collected only if it seems to be in the way. */
    public Fit fit(Settings settings) {
        if (bytes(new Fit(settings.threads(), true)) > freeBytes()) {
            System.gc();
        }
        return fit(settings, freeBytes());
    }

    private static long freeBytes() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }
}
