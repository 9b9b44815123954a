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
     * Lets a reader see the ledgers as a move leaves them, if they all take it. The units enter in the move's order.
     *
     * @param attempts how often to ask a ledger, since rooms are freed by trial and error
     * @param rivals gets the units whose leaving might help, if the move is refused
     */
    public boolean inLedgers(Move move, int attempts, IntList rivals, Runnable reader) {
        boolean taken = true;
        for (int at = 0; at < ledgers.length && taken; at++) {
            int refused = enter(at, move);
            for (int attempt = 1; attempt < attempts && refused >= 0; attempt++) {
                ledgers[at].rollback();
                refused = enter(at, move);
            }
            taken = refused < 0;
            if (!taken) {
                ledgers[at].collectRivals(move.unit(refused), move.target(refused), board, rivals);
            }
        }
        if (taken) {
            reader.run();
        }
        for (Ledger ledger : ledgers) {
            ledger.rollback();
        }
        return taken;
    }

    /** Gives the place in the move of the first unit that the ledger refuses, or -1. */
    private int enter(int at, Move move) {
        for (int index = 0; index < move.size(); index++) {
            if (entered[at][move.unit(index)]) {
                ledgers[at].remove(move.unit(index), home[move.unit(index)]);
            }
        }
        for (int index = 0; index < move.size(); index++) {
            if (move.target(index) != Board.NOWHERE && !ledgers[at].add(move.unit(index), move.target(index))) {
                return index;
            }
        }
        return -1;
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
