package org.respite.core.explain;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;

import org.eclipse.emf.ecore.EObject;
import org.respite.core.Words;
import org.respite.io.Limits;
import org.respite.model.RuleKinds;
import org.respite.model.Slots;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.Slot;
import org.respite.model.problem.Student;
import org.respite.model.problem.WorkloadLimit;

/** Checks that each part of a problem makes sense on its own. {@link Obstacles} looks at how they fit together. */
public final class ProblemValidator {

    /** Sums of points stay exact in the search's single-precision tables. */
    private static final int MOST_WEIGHT = 1_000_000;

    private final Problem problem;
    private final List<Finding> findings = new ArrayList<>();

    private ProblemValidator(Problem problem) {
        this.problem = problem;
    }

    public static List<Finding> validate(Problem problem) {
        ProblemValidator validator = new ProblemValidator(problem);
        validator.checkSession();
        validator.checkSize();
        validator.checkExams();
        validator.checkStudents();
        validator.checkSlots();
        validator.checkRooms();
        for (int index = 0; index < problem.getRules().size(); index++) {
            validator.checkRule(problem.getRules().get(index), index + 1);
        }
        new PeopleValidator(problem, validator).check();
        return List.copyOf(validator.findings);
    }

    private void checkSession() {
        errorIf(problem.getExams().isEmpty(), problem, () -> "There are no exams. Import enrolments or add exams.");
        errorIf(problem.getSlots().isEmpty(), problem, () -> "There are no slots. Add them on the Calendar page.");
        errorIf(problem.getSeatLimit() < 0, problem, () -> "The seat limit is negative. Use 0 for no limit.");
        try {
            if (!problem.getTimeZone().isBlank()) {
                ZoneId.of(problem.getTimeZone());
            }
        } catch (DateTimeException unknown) {
            errorIf(true, problem, () -> "The time zone " + problem.getTimeZone()
                    + " is not known. Use a name such as Europe/London.");
        }
        for (WorkloadLimit limit : problem.getWorkloadLimits()) {
            errorIf(limit.getMaxExams() < 1 || limit.getDays() < 1, limit, () -> "A workload limit allows "
                    + limit.getMaxExams() + " exams in " + limit.getDays() + " days. Make both at least 1.");
            errorIf(limit.getWeight() < 0 || limit.getWeight() > MOST_WEIGHT, limit, () -> "A workload limit has a "
                    + "weight of " + limit.getWeight() + ". Use 1 to " + Words.number(MOST_WEIGHT) + " points.");
            errorIf(limit.getHours() < 0, limit, () -> "A workload limit is over " + limit.getHours()
                    + " hours. Use 1 or more.");
            errorIf(limit.getHours() > 0 && !problem.isDated(), limit, () -> "A workload limit in hours needs the "
                    + "times of the slots. Add a calendar, or give the limit in days.");
        }
    }

    /** An editor opens and saves a problem that is past the limits, but nothing else reads it. */
    private void checkSize() {
        checkLimit(problem.getExams().size(), Limits.EXAMS, "exams", problem);
        checkLimit(problem.getSlots().size(), Limits.SLOTS, "slots", problem);
        checkLimit(problem.getRooms().size(), Limits.ROOMS, "rooms", problem);
        checkLimit(problem.getRules().size(), Limits.RULES, "rules", problem);
        long students = 0;
        long enrolments = 0;
        EObject largest = problem;
        int mostHeads = 1;
        for (Student student : problem.getStudents()) {
            int heads = Math.max(1, student.getHeadCount());
            students += heads;
            enrolments += (long) heads * student.getExams().size();
            if (heads > mostHeads) {
                mostHeads = heads;
                largest = student;
            }
        }
        checkLimit(students, Limits.STUDENTS, "students", largest);
        checkLimit(enrolments, Limits.ENROLMENTS, "enrolments", largest);
    }

    private void checkLimit(long count, int limit, String things, EObject suspect) {
        errorIf(count > limit, suspect, () -> String.format(Locale.UK,
                "There are %,d %s, and Respite takes at most %,d. ", count, things, limit)
                + (suspect instanceof Student cohort ? "Check the head count of " + cohort.getCode() + "."
                : "Delete some, or divide the session into parts."));
    }

    private void checkExams() {
        Set<Exam> taken = new HashSet<>();
        problem.getStudents().forEach(student -> taken.addAll(student.getExams()));
        Set<String> codes = new HashSet<>();
        for (Exam exam : problem.getExams()) {
            checkName(exam.getCode(), codes, exam, "exam", "code");
            exam.getOtherCodes().forEach(code -> checkName(code, codes, exam, "exam", "code"));
            errorIf(exam.getMinutes() < 0, exam, () -> "Exam " + exam.getCode()
                    + " has a negative length. Give its minutes, or 0 if they are not known.");
            warnIf(!taken.contains(exam), exam, () -> "Nobody sits exam " + exam.getCode()
                    + ". Enrol students in it or delete it.");
        }
    }

