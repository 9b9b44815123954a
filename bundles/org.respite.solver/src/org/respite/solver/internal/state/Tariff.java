package org.respite.solver.internal.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.respite.solver.Aim;
import org.respite.solver.criteria.Cost;
import org.respite.solver.criteria.PairCost;
import org.respite.solver.criteria.RoomCost;
import org.respite.solver.criteria.SlotCost;
import org.respite.solver.criteria.StudentCost;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Policy;
import org.respite.solver.instance.SlotGrid;
import org.respite.solver.instance.Wish;
import org.respite.solver.rules.InRooms;
import org.respite.solver.rules.LeastGap;
import org.respite.solver.rules.OwnRoom;
import org.respite.solver.rules.Rule;
import org.respite.solver.rules.SameRoom;

/**
 * What everything costs, in the forms that the search reads: the criteria that it aims at, the wishes, and the prices
 * of ITC 2007 or of leaving an earlier timetable. Outside ITC 2007, wishes are in points. Immutable, and shared by the
 * states of all threads.
 */
public final class Tariff {
    /** The price of a slot that a unit may not have: finite, so that sums and differences of it stay numbers. */
    public static final float FORBIDDEN = 1e12f;

    /** An assignment to stay close to, and the price of taking one exam out of its slot. */
    public record Home(Assignment assignment, int price) {
        /** A change of room alone troubles people much less than a change of time. */
        int roomPrice() {
            return price / 8;
        }
    }

    /** A further criterion that is a cost of slots, for each unit and slot. */
    public record SlotTerm(int lane, long[] costs) {
    }

    record StudentTerm(StudentCost cost, Cohorts cohorts, Charge charge) {
    }

    record RoomTerm(RoomCost cost, Charge charge) {
    }

    private final Units units;
    private final Aim.Kind kind;
    private final Sums sums;
    private final Optional<Home> home;
    private final Optional<Policy.Itc2007> competition;
    private final Lanes lanes;
    private final PairTables pairs;
    private final List<SlotTerm> slotTerms = new ArrayList<>();
    private final List<StudentTerm> studentTerms = new ArrayList<>();
    private final List<RoomTerm> roomTerms = new ArrayList<>();
    private final float[] unary;
    private final Parties parties;
    private final Commutes commutes;

    /** @param holding whether a room is kept empty for the students of each tolerated clash */
    public Tariff(Units units, Aim.Kind kind, Sums sums, Optional<Home> home, boolean holding) {
        this.units = units;
        this.kind = kind;
        this.sums = sums;
        this.home = home;
        Instance instance = units.instance();
        competition = kind == Aim.Kind.ITC2007 ? instance.policy().competition() : Optional.empty();
        lanes = new Lanes(instance, (exam, a, b) -> competition.isPresent()
                ? competition.get().pairCost(units.grid(), a, b) : kind == Aim.Kind.CARTER ? SlotGrid.carter(a, b) : 0);
        unary = new float[units.count() * units.slots()];
        priceSlots(instance);
        addRules(instance);
        pairs = new PairTables(units, addCriteria());
        parties = new Parties(units, homeAssignment(), holding);
        commutes = new Commutes(instance, parties);
    }

    private void addRules(Instance instance) {
        for (Policy.Workload limit : instance.policy().workloads()) {
            addTerm(limit.excess(instance), limit.hard() ? Charge.HARD : Charge.wish(limit.weight()));
        }
        if (instance.grid().isTimed() && !instance.arrangements().withExtraTime().isEmpty()) {
            addTerm(LeastGap.noOverrun(instance).misses(instance), Charge.HARD);
        }
        for (Rule rule : instance.rules()) {
            if (rule instanceof LeastGap gap) {
                addTerm(gap.misses(instance), rule.isHard() ? Charge.HARD : Charge.wish(rule.weight()));
            } else if (rule instanceof OwnRoom own && !rule.isHard()) {
                addTerm(own.misses(instance), Charge.wish(rule.weight()));
            }
        }
    }

