package org.respite.solver.internal.anneal;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.respite.solver.internal.run.Objective;
import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Cast;
import org.respite.solver.internal.state.Move;
import org.respite.solver.internal.state.PairTables;
import org.respite.solver.internal.state.State;
import org.respite.solver.internal.state.Tariff;
import org.respite.solver.internal.state.Units;
import org.respite.solver.internal.state.Verifier;

/** What each unit would cost in each slot if nothing else moved, kept up to date as units do. */
final class PriceTable implements State.Observer {

    private final State state;
    private final Units units;
    private final int slots;
    private final int stride;
    private final PairTables further;
    /** For each kind of exam, the price of one student with exams in two slots, when that kind has the earlier. */
    private final float[][] pairs;
    /** The first kind's, which is the only one unless a criterion tells exams apart. */
    private final float[] pair;
    private final boolean verifying = Verifier.isOn();
    private final float[] prices;
    /** For each slot, the mean price of a student whose other exam could be anywhere. */
    private final float[] exposure;
    private final float[] difference;
    private final RowUpdater updater = RowUpdater.best();
    private double[] weights = {};

    PriceTable(State state) {
        this.state = state;
        units = state.units();
        slots = units.slots();
        stride = (slots + RowUpdater.BLOCK - 1) / RowUpdater.BLOCK * RowUpdater.BLOCK;
        further = state.tariff().pairs();
        pairs = new float[further.kinds()][(slots + 1) * stride];
        exposure = new float[slots];
        pair = pairs[0];
        prices = new float[units.count() * stride];
        difference = new float[stride];
    }

    /** Starts afresh under new weights, which also clears any rounding that has built up. */
    void reprice(double[] replacement) {
        weights = replacement;
        state.weigh(weights);
        for (int kind = 0; kind < pairs.length; kind++) {
            for (int a = 0; a < slots; a++) {
                for (int b = 0; b < slots; b++) {
                    pairs[kind][a * stride + b] = (float) weighted(kind, a, b);
                }
            }
        }
        for (int slot = 0; slot < slots; slot++) {
            exposure[slot] = 0;
            for (int other = 0; other < slots; other++) {
                exposure[slot] += pair(slot, other) / slots;
            }
        }
        for (int unit : state.board().cast().members()) {
            for (int slot = 0; slot < slots; slot++) {
                prices[unit * stride + slot] = ownPrice(unit, slot);
            }
        }
        for (int unit = 0; unit < units.count(); unit++) {
            if (state.board().slotOf(unit) != Board.NOWHERE) {
                moving(unit, Board.NOWHERE, state.board().slotOf(unit));
            }
        }
    }

    private double weighted(int kind, int a, int b) {
        double price = state.lanes().weighted(weights, a, b);
        for (int criterion = 0; criterion < further.count(); criterion++) {
            price += weights[further.lane(criterion)] * further.cost(criterion, kind, a, b);
        }
        return price;
    }

    /** What the table charges the placed units for their students in units that are not in the cast. */
    double foreseen() {
        Cast cast = state.board().cast();
        double total = 0;
        for (int unit : cast.members()) {
            int slot = state.board().slotOf(unit);
            total += slot == Board.NOWHERE ? 0 : cast.offstage(unit) * exposure[slot];
        }
        return total;
    }

    /** What a unit's shared students cost, as a share of what they would if its neighbours were placed by chance. */
    double shareOfChance(int unit) {
        int slot = state.board().slotOf(unit);
        double byChance = slot == Board.NOWHERE ? 0 : Arrays.stream(units.shared(unit)).sum() * exposure[slot];
        return byChance > 0 ? Math.max(0, Math.min(1, (price(unit, slot) - ownPrice(unit, slot)) / byChance)) : 0;
    }

    /** The part of a price that no other unit of the cast has a say in. */
    float ownPrice(int unit, int slot) {
        if (!units.allows(unit, slot)) {
            return Tariff.FORBIDDEN;
        }
        float price = state.tariff().unary(unit, slot) + state.board().cast().offstage(unit) * exposure[slot];
        for (Tariff.SlotTerm term : state.tariff().slotTerms()) {
            price += weights[term.lane()] * term.costs()[unit * slots + slot];
        }
        return price;
    }

