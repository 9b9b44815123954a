package org.respite.core;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

import org.respite.core.internal.ProblemCompiler;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Student;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Strain;
import org.respite.solver.instance.Enrolments;
import org.respite.solver.instance.Instance;
import org.respite.solver.rules.During;
import org.respite.solver.rules.Rule;

/**
 * An immutable snapshot of a problem, safe to share between threads. Exams, rooms, students and rules keep the indexes
 * that they have in the model; slots are in time order.
 */
public final class Session {

    /** An exam, with the number of students who sit it. */
    public record ExamInfo(String code, String title, int minutes, String department, List<String> otherCodes,
            int students) {

        /** Every code of the exam, for printing. */
        public String allCodes() {
            return otherCodes.isEmpty() ? code : code + " / " + String.join(" / ", otherCodes);
        }
    }

    /** A slot. In an undated session the date and time only stand in; {@code day} and {@code time} are for display. */
    public record SlotInfo(int number, LocalDate date, LocalTime start, int minutes, String day, String time) {

        /** "slot 4 (Tue 11 May 09:30)". */
        public String label() {
            return "slot " + number + " (" + day + " " + time + ")";
        }
    }

    /**
     * A room. {@link Instance#rooms} says when it is closed.
     *
     * @param seats those that can be used
     * @param columns the seats in a row; 0 when unknown
     * @param blockedSeats the numbers, from 1, of the other seats
     */
    public record RoomInfo(String name, int seats, String site, List<String> features, int columns,
            Set<Integer> blockedSeats) {
        public RoomInfo(String name, int seats) {
            this(name, seats, "", List.of(), 0, Set.of());
        }
    }

    /**
     * The size of a session.
     *
     * @param density the share of all pairs of exams that have a student in common
     */
    public record Statistics(int exams, long students, long enrolments, int slots, int days, int rooms, long seats,
            long conflictingPairs, double density, int largestExam, int mostExamsPerStudent) {
    }

    private final String name;
    private final boolean dated;
    private final String timeZone;
    private final List<ExamInfo> exams;
    private final List<SlotInfo> slots;
    private final List<RoomInfo> rooms;
    private final List<String> students;
    private final People people;
    private final Instance instance;
    private final Map<String, Integer> examByCode;
    private final List<Phrasing> ownRules;
    private final List<Phrasing> limits;
    private final int rulesBeforePins;

    private Session(Problem problem) {
        ProblemCompiler compiler = new ProblemCompiler(problem);
        name = problem.getName();
        dated = problem.isDated();
        timeZone = problem.getTimeZone();
        Instance compiled = compiler.instance();
        instance = compiled.withCriteria(Services.criteriaFor(compiled));
        exams = compiler.exams(instance.enrolments());
        slots = compiler.slots();
        rooms = compiler.rooms();
        people = compiler.people();
        students = problem.getStudents().stream().map(Student::getCode).toList();
        ownRules = problem.getRules().stream().map(Phrasing::of).toList();
        limits = problem.getWorkloadLimits().stream().map(Phrasing::of).toList();
        rulesBeforePins = instance.rules().size();
        examByCode = new HashMap<>();
        for (int exam = 0; exam < exams.size(); exam++) {
            examByCode.putIfAbsent(exams.get(exam).code(), exam);
        }
        for (int exam = 0; exam < exams.size(); exam++) {
            for (String code : exams.get(exam).otherCodes()) {
                examByCode.putIfAbsent(code, exam);
            }
        }
    }

    private Session(Session base, Instance instance) {
        this.instance = instance;
        name = base.name;
        dated = base.dated;
        timeZone = base.timeZone;
        exams = base.exams;
        slots = base.slots;
        rooms = base.rooms;
        students = base.students;
        examByCode = base.examByCode;
        people = base.people;
        ownRules = base.ownRules;
        limits = base.limits;
        rulesBeforePins = base.rulesBeforePins;
    }

    /** Takes time in proportion to the enrolments. A problem that is not valid yet is taken as it is. */
    public static Session of(Problem problem) {
        return new Session(problem);
    }

