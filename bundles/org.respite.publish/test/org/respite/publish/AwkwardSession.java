package org.respite.publish;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.function.Consumer;

import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.io.InputException;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Room;
import org.respite.model.problem.Slot;
import org.respite.model.problem.Student;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Seats;

/**
 * A feasible session whose text is as awkward as can be, held on both sides of a change to summer time. Exam n sits in
 * slot n / 2, and student n takes exams n and n + 2. The first exam is cross-listed, pinned and split over two rooms.
 */
final class AwkwardSession {

    static final String STUDENT_PREFIX = "secret";
    static final List<String> CODES = List.of("=1+1", "<b>", "00123", "1E5", "_x0041_", "'A, \"B\"", "中文1", "@HE1");
    static final List<String> TITLES = List.of("=SUM(A1:A9)", "</td><script>alert(1)</script> & co",
            "Ångström, Gödel; Łódź", "Ελληνικά и русский", "two\nlines", "+44 back\\slash",
            "高等数学と日本語😀".repeat(6), "מבוא לפיזיקה");
    static final List<String> ROOMS = List.of("-Hall", "Salle Émile");

    private static final ProblemFactory FACTORY = ProblemFactory.eINSTANCE;

    final Problem problem = FACTORY.createProblem();
    Schedule schedule = Schedule.of(Assignment.empty(CODES.size()));

    AwkwardSession() {
        problem.setName("Été <2027>");
        problem.setTimeZone("Europe/Lisbon");
        for (int index = 0; index < CODES.size(); index++) {
            Exam exam = FACTORY.createExam();
            exam.setCode(CODES.get(index));
            exam.setTitle(TITLES.get(index));
            exam.setDepartment("Département " + index % 2);
            exam.setMinutes(90);
            problem.getExams().add(exam);
        }
        problem.getExams().get(0).getOtherCodes().add("TWIN9");
        for (int index = 0; index < CODES.size(); index++) {
            Student student = FACTORY.createStudent();
            student.setCode(STUDENT_PREFIX + index);
            student.getExams().add(problem.getExams().get(index));
            student.getExams().add(problem.getExams().get((index + 2) % CODES.size()));
            problem.getStudents().add(student);
            schedule = schedule.with(index, index / 2, List.of(new Seats(index % 2, 2)));
        }
        schedule = schedule.with(0, 0, List.of(new Seats(0, 1), new Seats(1, 1))).withPin(0, true);
        addSlotsAndRooms();
    }

    private void addSlotsAndRooms() {
        for (int day : List.of(26, 29)) {
            for (int hour : List.of(9, 14)) {
                Slot slot = FACTORY.createSlot();
                slot.setDate(LocalDate.of(2027, 3, day));
                slot.setStart(LocalTime.of(hour, 0));
                problem.getSlots().add(slot);
            }
        }
        for (String name : ROOMS) {
            Room room = FACTORY.createRoom();
            room.setName(name);
            room.setSeats(10);
            problem.getRooms().add(room);
        }
    }

    List<String> export(Audience audience, Path file) throws InputException {
        return new ExportOperation(problem, Session.of(problem), schedule, audience, file).run(null);
    }

    /** Exports as an edition that is recorded in the file's folder. */
    List<String> publish(Audience audience, Path file, Consumer<Editions> choices) throws InputException {
        Session session = Session.of(problem);
        Editions editions = Editions.beside(file, session);
        choices.accept(editions);
        return new ExportOperation(problem, session, schedule, audience, file).withEditions(editions).run(null);
    }
}
