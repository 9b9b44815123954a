package org.respite.ui.timetable.internal.grid;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.respite.core.Session;
import org.respite.core.Session.SlotInfo;

/** A session's slots by day, and its days by week. Only days that have slots count, from 0. */
final class Days {

    private static final int WEEK = 7;

    private final List<SlotInfo> slots;
    private final List<List<Integer>> days = new ArrayList<>();
    private final int[] dayOf;
    private final DayOfWeek weekStart;

    Days(Session session) {
        slots = session.slots();
        dayOf = new int[slots.size()];
        for (int slot = 0; slot < slots.size(); slot++) {
            if (slot == 0 || !slots.get(slot).date().equals(slots.get(slot - 1).date())) {
                days.add(new ArrayList<>());
            }
            days.get(days.size() - 1).add(slot);
            dayOf[slot] = days.size() - 1;
        }
        // A working week may start on Saturday or Sunday.
        Set<DayOfWeek> used = slots.stream().map(slot -> slot.date().getDayOfWeek()).collect(Collectors.toSet());
        DayOfWeek start = DayOfWeek.MONDAY;
        while (used.size() < WEEK && used.contains(start.minus(1))) {
            start = start.minus(1);
        }
        weekStart = start;
    }

    int count() {
        return days.size();
    }

    int slotCount() {
        return dayOf.length;
    }

    int of(int slot) {
        return dayOf[slot];
    }

    List<Integer> slots(int day) {
        return days.get(day);
    }

    /** "Mon 10 May", or "Day 3". */
    String name(int day) {
        return slots.get(days.get(day).get(0)).day();
    }

    /** Whether days without exams, such as a weekend, come before this one. */
    boolean followsBreak(int day) {
        return day > 0 && !date(day - 1).plusDays(1).equals(date(day));
    }

    boolean shareWeek(int day, int other) {
        TemporalAdjuster back = TemporalAdjusters.previousOrSame(weekStart);
        return date(day).with(back).equals(date(other).with(back));
    }

    boolean spanWeeks() {
        return count() > 0 && !shareWeek(0, count() - 1);
    }

    /** The days that are in sight with this one. */
    List<Integer> around(int day, Zoom zoom) {
        return IntStream.range(0, count()).filter(other -> switch (zoom) {
            case SESSION -> true;
            case WEEK -> shareWeek(day, other);
            case DAY -> day == other;
        }).boxed().toList();
    }

    /** The slot at the same height so many days on, or that day's last; the same slot beyond either end. */
    int across(int slot, int step) {
        int day = dayOf[slot] + step;
        if (day < 0 || day >= count()) {
            return slot;
        }
        return days.get(day).get(Math.min(days.get(dayOf[slot]).indexOf(slot), days.get(day).size() - 1));
    }

    private LocalDate date(int day) {
        return slots.get(days.get(day).get(0)).date();
    }
}
