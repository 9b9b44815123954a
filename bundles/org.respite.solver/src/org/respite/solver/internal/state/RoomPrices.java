package org.respite.solver.internal.state;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.MainRooms;
import org.respite.solver.instance.Seats;
import org.respite.solver.instance.Venue;
import org.respite.solver.instance.Wish;
import org.respite.solver.rules.InRooms;
import org.respite.solver.rules.Rule;
import org.respite.solver.rules.SameRoom;

/** What a {@link RoomPlan} costs. An exam pays for a room once, however many of its parties are in it. */
final class RoomPrices {
    /** Enough to settle a tie, so that an exam's parties sit together where one room suits them all. */
    private static final double TOGETHER = 0.01;

    private final Instance instance;
    private final Parties parties;
    private final RoomPlan plan;
    private final Account account;
    private final Tariff.RoomTerm[] terms;
    private final int[] penalty;
    private final int commonPenalty;
    private final int leastPenalty;
    private final int mixedDurations;
    private final int[] homeSlot;
    private final int[][] homeRooms;
    private final int homeRoomPrice;
    private final int extraRoomPrice;
    /** How many rooms an exam may have at no charge, and how many it has. */
    private final int[] freeRooms;
    private final int[] roomsUsed;
    /** For each exam, the wishes that look at all its rooms at once. */
    private final Rule[][] wishes;
    private final boolean severalSites;
    private final long[] wishPoints;
    private final IntList others = new IntList();
    private long booked;

    RoomPrices(Tariff tariff, RoomPlan plan, Account account) {
        this.plan = plan;
        this.account = account;
        instance = tariff.units().instance();
        parties = tariff.parties();
        terms = tariff.roomTerms().toArray(Tariff.RoomTerm[]::new);
        penalty = instance.rooms().stream().mapToInt(Venue::penalty).toArray();
        commonPenalty = Arrays.stream(penalty).min().orElse(0);
        leastPenalty = Arrays.stream(penalty).filter(own -> own > commonPenalty).min().orElse(0);
        mixedDurations = tariff.mixedDurations();
        int exams = instance.examCount();
        Assignment home = tariff.homeAssignment();
        homeRoomPrice = tariff.home().map(Tariff.Home::roomPrice).orElse(0);
        extraRoomPrice = tariff.extraRoom();
        homeSlot = IntStream.range(0, exams).map(exam -> home.seats(exam).isEmpty() ? -1 : home.slot(exam)).toArray();
        homeRooms = IntStream.range(0, exams)
                .mapToObj(exam -> home.seats(exam).stream().mapToInt(Seats::room).sorted().toArray())
                .toArray(int[][]::new);
        freeRooms = IntStream.range(0, exams).map(exam -> Math.max(homeRooms[exam].length,
                Arrays.stream(parties.ofExam(exam)).allMatch(party -> parties.fewestRooms(party) == 1)
                        && instance.roomMates(exam).size() == 1 ? parties.ofExam(exam).length
                                : instance.fewestRooms(exam))).toArray();
        roomsUsed = new int[exams];
        wishes = IntStream.range(0, exams).mapToObj(exam -> instance.rulesOn(exam).stream()
                .filter(rule -> !rule.isHard() && (rule instanceof InRooms || rule instanceof SameRoom))
                .toArray(Rule[]::new)).toArray(Rule[][]::new);
        severalSites = Wish.of(instance).contains(new Wish(Wish.Kind.ONE_SITE, -1));
        wishPoints = new long[exams];
    }

    /** A penalty that every room has cannot be avoided, and so does not count. */
    boolean hasPenalty(int room) {
        return penalty[room] > commonPenalty;
    }

    /** Of the rooms that have one. */
    int leastPenalty() {
        return leastPenalty;
    }

    boolean costAnything() {
        return booked > 0;
    }

    /** About what a party would add to the cost by going into a room, under the present weights. */
    double price(int party, int slot, int room) {
        int exam = parties.exam(party);
        if (parties.isHold(party) || isThere(exam, room)) {
            return 0;
        }
        double price = ownPrice(exam, slot, room) + (roomsUsed[exam] > 0 ? TOGETHER : 0);
        return parties.get(party).main() && (severalSites || wishes[exam].length > 0) ? price + leaning(party, room)
                : price;
    }

    /** What the wishes that are settled only once the exam is seated would make of a room. */
    private double leaning(int party, int room) {
        int exam = parties.exam(party);
        double points = isOnOtherSite(party, room) ? Wish.POINTS_PER_SECOND_SITE : 0;
        for (Rule wish : wishes[exam]) {
            points += wish.allowsRoom(room) ? 0 : wish.weight();
            for (int other : wish instanceof SameRoom ? wish.exams() : List.<Integer>of()) {
                points += other != exam && roomsUsed[other] > 0 && !isThere(other, room) ? wish.weight() : 0;
            }
        }
        return points;
    }

