package org.respite.solver.internal.state;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Seats;
import org.respite.solver.instance.Venue;

/**
 * Who sits in which room, and who else could. It keeps a journal so that any run of changes can be undone. It chooses
 * nothing, which {@link Seating} does, and prices nothing, which {@link RoomPrices} does.
 */
final class RoomPlan {
    private final Instance instance;
    private final Parties parties;
    private final Commutes commutes;
    private final RoomPrices prices;
    private final int rooms;
    private final int[] capacity;
    private final boolean[] sharedRoom;
    /** Rooms that close at some time other than the start of a slot. */
    private final boolean[] closesMidway;
    private final int[] free;
    private final long[] freeInSlot;
    private final long[] unpenalisedInSlot;
    private final int[] barred;
    private final int[] exclusives;
    private final IntList[] occupants;
    /** For each party from its offset: its number of rooms, then the room and the head count of each. */
    private final int[] parts;
    private final int[] slotOf;
    private final IntList journal = new IntList();
    /** What {@link Commutes#collectNear} gave for {@link #nearOf}, kept while only that slot changes. */
    private final IntList near = new IntList();
    private int nearOf = -1;
    private int nearSlot;

    RoomPlan(Tariff tariff, Account account) {
        instance = tariff.units().instance();
        parties = tariff.parties();
        commutes = tariff.commutes();
        prices = new RoomPrices(tariff, this, account);
        List<Venue> venues = instance.rooms();
        rooms = venues.size();
        capacity = venues.stream().mapToInt(Venue::seats).toArray();
        sharedRoom = new boolean[rooms];
        closesMidway = new boolean[rooms];
        free = new int[rooms * instance.grid().size()];
        freeInSlot = new long[instance.grid().size()];
        unpenalisedInSlot = new long[freeInSlot.length];
        barred = new int[free.length];
        exclusives = new int[free.length];
        occupants = Stream.generate(IntList::new).limit(free.length).toArray(IntList[]::new);
        for (int cell = 0; cell < free.length; cell++) {
            Venue venue = venues.get(cell % rooms);
            sharedRoom[cell % rooms] = venue.shared();
            free[cell] = venue.seats();
            barred[cell] = venue.isOpen(cell / rooms, 1) ? 0 : 1;
            closesMidway[cell % rooms] |= barred[cell] == 0 && !venue.isOpen(cell / rooms, Integer.MAX_VALUE);
            addFreeSeats(cell / rooms, cell % rooms, barred[cell] == 0 ? free[cell] : 0);
        }
        parts = new int[parties.offset(parties.count())];
        slotOf = new int[parties.count()];
        Arrays.fill(slotOf, Board.NOWHERE);
    }

    RoomPrices prices() {
        return prices;
    }

    int capacity(int room) {
        return capacity[room];
    }

    int roomCount(int party) {
        return parts[parties.offset(party)];
    }

    int room(int party, int part) {
        return parts[parties.offset(party) + 1 + 2 * part];
    }

    int seated(int party, int part) {
        return parts[parties.offset(party) + 2 + 2 * part];
    }

    int freeSeats(int slot, int room) {
        return free[slot * rooms + room];
    }

    /** Parties, of which several may be of one exam. */
    IntList occupants(int slot, int room) {
        return occupants[slot * rooms + room];
    }

    /** The empty seats in all the rooms that are open in a slot. */
    long freeSeats(int slot) {
        return freeInSlot[slot];
    }

    /** Those of them that are in rooms with no penalty. */
    long unpenalisedSeats(int slot) {
        return unpenalisedInSlot[slot];
    }

    private void addFreeSeats(int slot, int room, int seats) {
        freeInSlot[slot] += seats;
        unpenalisedInSlot[slot] += prices.hasPenalty(room) ? 0 : seats;
    }

    /** Whether a party could have a room if those who are in it in this slot were not. */
    boolean isAvailable(int party, int slot, int room) {
        return barred[slot * rooms + room] == 0
                && (!closesMidway[room] || instance.rooms().get(room).isOpen(slot, parties.minutes(party, slot)))
                && (!parties.isParticular(party) || isClearAfter(party, slot, room) && isWithMates(party, room))
                && (!commutes.matter() || isWithinReach(party, slot, room));
    }

