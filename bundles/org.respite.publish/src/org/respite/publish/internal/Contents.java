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
import java.util.stream.Stream;

import org.respite.core.Assessment;
import org.respite.core.Assessment.Violation;
import org.respite.core.RuleText;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Session.ExamInfo;
import org.respite.core.Session.SlotInfo;
import org.respite.core.StudentLoad;
import org.respite.core.StudentLoads;
import org.respite.core.Timetables;
import org.respite.core.Words;
import org.respite.core.solve.Judges;
import org.respite.model.timetable.Placement;
import org.respite.model.timetable.Timetable;
import org.respite.model.timetable.TimetableFactory;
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
    private static final String AS_ARRANGED = "As arranged with you";
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter SHORT_DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);
    private static final Comparator<Sitting> BY_TIME = Comparator.comparing((Sitting each) -> each.when().start())
            .thenComparing(Sitting::code, Alphabet.ORDER);

    private final Session session;
    private final Schedule schedule;
    private final Assessment assessment;
    private final Schedule shown;
    private final List<Sitting> byExam;
    private final List<Sitting> shownByExam;
    private final Map<String, Integer> students = new HashMap<>();

    public Contents(Session session, Schedule schedule, Assessment assessment) {
        this(session, schedule, SeparateRooms.hidden(session, schedule), assessment);
    }

    /** @param shown the schedule without its {@link SeparateRooms} */
    public Contents(Session session, Schedule schedule, Schedule shown, Assessment assessment) {
        this.shown = shown;
        this.session = session;
        this.schedule = schedule;
        this.assessment = assessment;
        this.byExam = IntStream.range(0, session.exams().size()).mapToObj(exam -> sitting(exam, schedule)).toList();
        this.shownByExam = IntStream.range(0, session.exams().size()).mapToObj(exam -> sitting(exam, shown)).toList();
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

    /**
     * For anyone to read, or for one student, who sees their own end times.
     *
     * @param student who is known to exist; empty for the whole session
     */
    public Publication publication(Optional<String> student, Edition edition, ZoneId zone) {
        return publication(student, edition, zone, exams(student).stream()
                .map(exam -> student.map(students::get).map(index -> own(exam, index)).orElse(shownByExam.get(exam))));
    }

    /** With the separate rooms. */
    public Publication forStaff(Edition edition, ZoneId zone) {
        return publication(Optional.empty(), edition, zone, byExam.stream());
    }

    private Publication publication(Optional<String> student, Edition edition, ZoneId zone, Stream<Sitting> sittings) {
        return new Publication(session.name(), student, assessment.feasible() ? "" : DRAFT, session.isDated(), edition,
                zone, sittings.sorted(BY_TIME).toList());
    }

    /** The table that anyone may read, or one student, who is not sent to a main room if they sit elsewhere. */
    public Timetable table(Optional<String> student) {
        Timetable timetable = TimetableFactory.eINSTANCE.createTimetable();
        for (int exam : exams(student)) {
            Placement placement = Timetables.placement(session, shown, exam);
            if (student.map(students::get).filter(index -> sitsApart(index, exam)).isPresent()) {
                placement.getSeatings().clear();
            }
            timetable.getPlacements().add(placement);
        }
        return timetable;
    }

    /** As anyone may read it. */
    public Sitting sitting(int exam) {
        return shownByExam.get(exam);
    }

    private Sitting own(int exam, int student) {
        Sitting common = sitting(exam);
        if (!common.placed()) {
            return common;
        }
        int slot = schedule.slot(exam);
        LocalDateTime start = common.when().start();
        return new Sitting(common.code(), common.otherCodes(), common.title(), common.department(), common.minutes(),
                common.students(), when(slot, start, start.plusMinutes(session.instance().length(exam, slot, student))),
                sitsApart(student, exam) ? List.of(new RoomShare(AS_ARRANGED, 0)) : common.rooms(), common.pinned());
    }

    private boolean sitsApart(int student, int exam) {
        return !schedule.seats(exam).isEmpty() && SeparateRooms.areFor(session.instance(), student, exam);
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

    private Sitting sitting(int exam, Schedule seated) {
        ExamInfo info = session.exams().get(exam);
        List<RoomShare> rooms = seated.seats(exam).stream()
                .map(seats -> new RoomShare(session.rooms().get(seats.room()).name(), seats.count())).toList();
        When when = schedule.assignment().isPlaced(exam) ? when(session.slots().get(schedule.slot(exam)), info)
                : When.NEVER;
        return new Sitting(info.code(), info.otherCodes(), info.title(), info.department(), info.minutes(),
                info.students(), when, rooms, schedule.isPinned(exam));
    }

    /** An exam of unknown length is shown as filling its slot. */
    private When when(SlotInfo slot, ExamInfo exam) {
        LocalDateTime start = slot.date().atTime(slot.start());
        return when(slot.number() - 1, start, start.plusMinutes(exam.minutes() > 0 ? exam.minutes() : slot.minutes()));
    }

    /** A stretch of time that belongs to a slot, in words. */
    public When when(int slotIndex, LocalDateTime start, LocalDateTime end) {
        SlotInfo slot = session.slots().get(slotIndex);
        if (!session.isDated()) {
            return new When(slot.number(), start, end, slot.day(), slot.day(), "Slot " + slot.number());
        }
        return new When(slot.number(), start, end, DAY.format(start), SHORT_DAY.format(start),
                TIME.format(start) + "–" + TIME.format(end));
    }
}
