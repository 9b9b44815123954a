package org.respite.solver.internal.state;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Seats;

/**
 * A given timetable, faults and all, on which moves are tried and taken back. Between calls the ledgers hold the
 * timetable as given. A move may send a unit to {@link Board#NOWHERE}, and so be only the start of a change.
 */
public final class Rehearsal {
    private final State state;
    private final Units units;
    private final Board board;
    private final Ledger[] ledgers;
    private final Assignment given;
    private final int[] home;
    /** By ledger and unit. One that breaks a ledger's rule is left out of that ledger alone. */
    private final boolean[][] entered;
    private final Assignment adopted;

    /** @param state an empty one, which nobody else may change afterwards */
    public Rehearsal(State state, Assignment given) {
        this.state = state;
        this.given = given;
        units = state.units();
        board = state.board();
        ledgers = state.ledgers();
        home = new int[units.count()];
        entered = new boolean[ledgers.length][units.count()];
        for (int unit = 0; unit < home.length; unit++) {
            adopt(unit);
        }
        adopted = state.toAssignment(state.snapshot());
    }

    private void adopt(int unit) {
        int[] slots = Arrays.stream(units.members(unit)).map(given::slot).distinct().toArray();
        home[unit] = Arrays.stream(slots).filter(slot -> slot != Board.NOWHERE).findFirst().orElse(Board.NOWHERE);
        board.move(unit, home[unit]);
        for (int at = 0; at < ledgers.length && slots.length == 1 && home[unit] != Board.NOWHERE; at++) {
            entered[at][unit] = ledgers[at].adopt(unit, home[unit], given);
            if (entered[at][unit]) {
                ledgers[at].commit();
            } else {
                ledgers[at].rollback();
            }
        }
    }

    /** A unit's slot in the given timetable. */
    public int home(int unit) {
        return home[unit];
    }

    /** Lets a reader see the board as a move leaves it. */
    public void onBoard(Move move, Runnable reader) {
        for (int index = 0; index < move.size(); index++) {
            board.move(move.unit(index), move.target(index));
        }
        reader.run();
        for (int index = 0; index < move.size(); index++) {
            board.move(move.unit(index), home[move.unit(index)]);
        }
    }

    /**
     * Lets a reader see the ledgers as a move leaves them, if they all take it. The first try is in the move's order.
     *
     * @param attempts how often to ask a ledger, since rooms are freed by trial and error
     * @param rivals gets the units whose leaving might help, if the move is refused
     */
    public boolean inLedgers(Move move, int attempts, IntList rivals, Runnable reader) {
        boolean taken = true;
        for (int at = 0; at < ledgers.length && taken; at++) {
            taken = enter(at, move, attempts, rivals);
        }
        if (taken) {
            reader.run();
        }
        for (Ledger ledger : ledgers) {
            ledger.rollback();
        }
        return taken;
    }

    /** A unit that is refused goes first the next time, so that it has its pick of the rooms. */
    private boolean enter(int at, Move move, int attempts, IntList rivals) {
        int[] order = IntStream.range(0, move.size()).filter(index -> move.target(index) != Board.NOWHERE).toArray();
        for (int attempt = 0; attempt < attempts; attempt++) {
            release(at, move);
            int done = 0;
            while (done < order.length && ledgers[at].add(move.unit(order[done]), move.target(order[done]))) {
                done++;
            }
            if (done == order.length) {
                return true;
            }
            int refused = order[done];
            ledgers[at].collectRivals(move.unit(refused), move.target(refused), board, rivals);
            ledgers[at].rollback();
            System.arraycopy(order, 0, order, 1, done);
            order[0] = refused;
        }
        return false;
    }

    private void release(int at, Move move) {
        for (int index = 0; index < move.size(); index++) {
            if (entered[at][move.unit(index)]) {
                ledgers[at].remove(move.unit(index), home[move.unit(index)]);
            }
        }
    }

    /** The given timetable with a move made. The snapshot is of the board and the ledgers as that move left them. */
    public Assignment result(Move move, Snapshot snapshot) {
        Assignment now = state.toAssignment(snapshot);
        List<Assignment> sources = IntStream.range(0, given.examCount())
                .mapToObj(exam -> move.indexOf(units.unitOf(exam)) < 0 && hasSameSeats(exam, now) ? given : now)
                .toList();
        return new Assignment(IntStream.range(0, sources.size()).map(exam -> sources.get(exam).slot(exam)).toArray(),
                IntStream.range(0, sources.size()).mapToObj(exam -> sources.get(exam).seats(exam)).toList());
    }

    private boolean hasSameSeats(int exam, Assignment now) {
        List<Seats> before = adopted.seats(exam);
        return before.size() == now.seats(exam).size() && before.containsAll(now.seats(exam));
    }
}
