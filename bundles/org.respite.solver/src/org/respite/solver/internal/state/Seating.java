package org.respite.solver.internal.state;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Party;
import org.respite.solver.instance.Seats;
import org.respite.solver.instance.Sharing;

/** Finds rooms for parties: the cheapest and snuggest that are free, or else ones that others can be moved out of. */
final class Seating implements Ledger {
    private static final int EVICTION_DEPTH = 2;
    private static final int MOST_EVICTED = 8;

    private final Units units;
    private final Instance instance;
    private final Parties parties;
    private final RoomPlan plan;
    private final RoomPrices prices;
    private final Dice dice;
    private final IntList evicted = new IntList();
    private final IntList rivals = new IntList();
    private final boolean extraRooms;

    Seating(Tariff tariff, Account account, boolean extraRooms, Dice dice) {
        this.dice = dice;
        units = tariff.units();
        instance = units.instance();
        parties = tariff.parties();
        this.extraRooms = extraRooms && instance.policy().splitExams();
        plan = new RoomPlan(tariff, account);
        prices = plan.prices();
    }

    RoomPlan plan() {
        return plan;
    }

    @Override
    public boolean add(int unit, int slot) {
        if (plan.freeSeats(slot) < units.seats(unit)) {
            return false;
        }
        int mark = plan.mark();
        for (int party : parties.ofUnit(unit)) {
            if (!seat(party, slot, EVICTION_DEPTH)) {
                plan.undoTo(mark);
                return false;
            }
        }
        return true;
    }

    @Override
    public long freeSeats(int slot, double allowance) {
        return allowance < prices.leastPenalty() ? plan.unpenalisedSeats(slot) : plan.freeSeats(slot);
    }

    @Override
    public boolean adopt(int unit, int slot, Assignment assignment) {
        return Arrays.stream(units.members(unit)).allMatch(exam -> seatAsGiven(exam, slot, assignment))
                && Arrays.stream(parties.ofUnit(unit)).filter(parties::isHold).allMatch(hold -> seat(hold, slot, 0));
    }

    @Override
    public int[] save() {
        return plan.copyParts();
    }

    @Override
    public void restore(int unit, int slot, int[] saved) {
        for (int party : parties.ofUnit(unit)) {
            plan.restore(party, slot, saved);
        }
    }

    /** Seats an exam just as given, if that breaks no rule and moves nobody. */
    private boolean seatAsGiven(int exam, int slot, Assignment assignment) {
        int[] own = parties.ofExam(exam);
        List<Seats> given = assignment.seats(exam);
        if (own.length == 0 || given.stream().mapToInt(Seats::count).sum() != instance.size(exam)) {
            return own.length == 0;
        }
        if (own.length == 1) {
            return seatAsGiven(own[0], slot, given);
        }
        int[] seats = new int[instance.rooms().size()];
        given.forEach(part -> seats[part.room()] += part.count());
        Sharing sharing = new Sharing(Arrays.stream(own).map(parties::size).toArray(), Arrays.stream(own)
                .mapToObj(party -> suitable(party, slot, given, assignment)).toArray(int[][]::new), seats);
        return IntStream.range(0, own.length).allMatch(index -> sharing.standing(index) == 0 && seatAsGiven(own[index],
                slot, sharing.seats(index).stream().filter(part -> part.count() > 0).toList()));
    }

    /** Those of an exam's given rooms that one of its parties could have, a room that holds it whole first. */
    private int[] suitable(int party, int slot, List<Seats> given, Assignment assignment) {
        Party own = parties.get(party);
        List<Integer> mates = instance.roomMates(own.exam());
        IntPredicate shared = room -> parties.isExclusive(party) && IntStream.range(0, assignment.examCount())
                .anyMatch(other -> assignment.slot(other) == slot && other != own.exam()
                        && (own.alone() || !mates.contains(other))
                        && assignment.seats(other).stream().anyMatch(part -> part.room() == room));
        return given.stream().filter(part -> (!own.alone() || part.count() == 1) && isCandidate(party, part.room())
                && plan.isAvailable(party, slot, part.room()) && !shared.test(part.room()))
                .sorted(Comparator.comparing(part -> part.count() < own.size())).mapToInt(Seats::room).toArray();
    }

    private boolean isCandidate(int party, int room) {
        return Arrays.stream(parties.candidates(party)).anyMatch(candidate -> candidate == room);
    }

    private boolean seatAsGiven(int party, int slot, List<Seats> given) {
        boolean sound = !given.isEmpty() && given.size() <= parties.mostRooms(party);
        for (Seats part : given) {
            sound = sound && isCandidate(party, part.room()) && plan.spaceFor(party, slot, part.room()) >= part.count();
            if (sound) {
                plan.seat(party, slot, part.room(), part.count());
            }
        }
        return sound;
    }

    private boolean seat(int party, int slot, int depth) {
        return seatInFreeRooms(party, slot, parties.fewestRooms(party))
                || depth > 0 && seatByEvicting(party, slot, depth)
                || extraRooms && seatInFreeRooms(party, slot, parties.mostRooms(party));
    }

    /** Fills the roomiest rooms until what is left of the party fits in one. */
    private boolean seatInFreeRooms(int party, int slot, int mostRooms) {
        int mark = plan.mark();
        int standing = parties.size(party);
        for (int used = 1; used <= mostRooms; used++) {
            int snug = snuggest(party, slot, standing);
            if (snug >= 0) {
                plan.seat(party, slot, snug, standing);
                return true;
            }
            int roomiest = used < mostRooms ? roomiest(party, slot) : -1;
            if (roomiest < 0) {
                break;
            }
            int space = plan.spaceFor(party, slot, roomiest);
            plan.seat(party, slot, roomiest, space);
            standing -= space;
        }
        plan.undoTo(mark);
        return false;
    }