    private boolean isClearAfter(int party, int slot, int room) {
        for (int later : parties.overrun(party, slot)) {
            if (!occupants(later, room).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private boolean isWithMates(int party, int room) {
        for (int mate : parties.mates(party)) {
            if (roomCount(mate) > 0 && room(mate, 0) != room) {
                return false;
            }
        }
        return true;
    }

    private boolean isWithinReach(int party, int slot, int room) {
        IntList others = near(party, slot);
        for (int at = 0; at < others.size(); at += 2) {
            for (int part = 0; part < roomCount(others.get(at)); part++) {
                if (instance.arrangements().travel(instance.rooms().get(room).site(),
                        instance.rooms().get(room(others.get(at), part)).site()) > others.get(at + 1)) {
                    return false;
                }
            }
        }
        return true;
    }

    private IntList near(int party, int slot) {
        if (nearOf != party || nearSlot != slot) {
            near.clear();
            commutes.collectNear(party, slot, slotOf, near);
            nearOf = party;
            nearSlot = slot;
        }
        return near;
    }

    /** Lists the parties in other slots that may be keeping one out of some room. */
    void collectHindrances(int party, int slot, IntList into) {
        Arrays.stream(parties.mates(party)).filter(mate -> roomCount(mate) > 0).forEach(into::add);
        for (int at = 0; commutes.matter() && at < near(party, slot).size(); at += 2) {
            into.add(near.get(at));
        }
        for (int later : parties.overrun(party, slot)) {
            for (int room : parties.candidates(party)) {
                IntList there = occupants(later, room);
                IntStream.range(0, there.size()).map(there::get).forEach(into::add);
            }
        }
        for (int other : parties.overrunning()) {
            int there = slotOf[other];
            if (there != Board.NOWHERE && Arrays.binarySearch(parties.overrun(other, there), slot) >= 0) {
                into.add(other);
            }
        }
    }

    /** The seats that a party could take in a room without moving anyone, or -1 if it may not go in. */
    int spaceFor(int party, int slot, int room) {
        int cell = slot * rooms + room;
        return (occupants[cell].isEmpty() || mayJoin(party, cell, room)) && isAvailable(party, slot, room) ? free[cell]
                : -1;
    }

    private boolean mayJoin(int party, int cell, int room) {
        IntList there = occupants[cell];
        boolean exclusive = parties.isExclusive(party) || exclusives[cell] > 0;
        for (int index = 0; index < there.size() && (exclusive || !sharedRoom[room]); index++) {
            int other = there.get(index);
            if (parties.company(other) != parties.company(party)
                    || !sharedRoom[room] && parties.exam(other) != parties.exam(party)) {
                return false;
            }
        }
        return !isIn(party, room);
    }

    boolean isIn(int party, int room) {
        for (int part = 0; part < roomCount(party); part++) {
            if (room(party, part) == room) {
                return true;
            }
        }
        return false;
    }

    void seat(int party, int slot, int room, int count) {
        enter(party, slot, room, count);
        note(party, slot, -1, -1);
    }

    void unseat(int party, int slot) {
        while (roomCount(party) > 0) {
            int last = parties.offset(party) + 2 * roomCount(party);
            note(party, slot, parts[last - 1], parts[last]);
            leave(party, slot);
        }
    }

    private void note(int party, int slot, int room, int count) {
        journal.add(count);
        journal.add(room);
        journal.add(slot);
        journal.add(party);
    }

    int mark() {
        return journal.size();
    }

    void undoTo(int mark) {
        while (journal.size() > mark) {
            int party = journal.pop();
            int slot = journal.pop();
            int room = journal.pop();
            int count = journal.pop();
            if (room < 0) {
                leave(party, slot);
            } else {
                enter(party, slot, room, count);
            }
        }
    }

    void forget() {
        journal.clear();
    }

    private void enter(int party, int slot, int room, int count) {
        prices.book(party, slot, room, 1);
        int part = parts[parties.offset(party)]++;
        parts[parties.offset(party) + 1 + 2 * part] = room;
        parts[parties.offset(party) + 2 + 2 * part] = count;
        occupants(slot, room).add(party);
        count(party, slot, room, count, 1);
    }

    private void leave(int party, int slot) {
        int part = --parts[parties.offset(party)];
        int room = room(party, part);
        IntList there = occupants(slot, room);
        there.removeAt(there.indexOf(party));
        prices.book(party, slot, room, -1);
        count(party, slot, room, parts[parties.offset(party) + 2 + 2 * part], -1);
    }

    private void count(int party, int slot, int room, int seated, int sign) {
        free[slot * rooms + room] -= sign * seated;
        addFreeSeats(slot, room, -sign * seated);
        exclusives[slot * rooms + room] += parties.isExclusive(party) ? sign : 0;
        for (int other : instance.grid().overlapping(slot)) {
            barred[other * rooms + room] += sign;
        }
        for (int later : parties.overrun(party, slot)) {
            barred[later * rooms + room] += sign;
        }
        slotOf[party] = roomCount(party) > 0 ? slot : Board.NOWHERE;
        nearOf = slot == nearSlot ? nearOf : -1;
        prices.review(party);
    }

    int[] copyParts() {
        return parts.clone();
    }

    /** Seats a party as it was when {@code saved} was copied. */
    void restore(int party, int slot, int[] saved) {
        int at = parties.offset(party);
        for (int part = 0; part < saved[at]; part++) {
            seat(party, slot, saved[at + 1 + 2 * part], saved[at + 2 + 2 * part]);
        }
    }

    List<Seats> seats(int exam) {
        return seatsIn(parts, exam);
    }

    /** An exam's rooms, each once. It reads only what never changes, so any thread may call it. */
    List<Seats> seatsIn(int[] saved, int exam) {
        Map<Integer, Integer> counts = new LinkedHashMap<>();
        for (int party : parties.ofExam(exam)) {
            int at = parties.offset(party);
            for (int part = 0; part < saved[at]; part++) {
                counts.merge(saved[at + 1 + 2 * part], saved[at + 2 + 2 * part], Integer::sum);
            }
        }
        return counts.entrySet().stream().map(entry -> new Seats(entry.getKey(), entry.getValue())).toList();
    }
}
