package org.respite.core.seating;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.solver.instance.Instance;

/** Gives out seats, a slot at a time: first rooms, and then numbers. */
final class Seater {

    private static final int MOST_ROUNDS = 4;

    private final Sitters sitters;
    private final Instance instance;
    private final Travelling travelling;

    private Seater(Sitters sitters) {
        this.sitters = sitters;
        instance = sitters.session().instance();
        travelling = new Travelling(instance);
    }

    /** Seats all who can be seated, and moves nobody whose seat can stay. */
    static SeatPlan seat(Session session, Schedule schedule, Bookings earlier, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, "Seating the students", 3 + MOST_ROUNDS);
        Schedule housed = MissingRooms.find(session, schedule, earlier, progress.split(1));
        Seater seater = new Seater(new Sitters(session, housed, earlier, progress.split(2)));
        Map<Sitter, Integer> sites = new HashMap<>();
        SeatPlan best = seater.round(sites, progress.split(1));
        for (int round = 1; round < MOST_ROUNDS && seater.redirectStranded(sites); round++) {
            SeatPlan plan = seater.round(sites, progress.split(1));
            best = plan.unseated().size() < best.unseated().size() ? plan : best;
        }
        return best;
    }

    /** Only the booked seats that still hold. */
    static SeatPlan retain(Session session, Schedule schedule, Bookings booked) {
        Seater seater = new Seater(new Sitters(session, schedule, booked, new NullProgressMonitor()));
        seater.sitters.bySlot().forEach(seater::retain);
        return new SeatPlan(seater.sitters);
    }

    private void retain(List<Sitter> together) {
        Map<Integer, Integer> heads = new HashMap<>();
        together.forEach(sitter -> heads.merge(sitter.claimedRoom(), 1, Integer::sum));
        for (Sitter sitter : together) {
            int room = sitter.claimedRoom();
            Sitter previous = sitter.previous;
            if (sitter.demand.rooms().isEmpty()) {
                sitter.reason = sitter.demand.lack();
            } else if (room != Seat.NO_ROOM && sitter.demand.alone() && heads.getOrDefault(room, 0) > 1) {
                sitter.reason = Unseated.Reason.ALONE;
            } else if (previous != null && !travelling.allows(previous, previous.room, sitter, room)) {
                sitter.reason = Unseated.Reason.TRAVEL;
            } else if (room == Seat.NO_ROOM && sitter.demand.rooms().stream()
                    .allMatch(one -> heads.getOrDefault(one, 0) >= instance.rooms().get(one).seats())) {
                sitter.reason = Unseated.Reason.FULL;
            } else {
                sitter.room = room;
                sitter.takeClaimedNumber();
            }
        }
    }

    /** @param sites those at which some sitters are to be, so that their earlier exams lead there */
    private SeatPlan round(Map<Sitter, Integer> sites, IProgressMonitor monitor) {
        List<List<Sitter>> bySlot = sitters.bySlot();
        SubMonitor progress = SubMonitor.convert(monitor, bySlot.size());
        for (int slot = bySlot.size() - 1; slot >= 0; slot--) {
            for (Sitter sitter : bySlot.get(slot)) {
                Integer site = sites.get(sitter);
                sitter.rooms = Travelling.those(sitter.demand.rooms(), room -> sitter.isPinned()
                        ? room == sitter.claimedRoom() : site == null || travelling.site(room) == site);
                travelling.lookAhead(sitter);
            }
        }
        for (List<Sitter> together : bySlot) {
            progress.split(1);
            new SlotRooms(instance, travelling, together).assign();
            together.forEach(Sitter::takeClaimedNumber);
            together.stream().filter(sitter -> sitter.room != Seat.NO_ROOM)
                    .collect(Collectors.groupingBy(sitter -> sitter.room))
                    .forEach((room, own) -> new RoomFiller(sitters.session().rooms().get(room), own).fill());
        }
        return new SeatPlan(sitters);
    }

    /** Sends each whom travel left standing to a site that had a seat to spare, and says whether there were any. */
    private boolean redirectStranded(Map<Sitter, Integer> sites) {
        boolean any = false;
        for (List<Sitter> together : travelling.matters() ? sitters.bySlot() : List.<List<Sitter>>of()) {
            Map<Integer, Integer> heads = new HashMap<>();
            together.forEach(sitter -> heads.merge(sitter.room, 1, Integer::sum));
            for (Sitter sitter : together) {
                if (sitter.room == Seat.NO_ROOM && sitter.reason == Unseated.Reason.TRAVEL) {
                    Optional<Integer> spare = sitter.demand.rooms().stream()
                            .filter(room -> heads.getOrDefault(room, 0) < instance.rooms().get(room).seats())
                            .findFirst();
                    if (spare.isPresent()) {
                        heads.merge(spare.get(), 1, Integer::sum);
                        int site = travelling.site(spare.get());
                        any |= !Objects.equals(sites.put(sitter, site), site);
                    }
                }
            }
        }
        return any;
    }
}
