package org.respite.core.seating;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.core.Session;
import org.respite.core.seating.Notice.Change;
import org.respite.core.seating.Notice.Entry;
import org.respite.model.timetable.Placement;
import org.respite.model.timetable.Seating;
import org.respite.model.timetable.Timetable;
import org.respite.solver.instance.Enrolments;

/** The difference between two publications, person by person. It goes by value, so those who have left are told too. */
public final class Notices {

    /** Each person's entries, by the exam or time that makes two of them the same one. */
    private static final class Diaries {
        private final Map<String, Map<String, Entry>> byPerson = new LinkedHashMap<>();

        void add(String person, String key, Entry entry) {
            byPerson.computeIfAbsent(person, absent -> new LinkedHashMap<>(4)).put(key, entry);
        }

        Map<String, Entry> of(String person) {
            return byPerson.getOrDefault(person, Map.of());
        }
    }

    private Notices() {
    }

    /**
     * Students first, and then staff. Where the earlier timetable has no seats for an exam, or only some that were out
     * of date, today's students are taken to have been told its time and rooms.
     */
    public static List<Notice> between(Timetable earlier, Allocation now) {
        Bookings before = Bookings.of(earlier);
        SeatPlan plan = now.seats();
        Diaries students = new Diaries();
        for (Seat seat : plan.seats()) {
            String code = plan.session().exams().get(seat.exam()).code();
            students.add(plan.candidate(seat), code, new Entry(code,
                    Bookings.Place.of(plan.session(), seat.room(), seat.slot(), seat.start(), seat.minutes()),
                    seat.number()));
        }
        return Stream.concat(compare(false, studentsBefore(earlier, before, plan), students),
                compare(true, staff(before.duties()), staff(now.dutyLines(now.rota().duties().stream())))).toList();
    }

    private static Diaries staff(List<Bookings.DutyLine> duties) {
        Diaries diaries = new Diaries();
        for (Bookings.DutyLine duty : duties) {
            Entry entry = new Entry((duty.senior() ? Duty.Role.SENIOR : Duty.Role.INVIGILATOR).text(), duty.place(), 0);
            diaries.add(duty.staff(), entry.time(), entry);
        }
        return diaries;
    }

    private static Diaries studentsBefore(Timetable earlier, Bookings before, SeatPlan plan) {
        Session session = plan.session();
        Map<String, List<Bookings.SeatRun>> runs = before.seats().stream()
                .collect(Collectors.groupingBy(Bookings.SeatRun::exam));
        Diaries diaries = new Diaries();
        for (Placement placement : earlier.getPlacements().stream().filter(one -> one.getSlot() > 0).toList()) {
            OptionalInt exam = session.findExam(placement.getExam());
            String code = exam.isPresent() ? session.exams().get(exam.getAsInt()).code() : placement.getExam();
            Entry told = entryOf(placement, code, session);
            List<Bookings.SeatRun> own = runs.getOrDefault(placement.getExam(), List.of());
            if (own.stream().anyMatch(run -> new Entry(code, run.place(), 0).time().equals(told.time())
                    || run.place().slot() == told.slot())) {
                own.forEach(run -> SeatText.read(run.students()).forEach(one -> diaries.add(
                        SeatPlan.candidate(one.student(), one.member(), one.ofCohort()), code,
                        new Entry(code, run.place(), one.number()))));
            } else if (exam.isPresent()) {
                candidates(plan, exam.getAsInt()).forEach(person -> diaries.add(person, code, told));
            }
        }
        return diaries;
    }

    private static Entry entryOf(Placement placement, String code, Session session) {
        boolean dated = session.isDated() && placement.getDate() != null && placement.getStart() != null;
        return new Entry(code, placement.getSlot(),
                dated ? Optional.of(placement.getDate().atTime(placement.getStart())) : Optional.empty(), 0,
                placement.getSeatings().stream().map(Seating::getRoom).collect(Collectors.joining(";")), 0);
    }

    private static Stream<String> candidates(SeatPlan plan, int exam) {
        Enrolments enrolments = plan.session().instance().enrolments();
        return Arrays.stream(enrolments.studentsOf(exam)).boxed()
                .flatMap(student -> IntStream.range(0, enrolments.headCount(student))
                        .mapToObj(member -> plan.candidate(student, member)));
    }

    private static Stream<Notice> compare(boolean staff, Diaries before, Diaries after) {
        return union(after.byPerson, before.byPerson).map(person -> {
            Map<String, Entry> was = before.of(person);
            Map<String, Entry> is = after.of(person);
            return new Notice(staff, person, union(is, was)
                    .map(key -> new Change(Optional.ofNullable(was.get(key)), Optional.ofNullable(is.get(key))))
                    .filter(change -> change.before().isEmpty() || change.after().isEmpty()
                            || differ(change.before().get(), change.after().get())).toList());
        }).filter(notice -> !notice.changes().isEmpty());
    }

    private static Stream<String> union(Map<String, ?> first, Map<String, ?> second) {
        return Stream.concat(first.keySet().stream(), second.keySet().stream().filter(key -> !first.containsKey(key)));
    }

    private static boolean differ(Entry before, Entry after) {
        boolean moved = before.start().isPresent() && after.start().isPresent() ? !before.start().equals(after.start())
                : before.slot() != after.slot();
        if (before.minutes() == 0) {
            return moved || !before.room().isEmpty() && !List.of(before.room().split(";")).contains(after.room());
        }
        return moved || before.minutes() != after.minutes() || !before.room().equals(after.room())
                || before.seat() != after.seat() || !before.what().equals(after.what());
    }
}
