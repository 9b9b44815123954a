package org.respite.benchmarks.suites;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;

import org.cpsolver.exam.model.Exam;
import org.cpsolver.exam.model.ExamModel;
import org.cpsolver.exam.model.ExamPeriodPlacement;
import org.cpsolver.exam.model.ExamPlacement;
import org.cpsolver.exam.model.ExamStudent;
import org.cpsolver.exam.neighbours.ExamTimeMove;
import org.cpsolver.ifs.model.Neighbour;
import org.cpsolver.ifs.solution.Solution;
import org.cpsolver.ifs.solver.ParallelSolver;
import org.cpsolver.ifs.solver.Solver;
import org.cpsolver.ifs.util.DataProperties;
import org.cpsolver.ifs.util.Progress;
import org.cpsolver.ifs.util.ToolBox;
import org.respite.benchmarks.Instance;
import org.respite.benchmarks.Options;

/** Solves a Toronto instance with the examination solver of UniTime's CPSolver. */
public final class CpsolverRun {

    private static final int SLOTS_PER_DAY = 3;
    private static final int MINUTES = 120;
    private static final double LONGEST_PILOT_SECONDS = 6;
    private static final double NANOS = 1e9;

    /** CPSolver's own move, counted. It is public because CPSolver creates it by name. */
    public static final class CountedMove extends ExamTimeMove {

        private static final LongAdder COUNT = new LongAdder();
        private static final AtomicLong FIRST_NANOS = new AtomicLong();

        public CountedMove(DataProperties settings) {
            super(settings);
        }

        @Override
        public Neighbour<Exam, ExamPlacement> selectNeighbour(Solution<Exam, ExamPlacement> solution) {
            if (FIRST_NANOS.get() == 0) {
                FIRST_NANOS.set(System.nanoTime());
            }
            COUNT.increment();
            return super.selectNeighbour(solution);
        }
    }

    private CpsolverRun() {
    }

    /**
     * Returns its timetable as a table. CPSolver cools by the move and not by the clock, so a pilot run finds how many
     * moves it makes, and its cooling is fitted to the time. Neither the pilot nor building the model is charged to it.
     */
    static Path solve(Instance instance, Options options, double seconds, int threads, long seed)
            throws IOException, InterruptedException {
        DataProperties settings = new DataProperties();
        try (Reader in = Files.newBufferedReader(Options.root().resolve("benchmarks/cpsolver.properties"))) {
            settings.load(in);
        }
        settings.putAll(options.overrides());
        settings.setProperty("Parallel.NrSolvers", Integer.toString(threads));
        settings.setProperty("General.Seed", Long.toString(seed));
        double moves = movesOfEachThread(instance, settings, seconds, threads);
        double fallPerMove = Math.log(settings.getPropertyDouble("Benchmark.Cooling", 1)) / moves;
        settings.putIfAbsent("GreatDeluge.CoolRate", Double.toString(Math.exp(-fallPerMove)));
        settings.putIfAbsent("SimulatedAnnealing.TemperatureLength", Long.toString((long) Math.ceil(
                -Math.log(settings.getPropertyDouble("SimulatedAnnealing.CoolingRate", 0.95)) / fallPerMove)));
        ToolBox.setSeed(seed);
        return table(search(instance, settings, seconds));
    }

    private static double movesOfEachThread(Instance instance, DataProperties settings, double seconds, int threads)
            throws IOException, InterruptedException {
        DataProperties pilot = new DataProperties(settings);
        pilot.setProperty("HillClimber.MaxIdle", "1");
        for (String key : List.of("GreatDeluge.Neighbours", "SimulatedAnnealing.Neighbours")) {
            pilot.setProperty(key,
                    settings.getProperty(key).replace(ExamTimeMove.class.getName(), CountedMove.class.getName()));
        }
        CountedMove.COUNT.reset();
        CountedMove.FIRST_NANOS.set(0);
        search(instance, pilot, Math.min(LONGEST_PILOT_SECONDS, seconds / 2));
        if (CountedMove.COUNT.sum() == 0) {
            // It was still constructing. Its whole time is then the fair pilot.
            search(instance, pilot, seconds);
        }
        double measured = (System.nanoTime() - CountedMove.FIRST_NANOS.get()) / NANOS;
        return Math.max(1, CountedMove.COUNT.sum() / measured * seconds / threads);
    }

    private static ExamModel search(Instance instance, DataProperties settings, double seconds)
            throws IOException, InterruptedException {
        settings.setProperty("Termination.TimeOut", Double.toString(seconds));
        ExamModel model = model(instance, settings);
        Solver<Exam, ExamPlacement> solver = new ParallelSolver<>(settings);
        solver.setInitalSolution(model);
        solver.start();
        solver.getSolverThread().join();
        Progress.removeInstance(model);
        return model;
    }

    private static Path table(ExamModel model) throws IOException {
        List<String> lines = new ArrayList<>(List.of("exam,slot"));
        for (Exam exam : model.variables()) {
            ExamPlacement best = exam.getBestAssignment();
            lines.add(exam.getName() + "," + (best == null ? "" : best.getPeriod().getIndex() + 1));
        }
        return Files.write(Options.scratch().resolve("cpsolver.csv"), lines);
    }

    private static ExamModel model(Instance instance, DataProperties settings) throws IOException {
        ExamModel model = new ExamModel(settings);
        for (int slot = 0; slot < instance.figure("slots"); slot++) {
            model.addPeriod((long) slot, "day " + slot / SLOTS_PER_DAY, "time " + slot % SLOTS_PER_DAY, MINUTES, 0);
        }
        boolean softClashes = settings.getPropertyBoolean("Student.AllowDirectConflicts", true);
        Map<String, Exam> exams = new HashMap<>();
        for (String line : Files.readAllLines(instance.file())) {
            if (line.isBlank()) {
                continue;
            }
            ExamStudent student = new ExamStudent(model, model.getStudents().size());
            student.setAllowDirectConflicts(softClashes);
            List<Exam> taken = Arrays.stream(line.strip().split("\\s+")).distinct()
                    .map(code -> exams.computeIfAbsent(code, name -> addExam(model, name))).toList();
            // A student with one exam can cost nothing, and would only slow CPSolver down.
            if (taken.size() > 1) {
                taken.forEach(student::addVariable);
                model.addConstraint(student);
                model.getStudents().add(student);
            }
        }
        return model;
    }

    /** An exam that needs no room, and may go in any period. */
    private static Exam addExam(ExamModel model, String code) {
        List<ExamPeriodPlacement> periods = new ArrayList<>();
        model.getPeriods().forEach(period -> periods.add(new ExamPeriodPlacement(period, 0)));
        Exam exam = new Exam(model.variables().size(), code, MINUTES, false, 0, 0, periods, new ArrayList<>());
        model.addVariable(exam);
        return exam;
    }
}
