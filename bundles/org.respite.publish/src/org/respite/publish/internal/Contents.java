package org.respite.publish.internal;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

import org.respite.core.Assessment;
import org.respite.core.Assessment.Violation;
import org.respite.core.RuleText;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Session.ExamInfo;
import org.respite.core.Session.SlotInfo;
import org.respite.core.StudentLoad;
import org.respite.core.StudentLoads;
import org.respite.core.Words;
import org.respite.core.solve.Judges;
import org.respite.publish.internal.Sitting.RoomShare;
import org.respite.publish.internal.Sitting.When;
import org.respite.publish.internal.StaffReport.Figure;
import org.respite.publish.internal.StaffReport.HardPressed;
import org.respite.solver.Judge;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.instance.Wish;

/** Gathers what is to be published from a session and its schedule. One serves any number of students. */
public final class Contents {

    private static final int WORST_OFF_LISTED = 100;
    private static final int BROKEN_RULES_LISTED = 200;
    private static final String DRAFT = "Draft: this timetable is incomplete or breaks a rule.";
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter SHORT_DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);
    private static final Comparator<Sitting> BY_TIME = Comparator.comparing((Sitting each) -> each.when().start())
            .thenComparing(Sitting::code, Alphabet.ORDER);

    private final Session session;
    private final Schedule schedule;
    private final Assessment assessment;
    private final List<Sitting> byExam;
    private final Map<String, Integer> students = new HashMap<>();

    public Contents(Session session, Schedule schedule, Assessment assessment) {
        this.session = session;
        this.schedule = schedule;
        this.assessment = assessment;
        this.byExam = IntStream.range(0, session.exams().size()).mapToObj(this::sitting).toList();
        for (int student = 0; student < session.students().size(); student++) {
            students.putIfAbsent(session.students().get(student), student);
        }
    }

    /** The exams of a student who is known to exist, or of the whole session. */
    public List<Integer> exams(Optional<String> student) {
        return student.map(code -> Objects.requireNonNull(students.get(code)))
                .map(index -> Arrays.stream(session.instance().enrolments().examsOf(index)))
                .orElseGet(() -> IntStream.range(0, session.exams().size())).boxed().toList();
    }

    /** @param student who is known to exist; empty for the whole session */
    public Publication publication(Optional<String> student, Edition edition, ZoneId zone) {
        return new Publication(session.name(), student, assessment.feasible() ? "" : DRAFT, session.isDated(), edition,
                zone, sittings(exams(student)));
    }

    public StaffReport staffReport(Optional<Judge> judge) {
        Session.Statistics size = session.statistics();
        List<Figure> figures = new ArrayList<>(List.of(new Figure("Exams", size.exams()),
                new Figure("Students", size.students()), new Figure("Enrolments", size.enrolments()),
                new Figure("Slots", size.slots()), new Figure("Clashes", assessment.score().clashes())));
        for (Criterion criterion : session.criteria()) {
            figures.add(new Figure(criterion.name(), assessment.scores().get(criterion)));
        }
        List<String> broken = new ArrayList<>(
                assessment.violations().stream().limit(BROKEN_RULES_LISTED).map(Violation::message).toList());
        if (assessment.violations().size() > broken.size()) {
            broken.add("And " + Words.number(assessment.violations().size() - broken.size()) + " more.");
        }
        broken.addAll(assessment.remarks());
        StudentLoads loads = new StudentLoads(session, schedule,
                judge.orElseGet(() -> Judges.byDefault(session, assessment.score())));
        return new StaffReport(figures, assessment.wishesWorthShowing().stream().map(this::wish).toList(), broken,
                session.criteria().stream().filter(each -> StudentLoads.fallsOnStudents(session, each)).toList(),
                loads.worstOff(WORST_OFF_LISTED).stream().map(this::hardPressed).toList());
    }

    private Figure wish(Wish.Tally tally) {
        return new Figure(RuleText.describe(session, tally.wish()) + ": "
                + (tally.missed() == 0 ? "met" : "missed " + Words.count(tally.missed(), "time")), tally.points());
    }

    private HardPressed hardPressed(StudentLoad load) {
        return new HardPressed(load.code(), load.headCount(), load.clashes(), load.scores(), sittings(load.exams()));
    }

    /** In time order. */
    public List<Sitting> sittings(List<Integer> exams) {
        return exams.stream().map(byExam::get).sorted(BY_TIME).toList();
    }

    private Sitting sitting(int exam) {
        ExamInfo info = session.exams().get(exam);
        List<RoomShare> rooms = schedule.seats(exam).stream()
                .map(seats -> new RoomShare(session.rooms().get(seats.room()).name(), seats.count())).toList();
        When when = schedule.assignment().isPlaced(exam) ? when(session.slots().get(schedule.slot(exam)), info)
                : When.NEVER;
        return new Sitting(info.code(), info.otherCodes(), info.title(), info.department(), info.minutes(),
                info.students(), when, rooms, schedule.isPinned(exam));
    }

    /** An exam of unknown length is shown as filling its slot. */
    private When when(SlotInfo slot, ExamInfo exam) {
        LocalDateTime start = slot.date().atTime(slot.start());
        LocalDateTime end = start.plusMinutes(exam.minutes() > 0 ? exam.minutes() : slot.minutes());
        if (!session.isDated()) {
            return new When(slot.number(), start, end, slot.day(), slot.day(), "Slot " + slot.number());
        }
        return new When(slot.number(), start, end, DAY.format(start), SHORT_DAY.format(start),
                TIME.format(start) + "–" + TIME.format(end));
    }
}
