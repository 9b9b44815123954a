package org.respite.example;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

import org.respite.model.RuleKinds;
import org.respite.model.people.PeopleFactory;
import org.respite.model.people.Staff;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Student;

/** The example's staff, and the arrangements of a few of its students. Names are plainly made from codes. */
final class People {

    static final String QUIET = "quiet";
    static final String STEP_FREE = "step-free";

    private static final int INVIGILATORS = 60;

    private People() {
    }

    static void addDetails(List<Student> students) {
        for (Student student : students) {
            student.setName("Student " + student.getCode().substring(1));
            student.setEmail(email(student.getCode()));
        }
        for (int at = 7; at < students.size(); at += 30) {
            students.get(at).setExtraTime(at % 90 == 37 ? "10 an hour" : "25%");
            if (at % 60 == 7) {
                students.get(at).getNeeds().add(QUIET);
            }
        }
        students.get(2).setExtraTime("30");
        students.get(2).getNeeds().add(RuleKinds.OWN_ROOM_NEED);
        students.get(4).setUnavailable("Fri 12:00-14:00");
        students.get(600).getNeeds().add(STEP_FREE);
        students.get(1500).setUnavailable("2027-05-18..2027-05-19");
    }

    /** Each instructor sets the papers that have one last digit in a department, which makes about three each. */
    static void addStaff(Problem problem) {
        for (int number = 1; number <= INVIGILATORS; number++) {
            Staff person = add(problem, String.format(Locale.ROOT, "INV%02d", number), "Invigilator");
            person.setSenior(number % 3 == 1);
            person.setShare(number % 10 == 0 ? 0.5 : 1);
            person.setDutiesADay(number % 5 == 0 ? 2 : 0);
            person.setUnavailable(number % 12 == 2 ? "Fri" : "");
        }
        Map<String, Staff> instructors = new HashMap<>();
        for (Exam exam : problem.getExams()) {
            Staff instructor = instructors.computeIfAbsent(exam.getCode().replaceFirst("\\d\\d", "-L"),
                    code -> add(problem, code, "Instructor"));
            instructor.setShare(0);
            exam.getInstructors().add(instructor);
        }
        instructors.get("MAT-L5").setUnavailable("Thu");
    }

    private static Staff add(Problem problem, String code, String role) {
        Staff person = PeopleFactory.eINSTANCE.createStaff();
        person.setCode(code);
        person.setName(role + " " + code.replace("INV", ""));
        person.setEmail(email(code));
        problem.getStaff().add(person);
        return person;
    }

    private static String email(String code) {
        return code.toLowerCase(Locale.ROOT) + "@example.org";
    }
}
