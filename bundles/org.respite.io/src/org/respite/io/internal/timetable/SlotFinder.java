package org.respite.io.internal.timetable;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

import org.respite.io.internal.columns.Topic;
import org.respite.io.internal.importing.Occasion;
import org.respite.model.problem.Slot;

/** Finds the slots of a problem that the days and sittings of a timetable stand for. */
final class SlotFinder {

    private static final LocalTime EVENING = LocalTime.of(17, 0);

    private final List<Slot> slots;
    private final boolean dated;
    private final TreeMap<LocalDate, List<Integer>> slotsOfDay = new TreeMap<>();
    private final List<LocalDate> days;
    /** All the days, and all the sittings of a day, that the timetable has, in order. */
    private final List<LocalDate> theirDays;
    private final List<Occasion> theirSittings;

    SlotFinder(List<Slot> slots, boolean dated, Collection<Occasion> occasions) {
        this.slots = slots;
        this.dated = dated;
        for (int at = 0; at < slots.size(); at++) {
            slotsOfDay.computeIfAbsent(Objects.requireNonNullElse(slots.get(at).getDate(), LocalDate.MAX),
                    date -> new ArrayList<>()).add(at + 1);
        }
        days = List.copyOf(slotsOfDay.keySet());
        theirDays = occasions.stream().map(Occasion::date).distinct().sorted().toList();
        theirSittings = occasions.stream().map(Occasion::sitting).distinct().sorted(Occasion.IN_A_DAY).toList();
    }

    /** The numbers of the slots that fit: none, one, or several if the occasion does not tell them apart. */
    List<Integer> slotsAt(Occasion occasion) {
        return daysOf(occasion).stream().flatMap(day -> within(slotsOfDay.getOrDefault(day, List.of()), occasion)
                .stream())
                .toList();
    }

    private List<LocalDate> daysOf(Occasion occasion) {
        if (occasion.day() == Occasion.Day.WEEKDAY) {
            return days.stream().filter(day -> day.getDayOfWeek() == occasion.date().getDayOfWeek()).toList();
        }
        if (occasion.day() == Occasion.Day.DATE && (dated || slotsOfDay.containsKey(occasion.date()))) {
            return List.of(occasion.date());
        }
        // Numbered days count the days that have slots. Dates laid over undated slots keep their gaps if they can.
        LocalDate first = theirDays.get(0);
        long index = occasion.day() == Occasion.Day.NUMBER
                ? ChronoUnit.DAYS.between(Collections.min(List.of(first, Occasion.FIRST_DAY)), occasion.date())
                : ChronoUnit.DAYS.between(first, theirDays.get(theirDays.size() - 1)) < days.size()
                        ? ChronoUnit.DAYS.between(first, occasion.date()) : theirDays.indexOf(occasion.date());
        if (occasion.day() == Occasion.Day.NUMBER && !dated && !days.isEmpty()) {
            return List.of(Occasion.FIRST_DAY.plusDays(index));
        }
        return index >= 0 && index < days.size() ? List.of(days.get((int) index)) : List.of();
    }

    private List<Integer> within(List<Integer> day, Occasion occasion) {
        int rank = theirSittings.indexOf(occasion.sitting());
        if (occasion.start().isPresent()) {
            List<Integer> timed = filter(day, occasion.start().get()::equals);
            return dated || !timed.isEmpty() && theirSittings.stream().allMatch(sitting -> slots.stream()
                    .anyMatch(slot -> sitting.start().equals(Optional.ofNullable(slot.getStart())))) ? timed
                            : nth(day, rank);
        }
        if (occasion.part().isEmpty()) {
            boolean fromZero = theirSittings.get(0).ordinal() < 0;
            return occasion.ordinal() == 0 ? day : nth(day, fromZero ? Math.max(0, occasion.ordinal())
                    : occasion.ordinal() - 1);
        }
        if (!dated || day.size() == theirSittings.size() && day.size() > 1) {
            return nth(day, rank);
        }
        // With only two sittings, people call the second the afternoon or the evening as they please.
        boolean hasBoth = theirSittings.stream().filter(sitting -> sitting.part()
                .orElse(Topic.MORNING) != Topic.MORNING)
                .count() > 1;
        Topic part = occasion.part().get();
        return filter(day, start -> start.isBefore(LocalTime.NOON) ? part == Topic.MORNING : part != Topic.MORNING
                && (!hasBoth || start.isBefore(EVENING) == (part == Topic.AFTERNOON)));
    }

    private List<Integer> filter(List<Integer> day, Predicate<LocalTime> starts) {
        return day.stream().filter(number -> starts.test(
                Objects.requireNonNullElse(slots.get(number - 1).getStart(), LocalTime.MAX))).toList();
    }

    private static List<Integer> nth(List<Integer> day, int index) {
        return index >= 0 && index < day.size() ? List.of(day.get(index)) : List.of();
    }
}
