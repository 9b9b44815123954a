package org.respite.core.seating;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.core.ClashArrangement.Paper;

/** One head in want of one seat, while seats are being given out. */
final class Sitter {

    /** A seat that they had, and keep if they can. */
    record Claim(int room, int number, boolean pinned) {
    }

    final int student;
    final int member;
    final Demand demand;
    /** The same head's seats before and after this one. */
    @Nullable Sitter previous;
    @Nullable Sitter next;
    @Nullable Claim claim;
    /** The rooms of the demand from which the rest of their exams can be reached. */
    List<Integer> rooms;
    int room = Seat.NO_ROOM;
    int number;
    Unseated.Reason reason = Unseated.Reason.NOT_YET;

    Sitter(int student, int member, Demand demand) {
        this.student = student;
        this.member = member;
        this.demand = demand;
        rooms = demand.rooms();
    }

    int claimedRoom() {
        Claim held = claim;
        return held == null ? Seat.NO_ROOM : held.room();
    }

    boolean isPinned() {
        Claim held = claim;
        return held != null && held.pinned();
    }

    /** Gives them the number that they claim, if they are in its room, and otherwise none. */
    void takeClaimedNumber() {
        Claim held = claim;
        number = held != null && held.room() == room ? held.number() : 0;
    }

    Seat seat(Paper paper) {
        return new Seat(student, member, paper.exam(), demand.slot(), room, number, paper.start(), paper.end(),
                isPinned() && room == claimedRoom());
    }
}