    /** This session with one more rule for each pin of a schedule, after the problem's own. */
    public Session withPins(Schedule schedule) {
        List<Rule> rules = new ArrayList<>(instance.rules());
        schedule.pinned().stream().filter(schedule.assignment()::isPlaced).sorted()
                .forEach(exam -> rules.add(During.pin(exam, schedule.slot(exam))));
        return new Session(this, instance.withRules(rules));
    }

    /** This session with its timetables scored for strain too, in place of any strain that it had. */
    public Session withStrain(Strain strain) {
        List<Criterion> criteria = new ArrayList<>(criteria());
        criteria.removeIf(Strain.class::isInstance);
        criteria.add(criteria.indexOf(Criteria.THREE_IN_24_HOURS) + 1, strain);
        return new Session(this, instance.withCriteria(criteria));
    }

    /** What its timetables are scored on: the criteria that apply to it, in the order in which they are shown. */
    public List<Criterion> criteria() {
        return instance.criteria();
    }

    public Optional<Strain> strain() {
        return criteria().stream().filter(Strain.class::isInstance).map(Strain.class::cast).findFirst();
    }

    /** How messages refer to a rule: "rule 3", "pinned", or what about the people implies it. */
    public String ruleName(int rule) {
        return isOwnRule(rule) ? "rule " + (rule + 1) : rule >= rulesBeforePins ? "pinned"
                : instance.rules().get(rule).isAbsence() ? "absence" : "by default";
    }

    /** Whether a rule of the instance is the problem's rule of the same index. */
    public boolean isOwnRule(int rule) {
        return rule < ownRules.size();
    }

    Phrasing phrasingOfRule(int rule) {
        return rule >= 0 && isOwnRule(rule) ? ownRules.get(rule) : Phrasing.PLAIN;
    }

    Phrasing phrasingOfLimit(int limit) {
        return limits.get(limit);
    }

    public People people() {
        return people;
    }

    public String name() {
        return name;
    }

    public boolean isDated() {
        return dated;
    }

    public ZoneId timeZone() {
        return timeZone.isBlank() ? ZoneId.systemDefault() : ZoneId.of(timeZone);
    }

    public List<ExamInfo> exams() {
        return exams;
    }

    public List<SlotInfo> slots() {
        return slots;
    }

    public List<RoomInfo> rooms() {
        return rooms;
    }

    /** The code of each student or cohort. {@link Instance#enrolments} has their exams and head counts. */
    public List<String> students() {
        return students;
    }

    /** The session in numbers: enrolments, conflicts, slots, rooms and rules. */
    public Instance instance() {
        return instance;
    }

    /** The exam that has this code, or is cross-listed under it. */
    public OptionalInt findExam(String code) {
        Integer exam = examByCode.get(code);
        return exam == null ? OptionalInt.empty() : OptionalInt.of(exam);
    }

    public OptionalInt findStudent(String code) {
        return IntStream.range(0, students.size()).filter(student -> students.get(student).equals(code)).findFirst();
    }

    public OptionalInt findRoom(String roomName) {
        return IntStream.range(0, rooms.size()).filter(room -> rooms.get(room).name().equals(roomName)).findFirst();
    }

    /** "A, B and C". */
    public String codes(List<Integer> examIndexes) {
        return Words.list(examIndexes.stream().map(exam -> exams.get(exam).code()).toList());
    }

    /** Works out the conflicts if nothing has yet, so it does not belong on the UI thread. */
    public Statistics statistics() {
        Enrolments enrolments = instance.enrolments();
        long pairs = instance.conflicts().pairCount();
        double allPairs = exams.size() * (exams.size() - 1.0) / 2;
        return new Statistics(exams.size(),
                IntStream.range(0, students.size()).mapToLong(enrolments::headCount).sum(), enrolments.total(),
                slots.size(), instance.grid().dayCount(), rooms.size(),
                rooms.stream().mapToLong(RoomInfo::seats).sum(), pairs, pairs == 0 ? 0 : pairs / allPairs,
                exams.stream().mapToInt(ExamInfo::students).max().orElse(0),
                IntStream.range(0, students.size()).map(student -> enrolments.examsOf(student).length).max().orElse(0));
    }
}
