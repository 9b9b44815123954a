package org.respite.solver.instance;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * What can be told of an exam's main party from its rooms and their head counts. A timetable does not say who sits
 * where, so those with needs of their own are taken to be wherever that breaks no rule.
 */
public final class MainRooms {
    private MainRooms() {
    }

    /** Whether some of the main party must be in rooms of which something holds. */
    public static boolean reach(Instance instance, int exam, List<Seats> seats, IntPredicate rooms) {
        int arranged = instance.arranged(exam);
        Stream<Seats> there = seats.stream().filter(part -> rooms.test(part.room()));
        return arranged == 0 ? there.findAny().isPresent() : there.mapToInt(Seats::count).sum() > arranged;
    }

    public static boolean fitIn(Instance instance, int exam, List<Seats> seats, int room) {
        return !reach(instance, exam, seats, other -> other != room);
    }

    public static boolean areSeveral(Instance instance, int exam, List<Seats> seats) {
        return seats.size() > 1 && seats.stream().noneMatch(part -> fitIn(instance, exam, seats, part.room()));
    }

    public static boolean areOnSeveralSites(Instance instance, int exam, List<Seats> seats) {
        return seats.size() > 1 && seats.stream().mapToInt(part -> instance.rooms().get(part.room()).site())
                .allMatch(site -> reach(instance, exam, seats, room -> instance.rooms().get(room).site() != site
                        && instance.rooms().get(room).site() != Venue.NO_SITE));
    }

    /** Whether no one room holds the main parties of both. An exam with no rooms is not counted. */
    public static boolean differ(Instance instance, int exam, List<Seats> seats, int other, List<Seats> otherSeats) {
        return !seats.isEmpty() && !otherSeats.isEmpty()
                && Stream.concat(seats.stream(), otherSeats.stream()).noneMatch(part ->
                        fitIn(instance, exam, seats, part.room()) && fitIn(instance, other, otherSeats, part.room()));
    }
}
