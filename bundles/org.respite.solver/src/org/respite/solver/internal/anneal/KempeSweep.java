package org.respite.solver.internal.anneal;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Chains;
import org.respite.solver.internal.state.Dice;
import org.respite.solver.internal.state.Move;
import org.respite.solver.internal.state.State;

/**
 * Offers every Kempe chain of every pair of slots one chance to swap. Listing a pair's chains costs about as much as
 * building one large chain from a random exam, which is why this beats sampling moves one at a time.
 */
final class KempeSweep {

    private static final int PARTNERS_TRIED = 2;

    private final State state;
    private final Board board;
    private final PriceTable prices;
    private final Dice dice;
    private final Chains chains;
    private final Move move = new Move();
    private final int[] order;
    private final double[] runningCost;
    private final float[] relief;
    private final float[] variance;
    private final boolean[] swapped;
    private final int[] movedIn;
    private int sweep;

    KempeSweep(State state, PriceTable prices, Dice dice) {
        this.state = state;
        this.prices = prices;
        this.dice = dice;
        board = state.board();
        chains = new Chains(state);
        order = IntStream.range(0, state.units().slots()).toArray();
        runningCost = new double[state.units().count() + 1];
        relief = new float[state.units().count()];
        variance = new float[relief.length];
        swapped = new boolean[state.units().count()];
        movedIn = new int[state.units().count()];
    }

    void run(double temperature) {
        sweep++;
        for (int unit = 0; unit < relief.length && state.hasLedgers(); unit++) {
            relief[unit] = board.slotOf(unit) == Board.NOWHERE ? 0 : (float) state.relief(unit);
            variance[unit] = (float) state.variance(unit);
        }
        dice.shuffle(order);
        for (int first = 1; first < order.length; first++) {
            for (int second = 0; second < first; second++) {
                int count = chains.find(order[first], order[second]);
                price(order[first], order[second], count);
                if (state.hasLedgers()) {
                    offerWithLedgers(order[first], order[second], count, temperature);
                } else {
                    offer(order[first], order[second], count, temperature);
                }
            }
        }
    }

    /** The table charges a unit for its neighbours in the other slot; they swap too, so that charge is put back. */
    private void price(int a, int b, int count) {
        int[] members = chains.members();
        int[] loadA = board.load(a);
        int[] loadB = board.load(b);
        float between = prices.pair(a, b);
        boolean kinds = prices.hasKinds();
        double total = 0;
        for (int index = 0, end = chains.start(count); index < end; index++) {
            int unit = members[index];
            int from = board.slotOf(unit);
            total += prices.price(unit, a + b - from) - prices.price(unit, from)
                    + (kinds ? (float) prices.withinChain(unit, a, b) : between * (loadA[unit] + loadB[unit]));
            runningCost[index + 1] = total;
        }
    }

    private double cost(int chain) {
        return runningCost[chains.start(chain + 1)] - runningCost[chains.start(chain)];
    }

    private void offer(int a, int b, int count, double temperature) {
        for (int chain = 0; chain < count; chain++) {
            double cost = cost(chain);
            if (cost < temperature * dice.logistic() && !isResting(chain)) {
                move.clear();
                add(chain, a, b);
                tryMove(cost, Double.POSITIVE_INFINITY);
            }
        }
    }

    /** Light units would otherwise flit from slot to slot all through a sweep, at great expense and to no purpose. */
    private boolean isResting(int chain) {
        for (int index = chains.start(chain); index < chains.start(chain + 1); index++) {
            if (movedIn[chains.members()[index]] != sweep) {
                return false;
            }
        }
        return true;
    }

    private boolean tryMove(double cost, double allowance) {
        if (!prices.tryMove(move, cost, allowance)) {
            return false;
        }
        for (int index = 0; index < move.size(); index++) {
            movedIn[move.unit(index)] = sweep;
        }
        return true;
    }

    /** A chain that finds no seats is tried again with another, which may be going the other way and free some. */
    private void offerWithLedgers(int a, int b, int count, double temperature) {
        Arrays.fill(swapped, 0, count, false);
        for (int chain = 0; chain < count; chain++) {
            double allowance = temperature * dice.logistic() - cost(chain);
            if (swapped[chain] || !mayRelieve(chain, -allowance) || isResting(chain)) {
                continue;
            }
            move.clear();
            add(chain, a, b);
            swapped[chain] = tryMove(cost(chain), allowance);
            for (int attempt = 0; attempt < PARTNERS_TRIED && !swapped[chain] && state.hasSeats(); attempt++) {
                int partner = dice.below(count);
                if (partner != chain && !swapped[partner] && allowance > cost(partner)) {
                    move.clear();
                    add(chain, a, b);
                    add(partner, a, b);
                    swapped[chain] = tryMove(cost(chain) + cost(partner), allowance - cost(partner));
                    swapped[partner] = swapped[chain];
                }
            }
        }
    }

    /** Whether the ledgers could gain enough to pay for a chain that is so much too dear. */
    private boolean mayRelieve(int chain, double shortfall) {
        float total = 0;
        float squares = 0;
        for (int index = chains.start(chain); index < chains.start(chain + 1); index++) {
            total += relief[chains.members()[index]];
            squares += variance[chains.members()[index]];
        }
        return shortfall < total || (shortfall - total) * (shortfall - total) < squares;
    }

    private void add(int chain, int a, int b) {
        move.addSwap(board, chains.members(), chains.start(chain), chains.start(chain + 1), a, b);
    }
}
