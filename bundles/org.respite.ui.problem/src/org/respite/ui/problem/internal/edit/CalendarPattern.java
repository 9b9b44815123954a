package org.respite.ui.problem.internal.edit;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.respite.io.CellValues;
import org.respite.io.DateOrder;
import org.respite.io.ImportOptions.Sitting;
import org.respite.model.Slots;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Slot;

/**
 * A calendar as people describe it.
 *
 * @param times each day's sittings, such as "09:30-12:30, 14:00-17:00"; a lone time lasts three hours
 * @param holidays dates, separated by semicolons
 */
public record CalendarPattern(LocalDate first, LocalDate last, Set<DayOfWeek> weekdays, String times, String holidays) {

    private static final int USUAL_MINUTES = 180;
    private static final LocalTime USUAL_START = LocalTime.of(9, 30);
    private static final int REST_MINUTES = 90;
    private static final int LONGEST_DAY = 12 * 60;
    private static final int WORKING_DAYS = 5;
    private static final int MOST_WEEKS = 52;

    /** Two working weeks, beginning on a Monday about a month from a day. */
    public static CalendarPattern usual(LocalDate today) {
        return usual(today, 0, 0);
    }

    /** The usual calendar with more weeks, and beyond three weeks an evening sitting, to hold what it must. */
    public static CalendarPattern usual(LocalDate today, int leastSlots, int leastMinutes) {
        int minutes = Math.min(LONGEST_DAY, Math.max(USUAL_MINUTES, (leastMinutes + 29) / 30 * 30));
        int fitting = (LONGEST_DAY + REST_MINUTES) / (minutes + REST_MINUTES);
        int perDay = Math.min(fitting, leastSlots > 3 * WORKING_DAYS * 2 ? 3 : 2);
        int weeks = Math.min(MOST_WEEKS, Math.max(2, (leastSlots - 1) / (WORKING_DAYS * perDay) + 1));
        String times = IntStream.range(0, perDay)
                .mapToObj(index -> range(USUAL_START.plusMinutes((long) index * (minutes + REST_MINUTES)), minutes))
                .collect(Collectors.joining(", "));
        LocalDate monday = today.plusWeeks(4).with(TemporalAdjusters.nextOrSame(DayOfWeek.MONDAY));
        return new CalendarPattern(monday, monday.plusWeeks(weeks - 1L).with(DayOfWeek.FRIDAY),
                EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), times, "");
    }

    private static String range(LocalTime start, int minutes) {
        return Fields.time(start) + "-" + Fields.time(start.plusMinutes(minutes));
    }

    /** The nearest description of existing slots, taking the times from their fullest day. */
    public static Optional<CalendarPattern> describe(Problem problem) {
        TreeMap<LocalDate, List<Slot>> days = Slots.inOrder(problem).stream()
                .filter(slot -> problem.isDated() && slot.getDate() != null && slot.getStart() != null)
                .collect(Collectors.groupingBy(Slot::getDate, TreeMap::new, Collectors.toList()));
        if (days.isEmpty() || days.firstKey().plusDays(Fields.MOST_DAYS).isBefore(days.lastKey())) {
            return Optional.empty();
        }
        Set<DayOfWeek> weekdays = days.keySet().stream().map(LocalDate::getDayOfWeek).collect(Collectors.toSet());
        String times = Collections.max(days.values(), Comparator.comparingInt(List::size)).stream()
                .map(slot -> range(slot.getStart(), slot.getMinutes())).collect(Collectors.joining(", "));
        String holidays = days.firstKey().datesUntil(days.lastKey())
                .filter(day -> weekdays.contains(day.getDayOfWeek()) && !days.containsKey(day)).map(Fields::date)
                .collect(Collectors.joining("; "));
        return Optional.of(new CalendarPattern(days.firstKey(), days.lastKey(), weekdays, times, holidays));
    }

    /** @throws IllegalArgumentException with the reason, when this describes no slot */
    public List<Sitting> sittings() {
        if (last.isBefore(first)) {
            throw new IllegalArgumentException("The last day is before the first.");
        }
        if (first.plusDays(Fields.MOST_DAYS).isBefore(last)) {
            throw new IllegalArgumentException("That is more than a year. Check the first and last days.");
        }
        Map<LocalTime, Integer> lengths = new TreeMap<>();
        for (String time : Names.split(times.replace(',', ';'))) {
            int range = CellValues.lengthOfRange(time);
            lengths.put(CellValues.time(time), range > 0 ? range : USUAL_MINUTES);
        }
        if (lengths.isEmpty()) {
            throw new IllegalArgumentException("Give the times of each day, such as 09:30-12:30, 14:00-17:00.");
        }
        Set<LocalDate> off = daysOff();
        List<Sitting> sittings = new ArrayList<>();
        first.datesUntil(last.plusDays(1)).filter(day -> weekdays.contains(day.getDayOfWeek()) && !off.contains(day))
                .forEach(day -> lengths.forEach((start, minutes) -> sittings.add(new Sitting(day, start, minutes))));
        if (sittings.isEmpty()) {
            throw new IllegalArgumentException("No day is left. Tick more weekdays, or choose a later last day.");
        }
        return sittings;
    }

    /** The text of the holidays with a day added, or taken out if it was there. */
    public String holidaysToggling(LocalDate day) {
        Set<LocalDate> off = daysOff();
        if (!off.remove(day)) {
            off.add(day);
        }
        return off.stream().map(Fields::date).collect(Collectors.joining("; "));
    }

    private Set<LocalDate> daysOff() {
        List<String> dates = Names.split(holidays);
        DateOrder order = CellValues.dateOrder(dates);
        return dates.stream().map(date -> CellValues.date(date, order)).collect(Collectors.toCollection(TreeSet::new));
    }
}
