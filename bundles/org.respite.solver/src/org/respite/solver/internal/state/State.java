package org.respite.solver.internal.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Policy;
import org.respite.solver.instance.Seats;
import org.respite.solver.instance.SlotGrid;
import org.respite.solver.rules.Rule;
import org.respite.solver.rules.SeatCap;

/** A partial or complete timetable that never breaks a hard rule. */
public final class State {

    /** Is told of each unit just before the board moves it. */
    @FunctionalInterface
    public interface Observer {

        Observer NONE = (unit, from, to) -> {
        };

        void moving(int unit, int from, int to);
    }

    /** Less than a point, and more than rounding. */
    private static final double LEAST_ALLOWANCE = 0.5;

    private final Tariff tariff;
    private final Units units;
    private final Board board;
    private final Cast everyone;
    private final Account account;
    private final Ledger[] ledgers;
    private final @Nullable Seating seating;
    private final boolean plain;
    private final boolean seats;
    private final boolean verifying = Verifier.isOn();
    private final Move single = new Move();
    private final IntList scratch = new IntList();
    private final int[] destination;
    private final long[] bySize;
    private Observer observer = Observer.NONE;

    /** An empty timetable. With {@code extraRooms}, an exam may take more rooms than it needs in an empty slot. */
    public State(Tariff tariff, boolean extraRooms, Dice dice) {
        this.tariff = tariff;
        units = tariff.units();
        board = new Board(tariff);
        everyone = board.cast();
        account = new Account(board.sums(), tariff.ledgerLanes());
        Policy policy = units.instance().policy();
        List<Ledger> all = new ArrayList<>();
        if (policy.seatLimit() > 0) {
            all.add(new SeatLimit(units, new SeatCap(policy.seatLimit(), false, Rule.HARD), account));
        }
        for (Rule rule : units.instance().rules()) {
            if (rule instanceof SeatCap cap) {
                all.add(new SeatLimit(units, cap, account));
            }
        }
        Seating rooms = units.instance().rooms().isEmpty() ? null : new Seating(tariff, account, extraRooms, dice);
        if (rooms != null) {
            all.add(rooms);
        }
        seating = rooms;
        seats = !all.isEmpty();
        if (units.hasWishes()) {
            all.add(new LinkLedger(units, account));
        }
        tariff.studentTerms().forEach(term -> all.add(new StudentLedger(units, term, account)));
        ledgers = all.toArray(Ledger[]::new);
        plain = all.isEmpty() && !units.hasLinks()
                && IntStream.range(0, units.slots()).allMatch(slot -> units.grid().overlapping(slot).length == 0);
        destination = new int[units.count()];
        Arrays.fill(destination, Board.NOWHERE);
        bySize = new long[units.count()];
    }

    public Tariff tariff() {
        return tariff;
    }

    public Units units() {
        return units;
    }

    public Lanes lanes() {
        return tariff.lanes();
    }

    public Board board() {
        return board;
    }

    public Cast everyone() {
        return everyone;
    }

    Ledger[] ledgers() {
        return ledgers;
    }

    Account account() {
        return account;
    }

    public void observe(Observer replacement) {
        observer = replacement;
    }

    /** Whether seats, rooms or workloads can refuse a move or change its cost. */
    public boolean hasLedgers() {
        return ledgers.length > 0;
    }

    /** Whether units compete for the seats of a slot, so that one's leaving can make way for another. */
    public boolean hasSeats() {
        return seats;
    }

    /** How many more students a slot could seat at the most; in its cheapest rooms, if no other is affordable. */
    public long freeSeats(int slot, double allowance) {
        long free = Integer.MAX_VALUE;
        for (Ledger ledger : ledgers) {
            free = Math.min(free, ledger.freeSeats(slot, allowance));
        }
        return free;
    }

    /** Sets what the criteria that ledgers keep count for, in allowances and in the choice of rooms. */
    public void weigh(double[] weights) {
        account.weigh(weights);
    }

    /** All that the tariff charges apart from the sums. */
    public double extras() {
        return board.unary() + account.points();
    }

    /** Whether other rooms for some exam could lower the cost. */
    public boolean paysForRooms() {
        Seating rooms = seating;
        return rooms != null && rooms.plan().prices().costAnything();
    }

    /** At most how much rooms, seats and wishes between exams would gain if a placed unit left. */
    public double relief(int unit) {
        double relief = 0;
        for (Ledger ledger : ledgers) {
            relief += ledger.relief(unit, board.slotOf(unit));
        }
        return relief;
    }

