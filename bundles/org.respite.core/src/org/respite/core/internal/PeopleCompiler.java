package org.respite.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.respite.core.People;
import org.respite.core.Words;
import org.respite.model.ExtraTime;
import org.respite.model.RuleKinds;
import org.respite.model.people.Staff;
import org.respite.model.people.Travel;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemPackage;
import org.respite.model.problem.Room;
import org.respite.model.problem.Student;
import org.respite.solver.instance.Arrangement;
import org.respite.solver.instance.Arrangements;
import org.respite.solver.instance.Enrolments;
import org.respite.solver.instance.Times;
import org.respite.solver.instance.Venue;
import org.respite.solver.rules.AcceptClash;
import org.respite.solver.rules.Away;
import org.respite.solver.rules.AwayInTurn;
import org.respite.solver.rules.Rule;

/** Turns students, staff and sites into plain numbers. A value that cannot be read counts as absent. */
final class PeopleCompiler {
    private final Problem problem;
    private final TimesCompiler times;
    private final Map<String, Integer> sites = new LinkedHashMap<>();
    private final List<String> siteNames = new ArrayList<>();

    PeopleCompiler(Problem problem, TimesCompiler times) {
        this.problem = problem;
        this.times = times;
        for (Room room : problem.getRooms()) {
            if (!room.getSite().isBlank() && sites.putIfAbsent(Words.fold(room.getSite()), sites.size()) == null) {
                siteNames.add(room.getSite().strip());
            }
        }
    }

    static Set<String> features(List<String> written) {
        return written.stream().map(Words::fold).filter(feature -> !feature.isEmpty()).collect(Collectors.toSet());
    }

    int site(String name) {
        return sites.getOrDefault(Words.fold(name), Venue.NO_SITE);
    }

    People people() {
        Map<Staff, List<Integer>> taught = new HashMap<>();
        for (int exam = 0; exam < problem.getExams().size(); exam++) {
            for (Staff instructor : problem.getExams().get(exam).getInstructors()) {
                taught.computeIfAbsent(instructor, key -> new ArrayList<>()).add(exam);
            }
        }
        return new People(problem.getStudents().stream().map(one -> new People.StudentInfo(one.getCode(),
                one.getName(), one.getEmail(), one.getProgramme(), one.getExtraTime(), needs(one),
                one.getUnavailable())).toList(),
                problem.getStaff().stream().map(one -> new People.StaffInfo(one.getCode(), one.getName(),
                        one.getEmail(), one.isSenior(), one.getShare(), one.getDutiesADay(),
                        times.of(one.getUnavailable()), List.copyOf(taught.getOrDefault(one, List.of())))).toList(),
                List.copyOf(siteNames), Math.max(1, problem.getStudentsPerInvigilator()),
                Math.max(1, problem.getLeastInvigilators()));
    }

    /** Asking EMF for an empty list would make one for each of a million students. */
    private static List<String> needs(Student student) {
        return student.eIsSet(ProblemPackage.Literals.STUDENT__NEEDS) ? List.copyOf(student.getNeeds()) : List.of();
    }

    Arrangements arrangements() {
        Map<Integer, Arrangement> students = new HashMap<>();
        for (int index = 0; index < problem.getStudents().size(); index++) {
            Student student = problem.getStudents().get(index);
            if (!student.getExtraTime().isEmpty() || !needs(student).isEmpty()) {
                Set<String> needs = features(needs(student));
                boolean alone = needs.remove(RuleKinds.OWN_ROOM_NEED);
                ExtraTime extra = extraTime(student);
                students.put(index, new Arrangement(extra.share(), extra.minutes(), needs, alone));
            }
        }
        Map<Integer, Set<String>> exams = new HashMap<>();
        for (int exam = 0; exam < problem.getExams().size(); exam++) {
            if (!problem.getExams().get(exam).getNeeds().isEmpty()) {
                exams.put(exam, Set.copyOf(features(problem.getExams().get(exam).getNeeds())));
            }
        }
        return new Arrangements(students, exams, travel());
    }

    private static ExtraTime extraTime(Student student) {
        try {
            return ExtraTime.parse(student.getExtraTime());
        } catch (IllegalArgumentException reportedByTheValidator) {
            return ExtraTime.NONE;
        }
    }

    private int[][] travel() {
        int[][] minutes = new int[sites.size()][sites.size()];
        for (Travel journey : problem.isDated() && problem.getCompetition() == null ? problem.getTravel()
                : List.<Travel>of()) {
            int from = site(journey.getFrom());
            int to = site(journey.getTo());
            if (from != Venue.NO_SITE && to != Venue.NO_SITE && from != to) {
                minutes[from][to] = Math.max(minutes[from][to], journey.getMinutes());
                minutes[to][from] = minutes[from][to];
            }
        }
        return minutes;
    }

    /** One rule for each exam and each group of its students who are away alike, and one for each instructor. */
    List<Rule> absences(People people, Enrolments enrolments, Arrangements arrangements) {
        record Alike(int exam, Times away, int timeKind) {
        }
        Map<Alike, List<Integer>> groups = new LinkedHashMap<>();
        for (int student = 0; student < enrolments.studentCount(); student++) {
            Times away = times.of(people.students().get(student).unavailable());
            for (int exam : away == Times.NEVER ? new int[0] : enrolments.examsOf(student)) {
                groups.computeIfAbsent(new Alike(exam, away, arrangements.timeKind(student)), key -> new ArrayList<>())
                        .add(student);
            }
        }
        List<Rule> rules = new ArrayList<>();
        groups.forEach((alike, students) -> rules.add(new Away(alike.exam(), false, students, alike.away())));
        for (int person = 0; person < people.staff().size(); person++) {
            People.StaffInfo instructor = people.staff().get(person);
            for (int exam : instructor.away() == Times.NEVER ? List.<Integer>of() : instructor.exams()) {
                rules.add(new Away(exam, true, List.of(person), instructor.away()));
            }
        }
        return rules;
    }

    /** One rule for each pair of an accepted clash, and each student who sits both and is away at some time. */
    List<Rule> absencesInTurn(List<Rule> rules, People people, Enrolments enrolments, Arrangements arrangements) {
        List<Rule> found = new ArrayList<>();
        rules.stream().filter(AcceptClash.class::isInstance).map(Rule::exams).flatMap(PeopleCompiler::pairs).distinct()
                .forEach(pair -> {
                    int[] both = Arrays.stream(enrolments.studentsOf(pair.get(0)))
                            .filter(one -> Arrays.binarySearch(enrolments.studentsOf(pair.get(1)), one) >= 0).toArray();
                    Set<Arrangement> together = Arrays.stream(both).mapToObj(arrangements::of)
                            .filter(one -> !one.alone()).collect(Collectors.toSet());
                    for (int student : both) {
                        Times away = times.of(people.students().get(student).unavailable());
                        Arrangement own = arrangements.of(student);
                        if (away != Times.NEVER) {
                            found.add(new AwayInTurn(paper(pair.get(0)), paper(pair.get(1)), student, own,
                                    own.alone() ? Set.of(own) : together, away));
                        }
                    }
                });
        return found;
    }

    private AwayInTurn.Paper paper(int exam) {
        return new AwayInTurn.Paper(exam, problem.getExams().get(exam).getMinutes());
    }

    /** Every two of some exams, the lower first. */
    static Stream<List<Integer>> pairs(List<Integer> exams) {
        return exams.stream().flatMap(exam -> exams.stream().filter(other -> other > exam)
                .map(other -> List.of(exam, other)));
    }
}
