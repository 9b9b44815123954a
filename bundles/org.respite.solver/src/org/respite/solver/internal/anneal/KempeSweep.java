package org.respite.solver.internal.anneal;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Chains;
import org.respite.solver.internal.state.Dice;
import org.respite.solver.internal.state.IntList;
import org.respite.solver.internal.state.Move;
import org.respite.solver.internal.state.State;

/**
 * Offers every Kempe chain of every pair of slots one chance to swap. Listing a pair's chains costs about as much as
 * building one large chain from a random exam, which is why this beats sampling moves one at a time.
 */
final class KempeSweep {

    private static final int PARTNERS_TRIED = 2;
    private static final int SWEEPS_OF_REST = 3;

    private final State state;
    private final Board board;
    private final PriceTable prices;
    private final Dice dice;
    private final Chains chains;
    private final Move move = new Move();
    private final int[] order;
    private final int[] restingUntil;
    private final double[] runningCost;
    private final float[] relief;
    private final float[] variance;
    /** By chain. */
    private final boolean[] swapped;
    private final long[] runningFlow;
    private final double[] runningRelief;
    private final double[] runningVariance;
    private final IntList partners = new IntList();
    private int sweep;
    // The pair of slots in hand, and the number of its chains.
    private int a;
    private int b;
    private int count;

    KempeSweep(State state, PriceTable prices, Dice dice) {
        this.state = state;
        this.prices = prices;
        this.dice = dice;
        board = state.board();
        chains = new Chains(state);
        int units = state.units().count();
        order = IntStream.range(0, state.units().slots()).toArray();
        restingUntil = new int[units];
        runningCost = new double[units + 1];
        relief = new float[units];
        variance = new float[units];
        swapped = new boolean[units];
        runningFlow = new long[units + 1];
        runningRelief = new double[units + 1];
        runningVariance = new double[units + 1];
    }

    void run(double temperature) {
        sweep++;
        if (state.hasLedgers()) {
            for (int unit : board.cast().members()) {
                relief[unit] = board.slotOf(unit) == Board.NOWHERE ? 0 : (float) state.relief(unit);
                variance[unit] = (float) state.variance(unit);
            }
        }
        dice.shuffle(order);
        for (int first = 1; first < order.length; first++) {
            for (int second = 0; second < first; second++) {
                a = order[first];
                b = order[second];
                offerPair(temperature);
            }
        }
    }

    private void offerPair(double temperature) {
        count = chains.find(a, b);
        price();
        if (state.hasLedgers()) {
            measure();
        }
        Arrays.fill(swapped, 0, count, false);
        for (int chain = 0; chain < count; chain++) {
            double allowance = temperature * dice.logistic() - cost(chain);
            if ((allowance > 0 || mayRelieve(chain, -allowance)) && !swapped[chain] && !isResting(chain, temperature)) {
                if (state.hasSeats()) {
                    tryWithinSeats(chain, allowance);
                } else {
                    trySwap(chain, chain, allowance);
                }
            }
        }
    }

    /** The table charges a unit for its neighbours in the other slot; they swap too, so that charge is put back. */
    private void price() {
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

    private void measure() {
        int[] members = chains.members();
        long towardsB = Integer.signum(b - a);
        long flow = 0;
        double reliefs = 0;
        double variances = 0;
        for (int index = 0, end = chains.start(count); index < end; index++) {
            int unit = members[index];
            flow += Integer.signum(a + b - 2 * board.slotOf(unit)) * towardsB * state.units().seats(unit);
            reliefs += relief[unit];
            variances += variance[unit];
            runningFlow[index + 1] = flow;
            runningRelief[index + 1] = reliefs;
            runningVariance[index + 1] = variances;
        }
    }

    private double total(double[] running, int chain) {
        return running[chains.start(chain + 1)] - running[chains.start(chain)];
    }

    private double cost(int chain) {
        return total(runningCost, chain);
    }

    /** The seats that a chain would need in the second slot, less those that it would free there. */
    private long flow(int chain) {
        return runningFlow[chains.start(chain + 1)] - runningFlow[chains.start(chain)];
    }

    /** Whether the ledgers could gain enough to pay for a chain that is so much too dear. */
    private boolean mayRelieve(int chain, double shortfall) {
        if (!state.hasLedgers()) {
            return false;
        }
        double left = shortfall - total(runningRelief, chain);
        return left < 0 || left * left < total(runningVariance, chain);
    }

    /**
     * Light units would otherwise flit from slot to slot all the time, at great expense and to no purpose. A real gain
     * waits only for the next sweep.
     */
    private boolean isResting(int chain, double temperature) {
        int now = cost(chain) < -temperature ? sweep + SWEEPS_OF_REST - 1 : sweep;
        for (int index = chains.start(chain); index < chains.start(chain + 1); index++) {
            if (restingUntil[chains.members()[index]] <= now) {
                return false;
            }
        }
        return true;
    }

    /** A chain that finds no seats is tried again with a cheap one that goes the other way and frees enough. */
    private void tryWithinSeats(int chain, double allowance) {
        long flow = flow(chain);
        double forRooms = allowance + total(runningRelief, chain) + Math.sqrt(total(runningVariance, chain));
        long most = state.freeSeats(b, forRooms) - flow;
        long least = -state.freeSeats(a, forRooms) - flow;
        if (least <= 0 && most >= 0 && trySwap(chain, chain, allowance)) {
            return;
        }
        partners.clear();
        for (int other = 0; other < count; other++) {
            if (cost(other) < allowance && !swapped[other] && flow(other) * flow < 0 && flow(other) <= most
                    && flow(other) >= least) {
                partners.add(other);
            }
        }
        for (int attempt = 0; attempt < PARTNERS_TRIED && !swapped[chain] && !partners.isEmpty(); attempt++) {
            trySwap(chain, partners.removeAt(dice.below(partners.size())), allowance);
        }
    }

    /** A chain that goes alone is its own partner. */
    private boolean trySwap(int chain, int partner, double allowance) {
        move.clear();
        add(chain);
        double further = 0;
        if (partner != chain) {
            add(partner);
            further = cost(partner);
        }
        swapped[chain] = prices.tryMove(move, cost(chain) + further, allowance - further);
        swapped[partner] = swapped[chain];
        for (int index = 0; index < move.size() && swapped[chain]; index++) {
            restingUntil[move.unit(index)] = sweep + SWEEPS_OF_REST;
        }
        return swapped[chain];
    }

    private void add(int chain) {
        move.addSwap(board, chains.members(), chains.start(chain), chains.start(chain + 1), a, b);
    }
}
