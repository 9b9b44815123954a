package org.respite.core.explain;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.respite.core.Words;
import org.respite.io.CellValues;
import org.respite.io.DateOrder;
import org.respite.io.When;
import org.respite.model.ExtraTime;
import org.respite.model.RuleKinds;
import org.respite.model.people.Staff;
import org.respite.model.people.Travel;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemPackage;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.Student;

/**
 * The part of {@link ProblemValidator} for people, features, sites and lists of times. The workbench keeps findings on
 * disk as markers, so one about a student's arrangements says which cell is wrong, but never what it holds.
 */
final class PeopleValidator {
    private static final int MOST_TRAVEL_MINUTES = 24 * 60;

    private final Problem problem;
    private final ProblemValidator findings;
    private final Set<String> features;
    private final Map<String, Optional<String>> faultOfTimes = new HashMap<>();

    PeopleValidator(Problem problem, ProblemValidator findings) {
        this.problem = problem;
        this.findings = findings;
        features = problem.getRooms().stream().flatMap(room -> room.getFeatures().stream()).map(Words::fold)
                .collect(Collectors.toSet());
    }

    void check() {
        problem.getStudents().forEach(this::checkStudent);
        checkStaff();
        problem.getExams().forEach(exam -> exam.getNeeds().forEach(need -> findings.errorIf(isLacking(need), exam,
                () -> "Exam " + exam.getCode() + " needs " + need + ", which no room has. " + useKnownFeatures())));
        problem.getRooms().forEach(this::checkRoom);
        checkTravel();
        checkCalendar();
        Set<String> programmes = problem.getStudents().stream().map(Student::getProgramme).distinct()
                .map(CellValues::programme).collect(Collectors.toSet());
        for (Rule rule : problem.getRules()) {
            checkTimes(rule.getWhen(), rule,
                    fault -> "The times of rule " + (problem.getRules().indexOf(rule) + 1) + " are wrong. " + fault);
            checkProgrammes(rule.getProgrammes(), programmes, rule);
        }
        problem.getWorkloadLimits().forEach(limit -> checkProgrammes(limit.getProgrammes(), programmes, limit));
    }

    private void checkStudent(Student student) {
        try {
            if (!student.getExtraTime().isEmpty()) {
                ExtraTime.parse(student.getExtraTime());
            }
        } catch (IllegalArgumentException wrong) {
            findings.errorIf(true, student, () -> "Student " + student.getCode() + ": " + wrong.getMessage());
        }
        findings.errorIf(student.eIsSet(ProblemPackage.Literals.STUDENT__NEEDS) && student.getNeeds().stream()
                .anyMatch(need -> !Words.fold(need).equals(RuleKinds.OWN_ROOM_NEED) && isLacking(need)), student,
                () -> "Student " + student.getCode() + " needs a feature that no room has. " + useKnownFeatures());
        checkAbsence(student.getUnavailable(), student, "student " + student.getCode());
    }

    private void checkStaff() {
        Set<String> codes = new HashSet<>();
        for (Staff person : problem.getStaff()) {
            findings.checkName(person.getCode(), codes, person, "member of staff", "id");
            findings.errorIf(!(person.getShare() >= 0 && Double.isFinite(person.getShare()))
                    || person.getDutiesADay() < 0, person, () -> person.getCode()
                            + " has a share or a number of duties below 0. Use a share of 0 for no invigilation.");
            checkAbsence(person.getUnavailable(), person, person.getCode());
        }
        findings.errorIf(problem.getStudentsPerInvigilator() < 1 || problem.getLeastInvigilators() < 1, problem,
                () -> "The rule for invigilators has a number below 1. Use one such as 1 per 50 at least 2.");
    }

    private void checkRoom(Room room) {
        checkTimes(room.getClosedWhen(), room, fault -> "The closures of " + room.getName() + " are wrong. " + fault);
        findings.errorIf(room.getColumns() < 0, room,
                () -> "Room " + room.getName() + " has a negative number of columns. Use 0 if it is not known.");
        findings.warnIf(room.getBlockedSeats().stream().anyMatch(seat -> seat < 1 || seat > room.getSeats()), room,
                () -> "Room " + room.getName() + " blocks a seat that it does not have. Use 1 to " + room.getSeats()
                        + ".");
    }

    private void checkTravel() {
        Map<String, String> sites = new LinkedHashMap<>();
        problem.getRooms().stream().map(Room::getSite).filter(site -> !site.isBlank())
                .forEach(site -> sites.putIfAbsent(Words.fold(site), site));
        for (Travel journey : problem.getTravel()) {
            for (String site : List.of(journey.getFrom(), journey.getTo())) {
                findings.errorIf(!sites.containsKey(Words.fold(site)), journey, () -> "A journey names the site \""
                        + site + "\", on which there is no room. " + (sites.isEmpty() ? "Give the rooms their sites."
                                : "The sites are " + Words.list(List.copyOf(sites.values())) + "."));
            }
            findings.errorIf(journey.getMinutes() < 0 || journey.getMinutes() > MOST_TRAVEL_MINUTES, journey,
                    () -> "The journey from " + journey.getFrom() + " to " + journey.getTo() + " takes "
                            + journey.getMinutes() + " minutes. Use 0 to " + MOST_TRAVEL_MINUTES + ".");
        }
    }

    private void checkCalendar() {
        boolean timeless = !problem.getSlots().isEmpty() && !problem.isDated();
        findings.warnIf(timeless && problem.getStudents().stream().anyMatch(one -> !one.getExtraTime().isEmpty()),
                problem, () -> "Extra time is not allowed for, since the slots have no dates. Add a calendar.");
        findings.warnIf(timeless && !problem.getTravel().isEmpty(), problem,
                () -> "Travel is not allowed for, since the slots have no dates. Add a calendar.");
    }

    private void checkProgrammes(List<String> named, Set<String> known, EObject element) {
        named.forEach(programme -> findings.warnIf(!known.contains(CellValues.programme(programme)), element,
                () -> "A rule is for the programme " + programme + ", which no student is on. Check its spelling."));
    }

    private void checkAbsence(String when, EObject person, String who) {
        checkTimes(when, person, fault -> "The times at which " + who + " is unavailable cannot be read, or do not fit "
                + "the calendar. Write a list such as Fri 12:00-14:00;2027-05-10.");
    }

    private void checkTimes(String when, EObject element, UnaryOperator<String> message) {
        if (!when.isBlank() && !problem.getSlots().isEmpty()) {
            faultOfTimes.computeIfAbsent(when, this::fault)
                    .ifPresent(fault -> findings.errorIf(true, element, () -> message.apply(fault)));
        }
    }

    private Optional<String> fault(String when) {
        try {
            When.parse(when, DateOrder.AUTO).slots(problem);
            return Optional.empty();
        } catch (IllegalArgumentException wrong) {
            return Optional.of(String.valueOf(wrong.getMessage()));
        }
    }

    /** With no rooms they are assigned elsewhere, and so are needs. */
    private boolean isLacking(String need) {
        return !problem.getRooms().isEmpty() && !need.isBlank() && !features.contains(Words.fold(need));
    }

    private String useKnownFeatures() {
        return features.isEmpty() ? "Give the rooms their features."
                : "Give it to a room, or use one of " + String.join(", ", new TreeSet<>(features)) + ".";
    }
}
