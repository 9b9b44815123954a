package org.respite.core.whatif;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.respite.io.CellValues;
import org.respite.io.InputException;
import org.respite.model.Slots;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Slot;

/** The days of a problem's calendar, and how that calendar would go on. */
final class ExamDays {
    static final int MOST_MORE = 60;

    private static final int USUAL_BREAK = 60;
    private static final int LATEST_END = 22 * 60;
    private static final int WEEK = 7;

    record Hours(LocalTime start, int minutes) {
        static Hours of(Slot slot) {
            return new Hours(slot.getStart(), slot.getMinutes());
        }

        int from() {
            return (int) Duration.between(LocalTime.MIDNIGHT, start).toMinutes();
        }

        int to() {
            return from() + minutes;
        }

        boolean overlaps(Hours other) {
            return from() < other.to() && other.from() < to();
        }

        @Override
        public String toString() {
            return start + "-" + start.plusMinutes(minutes);
        }
    }

    private final boolean dated;
    private final NavigableMap<LocalDate, List<Slot>> days = new TreeMap<>();
    /** One of the days with the commonest hours; of those equally common, the fuller. */
    private final List<Slot> usual;

    /** The problem must be valid. */
    ExamDays(Problem problem) {
        dated = problem.isDated();
        Slots.inOrder(problem)
                .forEach(slot -> days.computeIfAbsent(slot.getDate(), day -> new ArrayList<>()).add(slot));
        List<List<Hours>> patterns = days.values().stream().map(ExamDays::pattern).toList();
        usual = Collections.max(days.values(), Comparator
                .comparingInt((List<Slot> day) -> Collections.frequency(patterns, pattern(day)))
                .thenComparingInt(List::size));
    }

    private static List<Hours> pattern(List<Slot> day) {
        return day.stream().map(Hours::of).toList();
    }

    int count() {
        return days.size();
    }

    List<Slot> slotsOfLast(int count) {
        return days.values().stream().skip((long) days.size() - count).flatMap(List::stream).toList();
    }

    /** New slots for the next days of the week on which exams are held, each day like the same one a week before. */
    List<Slot> following(int count) {
        if (!dated) {
            return followingUndated(count);
        }
        Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
        days.keySet().forEach(day -> weekdays.add(day.getDayOfWeek()));
        if (days.lastKey().isBefore(days.firstKey().plusDays(WEEK - 1L))) {
            weekdays.addAll(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
        }
        List<Slot> slots = new ArrayList<>();
        Stream.iterate(days.lastKey().plusDays(1), day -> day.plusDays(1))
                .filter(day -> weekdays.contains(day.getDayOfWeek())).limit(count).forEach(day -> {
                    for (Slot like : modelFor(day.getDayOfWeek())) {
                        Slot slot = EcoreUtil.copy(like);
                        slot.setDate(day);
                        slots.add(slot);
                    }
                });
        return slots;
    }

    /** Such a calendar is remembered as two numbers, so only its last day may be short. */
    private List<Slot> followingUndated(int count) {
        int taken = days.lastEntry().getValue().size();
        return IntStream.range(taken, taken + count * usual.size()).mapToObj(index -> {
            Slot slot = EcoreUtil.copy(usual.get(index % usual.size()));
            slot.setDate(days.lastKey().plusDays(index / usual.size()));
            return slot;
        }).toList();
    }

    private List<Slot> modelFor(DayOfWeek weekday) {
        return days.descendingMap().values().stream()
                .filter(day -> day.get(0).getDate().getDayOfWeek() == weekday).findFirst().orElse(usual);
    }

    /** As long as the last of a usual day, and after the shortest break of such a day. */
    Optional<Hours> nextSitting() {
        List<Hours> hours = pattern(usual);
        Hours last = Collections.max(hours, Comparator.comparingInt(Hours::to));
        int rest = IntStream.range(1, hours.size()).map(at -> hours.get(at).from() - hours.get(at - 1).to())
                .filter(gap -> gap >= 0).min().orElse(USUAL_BREAK);
        return last.to() + rest + last.minutes() > LATEST_END ? Optional.empty()
                : Optional.of(new Hours(last.start().plusMinutes((long) last.minutes() + rest), last.minutes()));
    }

    /** With no real calendar the hours only stand in: they are the last minute of the day. */
    Hours hoursOf(Question.Sitting question) throws InputException {
        String text = question.hours().strip();
        if (!dated) {
            Questions.require(text.isEmpty(), "The slots of this problem have no times.",
                    "Ask for another sitting without giving its hours.");
            return new Hours(LocalTime.of(23, 59), 1);
        }
        Optional<Hours> hours = text.isEmpty() ? nextSitting() : parse(text);
        Questions.require(hours.isPresent(), text.isEmpty() ? "A sitting after the last would end too late."
                : text + " is not the hours of a sitting.", "Give its start and end, as in 18:00-20:00.");
        Questions.require(!openTo(hours.orElseThrow()).isEmpty(), "A sitting at " + hours.orElseThrow()
                + " would overlap another.", "Choose hours that are free.");
        return hours.orElseThrow();
    }

    private static Optional<Hours> parse(String text) {
        try {
            return Optional.of(new Hours(CellValues.time(text), CellValues.lengthOfRange(text)))
                    .filter(hours -> hours.minutes() > 0);
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    /** The days on which these hours are free. One that is shorter than usual, as a Saturday may be, stays so. */
    List<List<Slot>> openTo(Hours hours) {
        return days.values().stream()
                .filter(day -> day.size() >= usual.size() && pattern(day).stream().noneMatch(hours::overlaps)).toList();
    }
}
