package org.respite.solver.internal.state;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Constraint;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Seats;
import org.respite.solver.instance.Venue;

/**
 * Who sits in which room, and what that costs. It keeps a journal so that any run of changes can be undone. It chooses
 * nothing: {@link Seating} does.
 */
final class RoomPlan {

    /** How many rooms beyond the most that it needs in any empty slot an exam may be spread over. */
    private static final int SPARE_ROOMS = 6;

    private final Tariff tariff;
    private final Instance instance;
    private final int rooms;
    private final int[] capacity;
    private final int[] penalty;
    private final boolean[] sharedRoom;
    private final boolean[] alone;
    private final int[][] candidates;
    private final int[] fewestRooms;
    /** How many rooms an exam may have at no charge. */
    private final int[] freeRooms;
    private final Tariff.RoomTerm[] terms;
    private final Account account;
    private final IntList others = new IntList();
    private final int[] homeSlot;
    private final int[][] homeRooms;
    private final int homeRoomPrice;
    private final int extraRoomPrice;
    private final int[] free;
    private final long[] freeInSlot;
    private final int[] barred;
    private final IntList[] occupants;
    /** For each exam from its offset: its number of rooms, then the room and the head count of each. */
    private final int[] parts;
    private final int[] offset;
    private final IntList journal = new IntList();
    private long points;
    private long steps;

    RoomPlan(Tariff tariff, Account account) {
        this.tariff = tariff;
        this.account = account;
        terms = tariff.roomTerms().toArray(Tariff.RoomTerm[]::new);
        instance = tariff.units().instance();
        List<Venue> venues = instance.rooms();
        rooms = venues.size();
        int exams = instance.examCount();
        capacity = venues.stream().mapToInt(Venue::seats).toArray();
        penalty = venues.stream().mapToInt(Venue::penalty).toArray();
        sharedRoom = new boolean[rooms];
        free = new int[rooms * instance.grid().size()];
        freeInSlot = new long[instance.grid().size()];
        barred = new int[free.length];
        occupants = Stream.generate(IntList::new).limit(free.length).toArray(IntList[]::new);
        for (int cell = 0; cell < free.length; cell++) {
            sharedRoom[cell % rooms] = venues.get(cell % rooms).shared();
            free[cell] = capacity[cell % rooms];
            barred[cell] = venues.get(cell % rooms).isOpen(cell / rooms) ? 0 : 1;
            freeInSlot[cell / rooms] += barred[cell] == 0 ? free[cell] : 0;
        }
        Assignment home = tariff.home().map(Tariff.Home::assignment).orElse(Assignment.empty(exams));
        homeRoomPrice = tariff.home().map(Tariff.Home::roomPrice).orElse(0);
        extraRoomPrice = tariff.extraRoom();
        homeSlot = IntStream.range(0, exams).map(exam -> home.seats(exam).isEmpty() ? -1 : home.slot(exam)).toArray();
        homeRooms = IntStream.range(0, exams)
                .mapToObj(exam -> home.seats(exam).stream().mapToInt(Seats::room).sorted().toArray())
                .toArray(int[][]::new);
        candidates = IntStream.range(0, exams).mapToObj(instance::roomsFor).toArray(int[][]::new);
        alone = new boolean[exams];
        fewestRooms = new int[exams];
        freeRooms = new int[exams];
        offset = new int[exams + 1];
        for (int exam = 0; exam < exams; exam++) {
            alone[exam] = instance.has(exam, Constraint.Kind.OWN_ROOM);
            offset[exam + 1] = offset[exam] + 1 + 2 * countRooms(exam);
            freeRooms[exam] = Math.max(homeRooms[exam].length, fewestRooms[exam] < 2 ? 1 : instance.fewestRooms(exam));
        }
        parts = new int[offset[exams]];
    }

    /** Sets the fewest rooms that an exam could ever need, and gives the most that it may have. */
    private int countRooms(int exam) {
        Units units = tariff.units();
        int fewest = rooms;
        int most = homeRooms[exam].length;
        for (int slot = 0; slot < units.slots(); slot++) {
            if (units.allows(units.unitOf(exam), slot)) {
                int needed = instance.roomsNeeded(exam, slot, candidates[exam]);
                fewest = Math.min(fewest, needed);
                most = Math.max(most, needed);
            }
        }
        fewestRooms[exam] = fewest;
        return instance.policy().splitExams() ? Math.min(rooms, most + SPARE_ROOMS) : 1;
    }

    /** The rooms that an exam may use, largest first. */
    int[] candidates(int exam) {
        return candidates[exam];
    }

    int capacity(int room) {
        return capacity[room];
    }

    int fewestRooms(int exam) {
        return fewestRooms[exam];
    }

    int mostRooms(int exam) {
        return (offset[exam + 1] - offset[exam]) / 2;
    }

    int roomCount(int exam) {
        return parts[offset[exam]];
    }

    int room(int exam, int part) {
        return parts[offset[exam] + 1 + 2 * part];
    }

    IntList occupants(int slot, int room) {
        return occupants[slot * rooms + room];
    }

    /** The empty seats in all the rooms that are open in a slot. */
    long freeSeats(int slot) {
        return freeInSlot[slot];
    }

    /** Whether a room is open, and not in use in an overlapping slot. */
    boolean isAvailable(int slot, int room) {
        return barred[slot * rooms + room] == 0;
    }

