package org.respite.solver.internal.anneal;

import java.util.stream.IntStream;

import org.respite.solver.internal.state.State;
import org.respite.solver.internal.state.Tariff;
import org.respite.solver.internal.state.Units;

/** What each unit would cost in each slot if nothing else moved, kept up to date as units do. */
final class PriceTable implements State.Observer {

    private final State state;
    private final Units units;
    private final int slots;
    private final int stride;
    private final float[] pair;
    private final float[] prices;
    private final float[] difference;
    private final RowUpdater updater = RowUpdater.best();

    PriceTable(State state) {
        this.state = state;
        units = state.units();
        slots = units.slots();
        stride = (slots + RowUpdater.BLOCK - 1) / RowUpdater.BLOCK * RowUpdater.BLOCK;
        pair = new float[slots * stride];
        prices = new float[units.count() * stride];
        difference = new float[stride];
    }

    /** Starts afresh under new weights, which also clears any rounding that has built up. */
    void reprice(double[] weights) {
        for (int a = 0; a < slots; a++) {
            for (int b = 0; b < slots; b++) {
                pair[a * stride + b] = (float) state.lanes().weighted(weights, a, b);
            }
        }
        for (int unit = 0; unit < units.count(); unit++) {
            for (int slot = 0; slot < slots; slot++) {
                float price = units.allows(unit, slot) ? state.tariff().unary(unit, slot) : Tariff.FORBIDDEN;
                for (int near : state.lanes().near(slot)) {
                    price += state.board().load(near)[unit] * pair[slot * stride + near];
                }
                prices[unit * stride + slot] = price;
            }
        }
    }

    @Override
    public void moving(int unit, int from, int to) {
        for (int slot = 0; slot < stride; slot++) {
            difference[slot] = pair[to * stride + slot] - pair[from * stride + slot];
        }
        updater.add(prices, difference, units.neighbours(unit), units.shared(unit));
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
