package org.respite.solver.internal.state;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.respite.solver.instance.Seats;

/**
 * Leaves each exam a few empty seats in its rooms, so that a late enrolment does not move it. It makes only changes
 * that cost nothing, alter no criterion and open no more rooms than they close.
 */
final class SpareSeats {
    static final int FEW = 3;

    private final Parties parties;
    private final RoomPlan plan;
    private final Account account;
    private final long[] sums;
    private final int rooms;

    SpareSeats(Tariff tariff, RoomPlan plan, Account account, long[] sums) {
        this.plan = plan;
        this.account = account;
        this.sums = sums;
        parties = tariff.parties();
        rooms = tariff.units().instance().rooms().size();
    }

    void leaveIn(int slot) {
        for (int room = 0; room < rooms; room++) {
            while (isTight(slot, room) && ease(slot, room)) {
                plan.forget();
            }
        }
    }

    /** A split exam has the empty seats of all its rooms, since its students can be divided afresh. */
    private boolean isTight(int slot, int room) {
        return Arrays.stream(plan.occupants(slot, room).toArray()).anyMatch(party -> !parties.get(party).alone()
                && IntStream.range(0, plan.roomCount(party)).map(part -> plan.freeSeats(slot, plan.room(party, part)))
                        .sum() < FEW);
    }

    /** Sends one party to a room in use that can spare the seats, or else everyone to a larger empty room. */
    private boolean ease(int slot, int room) {
        int[] there = plan.occupants(slot, room).toArray();
        List<Integer> smallestFirst = IntStream.range(0, rooms)
                .filter(other -> other != room && plan.freeSeats(slot, other) > FEW).boxed()
                .sorted(Comparator.comparingInt(plan::capacity)).toList();
        for (int other : smallestFirst) {
            if (!plan.occupants(slot, other).isEmpty()
                    && Arrays.stream(there).anyMatch(party -> tryMove(new int[] {party}, slot, room, other))) {
                return true;
            }
        }
        return smallestFirst.stream()
                .anyMatch(other -> plan.occupants(slot, other).isEmpty() && tryMove(there, slot, room, other));
    }

    private boolean tryMove(int[] movers, int slot, int from, int to) {
        int mark = plan.mark();
        long points = account.points();
        long[] before = sums.clone();
        boolean sound = Arrays.stream(movers).allMatch(party -> move(party, slot, from, to))
                && plan.freeSeats(slot, to) >= FEW && account.points() <= points && Arrays.equals(before, sums);
        if (!sound) {
            plan.undoTo(mark);
        }
        return sound;
    }

    private boolean move(int party, int slot, int from, int to) {
        if (parties.size(party) == 0 || Arrays.stream(parties.candidates(party)).noneMatch(room -> room == to)) {
            return false;
        }
        List<Seats> parts = IntStream.range(0, plan.roomCount(party)).mapToObj(part -> new Seats(
                plan.room(party, part) == from ? to : plan.room(party, part), plan.seated(party, part))).toList();
        plan.unseat(party, slot);
        for (Seats part : parts) {
            if (plan.spaceFor(party, slot, part.room()) < part.count()) {
                return false;
            }
            plan.seat(party, slot, part.room(), part.count());
        }
        return true;
    }
}
