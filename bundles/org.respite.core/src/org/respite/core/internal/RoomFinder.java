package org.respite.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.respite.core.RoomUse;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Journeys;
import org.respite.solver.instance.MainRooms;
import org.respite.solver.instance.Party;
import org.respite.solver.instance.Seats;
import org.respite.solver.instance.Sharing;
import org.respite.solver.rules.OwnRoom;

/** Finds rooms for one exam in one slot among the seats that the others have left, a party at a time. */
public final class RoomFinder {
    public enum Fit {
        /** Everyone has a seat, or there are no rooms. */
        WHOLE,
        /** The same, and each main room has a few seats left over. */
        ROOMY,
        /** Whatever can be had, for an exam that does not fit. Seating then says who is left, and why. */
        PARTIAL
    }

    private final Instance instance;
    private final Schedule others;
    private final int exam;
    private final int slot;
    private final Fit fit;
    private final List<RoomUse> uses;
    private final Map<Integer, Integer> taken = new LinkedHashMap<>();
    private final Set<Integer> keptForOne = new HashSet<>();

    /** Any rooms that the schedule gives the exam count as free. */
    public RoomFinder(Session session, Schedule schedule, int exam, int slot, Fit fit) {
        others = schedule.with(exam, Assignment.UNPLACED, List.of());
        this.fit = fit;
        this.exam = exam;
        this.slot = slot;
        instance = session.instance();
        uses = instance.parties(exam).isEmpty() ? List.of() : RoomUse.inSlot(session, others, slot);
    }

    public List<Seats> find() {
        return find(List.of());
    }

    /**
     * Those with needs have the fewest rooms to choose from, and go first. Where not all fit they go last, or one who
     * sits alone might take the only hall. The main rooms are listed first.
     *
     * @param kept seats that the exam keeps, so that rooms are sought only for those whom they do not hold
     */
    public List<Seats> find(List<Seats> kept) {
        List<Party> parties = withoutSeats(kept);
        Comparator<Party> hardestFirst = Comparator.comparing(Party::main).thenComparing(party -> !party.alone());
        parties.sort(fit == Fit.PARTIAL ? hardestFirst.reversed() : hardestFirst);
        for (Party party : parties) {
            List<Seats> seats = choose(party);
            if (seats.isEmpty() && fit != Fit.PARTIAL) {
                return List.of();
            }
            if (seats.isEmpty()) {
                seats = take(party, Arrays.stream(instance.roomsFor(party)).boxed()
                        .filter(room -> admits(party, room) && free(party, room) > 0).toList());
            }
            Map<Integer, Integer> before = new LinkedHashMap<>(taken);
            if (fit != Fit.PARTIAL) {
                taken.clear();
            }
            seats.forEach(part -> taken.put(part.room(), part.count() + before.getOrDefault(part.room(), 0)));
            before.forEach(taken::putIfAbsent);
            if (party.alone() && !seats.isEmpty()) {
                keptForOne.add(seats.get(0).room());
            }
        }
        return taken.entrySet().stream().map(entry -> new Seats(entry.getKey(), entry.getValue())).toList();
    }

    /** Takes the seats that are kept, and gives what is left of each party that may sit elsewhere. */
    private List<Party> withoutSeats(List<Seats> kept) {
        List<Party> parties = instance.parties(exam);
        if (kept.isEmpty()) {
            return new ArrayList<>(parties);
        }
        Sharing sharing = Sharing.ofParties(instance, exam, kept, room -> uses.get(room).exams().isEmpty());
        kept.forEach(part -> taken.put(part.room(), part.count()));
        List<Party> left = new ArrayList<>();
        for (int index = 0; index < parties.size(); index++) {
            Party party = parties.get(index);
            if (party.alone()) {
                kept.stream().filter(part -> part.count() == 1).forEach(part -> keptForOne.add(part.room()));
            }
            int standing = sharing.standing(index);
            if (standing > 0 && (standing == party.size() || instance.policy().splitExams())) {
                left.add(new Party(exam, standing, party.main(), party.needs(), party.alone(), party.students(),
                        party.longest()));
            }
        }
        return left;
    }

    private List<Seats> choose(Party party) {
        Journeys journeys = new Journeys(instance, others.assignment());
        Map<Integer, Boolean> reachable = new HashMap<>();
        Map<Integer, List<Integer>> bySite = Arrays.stream(instance.roomsFor(party)).boxed()
                .filter(room -> admits(party, room) && reachable.computeIfAbsent(instance.rooms().get(room).site(),
                        site -> journeys.allow(party, slot, site)))
                .collect(Collectors.groupingBy(room -> instance.rooms().get(room).site(), TreeMap::new,
                        Collectors.toList()));
        List<Integer> anywhere = bySite.values().stream().flatMap(List::stream).toList();
        List<Integer> wished = anywhere.stream()
                .filter(room -> !party.main() || instance.rulesOn(exam).stream().allMatch(one -> one.allowsRoom(room)))
                .toList();
        List<Seats> whole = fill(party, wished);
        return whole.size() == 1 ? whole : Stream.concat(bySite.values().stream().map(rooms -> fill(party, rooms))
                .sorted(Comparator.comparingInt(List::size)), Stream.of(fill(party, anywhere)))
                .filter(seats -> !seats.isEmpty()).findFirst().orElse(List.of());
    }

    /** None unless they hold the whole party. */
    private List<Seats> fill(Party party, List<Integer> rooms) {
        List<Seats> seats = take(party, rooms);
        return seats.stream().mapToInt(Seats::count).sum() == party.size() ? seats : List.of();
    }

    /** The largest rooms, until one holds all who are left, and then the smallest such. */
    private List<Seats> take(Party party, List<Integer> rooms) {
        List<Integer> open = new ArrayList<>(rooms);
        open.sort(Comparator.comparingInt(room -> free(party, room)));
        List<Seats> seats = new ArrayList<>();
        int standing = party.size();
        while (!open.isEmpty() && (seats.isEmpty() || instance.policy().splitExams())) {
            for (int room : open) {
                if (free(party, room) >= standing) {
                    seats.add(new Seats(room, standing));
                    return seats;
                }
            }
            int largest = open.remove(open.size() - 1);
            seats.add(new Seats(largest, free(party, largest)));
            standing -= free(party, largest);
        }
        return seats;
    }

    private int free(Party party, int room) {
        return uses.get(room).free() - taken.getOrDefault(room, 0)
                - (fit == Fit.ROOMY && party.main() ? SeatSharing.SPARE : 0);
    }

    private boolean admits(Party party, int room) {
        RoomUse use = uses.get(room);
        List<Integer> mates = instance.roomMates(exam);
        if (free(party, room) < 0 || keptForOne.contains(room)
                || !use.isFreeFor(instance, others, slot, party.minutes(instance, slot))
                || party.main() && mates.stream().anyMatch(mate -> !others.seats(mate).isEmpty()
                        && !MainRooms.fitIn(instance, mate, others.seats(mate), room))) {
            return false;
        }
        if (party.alone()) {
            return use.exams().isEmpty() && !taken.containsKey(room);
        }
        boolean exclusive = party.main() && instance.isUnder(exam, OwnRoom.class);
        return use.exams().stream().allMatch(other -> instance.rooms().get(room).shared() && !hasOneAlone(other, use)
                && (mates.contains(other) || !exclusive && !instance.isUnder(other, OwnRoom.class)));
    }

    private boolean hasOneAlone(int other, RoomUse use) {
        return use.taken() == 1 && instance.parties(other).stream().anyMatch(Party::alone);
    }
}
