package org.respite.core.internal;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.eclipse.emf.ecore.EObject;
import org.respite.core.Session;
import org.respite.model.Slots;
import org.respite.model.problem.Competition;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Rule;
import org.respite.model.problem.Slot;
import org.respite.model.problem.Student;
import org.respite.solver.instance.Constraint;
import org.respite.solver.instance.Enrolments;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Policy;
import org.respite.solver.instance.SlotGrid;
import org.respite.solver.instance.Venue;

/** Turns a problem model into plain numbers. References to things that the problem no longer holds are dropped. */
public final class ProblemCompiler {

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.UK);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.UK);

    private final Problem problem;
    private final List<Slot> slots;
    private final Map<EObject, Integer> indexes = new HashMap<>();

    public ProblemCompiler(Problem problem) {
        this.problem = problem;
        slots = Slots.inOrder(problem);
        number(problem.getExams());
        number(slots);
        number(problem.getRooms());
    }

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
        List<Venue> rooms = problem.getRooms().stream().map(room -> new Venue(room.getSeats(), room.isShared(),
                room.getPenalty(), Set.copyOf(listOf(room.getClosed())))).toList();
        return new Instance(new Enrolments(minutes.length, examsOf, headCounts), minutes,
                new SlotGrid(periods, problem.getCompetition() == null && problem.isDated()), rooms,
                problem.getRules().stream().map(this::constraint).toList(), policy());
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

    private Constraint constraint(Rule rule) {
        List<Integer> values = switch (rule.getKind()) {
            case ONLY_SLOTS, NEVER_SLOTS -> listOf(rule.getSlots());
            case ONLY_ROOMS -> listOf(rule.getRooms());
            case DAYS_APART -> List.of(rule.getDays());
            default -> List.of();
        };
        return new Constraint(Constraint.Kind.valueOf(rule.getKind().name()), listOf(rule.getExams()), values);
    }

    private Policy policy() {
        List<Policy.Workload> workloads = problem.getWorkloadLimits().stream()
                .map(limit -> new Policy.Workload(limit.getMaxExams(), Math.max(1, limit.getDays()), limit.isHard(),
                        Math.max(0, limit.getHours()))).toList();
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