    /** The seats that an exam could take in a room without moving anyone, or -1 if it may not go in. */
    int spaceFor(int exam, int slot, int room) {
        int cell = slot * rooms + room;
        IntList there = occupants[cell];
        boolean admitted = there.isEmpty()
                || sharedRoom[room] && !alone[exam] && !alone[there.get(0)] && !isIn(exam, room);
        return admitted && barred[cell] == 0 ? free[cell] : -1;
    }

    private boolean isIn(int exam, int room) {
        for (int part = 0; part < roomCount(exam); part++) {
            if (room(exam, part) == room) {
                return true;
            }
        }
        return false;
    }

    /** What an exam would add to the cost by going into a room, under the present weights. */
    double price(int exam, int slot, int room) {
        return points(exam, slot, room) + termPrice(exam, slot, room, occupants(slot, room));
    }

    /** What a seated exam adds to the cost by being in its rooms. */
    double relief(int exam, int slot) {
        double relief = 0;
        for (int part = 0; part < roomCount(exam); part++) {
            IntList there = occupants(slot, room(exam, part));
            others.clear();
            for (int index = 0; index < there.size() && terms.length > 0; index++) {
                if (there.get(index) != exam) {
                    others.add(there.get(index));
                }
            }
            relief += points(exam, slot, room(exam, part)) + splitPrice(exam, part)
                    + termPrice(exam, slot, room(exam, part), others);
        }
        return relief;
    }

    private double termPrice(int exam, int slot, int room, IntList there) {
        double price = 0;
        for (Tariff.RoomTerm term : terms) {
            price += account.price(term.charge()) * term.cost().joining(exam, slot, room, there.values(), there.size());
        }
        return price;
    }

    /** The fast path for penalties, leaving home and the competition's mixed durations. The exam may be in the room. */
    private int points(int exam, int slot, int room) {
        int price = penalty[room];
        if (slot == homeSlot[exam] && Arrays.binarySearch(homeRooms[exam], room) < 0) {
            price += homeRoomPrice;
        }
        if (tariff.mixedDurations() == 0) {
            return price;
        }
        IntList there = occupants[slot * rooms + room];
        int mixing = 0;
        for (int index = 0; index < there.size(); index++) {
            if (there.get(index) != exam) {
                if (instance.minutes(there.get(index)) == instance.minutes(exam)) {
                    return price;
                }
                mixing = tariff.mixedDurations();
            }
        }
        return price + mixing;
    }

    /** The price of an exam's room number {@code part}, counted from 0, merely for being one more. */
    private int splitPrice(int exam, int part) {
        return part >= freeRooms[exam] ? extraRoomPrice : 0;
    }

    boolean costsAnything() {
        return points + steps > 0;
    }

    void seat(int exam, int slot, int room, int count) {
        enter(exam, slot, room, count);
        note(exam, slot, -1, -1);
    }

    void unseat(int exam, int slot) {
        while (roomCount(exam) > 0) {
            int last = offset[exam] + 2 * roomCount(exam);
            note(exam, slot, parts[last - 1], parts[last]);
            leave(exam, slot);
        }
    }

    private void note(int exam, int slot, int room, int count) {
        journal.add(count);
        journal.add(room);
        journal.add(slot);
        journal.add(exam);
    }

    int mark() {
        return journal.size();
    }

    void undoTo(int mark) {
        while (journal.size() > mark) {
            int exam = journal.pop();
            int slot = journal.pop();
            int room = journal.pop();
            int count = journal.pop();
            if (room < 0) {
                leave(exam, slot);
            } else {
                enter(exam, slot, room, count);
            }
        }
    }

    void forget() {
        journal.clear();
    }

    private void enter(int exam, int slot, int room, int count) {
        int part = parts[offset[exam]]++;
        parts[offset[exam] + 1 + 2 * part] = room;
        parts[offset[exam] + 2 + 2 * part] = count;
        book(exam, slot, part, 1);
        occupants(slot, room).add(exam);
    }

    private void leave(int exam, int slot) {
        int part = --parts[offset[exam]];
        IntList there = occupants(slot, room(exam, part));
        there.removeAt(there.indexOf(exam));
        book(exam, slot, part, -1);
    }

    /** The exam is not among the room's occupants. */
    private void book(int exam, int slot, int part, int sign) {
        int room = room(exam, part);
        long change = sign * (points(exam, slot, room) + splitPrice(exam, part));
        points += change;
        account.bookPoints(change);
        IntList there = occupants(slot, room);
        for (Tariff.RoomTerm term : terms) {
            long added = sign * term.cost().joining(exam, slot, room, there.values(), there.size());
            steps += added;
            account.book(term.charge(), added);
        }
        int seated = sign * parts[offset[exam] + 2 + 2 * part];
        free[slot * rooms + room] -= seated;
        freeInSlot[slot] -= seated;
        for (int other : instance.grid().overlapping(slot)) {
            barred[other * rooms + room] += sign;
        }
    }

    int[] copyParts() {
        return parts.clone();
    }

    /** Seats an exam as it was when {@code saved} was copied. */
    void restore(int exam, int slot, int[] saved) {
        for (int part = 0; part < saved[offset[exam]]; part++) {
            seat(exam, slot, saved[offset[exam] + 1 + 2 * part], saved[offset[exam] + 2 + 2 * part]);
        }
    }

    /** Reads only what never changes, so any thread may call it. */
    List<Seats> seatsIn(int[] saved, int exam) {
        return IntStream.range(0, saved[offset[exam]]).map(part -> offset[exam] + 1 + 2 * part)
                .mapToObj(index -> new Seats(saved[index], saved[index + 1])).toList();
    }
}