    /** The square of what students' whole timetables can be hoped to gain if a placed unit moves. */
    public double variance(int unit) {
        double variance = 0;
        for (Ledger ledger : ledgers) {
            variance += ledger.variance(unit);
        }
        return variance;
    }

    /**
     * Makes a move if it breaks no rule and adds less than {@code allowance} to the cost of rooms and workloads. The
     * caller has seen to it that the move leaves no two neighbours in one slot, as a Kempe swap does.
     */
    public boolean tryMove(Move move, double allowance) {
        return isAllowed(move) && (plain || keepsRules(move) && settle(book(move, allowance))) && make(move);
    }

    /** As {@link #tryMove}, for a move that must change nothing that the ledgers count and cost them no more. */
    public boolean tryFreeMove(Move move) {
        long[] before = board.sums().clone();
        return isAllowed(move) && keepsRules(move)
                && settle(book(move, LEAST_ALLOWANCE) && Arrays.equals(before, board.sums())) && make(move);
    }

    private boolean isAllowed(Move move) {
        for (int index = 0; index < move.size(); index++) {
            if (!units.allows(move.unit(index), move.target(index))) {
                return false;
            }
        }
        return true;
    }

    private boolean make(Move move) {
        for (int index = 0; index < move.size(); index++) {
            shift(move.unit(index), move.target(index));
        }
        return verified();
    }

    boolean verified() {
        if (verifying) {
            Verifier.check(this);
        }
        return true;
    }

    /** Places an unplaced unit if that breaks no rule. */
    public boolean tryPlace(int unit, int slot) {
        single.clear();
        single.add(unit, slot);
        return board.countNeighbours(unit, slot) == 0 && tryMove(single, Double.POSITIVE_INFINITY);
    }

    private boolean keepsRules(Move move) {
        for (int index = 0; index < move.size(); index++) {
            destination[move.unit(index)] = move.target(index);
        }
        boolean kept = true;
        for (int index = 0; index < move.size() && kept; index++) {
            kept = keepsRules(move.unit(index), move.target(index), move);
        }
        for (int index = 0; index < move.size(); index++) {
            destination[move.unit(index)] = Board.NOWHERE;
        }
        return kept;
    }

    private boolean keepsRules(int unit, int slot, Move move) {
        SlotGrid grid = units.grid();
        for (Units.Link link : units.links(unit)) {
            int other = slotAfter(link.other());
            if (other != Board.NOWHERE && !link.allows(grid, slot, other)) {
                return false;
            }
        }
        if (grid.overlapping(slot).length == 0) {
            return true;
        }
        scratch.clear();
        for (int overlapping : grid.overlapping(slot)) {
            board.collectNeighbours(unit, overlapping, scratch);
        }
        for (int index = 0; index < move.size(); index++) {
            if (units.between(unit, move.unit(index)) >= 0) {
                scratch.add(move.unit(index));
            }
        }
        for (int index = 0; index < scratch.size(); index++) {
            if (grid.collide(slot, slotAfter(scratch.get(index)))) {
                return false;
            }
        }
        return true;
    }

    private int slotAfter(int unit) {
        return destination[unit] == Board.NOWHERE ? board.slotOf(unit) : destination[unit];
    }

    /** Provisionally enters a move in the ledgers, the largest units first since they are the hardest to seat. */
    private boolean book(Move move, double allowance) {
        account.allow(allowance);
        for (int index = 0; index < move.size(); index++) {
            bySize[index] = ((long) -units.size(move.unit(index)) << Integer.SIZE) + index;
            if (board.slotOf(move.unit(index)) != Board.NOWHERE) {
                release(move.unit(index));
            }
        }
        Arrays.sort(bySize, 0, move.size());
        boolean fits = true;
        for (int rank = 0; rank < move.size() && fits; rank++) {
            int index = (int) bySize[rank];
            for (int ledger = 0; ledger < ledgers.length && fits; ledger++) {
                fits = ledgers[ledger].add(move.unit(index), move.target(index)) && !account.isOverdrawn();
            }
        }
        account.allow(Double.POSITIVE_INFINITY);
        return fits;
    }

    void release(int unit) {
        for (Ledger ledger : ledgers) {
            ledger.remove(unit, board.slotOf(unit));
        }
    }

    boolean settle(boolean keep) {
        for (Ledger ledger : ledgers) {
            if (keep) {
                ledger.commit();
            } else {
                ledger.rollback();
            }
        }
        return keep;
    }

