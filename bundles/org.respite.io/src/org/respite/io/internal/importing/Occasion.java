package org.respite.io.internal.importing;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.Optional;

import org.respite.io.DateOrder;
import org.respite.io.internal.columns.Days;
import org.respite.io.internal.columns.Shapes;
import org.respite.io.internal.columns.Sittings;
import org.respite.io.internal.columns.Topic;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.Dates;
import org.respite.io.internal.text.Times;
import org.respite.io.internal.text.Words;
import org.respite.model.Slots;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;

/**
 * When a slot or an exam is, as far as a table says: a day, by date, number or weekday, and a time or a sitting.
 *
 * @param date for a day with no date, the day of an undated calendar that stands for it
 * @param ordinal which of its day's sittings it is, from 1; 0 when that is not said
 */
public record Occasion(LocalDate date, Day day, Optional<LocalTime> start, Optional<Topic> part, int ordinal) {

    /** How the day was given. */
    public enum Day { DATE, NUMBER, WEEKDAY }

    /** A Monday, on which every undated calendar begins. */
    public static final LocalDate FIRST_DAY = firstUndatedDay();
    public static final Comparator<Occasion> IN_A_DAY = Comparator
            .comparing((Occasion occasion) -> occasion.start().orElse(LocalTime.MIN))
            .thenComparing(occasion -> occasion.part().orElse(Topic.MORNING)).thenComparingInt(Occasion::ordinal);

    /** No sitting after the morning starts before this hour of the day. */
    private static final int FIRST_HOUR = 10;

    /**
     * @param time a time of day or a range; may be empty, or stand in the day's cell
     * @param sitting a number or a word such as "morning", perhaps with its times; may be empty
     */
    public static Occasion of(String day, String time, String sitting, DateOrder order) throws BadValue {
        String clock = clockOf(day, time, sitting);
        Optional<Topic> part = Sittings.partOfDay(sitting.isEmpty() ? time : sitting);
        Optional<LocalTime> start = clock.isEmpty() ? Optional.empty() : Optional.of(Times.start(clock));
        if (part.filter(later -> later != Topic.MORNING).isPresent()) {
            // "Afternoon (2:00-5:00)" is on the twelve-hour clock.
            start = start.map(at -> at.getHour() > 0 && at.getHour() < FIRST_HOUR ? at.plusHours(12) : at);
        }
        int ordinal = Sittings.ordinal(sitting) + (sitting.equals("0") ? -1 : 0);
        if (start.isEmpty() && part.isEmpty() && ordinal == 0 && !sitting.isEmpty()) {
            throw new BadValue(Words.quote(sitting) + " is not a sitting.",
                    "Write its time, its number within the day, or morning, afternoon or evening.");
        }
        Optional<DayOfWeek> weekday = Days.weekday(day);
        Day kind = weekday.isPresent() ? Day.WEEKDAY : Days.isUndated(day) ? Day.NUMBER : Day.DATE;
        LocalDate date = kind == Day.DATE ? Dates.parse(day, order)
                : FIRST_DAY.plusDays(weekday.map(DayOfWeek::getValue).orElse(Days.number(day)) - 1L);
        return start.isPresent() ? new Occasion(date, kind, start, Optional.empty(), 0)
                : new Occasion(date, kind, start, part, part.isPresent() ? 0 : ordinal);
    }

    /** The text that gives the time or range, in whichever cell it stands; empty when none does. */
    public static String clockOf(String day, String time, String sitting) {
        if (!time.isEmpty()) {
            return Sittings.partOfDay(time).isPresent() && !Shapes.isTime(time) && !Words.key(time).equals("noon")
                    ? Sittings.timeIn(time) : time;
        }
        String within = Sittings.timeIn(sitting);
        return within.isEmpty() ? Dates.timeIn(day) : within;
    }

    Occasion on(LocalDate other) {
        return new Occasion(other, day, start, part, ordinal);
    }

    /** The sitting alone, which is equal from day to day. */
    public Occasion sitting() {
        return on(FIRST_DAY);
    }

    private static LocalDate firstUndatedDay() {
        Problem problem = ProblemFactory.eINSTANCE.createProblem();
        Slots.addUndated(problem, 1, 1);
        return problem.getSlots().get(0).getDate();
    }
}