    @Override
    public void moving(int unit, int from, int to) {
        if (hasKinds()) {
            moveByGroups(unit, from, to);
            return;
        }
        int gained = row(to);
        int lost = row(from);
        for (int slot = 0; slot < stride; slot++) {
            difference[slot] = pair[gained + slot] - pair[lost + slot];
        }
        Cast cast = state.board().cast();
        updater.add(prices, difference, cast.neighbours(unit), cast.shared(unit));
    }

    /** The tables of pairs end with a row of zeros, for a unit that is nowhere. */
    private int row(int slot) {
        return (slot == Board.NOWHERE ? slots : slot) * stride;
    }

    /** Before the mover's slot it is the neighbour that comes first, and after it the mover. */
    private void moveByGroups(int unit, int from, int to) {
        for (PairTables.Group group : further.groups(unit)) {
            float[] own = pairs[group.ownKind()];
            float[] other = pairs[group.otherKind()];
            int split = Math.max(0, to);
            System.arraycopy(other, row(to), difference, 0, split);
            System.arraycopy(own, row(to) + split, difference, split, stride - split);
            for (int slot = 0; slot < slots && from != Board.NOWHERE; slot++) {
                difference[slot] -= (slot < from ? other : own)[from * stride + slot];
            }
            updater.add(prices, difference, group.units(), group.students());
        }
    }

    /** Makes a move that is priced at {@code cost} here, if the state accepts it. */
    boolean tryMove(Move move, double cost, double allowance) {
        double before = verifying ? total() : 0;
        boolean made = state.tryMove(move, allowance);
        if (verifying && made) {
            Verifier.checkPrice(cost, before, total());
        }
        return made;
    }

    /** All that the table prices, from the board's own sums. */
    private double total() {
        long[] sums = state.board().sums().clone();
        Arrays.stream(state.tariff().ledgerLanes()).forEach(lane -> sums[lane] = 0);
        return new Objective.Linear(weights).value(sums) + state.board().unary() + foreseen();
    }

    /** Whether the price of a pair depends on which exam comes first. */
    boolean hasKinds() {
        return pairs.length > 1;
    }

    /** The price of a unit's students in the other of two slots, as if the unit had the earlier. */
    double withinChain(int unit, int a, int b) {
        Board board = state.board();
        if (further.kindOf(unit) != PairTables.MIXED) {
            return pairs[further.kindOf(unit)][a * stride + b] * (board.load(a)[unit] + board.load(b)[unit]);
        }
        int own = board.slotOf(unit);
        double price = state.lanes().weighted(weights, a, b) * board.load(a + b - own)[unit];
        for (int criterion = 0; criterion < further.count(); criterion++) {
            price += weights[further.lane(criterion)] * further.withinChain(criterion, unit, own, a + b - own, board);
        }
        return price;
    }

    /** The table prices each of two movers as if the other stayed. This is what must be added when both go. */
    double correction(int unit, int to, int other, int otherTo) {
        int from = state.board().slotOf(unit);
        int otherFrom = state.board().slotOf(other);
        double correction = 0;
        for (PairTables.Group group : further.groups(unit)) {
            int index = Arrays.binarySearch(group.units(), other);
            if (index >= 0) {
                correction += group.students()[index] * (pair(group, to, otherTo) - pair(group, to, otherFrom)
                        - pair(group, from, otherTo) + pair(group, from, otherFrom));
            }
        }
        return correction;
    }

    private float pair(PairTables.Group group, int own, int other) {
        return pairs[own < other ? group.ownKind() : group.otherKind()][own * stride + other];
    }

    int unitCount() {
        return units.count();
    }

    float pair(int a, int b) {
        return pair[a * stride + b];
    }

    float price(int unit, int slot) {
        return prices[unit * stride + slot];
    }

    /** How much a unit's price varies over the cheaper half of its slots. The rest are ruled out before it settles. */
    double heat(int unit, boolean withUnary) {
        double[] sorted = IntStream.range(0, slots).filter(slot -> units.allows(unit, slot))
                .mapToDouble(slot -> price(unit, slot) - (withUnary ? 0 : state.tariff().unary(unit, slot))).sorted()
                .toArray();
        int cheap = sorted.length / 2 + 1;
        return sorted.length == 0 ? 0 : Arrays.stream(sorted, 0, cheap).sum() / cheap - sorted[0];
    }

    /** The mean price of one student's two exams in slots near enough to have one. */
    double grain() {
        return IntStream.range(0, pair.length).filter(cell -> pair[cell] > 0).mapToDouble(cell -> pair[cell]).average()
                .orElse(1);
    }
}
