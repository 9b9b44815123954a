package org.respite.core;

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

import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Journeys;
import org.respite.solver.instance.MainRooms;
import org.respite.solver.instance.Party;
import org.respite.solver.instance.Seats;
import org.respite.solver.rules.OwnRoom;

/** Finds rooms for one exam in one slot among the seats that the others have left, a party at a time. */
final class RoomFinder {
    private final Instance instance;
    private final Schedule others;
    private final int exam;
    private final int slot;
    private final List<RoomUse> uses;
    private final Map<Integer, Integer> taken = new LinkedHashMap<>();
    private final Set<Integer> keptForOne = new HashSet<>();

    /** @param others a schedule in which the exam is unplaced */
    RoomFinder(Session session, Schedule others, int exam, int slot) {
        this.others = others;
        this.exam = exam;
        this.slot = slot;
        instance = session.instance();
        uses = instance.parties(exam).isEmpty() ? List.of() : RoomUse.inSlot(session, others, slot);
    }

    /** Those with needs have the fewest rooms to choose from, and go first; the main rooms are listed first. */
    List<Seats> find() {
        List<Party> parties = new ArrayList<>(instance.parties(exam));
        parties.sort(Comparator.comparing(Party::main).thenComparing(party -> !party.alone()));
        for (Party party : parties) {
            List<Seats> seats = choose(party);
            if (seats.isEmpty()) {
                return List.of();
            }
            Map<Integer, Integer> before = new LinkedHashMap<>(taken);
            taken.clear();
            seats.forEach(part -> taken.put(part.room(), part.count()));
            before.forEach((room, count) -> taken.merge(room, count, Integer::sum));
            if (party.alone()) {
                keptForOne.add(seats.get(0).room());
            }
        }
        return taken.entrySet().stream().map(entry -> new Seats(entry.getKey(), entry.getValue())).toList();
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

    private List<Seats> fill(Party party, List<Integer> rooms) {
        List<Integer> open = new ArrayList<>(rooms);
        open.sort(Comparator.comparingInt(this::free));
        List<Seats> seats = new ArrayList<>();
        int standing = party.size();
        while (!open.isEmpty() && (seats.isEmpty() || instance.policy().splitExams())) {
            for (int room : open) {
                if (free(room) >= standing) {
                    seats.add(new Seats(room, standing));
                    return seats;
                }
            }
            int largest = open.remove(open.size() - 1);
            seats.add(new Seats(largest, free(largest)));
            standing -= free(largest);
        }
        return List.of();
    }

    private int free(int room) {
        return uses.get(room).free() - taken.getOrDefault(room, 0);
    }

    private boolean admits(Party party, int room) {
        RoomUse use = uses.get(room);
        List<Integer> mates = instance.roomMates(exam);
        if (free(room) < 0 || keptForOne.contains(room)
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
