package org.respite.solver.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Something that is wanted but not required. Wishes are traded against the criteria in points: one point is about what
 * a student loses by sitting exams on consecutive days.
 *
 * @param subject the index of the rule or workload limit, as the kind says; otherwise -1
 */
public record Wish(Kind kind, int subject) {
    public static final int POINTS_PER_EXTRA_ROOM = 2000;
    public static final int POINTS_PER_SECOND_SITE = 1000;

    /** Where the wish comes from. */
    public enum Kind {
        RULE, WORKLOAD, SLOT_PENALTIES, ROOM_PENALTIES, FEWEST_ROOMS, ONE_SITE
    }

    /** How a timetable does by a wish: how many times it is missed, and what that costs. */
    public record Tally(Wish wish, long missed, long points) {
    }

    /** Every wish of a problem. */
    public static List<Wish> of(Instance instance) {
        List<Wish> wishes = new ArrayList<>();
        IntStream.range(0, instance.rules().size()).filter(rule -> !instance.rules().get(rule).isHard())
                .forEach(rule -> wishes.add(new Wish(Kind.RULE, rule)));
        List<Policy.Workload> limits = instance.policy().workloads();
        IntStream.range(0, limits.size()).filter(limit -> !limits.get(limit).hard())
                .forEach(limit -> wishes.add(new Wish(Kind.WORKLOAD, limit)));
        if (IntStream.range(0, instance.grid().size()).anyMatch(slot -> instance.grid().period(slot).penalty() > 0)) {
            wishes.add(new Wish(Kind.SLOT_PENALTIES, -1));
        }
        if (instance.rooms().stream().anyMatch(room -> room.penalty() > 0)) {
            wishes.add(new Wish(Kind.ROOM_PENALTIES, -1));
        }
        if (instance.rooms().size() > 1 && instance.policy().splitExams()) {
            wishes.add(new Wish(Kind.FEWEST_ROOMS, -1));
        }
        if (instance.policy().splitExams() && instance.rooms().stream().mapToInt(Venue::site)
                .filter(site -> site != Venue.NO_SITE).distinct().count() > 1) {
            wishes.add(new Wish(Kind.ONE_SITE, -1));
        }
        return wishes;
    }

    public boolean isPenalty() {
        return kind == Kind.SLOT_PENALTIES || kind == Kind.ROOM_PENALTIES;
    }

    /** Whether it is Respite's own, and not one that the user made. */
    public boolean isBuiltIn() {
        return kind == Kind.FEWEST_ROOMS || kind == Kind.ONE_SITE;
    }
}