    private void priceSlots(Instance instance) {
        for (int exam = 0; exam < instance.examCount(); exam++) {
            charge(exam, (any, slot) -> units.grid().period(slot).penalty());
            for (Rule rule : instance.rulesOn(exam)) {
                if (!rule.isHard()) {
                    charge(exam, (own, slot) -> rule.slotPoints(instance, own, slot));
                }
            }
            if (home.isPresent() && home.get().assignment().isPlaced(exam)) {
                charge(exam, (own, slot) -> slot == home.get().assignment().slot(own) ? 0 : home.get().price());
            }
        }
        competition.ifPresent(weights -> Arrays.stream(weights.largest(instance.enrolments()))
                .forEach(exam -> charge(exam, (any, slot) -> weights.lateCost(units.grid(), slot))));
    }

    private void charge(int exam, SlotCost points) {
        for (int slot = 0; slot < units.slots(); slot++) {
            unary[units.unitOf(exam) * units.slots() + slot] += points.of(exam, slot);
        }
    }

    /** Gives back the costs of pairs, by lane, since they are tabulated together. */
    private Map<Integer, PairCost> addCriteria() {
        Map<Integer, PairCost> pairCosts = new LinkedHashMap<>();
        for (int lane = Sums.FIRST_FURTHER; lane < sums.count(); lane++) {
            Cost cost = sums.criterion(lane).cost(units.instance());
            if (cost instanceof PairCost pair) {
                pairCosts.put(lane, pair);
            } else if (cost instanceof SlotCost slot) {
                slotTerms.add(new SlotTerm(lane, tabulate(slot)));
            } else {
                addTerm(cost, Charge.criterion(lane));
            }
        }
        return pairCosts;
    }

    private void addTerm(Cost cost, Charge charge) {
        if (cost instanceof RoomCost room) {
            roomTerms.add(new RoomTerm(room, charge));
        } else if (cost instanceof StudentCost student) {
            Cohorts cohorts = new Cohorts(units, student);
            if (cohorts.count() > 0) {
                studentTerms.add(new StudentTerm(student, cohorts, charge));
            }
        }
    }

    private long[] tabulate(SlotCost cost) {
        long[] costs = new long[unary.length];
        for (int exam = 0; exam < units.instance().examCount(); exam++) {
            for (int slot = 0; slot < units.slots() && cost.concerns(exam); slot++) {
                costs[units.unitOf(exam) * units.slots() + slot] += cost.of(exam, slot);
            }
        }
        return costs;
    }

    public Units units() {
        return units;
    }

    public Sums sums() {
        return sums;
    }

    public Lanes lanes() {
        return lanes;
    }

    public PairTables pairs() {
        return pairs;
    }

    public List<SlotTerm> slotTerms() {
        return slotTerms;
    }

    /** The points of a unit in a slot, wherever the others are. */
    public float unary(int unit, int slot) {
        return unary[unit * units.slots() + slot];
    }

    List<StudentTerm> studentTerms() {
        return studentTerms;
    }

    List<RoomTerm> roomTerms() {
        return roomTerms;
    }

    /** The lanes of the criteria that ledgers keep. */
    public int[] ledgerLanes() {
        return Stream.concat(studentTerms.stream().map(StudentTerm::charge), roomTerms.stream().map(RoomTerm::charge))
                .mapToInt(Charge::lane).filter(lane -> lane != Charge.NO_LANE).toArray();
    }

    /** Whether a criterion or one of the user's rules puts a price on the choice of rooms. */
    public boolean weighsRooms() {
        return !roomTerms.isEmpty() || units.instance().rules().stream()
                .anyMatch(rule -> !rule.isHard() && (rule instanceof InRooms || rule instanceof SameRoom));
    }

    Aim.Kind kind() {
        return kind;
    }

    Optional<Home> home() {
        return home;
    }

    /** With every exam unplaced if there is no home. */
    Assignment homeAssignment() {
        return home.map(Home::assignment).orElseGet(() -> Assignment.empty(units.instance().examCount()));
    }

    Parties parties() {
        return parties;
    }

    Commutes commutes() {
        return commutes;
    }

    int mixedDurations() {
        return competition.map(Policy.Itc2007::mixedDurations).orElse(0);
    }

    int extraRoom() {
        return home.map(known -> known.price() / 4).orElse(Wish.POINTS_PER_EXTRA_ROOM);
    }
}