    void shift(int unit, int to) {
        observer.moving(unit, board.slotOf(unit), to);
        board.move(unit, to);
    }

    /** Moves a placed exam to other rooms in its slot, if that adds less than {@code allowance} to the cost. */
    public boolean tryReseat(int exam, double allowance) {
        Seating rooms = seating;
        int slot = board.slotOf(units.unitOf(exam));
        if (rooms == null || slot == Board.NOWHERE) {
            return false;
        }
        double before = account.cost();
        return settle(rooms.reseat(exam, slot) && account.cost() - before < allowance) && verified();
    }

    /** Gives exams in full rooms a few spare seats, where that costs nothing. */
    public void leaveSeatsSpare(BooleanSupplier outOfTime) {
        Seating rooms = seating;
        if (rooms != null) {
            SpareSeats spare = new SpareSeats(tariff, rooms.plan(), account, board.sums());
            IntStream.range(0, units.slots()).takeWhile(slot -> !outOfTime.getAsBoolean()).forEach(spare::leaveIn);
            verified();
        }
    }

    /** Adds to a list the placed units that a clash or a rule stops from staying put if a unit takes a slot. */
    public void collectBlockers(int unit, int slot, IntList into) {
        board.collectNeighbours(unit, slot, into);
        for (int overlapping : units.grid().overlapping(slot)) {
            board.collectNeighbours(unit, overlapping, into);
        }
        for (Units.Link link : units.links(unit)) {
            int other = board.slotOf(link.other());
            if (other != Board.NOWHERE && !link.allows(units.grid(), slot, other)) {
                into.addIfAbsent(link.other());
            }
        }
    }

    /**
     * Takes over as much of an assignment as breaks no rule, trying the units in the given order. Those that can keep
     * their rooms as well as their slots go first.
     */
    public void adopt(Assignment assignment, int[] order) {
        for (int unit : seating == null ? new int[0] : order) {
            adoptWithRooms(unit, assignment);
        }
        for (int unit : order) {
            for (int exam : units.members(unit)) {
                if (board.slotOf(unit) == Board.NOWHERE && assignment.isPlaced(exam)) {
                    tryPlace(unit, assignment.slot(exam));
                }
            }
        }
    }

    private void adoptWithRooms(int unit, Assignment assignment) {
        int slot = assignment.slot(units.members(unit)[0]);
        if (slot == Assignment.UNPLACED || !units.allows(unit, slot)) {
            return;
        }
        scratch.clear();
        collectBlockers(unit, slot, scratch);
        boolean fits = scratch.isEmpty();
        for (Ledger ledger : ledgers) {
            fits = fits && ledger.adopt(unit, slot, assignment);
        }
        if (settle(fits)) {
            shift(unit, slot);
        }
    }

    public Snapshot snapshot() {
        return new Snapshot(board.copySlots(), Arrays.stream(ledgers).map(Ledger::save).toArray(int[][]::new),
                board.sums().clone(), extras());
    }

    public void restore(Snapshot snapshot) {
        restore(snapshot, everyone);
    }

    /** Only the units of a cast are placed, and until the next restoring only they can be. */
    public void restore(Snapshot snapshot, Cast cast) {
        for (int unit = 0; unit < units.count() && hasLedgers(); unit++) {
            if (board.slotOf(unit) != Board.NOWHERE) {
                release(unit);
            }
        }
        if (cast != board.cast()) {
            board.reset(cast);
        }
        for (int unit : cast.members()) {
            int slot = snapshot.slots()[unit];
            if (slot != board.slotOf(unit)) {
                shift(unit, slot);
            }
            for (int index = 0; index < ledgers.length && slot != Board.NOWHERE; index++) {
                ledgers[index].restore(unit, slot, snapshot.ledgers()[index]);
            }
        }
        settle(true);
        board.compact();
        verified();
    }

    /** Reads only what never changes, so any thread may call it. */
    public Assignment toAssignment(Snapshot snapshot) {
        Seating rooms = seating;
        int[] saved = rooms == null ? Ledger.NOTHING : snapshot.ledgers()[Arrays.asList(ledgers).indexOf(rooms)];
        int exams = units.instance().examCount();
        return new Assignment(IntStream.range(0, exams).map(exam -> snapshot.slots()[units.unitOf(exam)]).toArray(),
                IntStream.range(0, exams).<List<Seats>>mapToObj(
                        exam -> rooms == null ? List.of() : rooms.plan().seatsIn(saved, exam)).toList());
    }
}