    private int snuggest(int party, int slot, int students) {
        int best = -1;
        double cheapest = Double.POSITIVE_INFINITY;
        int tightest = 0;
        for (int room : parties.candidates(party)) {
            if (plan.capacity(room) < students) {
                break;
            }
            int space = plan.spaceFor(party, slot, room);
            if (space >= students) {
                double price = prices.price(party, slot, room);
                if (price < cheapest || price == cheapest && space < tightest) {
                    cheapest = price;
                    tightest = space;
                    best = room;
                }
            }
        }
        return best;
    }

    /** A room on another site than the party has so far is a last resort. */
    private int roomiest(int party, int slot) {
        int best = -1;
        int most = 0;
        for (int room : parties.candidates(party)) {
            int space = prices.isOnOtherSite(party, room) ? Math.min(1, plan.spaceFor(party, slot, room))
                    : plan.spaceFor(party, slot, room);
            if (space > most) {
                most = space;
                best = room;
            }
        }
        return best;
    }

    private boolean seatByEvicting(int party, int slot, int depth) {
        int mark = plan.mark();
        int firstEvicted = evicted.size();
        boolean seated = parties.fewestRooms(party) == 1 ? takeOneRoom(party, slot) : takeSeveralRooms(party, slot);
        while (seated && evicted.size() > firstEvicted) {
            seated = seat(popLargest(firstEvicted), slot, depth - 1);
        }
        if (!seated) {
            evicted.truncate(firstEvicted);
            plan.undoTo(mark);
        }
        return seated;
    }

    private boolean takeOneRoom(int party, int slot) {
        int[] rooms = parties.candidates(party);
        int size = parties.size(party);
        int largeEnough = 0;
        while (largeEnough < rooms.length && plan.capacity(rooms[largeEnough]) >= size) {
            largeEnough++;
        }
        int room = largeEnough == 0 ? -1 : rooms[dice.below(largeEnough)];
        if (room < 0 || !plan.isAvailable(party, slot, room)) {
            return false;
        }
        for (int count = 0; plan.spaceFor(party, slot, room) < size; count++) {
            if (count == MOST_EVICTED || plan.occupants(slot, room).isEmpty()) {
                return false;
            }
            evictFrom(slot, room);
        }
        plan.seat(party, slot, room, size);
        return true;
    }

    private boolean takeSeveralRooms(int party, int slot) {
        for (int room : parties.candidates(party)) {
            // Sparing a room now and then lets every combination come up in time.
            if (plan.isAvailable(party, slot, room) && dice.below(MOST_EVICTED) > 0) {
                while (!plan.occupants(slot, room).isEmpty()) {
                    evictFrom(slot, room);
                }
                if (seatInFreeRooms(party, slot, parties.fewestRooms(party))) {
                    return true;
                }
            }
        }
        return false;
    }

    private void evictFrom(int slot, int room) {
        IntList there = plan.occupants(slot, room);
        int party = there.get(dice.below(there.size()));
        plan.unseat(party, slot);
        evicted.add(party);
    }

    private int popLargest(int from) {
        int largest = from;
        for (int index = from + 1; index < evicted.size(); index++) {
            if (parties.size(evicted.get(index)) > parties.size(evicted.get(largest))) {
                largest = index;
            }
        }
        return evicted.removeAt(largest);
    }

    /** Provisionally moves one of an exam's parties to other rooms in its slot, chosen at random. */
    boolean reseat(int exam, int slot) {
        int[] own = parties.ofExam(exam);
        if (own.length == 0) {
            return false;
        }
        int party = own[own.length == 1 ? 0 : dice.below(own.length)];
        plan.unseat(party, slot);
        return seatByEvicting(party, slot, EVICTION_DEPTH);
    }

    @Override
    public void remove(int unit, int slot) {
        for (int party : parties.ofUnit(unit)) {
            plan.unseat(party, slot);
        }
    }

    @Override
    public void commit() {
        plan.forget();
    }

    @Override
    public void rollback() {
        plan.undoTo(0);
    }

    @Override
    public double relief(int unit, int slot) {
        double relief = 0;
        for (int exam : prices.costAnything() ? units.members(unit) : NOTHING) {
            relief += prices.relief(exam, slot);
        }
        return relief;
    }

    @Override
    public void collectRivals(int unit, int slot, Board board, IntList into) {
        rivals.clear();
        for (int party : parties.ofUnit(unit)) {
            for (int room : parties.candidates(party)) {
                if (parties.fewestRooms(party) > 1 || extraRooms || plan.capacity(room) >= parties.size(party)) {
                    collectOccupants(slot, room);
                    for (int other : units.grid().overlapping(slot)) {
                        collectOccupants(other, room);
                    }
                }
            }
            plan.collectHindrances(party, slot, rivals);
        }
        for (int index = 0; index < rivals.size(); index++) {
            into.add(units.unitOf(parties.exam(rivals.get(index))));
        }
        if (rivals.isEmpty()) {
            board.collectUnits(slot, into);
        }
    }

    private void collectOccupants(int slot, int room) {
        IntList there = plan.occupants(slot, room);
        for (int index = 0; index < there.size(); index++) {
            rivals.add(there.get(index));
        }
    }
}
