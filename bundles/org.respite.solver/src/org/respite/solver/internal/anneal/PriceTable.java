package org.respite.solver.internal.anneal;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.respite.solver.internal.run.Objective;
import org.respite.solver.internal.state.Board;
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
    private final float[] difference;
    private final RowUpdater updater = RowUpdater.best();
    private double[] weights = {};

    PriceTable(State state) {
        this.state = state;
        units = state.units();
        slots = units.slots();
        stride = (slots + RowUpdater.BLOCK - 1) / RowUpdater.BLOCK * RowUpdater.BLOCK;
        further = state.tariff().pairs();
        pairs = new float[further.kinds()][slots * stride];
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
        for (int unit = 0; unit < units.count(); unit++) {
            for (int slot = 0; slot < slots; slot++) {
                prices[unit * stride + slot] = units.allows(unit, slot) ? ownPrice(unit, slot) : Tariff.FORBIDDEN;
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

    private float ownPrice(int unit, int slot) {
        float price = state.tariff().unary(unit, slot);
        for (Tariff.SlotTerm term : state.tariff().slotTerms()) {
            price += weights[term.lane()] * term.costs()[unit * slots + slot];
        }
        return price;
    }

    @Override
    public void moving(int unit, int from, int to) {
        if (hasKinds() || from == Board.NOWHERE) {
            moveByGroups(unit, from, to);
            return;
        }
        for (int slot = 0; slot < stride; slot++) {
            difference[slot] = pair[to * stride + slot] - pair[from * stride + slot];
        }
        updater.add(prices, difference, units.neighbours(unit), units.shared(unit));
    }

    /** Before the mover's slot it is the neighbour that comes first, and after it the mover. */
    private void moveByGroups(int unit, int from, int to) {
        for (PairTables.Group group : further.groups(unit)) {
            float[] own = pairs[group.ownKind()];
            float[] other = pairs[group.otherKind()];
            System.arraycopy(other, to * stride, difference, 0, to);
            System.arraycopy(own, to * stride + to, difference, to, stride - to);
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
        return new Objective.Linear(weights).value(sums) + state.board().unary();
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

    float pair(int a, int b) {
        return pair[a * stride + b];
    }

    float price(int unit, int slot) {
        return prices[unit * stride + slot];
    }

    /** How much a typical heavy unit's price varies from slot to slot: the scale on which the timetable sets. */
    double spread(boolean withUnary) {
        double total = 0;
        double squares = 0;
        for (int unit = 0; unit < units.count(); unit++) {
            double deviation = deviation(unit, withUnary);
            total += deviation;
            squares += deviation * deviation;
        }
        return total == 0 ? 0 : squares / total;
    }

    private double deviation(int unit, boolean withUnary) {
        double sum = 0;
        double squares = 0;
        int count = 0;
        for (int slot = 0; slot < slots; slot++) {
            if (units.allows(unit, slot)) {
                double price = price(unit, slot) - (withUnary ? 0 : state.tariff().unary(unit, slot));
                sum += price;
                squares += price * price;
                count++;
            }
        }
        return count == 0 ? 0 : Math.sqrt(Math.max(0, squares / count - sum * sum / count / count));
    }

    /** The mean price of one student's two exams in slots near enough to have one. */
    double grain() {
        return IntStream.range(0, pair.length).filter(cell -> pair[cell] > 0).mapToDouble(cell -> pair[cell]).average()
                .orElse(1);
    }
}
