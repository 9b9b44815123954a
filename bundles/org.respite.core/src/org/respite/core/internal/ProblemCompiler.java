package org.respite.core.internal;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.EObject;
import org.respite.core.People;
import org.respite.core.Session;
import org.respite.io.CellValues;
import org.respite.model.Slots;
import org.respite.model.Strength;
import org.respite.model.problem.Competition;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.Slot;
import org.respite.model.problem.Student;
import org.respite.solver.instance.Arrangements;
import org.respite.solver.instance.Enrolments;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Policy;
import org.respite.solver.instance.SlotGrid;
import org.respite.solver.instance.Times;
import org.respite.solver.instance.Venue;
import org.respite.solver.rules.AcceptClash;
import org.respite.solver.rules.Between;
import org.respite.solver.rules.During;
import org.respite.solver.rules.Early;
import org.respite.solver.rules.InRooms;
import org.respite.solver.rules.InstructorsApart;
import org.respite.solver.rules.LeastGap;
import org.respite.solver.rules.NoRoom;
import org.respite.solver.rules.OwnRoom;
import org.respite.solver.rules.SameRoom;
import org.respite.solver.rules.SeatCap;

/** Turns a problem model into plain numbers. References to things that the problem no longer holds are dropped. */
public final class ProblemCompiler {

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.UK);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.UK);

    private final Problem problem;
    private final List<Slot> slots;
    private final Map<EObject, Integer> indexes = new HashMap<>();
    private final TimesCompiler times;
    private final PeopleCompiler peopleCompiler;
    private final People people;

    public ProblemCompiler(Problem problem) {
        this.problem = problem;
        slots = Slots.inOrder(problem);
        number(problem.getExams());
        number(slots);
        number(problem.getRooms());
        times = new TimesCompiler(slots());
        peopleCompiler = new PeopleCompiler(problem, times);
        people = peopleCompiler.people();
    }

    public People people() {
        return people;
    }

    /** The problem's own rules come first, with their indexes, and then those that its people imply. */
    public Instance instance() {
        List<Student> students = problem.getStudents();
        int[][] examsOf = new int[students.size()][];
        int[] headCounts = new int[students.size()];
        for (int student = 0; student < examsOf.length; student++) {
            examsOf[student] = indexesOf(students.get(student).getExams());
            headCounts[student] = Math.max(0, students.get(student).getHeadCount());
        }
        // The times of an undated session only stand in, so no exam can be too long for them.
        int[] minutes = problem.getExams().stream().mapToInt(exam -> problem.isDated() ? exam.getMinutes() : 0)
                .toArray();
        List<SlotGrid.Period> periods = slots.stream().map(slot -> new SlotGrid.Period((int) date(slot).toEpochDay(),
                start(slot).toSecondOfDay() / 60, slot.getMinutes(), slot.getPenalty())).toList();
        Enrolments enrolments = new Enrolments(minutes.length, examsOf, headCounts);
        Arrangements arrangements = peopleCompiler.arrangements();
        List<org.respite.solver.rules.Rule> rules = new ArrayList<>();
        problem.getRules().forEach(rule -> rules.add(rule(rule, enrolments)));
        if (rules.stream().noneMatch(InstructorsApart.class::isInstance) && !sharingAnInstructor().isEmpty()) {
            rules.add(new InstructorsApart(sharingAnInstructor(), Strength.PREFERABLY.points()));
        }
        rules.addAll(peopleCompiler.absences(people, enrolments, arrangements));
        rules.addAll(peopleCompiler.absencesInTurn(rules, people, enrolments, arrangements));
        return new Instance(enrolments, minutes,
                new SlotGrid(periods, problem.getCompetition() == null && problem.isDated()),
                problem.getRooms().stream().map(this::venue).toList(), rules, policy(), arrangements);
    }

    private Venue venue(Room room) {
        Times closed = times.of(listOf(room.getClosed()), room.getClosedWhen());
        return new Venue(room.getSeats() - blockedSeats(room).size(), room.isShared(), room.getPenalty(),
                IntStream.range(0, slots.size()).filter(slot -> closed.meets(slot, 1)).boxed()
                        .collect(Collectors.toSet()),
                closed, peopleCompiler.site(room.getSite()), PeopleCompiler.features(room.getFeatures()),
                room.isReserved());
    }

    private static Set<Integer> blockedSeats(Room room) {
        return room.getBlockedSeats().stream().filter(seat -> seat >= 1 && seat <= room.getSeats())
                .collect(Collectors.toUnmodifiableSet());
    }

    public List<Session.RoomInfo> rooms() {
        return problem.getRooms().stream().map(room -> new Session.RoomInfo(room.getName(),
                room.getSeats() - blockedSeats(room).size(), room.getSite().strip(), List.copyOf(room.getFeatures()),
                Math.max(0, room.getColumns()), blockedSeats(room))).toList();
    }

    public List<Session.ExamInfo> exams(Enrolments enrolments) {
        List<Session.ExamInfo> exams = new ArrayList<>();
        for (Exam exam : problem.getExams()) {
            exams.add(new Session.ExamInfo(exam.getCode(), exam.getTitle(), exam.getMinutes(), exam.getDepartment(),
                    List.copyOf(exam.getOtherCodes()), enrolments.size(exams.size())));
        }
        return List.copyOf(exams);
    }

    public List<Session.SlotInfo> slots() {
        List<Session.SlotInfo> infos = new ArrayList<>();
        int inDay = 0;
        for (Slot slot : slots) {
            LocalDate date = date(slot);
            inDay = !infos.isEmpty() && infos.get(infos.size() - 1).date().equals(date) ? inDay + 1 : 1;
            long dayNumber = date.toEpochDay() - date(slots.get(0)).toEpochDay() + 1;
            infos.add(new Session.SlotInfo(infos.size() + 1, date, start(slot), slot.getMinutes(),
                    problem.isDated() ? DAY.format(date) : "Day " + dayNumber,
                    problem.isDated() ? TIME.format(start(slot)) : "sitting " + inDay));
        }
        return List.copyOf(infos);
    }

    private org.respite.solver.rules.Rule rule(Rule rule, Enrolments enrolments) {
        List<Integer> exams = listOf(rule.getExams());
        int weight = Math.max(0, rule.getWeight());
        return switch (rule.getKind()) {
            case SAME_SLOT, DIFFERENT_SLOT, SAME_DAY, BEFORE, IMMEDIATELY_BEFORE, DAYS_APART ->
                new Between(Between.Relation.valueOf(rule.getKind().name()), exams, rule.getDays(), weight);
            case DIFFERENT_DAY -> new Between(Between.Relation.DAYS_APART, exams, 1, weight);
            case ONLY_SLOTS, NEVER_SLOTS ->
                new During(exams, timesOf(rule), rule.getKind() == RuleKind.ONLY_SLOTS, weight);
            case ONLY_ROOMS -> new InRooms(exams, listOf(rule.getRooms()), weight);
            case OWN_ROOM -> new OwnRoom(exams, weight);
            case SAME_ROOM -> new SameRoom(exams, weight);
            case NO_ROOM -> new NoRoom(exams);
            case EARLY -> new Early(exams, weight);
            case ACCEPT_CLASH -> new AcceptClash(exams);
            case INSTRUCTORS_APART -> new InstructorsApart(sharingAnInstructor(), weight);
            case MIN_GAP -> new LeastGap(rule.getAmount(), audience(rule.getProgrammes(), rule.getStudents()), weight);
            case SEAT_LIMIT, DAILY_SEAT_LIMIT ->
                new SeatCap(rule.getAmount(), rule.getKind() == RuleKind.DAILY_SEAT_LIMIT, weight);
            case LARGE_FIRST -> {
                List<Integer> large = IntStream.range(0, enrolments.examCount())
                        .filter(exam -> enrolments.size(exam) > rule.getAmount()).boxed().toList();
                yield rule.getSlots().isEmpty() && rule.getWhen().isBlank() ? new Early(large, weight)
                        : new During(large, timesOf(rule), true, weight);
            }
        };
    }

    private Times timesOf(Rule rule) {
        return times.of(listOf(rule.getSlots()), rule.getWhen());
    }

    private List<List<Integer>> sharingAnInstructor() {
        return people.staff().stream().map(People.StaffInfo::exams).flatMap(PeopleCompiler::pairs).distinct().toList();
    }

    private Optional<Set<Integer>> audience(List<String> programmes, List<Student> named) {
        if (programmes.isEmpty() && named.isEmpty()) {
            return Optional.empty();
        }
        Set<String> folded = programmes.stream().map(CellValues::programme).collect(Collectors.toSet());
        Set<String> spellings = problem.getStudents().stream().map(Student::getProgramme).distinct()
                .filter(name -> folded.contains(CellValues.programme(name))).collect(Collectors.toSet());
        Set<Student> chosen = new HashSet<>(named);
        List<Student> all = problem.getStudents();
        return Optional.of(IntStream.range(0, all.size()).filter(student -> chosen.contains(all.get(student))
                || spellings.contains(all.get(student).getProgramme())).boxed()
                .collect(Collectors.toUnmodifiableSet()));
    }

    private Policy policy() {
        List<Policy.Workload> workloads = problem.getWorkloadLimits().stream()
                .map(limit -> new Policy.Workload(limit.getMaxExams(), Math.max(1, limit.getDays()), limit.isHard(),
                        Math.max(0, limit.getHours()),
                        limit.getWeight() > 0 ? limit.getWeight() : Policy.Workload.USUAL_WEIGHT,
                        audience(limit.getProgrammes(), limit.getStudents())))
                .toList();
        Competition weights = problem.getCompetition();
        Optional<Policy.Itc2007> competition = weights == null ? Optional.empty()
                : Optional.of(new Policy.Itc2007(weights.getTwoInARow(), weights.getTwoInADay(),
                        weights.getPeriodSpread(), weights.getMixedDurations(), weights.getFrontLoadExams(),
                        weights.getFrontLoadSlots(), weights.getFrontLoadPenalty()));
        return new Policy(problem.getSeatLimit(), problem.isSplitExams(), problem.isFewestDays(), workloads,
                competition);
    }

    private void number(List<? extends EObject> elements) {
        for (int index = 0; index < elements.size(); index++) {
            indexes.put(elements.get(index), index);
        }
    }

    private int[] indexesOf(List<? extends EObject> elements) {
        int[] found = new int[elements.size()];
        int count = 0;
        for (EObject element : elements) {
            Integer index = indexes.get(element);
            if (index != null) {
                found[count++] = index;
            }
        }
        return count == found.length ? found : Arrays.copyOf(found, count);
    }

    private List<Integer> listOf(List<? extends EObject> elements) {
        return Arrays.stream(indexesOf(elements)).boxed().toList();
    }

    private static LocalDate date(Slot slot) {
        return slot.getDate() == null ? LocalDate.EPOCH : slot.getDate();
    }

    private static LocalTime start(Slot slot) {
        return slot.getStart() == null ? LocalTime.MIDNIGHT : slot.getStart();
    }
}
