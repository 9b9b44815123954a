package org.respite.solver.internal.anneal;

import java.util.Arrays;

import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Dice;
import org.respite.solver.internal.state.IntList;
import org.respite.solver.internal.state.Move;
import org.respite.solver.internal.state.State;
import org.respite.solver.internal.state.Tariff;
import org.respite.solver.internal.state.Units;

/**
 * Sends a unit to a slot, and each unit in its way on to the best slot that it can find. This reaches what no Kempe
 * swap can: moves over three or more slots, and moves of units that rules bind together.
 */
final class Ejections {

    private static final int MOST_MOVED = 6;
    private static final int MOST_IN_THE_WAY = 3;
    /** Makes a slot with something in the way dearer than any without. */
    private static final double BLOCKED = 1e9;

    private final State state;
    private final Units units;
    private final Board board;
    private final PriceTable prices;
    private final Dice dice;
    private final Move move = new Move();
    private final IntList movers = new IntList();
    private final IntList occupants = new IntList();
    private final double[] surcharge;

    Ejections(State state, PriceTable prices, Dice dice) {
        this.state = state;
        this.prices = prices;
        this.dice = dice;
        units = state.units();
        board = state.board();
        surcharge = new double[units.slots()];
    }

    void attempt(int unit, double temperature) {
        int slot = dice.below(units.slots());
        int from = board.slotOf(unit);
        if (from == Board.NOWHERE || from == slot || !units.allows(unit, slot)
                || board.countNeighbours(unit, slot) > MOST_IN_THE_WAY) {
            return;
        }
        move.clear();
        movers.clear();
        movers.add(unit);
        send(unit, slot);
        if (state.hasSeats() && (movers.size() == 1 || dice.below(4) == 0)) {
            occupants.clear();
            board.collectUnits(slot, occupants);
            if (!occupants.isEmpty()) {
                movers.addIfAbsent(occupants.get(dice.below(occupants.size())));
            }
        }
        if (movers.size() > 1 && sendTheRest(temperature)) {
            double cost = cost();
            double allowance = temperature * dice.logistic() - cost;
            if (allowance + relief() > 0) {
                prices.tryMove(move, cost, allowance);
            }
        }
    }

    private boolean sendTheRest(double temperature) {
        for (int index = 1; index < movers.size(); index++) {
            int target = movers.size() > MOST_MOVED ? -1 : bestSlot(movers.get(index), temperature);
            if (target < 0) {
                return false;
            }
            send(movers.get(index), target);
        }
        return true;
    }

    private void send(int unit, int slot) {
        move.add(unit, slot);
        state.collectBlockers(unit, slot, movers);
    }

    private int bestSlot(int unit, double temperature) {
        Arrays.fill(surcharge, 0);
        surcharge[board.slotOf(unit)] = Double.POSITIVE_INFINITY;
        for (int index = 0; index < movers.size(); index++) {
            if (board.areNeighbours(unit, movers.get(index))) {
                surcharge[board.slotOf(movers.get(index))] -= BLOCKED;
                if (index < move.size()) {
                    surcharge[move.target(index)] = Double.POSITIVE_INFINITY;
                }
            }
        }
        for (Units.Link link : units.links(unit)) {
            chargeFor(link);
        }
        int best = -1;
        double lowest = Tariff.FORBIDDEN / 2;
        for (int slot = 0; slot < surcharge.length; slot++) {
            double key = prices.price(unit, slot) + surcharge[slot] + BLOCKED * board.countNeighbours(unit, slot);
            if (key < lowest + temperature * 4) {
                key += temperature * dice.logistic();
                if (key < lowest) {
                    lowest = key;
                    best = slot;
                }
            }
        }
        return best;
    }

    private void chargeFor(Units.Link link) {
        int decided = move.indexOf(link.other());
        int other = decided >= 0 ? move.target(decided) : board.slotOf(link.other());
        if (other == Board.NOWHERE || decided < 0 && movers.indexOf(link.other()) >= 0) {
            return;
        }
        for (int slot = 0; slot < surcharge.length; slot++) {
            if (!link.allows(units.grid(), slot, other)) {
                surcharge[slot] += decided >= 0 ? Double.POSITIVE_INFINITY : BLOCKED;
            }
        }
    }

    private double cost() {
        double cost = 0;
        for (int index = 0; index < move.size(); index++) {
            int unit = move.unit(index);
            int from = board.slotOf(unit);
            int to = move.target(index);
            cost += prices.price(unit, to) - prices.price(unit, from);
            for (int earlier = 0; earlier < index; earlier++) {
                int other = move.unit(earlier);
                if (board.areNeighbours(unit, other)) {
                    cost += prices.correction(unit, to, other, move.target(earlier));
                }
            }
        }
        return cost;
    }

    private double relief() {
        double relief = 0;
        double variance = 0;
        for (int index = 0; index < move.size() && state.hasLedgers(); index++) {
            relief += state.relief(move.unit(index));
            variance += state.variance(move.unit(index));
        }
        return relief + Math.sqrt(variance);
    }
}
