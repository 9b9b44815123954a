package org.respite.benchmarks.suites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.respite.benchmarks.BenchmarkException;
import org.respite.benchmarks.Options;
import org.respite.benchmarks.Suite;
import org.respite.benchmarks.Table;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.seating.Allocation;
import org.respite.core.seating.Bookings;
import org.respite.core.seating.Rota;
import org.respite.io.ImportOptions;
import org.respite.io.ProblemFiles;
import org.respite.model.people.PeopleFactory;
import org.respite.model.people.Staff;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Room;
import org.respite.solver.instance.Assignment;

/** How the time to seat students and to make a rota grows with the size of a session. */
public final class SeatsSuite implements Suite {

    private static final List<String> SIZES = List.of("500", "1000", "2000", "5000");
    private static final List<Integer> ROOM_SIZES = List.of(250, 120, 80, 40, 40);
    private static final int EXAMS_FOR_A_ROOM = 16;
    private static final int EXAMS_FOR_AN_INVIGILATOR = 5;
    private static final int REPEATS = 3;

    private record Result(int seats, int staff, Rota rota, List<Double> milliseconds) {
    }

    @Override
    public String description() {
        return "Seats and the rota from 500 to 5,000 exams, to show that they grow linearly.";
    }

    @Override
    public void run(Options options) throws Exception {
        List<Integer> sizes = options.instances(SIZES).stream().map(Integer::valueOf).sorted().toList();
        // The smallest size is the yardstick, so it must not pay for compilation.
        measure(sizes.get(0));
        Result first = null;
        Table table = new Table("Exams", "Seats", "Staff", "Duties", "Range of loads", "Seating", "Seating and rota",
                "Reading both back");
        for (int exams : sizes) {
            System.err.println(exams + " exams");
            Result result = measure(exams);
            first = first == null ? result : first;
            List<Object> cells = new ArrayList<>(List.of(exams, result.seats(), result.staff(),
                    result.rota().duties().size(),
                    "%.0f min".formatted(result.rota().loads().getMax() - result.rota().loads().getMin())));
            for (int step = 0; step < result.milliseconds().size(); step++) {
                double time = result.milliseconds().get(step);
                cells.add("%,.0f ms (%.2f)".formatted(time,
                        time / result.seats() / (first.milliseconds().get(step) / first.seats())));
            }
            table.add(cells.toArray());
        }
        System.out.printf("Median of %d runs. In brackets: the time for each seat, as a multiple of that in the first "
                + "row.%n%n", REPEATS);
        table.print();
    }

    /** A generated session with rooms and staff, in which everyone has a seat and every room is covered. */
    static Allocation generate(int exams) throws Exception {
        Session session = Session.of(furnished(exams));
        return coverWhole(session, dealt(session));
    }

    /** Deals the exams round the slots. The few clashes that this leaves do not change the work of seating. */
    static Schedule dealt(Session session) {
        return Schedule.of(Assignment.of(session.exams().stream()
                .mapToInt(exam -> Integer.parseInt(exam.code().substring(1)) % session.slots().size()).toArray()));
    }

    static Allocation coverWhole(Session session, Schedule schedule) {
        Allocation made = Allocation.complete(session, schedule, Bookings.NONE, new NullProgressMonitor());
        if (!made.seats().unseated().isEmpty() || !made.rota().shortages().isEmpty()) {
            throw new BenchmarkException(made.seats().unseated().size() + " students have no seat, and "
                    + made.rota().shortages().size() + " rooms are short of staff.");
        }
        return made;
    }

    private static Result measure(int exams) throws Exception {
        Allocation made = generate(exams);
        Session session = made.seats().session();
        Schedule schedule = made.seats().schedule();
        Bookings bookings = made.bookings();
        return new Result(made.seats().seats().size(), session.people().staff().size(), made.rota(), List.of(
                median(() -> Allocation.seat(session, schedule, Bookings.NONE, new NullProgressMonitor())),
                median(() -> Allocation.complete(session, schedule, Bookings.NONE, new NullProgressMonitor())),
                median(() -> Allocation.read(session, schedule, bookings))));
    }

    static Problem furnished(int exams) throws Exception {
        Problem problem = ProblemFiles.read(SyntheticUniversity.write(exams, 0.2, 1), ImportOptions.defaults(), null)
                .problem();
        Random random = new Random(1);
        problem.getExams().forEach(exam -> exam.setMinutes(90 + 30 * random.nextInt(4)));
        problem.getStudents().forEach(student -> student.setExtraTime(random.nextInt(33) == 0 ? "25%" : ""));
        for (int index = 0; index < exams / EXAMS_FOR_A_ROOM; index++) {
            Room room = ProblemFactory.eINSTANCE.createRoom();
            room.setName("R" + index);
            room.setSeats(ROOM_SIZES.get(index % ROOM_SIZES.size()));
            room.setColumns(10);
            problem.getRooms().add(room);
        }
        for (int index = 0; index < exams / EXAMS_FOR_AN_INVIGILATOR; index++) {
            Staff person = PeopleFactory.eINSTANCE.createStaff();
            person.setCode("P" + index);
            person.setSenior(index % 2 == 0);
            person.setDutiesADay(2);
            person.setUnavailable(index % 7 == 0 ? "Fri" : "");
            problem.getStaff().add(person);
        }
        return problem;
    }

    private static double median(Runnable step) {
        double[] times = new double[REPEATS];
        for (int run = 0; run < REPEATS; run++) {
            System.gc();
            long start = System.nanoTime();
            step.run();
            times[run] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(times);
        return times[REPEATS / 2];
    }
}