    private void checkStudents() {
        Set<String> codes = new HashSet<>();
        for (Student student : problem.getStudents()) {
            checkName(student.getCode(), codes, student, "student", "id");
            errorIf(student.getHeadCount() < 1, student, () -> "Student " + student.getCode()
                    + " has a head count of " + student.getHeadCount() + ". Use 1, or the size of the cohort.");
        }
    }

    private void checkSlots() {
        Set<String> seen = new HashSet<>();
        List<Slot> slots = Slots.inOrder(problem);
        for (int index = 0; index < slots.size(); index++) {
            Slot slot = slots.get(index);
            String name = "Slot " + (index + 1);
            errorIf(slot.getDate() == null || slot.getStart() == null, slot,
                    () -> name + " lacks a date or a start time. Give both.");
            errorIf(slot.getMinutes() < 1, slot, () -> name + " has no length. Give its minutes.");
            errorIf(slot.getPenalty() < 0, slot, () -> name + " has a negative penalty. Use 0 or more.");
            warnIf(!seen.add(slot.getDate() + " " + slot.getStart() + " " + slot.getMinutes()), slot,
                    () -> name + " repeats another slot. Delete one of them.");
        }
    }

    private void checkRooms() {
        Set<String> names = new HashSet<>();
        for (Room room : problem.getRooms()) {
            checkName(room.getName(), names, room, "room", "name");
            errorIf(room.getSeats() < 0 || room.getPenalty() < 0, room,
                    () -> "Room " + room.getName() + " has negative seats or a negative penalty. Use 0 or more.");
            warnIf(room.getSeats() == 0, room, () -> "Room " + room.getName() + " has no seats. Give their number.");
        }
    }

    private void checkRule(Rule rule, int number) {
        String name = "Rule " + number + " (" + rule.getKind().getLiteral() + ")";
        int least = RuleKinds.leastExams(rule.getKind());
        warnIf(rule.getExams().size() < least, rule,
                () -> name + " has no effect. Give it at least " + Words.count(least, "exam") + ", or delete it.");
        errorIf(rule.getWeight() < 0 || rule.getWeight() > MOST_WEIGHT, rule, () -> name + " has a weight of "
                + rule.getWeight() + ". Use 1 to " + Words.number(MOST_WEIGHT) + " points, or none for a hard rule.");
        warnIf(rule.getWeight() > 0 && !RuleKinds.takesWeight(rule.getKind()), rule,
                () -> name + " allows something, so it cannot be missed. Remove its weight.");
        errorIf(RuleKinds.takesAmount(rule.getKind()) && rule.getAmount() < (rule.getKind() == RuleKind.LARGE_FIRST ? 0
                : 1), rule, () -> name + " has the value " + rule.getAmount() + ". Use 1 or more.");
        errorIf(rule.getKind() == RuleKind.MIN_GAP && !problem.isDated(), rule,
                () -> name + " needs the times of the slots. Add a calendar, or delete it.");
        if (rule.getExams().isEmpty()) {
            return;
        }
        boolean timeless = rule.getSlots().isEmpty() && rule.getWhen().isBlank();
        errorIf(rule.getKind() == RuleKind.ONLY_SLOTS && timeless, rule,
                () -> name + " allows no slot. Choose some slots, or delete it.");
        errorIf(rule.getKind() == RuleKind.ONLY_ROOMS && rule.getRooms().isEmpty(), rule,
                () -> name + " allows no room. Choose some rooms, or delete it.");
        warnIf(rule.getKind() == RuleKind.NEVER_SLOTS && timeless, rule,
                () -> name + " has no effect. Choose some slots, or delete it.");
        warnIf(rule.getKind() == RuleKind.DAYS_APART && rule.getDays() < 1, rule,
                () -> name + " has no effect. Give at least 1 day, or delete it.");
    }

    void checkName(String name, Set<String> seen, EObject element, String noun, String field) {
        errorIf(name.isBlank(), element, () -> "One " + noun + " has no " + field + ". Give it one.");
        errorIf(!name.isBlank() && !seen.add(name), element,
                () -> "The " + noun + " " + field + " " + name + " is used twice. Change one of them.");
    }

    void errorIf(boolean wrong, EObject element, Supplier<String> message) {
        if (wrong) {
            findings.add(new Finding(Finding.Severity.ERROR, message.get(), element));
        }
    }

    void warnIf(boolean doubtful, EObject element, Supplier<String> message) {
        if (doubtful) {
            findings.add(new Finding(Finding.Severity.WARNING, message.get(), element));
        }
    }
}