    /** Whether a party has a room already, on another site than this one. */
    boolean isOnOtherSite(int party, int room) {
        return severalSites && plan.roomCount(party) > 0
                && instance.rooms().get(plan.room(party, 0)).site() != instance.rooms().get(room).site();
    }

    /** At most what a seated exam adds to the cost by being in its rooms. */
    double relief(int exam, int slot) {
        double relief = (double) Math.max(0, roomsUsed[exam] - freeRooms[exam]) * extraRoomPrice + wishPoints[exam];
        for (int party : parties.ofExam(exam)) {
            for (int part = 0; part < plan.roomCount(party); part++) {
                relief += ownPrice(exam, slot, plan.room(party, part));
            }
        }
        for (Rule wish : wishes[exam]) {
            relief += wish instanceof SameRoom ? wish.exams().stream().mapToLong(one -> wishPoints[one]).sum() : 0;
        }
        return relief;
    }

    private double ownPrice(int exam, int slot, int room) {
        listOthers(exam, slot, room);
        double price = points(exam, slot, room);
        for (Tariff.RoomTerm term : terms) {
            price += account.price(term.charge())
                    * term.cost().joining(exam, slot, room, others.values(), others.size());
        }
        return price;
    }

    /** Books a party's coming into a room, or with -1 its going. It is not in the room at the time. */
    void book(int party, int slot, int room, int sign) {
        int exam = parties.exam(party);
        if (parties.isHold(party) || isThere(exam, room)) {
            return;
        }
        listOthers(exam, slot, room);
        int before = sign > 0 ? roomsUsed[exam]++ : --roomsUsed[exam];
        bookPoints(sign * (points(exam, slot, room) + (before >= freeRooms[exam] ? extraRoomPrice : 0)));
        for (Tariff.RoomTerm term : terms) {
            long steps = sign * term.cost().joining(exam, slot, room, others.values(), others.size());
            booked += steps;
            account.book(term.charge(), steps);
        }
    }

    /** Books the wishes that look at all of an exam's rooms, after one of its parties has changed. */
    void review(int party) {
        int exam = parties.exam(party);
        if (wishes[exam].length > 0 || severalSites && (roomsUsed[exam] > 1 || wishPoints[exam] > 0)) {
            reviewExam(exam);
        }
        for (Rule wish : wishes[exam]) {
            if (wish instanceof SameRoom) {
                wish.exams().forEach(this::reviewExam);
            }
        }
    }

    /** Of two exams that should have the same room, the one listed first pays. */
    private void reviewExam(int exam) {
        long points = 0;
        if (wishes[exam].length > 0 || isMainSplit(exam)) {
            List<Seats> seats = plan.seats(exam);
            boolean scattered = severalSites && MainRooms.areOnSeveralSites(instance, exam, seats);
            points = scattered ? Wish.POINTS_PER_SECOND_SITE : 0;
            for (Rule wish : wishes[exam]) {
                points += wish.weight() * (wish instanceof SameRoom
                        ? wish.exams().stream().skip(wish.exams().indexOf(exam) + 1)
                                .filter(other -> MainRooms.differ(instance, exam, seats, other, plan.seats(other)))
                                .count()
                        : MainRooms.reach(instance, exam, seats, room -> !wish.allowsRoom(room)) ? 1 : 0);
            }
        }
        bookPoints(points - wishPoints[exam]);
        wishPoints[exam] = points;
    }

    private boolean isMainSplit(int exam) {
        int[] own = parties.ofExam(exam);
        return own.length > 0 && plan.roomCount(own[0]) > 1 && parties.get(own[0]).main();
    }

    private void bookPoints(long change) {
        booked += change;
        account.bookPoints(change);
    }

    private boolean isThere(int exam, int room) {
        if (roomsUsed[exam] > 0) {
            for (int party : parties.ofExam(exam)) {
                if (plan.isIn(party, room)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Fills {@link #others} with the other exams in a room, if any price depends on them. */
    private void listOthers(int exam, int slot, int room) {
        others.clear();
        IntList there = plan.occupants(slot, room);
        for (int index = 0; index < there.size() && terms.length > 0; index++) {
            int other = parties.exam(there.get(index));
            if (other != exam && !parties.isHold(there.get(index))) {
                if (parties.ofExam(other).length == 1) {
                    others.add(other);
                } else {
                    others.addIfAbsent(other);
                }
            }
        }
    }

    /** The fast path for penalties, leaving home and the competition's mixed durations. */
    private int points(int exam, int slot, int room) {
        int price = penalty[room];
        if (slot == homeSlot[exam] && Arrays.binarySearch(homeRooms[exam], room) < 0) {
            price += homeRoomPrice;
        }
        if (mixedDurations == 0) {
            return price;
        }
        IntList there = plan.occupants(slot, room);
        int mixing = 0;
        for (int index = 0; index < there.size(); index++) {
            int other = parties.exam(there.get(index));
            if (other != exam) {
                if (instance.minutes(other) == instance.minutes(exam)) {
                    return price;
                }
                mixing = mixedDurations;
            }
        }
        return price + mixing;
    }
}
