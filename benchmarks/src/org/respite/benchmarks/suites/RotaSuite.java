package org.respite.benchmarks.suites;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

import org.respite.benchmarks.Options;
import org.respite.benchmarks.Suite;
import org.respite.benchmarks.Table;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.seating.Allocation;
import org.respite.core.seating.Rota;
import org.respite.io.NativeFiles;
import org.respite.io.ProblemFiles;
import org.respite.model.timetable.Timetable;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;

/** Respite's rota beside one from OR-Tools' CP-SAT. An instance is a number of exams to generate, or a .timetable. */
public final class RotaSuite implements Suite {

    /** With fewer, CP-SAT leaves out some of its methods unless it is told to take them in turn. */
    private static final int FULL_PORTFOLIO = 8;

    @Override
    public String description() {
        return "How evenly the rota shares its minutes, against OR-Tools' CP-SAT.";
    }

    @Override
    public void run(Options options) throws Exception {
        Loader.loadNativeLibraries();
        Table table = new Table("Session", "Duties", "Staff", "Method", "Range of loads (min)", "Processor time (s)");
        for (String name : options.instances(List.of("500"))) {
            Allocation made = name.endsWith(".timetable") ? open(Path.of(name))
                    : SeatsSuite.generate(Integer.parseInt(name));
            double start = processorSeconds();
            Rota rota = SeatsSuite.coverWhole(made.seats().session(), made.seats().schedule()).rota();
            addRow(table, name, rota, "Respite, with the seating",
                    Math.round(rota.loads().getMax() - rota.loads().getMin()), start);
            for (boolean hinted : List.of(false, true)) {
                start = processorSeconds();
                addRow(table, name, rota, hinted ? "CP-SAT, from Respite's rota" : "CP-SAT",
                        solve(new RotaModel(rota, hinted), options), start);
            }
        }
        table.print();
    }

    private static void addRow(Table table, String name, Rota rota, String method, Object range, double start) {
        table.add(Path.of(name).getFileName(), rota.duties().size(), rota.loads().getCount(), method, range,
                "%.1f".formatted(processorSeconds() - start));
    }

    private static Allocation open(Path file) throws Exception {
        Timetable timetable = NativeFiles.load(file, Timetable.class);
        Session session = Session.of(ProblemFiles.read(Timetables.problemOf(timetable, file).orElseThrow(),
                Timetables.importOptions(timetable), null).problem());
        return SeatsSuite.coverWhole(session, Timetables.bind(session, timetable).schedule());
    }

    private static String solve(RotaModel model, Options options) {
        int threads = options.threads(FULL_PORTFOLIO);
        CpSolver solver = new CpSolver();
        solver.getParameters().setMaxTimeInSeconds(options.seconds(60)).setNumWorkers(threads)
                .setInterleaveSearch(threads < FULL_PORTFOLIO);
        CpSolverStatus status = solver.solve(model.model());
        return switch (status) {
            case OPTIMAL, FEASIBLE -> "%.0f".formatted(solver.objectiveValue());
            case UNKNOWN -> "no rota";
            default -> throw new IllegalStateException("Respite has a rota, but CP-SAT says " + status);
        };
    }

    private static double processorSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().map(Duration::toMillis).orElseThrow() / 1000.0;
    }
}
