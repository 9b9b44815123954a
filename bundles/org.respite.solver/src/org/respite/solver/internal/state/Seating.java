package org.respite.solver.internal.state;

import java.util.Arrays;
import java.util.List;

import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Seats;

/** Finds rooms for exams: the cheapest and snuggest that are free, or else ones that others can be moved out of. */
final class Seating implements Ledger {

    private static final int EVICTION_DEPTH = 2;
    private static final int MOST_EVICTED = 8;

    private final Units units;
    private final Instance instance;
    private final RoomPlan plan;
    private final Dice dice;
    private final IntList evicted = new IntList();
    private final boolean extraRooms;

    Seating(Tariff tariff, Account account, boolean extraRooms, Dice dice) {
        this.dice = dice;
        units = tariff.units();
        instance = units.instance();
        this.extraRooms = extraRooms && instance.policy().splitExams();
        plan = new RoomPlan(tariff, account);
    }

    RoomPlan plan() {
        return plan;
    }

    @Override
    public boolean add(int unit, int slot) {
        if (plan.freeSeats(slot) < units.size(unit)) {
            return false;
        }
        int mark = plan.mark();
        for (int exam : units.members(unit)) {
            if (!seat(exam, slot, EVICTION_DEPTH)) {
                plan.undoTo(mark);
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean adopt(int unit, int slot, Assignment assignment) {
        return Arrays.stream(units.members(unit)).allMatch(exam -> seatAsGiven(exam, slot, assignment.seats(exam)));
    }

    @Override
    public int[] save() {
        return plan.copyParts();
    }

    @Override
    public void restore(int unit, int slot, int[] saved) {
        for (int exam : units.members(unit)) {
            plan.restore(exam, slot, saved);
        }
    }

    /** Seats an exam just as given, if that breaks no rule and moves nobody. */
    private boolean seatAsGiven(int exam, int slot, List<Seats> given) {
        int mark = plan.mark();
        boolean sound = !given.isEmpty() && given.size() <= plan.mostRooms(exam)
                && given.stream().mapToInt(Seats::count).sum() == instance.size(exam);
        for (Seats part : given) {
            sound = sound && Arrays.stream(plan.candidates(exam)).anyMatch(room -> room == part.room())
                    && plan.spaceFor(exam, slot, part.room()) >= part.count();
            if (sound) {
                plan.seat(exam, slot, part.room(), part.count());
            }
        }
        if (!sound) {
            plan.undoTo(mark);
        }
        return sound;
    }

    private boolean seat(int exam, int slot, int depth) {
        return seatInFreeRooms(exam, slot, plan.fewestRooms(exam))
                || depth > 0 && seatByEvicting(exam, slot, depth)
                || extraRooms && seatInFreeRooms(exam, slot, plan.mostRooms(exam));
    }

    /** Fills the roomiest rooms until what is left of the exam fits in one. */
    private boolean seatInFreeRooms(int exam, int slot, int mostRooms) {
        int mark = plan.mark();
        int standing = instance.size(exam);
        for (int used = 1; used <= mostRooms; used++) {
            int snug = snuggest(exam, slot, standing);
            if (snug >= 0) {
                plan.seat(exam, slot, snug, standing);
                return true;
            }
            int roomiest = used < mostRooms ? roomiest(exam, slot) : -1;
            if (roomiest < 0) {
                break;
            }
            int space = plan.spaceFor(exam, slot, roomiest);
            plan.seat(exam, slot, roomiest, space);
            standing -= space;
        }
        plan.undoTo(mark);
        return false;
    }

    private int snuggest(int exam, int slot, int students) {
        int best = -1;
        double cheapest = Double.POSITIVE_INFINITY;
        int tightest = 0;
        for (int room : plan.candidates(exam)) {
            if (plan.capacity(room) < students) {
                break;
            }
            int space = plan.spaceFor(exam, slot, room);
            if (space >= students) {
                double price = plan.price(exam, slot, room);
                if (price < cheapest || price == cheapest && space < tightest) {
                    cheapest = price;
                    tightest = space;
                    best = room;
                }
            }
        }
        return best;
    }

    private int roomiest(int exam, int slot) {
        int best = -1;
        int most = 0;
        for (int room : plan.candidates(exam)) {
            int space = plan.spaceFor(exam, slot, room);
            if (space > most) {
                most = space;
                best = room;
            }
        }
        return best;
    }

    private boolean seatByEvicting(int exam, int slot, int depth) {
        int mark = plan.mark();
        int firstEvicted = evicted.size();
        boolean seated = plan.fewestRooms(exam) == 1 ? takeOneRoom(exam, slot) : takeSeveralRooms(exam, slot);
        while (seated && evicted.size() > firstEvicted) {
            seated = seat(popLargest(firstEvicted), slot, depth - 1);
        }
        if (!seated) {
            evicted.truncate(firstEvicted);
            plan.undoTo(mark);
        }
        return seated;
    }

    private boolean takeOneRoom(int exam, int slot) {
        int[] rooms = plan.candidates(exam);
        int size = instance.size(exam);
        int largeEnough = 0;
        while (largeEnough < rooms.length && plan.capacity(rooms[largeEnough]) >= size) {
            largeEnough++;
        }
        int room = largeEnough == 0 ? -1 : rooms[dice.below(largeEnough)];
        if (room < 0 || !plan.isAvailable(slot, room)) {
            return false;
        }
        for (int count = 0; plan.spaceFor(exam, slot, room) < size; count++) {
            if (count == MOST_EVICTED) {
                return false;
            }
            evictFrom(slot, room);
        }
        plan.seat(exam, slot, room, size);
        return true;
    }

    private boolean takeSeveralRooms(int exam, int slot) {
        for (int room : plan.candidates(exam)) {
            // Sparing a room now and then lets every combination come up in time.
            if (plan.isAvailable(slot, room) && dice.below(MOST_EVICTED) > 0) {
                while (!plan.occupants(slot, room).isEmpty()) {
                    evictFrom(slot, room);
                }
                if (seatInFreeRooms(exam, slot, plan.fewestRooms(exam))) {
                    return true;
                }
            }
        }
        return false;
    }

    private void evictFrom(int slot, int room) {
        IntList there = plan.occupants(slot, room);
        int exam = there.get(dice.below(there.size()));
        plan.unseat(exam, slot);
        evicted.add(exam);
    }

    private int popLargest(int from) {
        int largest = from;
        for (int index = from + 1; index < evicted.size(); index++) {
            if (instance.size(evicted.get(index)) > instance.size(evicted.get(largest))) {
                largest = index;
            }
        }
        return evicted.removeAt(largest);
    }

    /** Provisionally moves an exam to other rooms in its slot, chosen at random. */
    boolean reseat(int exam, int slot) {
        plan.unseat(exam, slot);
        return seatByEvicting(exam, slot, EVICTION_DEPTH);
    }

    @Override
    public void remove(int unit, int slot) {
        for (int exam : units.members(unit)) {
            plan.unseat(exam, slot);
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
        for (int exam : units.members(unit)) {
            relief += plan.relief(exam, slot);
        }
        return relief;
    }

    @Override
    public void collectRivals(int unit, int slot, Board board, IntList into) {
        int[] members = units.members(unit);
        int start = into.size();
        for (int index = 0; index < members.length; index++) {
            for (int room : plan.candidates(members[index])) {
                if (plan.fewestRooms(members[index]) > 1 || extraRooms
                        || plan.capacity(room) >= instance.size(members[index])) {
                    collectOccupants(slot, room, into);
                    for (int other : units.grid().overlapping(slot)) {
                        collectOccupants(other, room, into);
                    }
                }
            }
        }
        if (into.size() == start) {
            board.collectUnits(slot, into);
        }
    }

    private void collectOccupants(int slot, int room, IntList into) {
        IntList there = plan.occupants(slot, room);
        for (int index = 0; index < there.size(); index++) {
            into.add(units.unitOf(there.get(index)));
        }
    }
}
