package org.respite.core;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.respite.core.solve.Outcome;
import org.respite.core.solve.RunListener;
import org.respite.core.solve.SolveOperation;
import org.respite.core.solve.SolveRequest;
import org.respite.io.InputException;
import org.respite.model.Configurations;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.Slot;
import org.respite.model.problem.Student;
import org.respite.model.problem.WorkloadLimit;
import org.respite.model.settings.Method;
import org.respite.model.settings.SolverConfiguration;

/** Writes small problems in a line or two. Exams, rooms and students come into being when first named. */
public final class ProblemBuilder {

    private static final ProblemFactory FACTORY = ProblemFactory.eINSTANCE;
    private static final LocalDate MONDAY = LocalDate.of(2027, 5, 10);

    private final Problem problem = FACTORY.createProblem();

    public Problem problem() {
        return problem;
    }

    public Session session() {
        return Session.of(problem);
    }

    /** Two-hour slots at 9:00, 12:00 and 15:00, from a Monday. */
    public ProblemBuilder slots(int count) {
        IntStream.range(0, count).forEach(slot -> slot(slot / 3, 9 + 3 * (slot % 3), 120));
        return this;
    }

    public ProblemBuilder slot(int day, int hour, int minutes) {
        Slot slot = FACTORY.createSlot();
        slot.setDate(MONDAY.plusDays(day));
        slot.setStart(LocalTime.of(hour, 0));
        slot.setMinutes(minutes);
        problem.getSlots().add(slot);
        return this;
    }

    /** So many students who each sit the exams whose codes are the letters given. */
    public ProblemBuilder students(int heads, String exams) {
        Student student = FACTORY.createStudent();
        student.setCode("s" + (problem.getStudents().size() + 1));
        student.setHeadCount(heads);
        student.getExams().addAll(exams(exams));
        problem.getStudents().add(student);
        return this;
    }

    public ProblemBuilder room(String name, int seats) {
        Room room = FACTORY.createRoom();
        room.setName(name);
        room.setSeats(seats);
        problem.getRooms().add(room);
        return this;
    }

    /** The values are slots or rooms counted from 0, or the number of days. */
    public ProblemBuilder rule(RuleKind kind, String exams, int... values) {
        Rule rule = FACTORY.createRule();
        rule.setKind(kind);
        rule.getExams().addAll(exams(exams));
        for (int value : values) {
            switch (kind) {
                case ONLY_ROOMS -> rule.getRooms().add(problem.getRooms().get(value));
                case DAYS_APART -> rule.setDays(value);
                default -> rule.getSlots().add(problem.getSlots().get(value));
            }
        }
        problem.getRules().add(rule);
        return this;
    }

    public ProblemBuilder limit(int maxExams, int days, boolean hard) {
        WorkloadLimit limit = FACTORY.createWorkloadLimit();
        limit.setMaxExams(maxExams);
        limit.setDays(days);
        limit.setHard(hard);
        problem.getWorkloadLimits().add(limit);
        return this;
    }

    public Exam exam(String code) {
        return problem.getExams().stream().filter(exam -> exam.getCode().equals(code)).findFirst().orElseGet(() -> {
            Exam exam = FACTORY.createExam();
            exam.setCode(code);
            problem.getExams().add(exam);
            return exam;
        });
    }

    private List<Exam> exams(String letters) {
        return letters.chars().mapToObj(Character::toString).map(this::exam).toList();
    }

    public SolveRequest request(Method method) {
        SolverConfiguration configuration = Configurations.createDefault();
        configuration.setMethod(method);
        configuration.setSeconds(0);
        configuration.setIterations(150);
        configuration.setThreads(1);
        return SolveRequest.of(problem, configuration);
    }

    public static Outcome.Finished solve(SolveRequest request) throws InputException {
        return (Outcome.Finished) new SolveOperation(request).run(RunListener.NONE, new NullProgressMonitor());
    }
}
