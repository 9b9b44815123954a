package org.respite.benchmarks.suites;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;

import org.respite.benchmarks.Options;
import org.respite.benchmarks.Suite;
import org.respite.benchmarks.Table;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.model.problem.Problem;
import org.respite.publish.PackOperation;

import com.sun.management.OperatingSystemMXBean;

/** How the time to write a whole pack, seats and rota included, grows with the size of a session. */
public final class PackSuite implements Suite {

    private static final List<String> SIZES = List.of("200", "400", "800");

    private record Result(int students, int files, double seconds, double processorSeconds) {
    }

    @Override
    public String description() {
        return "The whole pack from 4,000 to 16,000 students in 1 GB, to show that it grows linearly.";
    }

    @Override
    public void run(Options options) throws Exception {
        List<Integer> sizes = options.instances(SIZES).stream().map(Integer::valueOf).sorted().toList();
        // The smallest size is the yardstick, so it must not pay for compilation.
        measure(sizes.get(0));
        Result first = null;
        Table table = new Table("Exams", "Students", "Files", "Time", "Processor time");
        for (int exams : sizes) {
            System.err.println(exams + " exams");
            Result result = measure(exams);
            first = first == null ? result : first;
            double growth = (double) result.students() / first.students();
            table.add(exams, result.students(), result.files(), cell(result.seconds(), first.seconds() * growth),
                    cell(result.processorSeconds(), first.processorSeconds() * growth));
        }
        System.out.printf("One run each, in a heap of %,d MB. In brackets: the time for each student, as a multiple of "
                + "that in the first row.%n%n", Runtime.getRuntime().maxMemory() >> 20);
        table.print();
    }

    private static String cell(double seconds, double ifLinear) {
        return "%.1f s (%.2f)".formatted(seconds, seconds / ifLinear);
    }

    private static Result measure(int exams) throws Exception {
        Problem problem = SeatsSuite.furnished(exams);
        Session session = Session.of(problem);
        Path folder = Options.scratch();
        PackOperation operation = new PackOperation(problem, session,
                Timetables.toModel(session, SeatsSuite.dealt(session)), folder);
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        System.gc();
        long used = system.getProcessCpuTime();
        long start = System.nanoTime();
        int files = operation.run(null).files();
        return new Result(session.students().size(), files, (System.nanoTime() - start) / 1e9,
                (system.getProcessCpuTime() - used) / 1e9);
    }
}
