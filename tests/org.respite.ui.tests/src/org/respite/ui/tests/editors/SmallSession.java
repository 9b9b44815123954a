package org.respite.ui.tests.editors;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;

import org.eclipse.emf.ecore.EObject;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.explain.SlotOption;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Room;
import org.respite.model.problem.Slot;
import org.respite.model.problem.Student;
import org.respite.model.timetable.Timetable;
import org.respite.solver.instance.Assignment;
import org.respite.ui.tests.driver.WorkbenchPage;

/**
 * Four exams over three days of two slots, small enough to score by eye. MATH shares three students with PHYS, which
 * follows it on Monday, and one with CHEM on Tuesday morning. HIST shares nobody.
 */
final class SmallSession {

    static final LocalDate MONDAY = LocalDate.of(2027, 5, 10);

    private SmallSession() {
    }

    static Problem problem() {
        Problem problem = ProblemFactory.eINSTANCE.createProblem();
        problem.setName("Small");
        Exam maths = exam(problem, "MATH", "Algebra");
        Exam physics = exam(problem, "PHYS", "Optics");
        Exam chemistry = exam(problem, "CHEM", "Bonding");
        Exam history = exam(problem, "HIST", "Empires");
        List<List<Exam>> enrolments = List.of(List.of(history), List.of(maths), List.of(maths, chemistry),
                List.of(maths, physics), List.of(maths, physics), List.of(maths, physics), List.of(chemistry));
        for (List<Exam> exams : enrolments) {
            Student student = ProblemFactory.eINSTANCE.createStudent();
            student.setCode("s" + (problem.getStudents().size() + 1));
            student.getExams().addAll(exams);
            problem.getStudents().add(student);
        }
        for (int index = 0; index < 6; index++) {
            Slot slot = ProblemFactory.eINSTANCE.createSlot();
            slot.setDate(MONDAY.plusDays(index / 2));
            slot.setStart(LocalTime.of(index % 2 == 0 ? 9 : 14, 0));
            problem.getSlots().add(slot);
        }
        room(problem, "Hall", 10);
        room(problem, "Lab", 4);
        return problem;
    }

    static Path save(EObject root, Path file) {
        try {
            NativeFiles.save(root, file);
            return file;
        } catch (InputException e) {
            throw new AssertionError(e);
        }
    }

    /** Saves the problem and its timetable side by side, and gives the path of the timetable. */
    static Path saveTimetable(WorkbenchPage workbench) {
        Problem problem = problem();
        Session session = Session.of(problem);
        Schedule schedule = Schedule.of(Assignment.empty(4));
        int[] slots = {0, 1, 2, 0};
        for (int exam = 0; exam < slots.length; exam++) {
            schedule = SlotOption.of(session, schedule, exam, slots[exam]).result();
        }
        Timetable timetable = Timetables.toModel(session, schedule);
        Path file = workbench.path("small.timetable");
        Timetables.setProblem(timetable, file, save(problem, workbench.path("small.problem")));
        return save(timetable, file);
    }

    static Exam exam(Problem problem, String code, String title) {
        Exam exam = ProblemFactory.eINSTANCE.createExam();
        exam.setCode(code);
        exam.setTitle(title);
        problem.getExams().add(exam);
        return exam;
    }

    private static void room(Problem problem, String name, int seats) {
        Room room = ProblemFactory.eINSTANCE.createRoom();
        room.setName(name);
        room.setSeats(seats);
        problem.getRooms().add(room);
    }
}
