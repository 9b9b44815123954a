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

import org.cpsolver.exam.model.Exam;
import org.cpsolver.exam.model.ExamModel;
import org.cpsolver.exam.model.ExamPeriodPlacement;
import org.cpsolver.exam.model.ExamPlacement;
import org.cpsolver.exam.model.ExamStudent;
import org.cpsolver.ifs.solver.ParallelSolver;
import org.cpsolver.ifs.solver.Solver;
import org.cpsolver.ifs.util.DataProperties;
import org.cpsolver.ifs.util.Progress;
import org.cpsolver.ifs.util.ToolBox;
import org.respite.benchmarks.Instance;
import org.respite.benchmarks.Options;

/** Solves a Toronto instance with the examination solver of UniTime's CPSolver. */
final class CpsolverRun {

    private static final int SLOTS_PER_DAY = 3;
    private static final int MINUTES = 120;

    private CpsolverRun() {
    }

    /** Returns its timetable as a table. Building the model is not counted in its time. */
    static Path solve(Instance instance, Options options, double seconds, int threads, long seed)
            throws IOException, InterruptedException {
        DataProperties settings = new DataProperties();
        try (Reader in = Files.newBufferedReader(Options.root().resolve("benchmarks/cpsolver.properties"))) {
            settings.load(in);
        }
        settings.putAll(options.overrides());
        settings.setProperty("Termination.TimeOut", Double.toString(seconds));
        settings.setProperty("Parallel.NrSolvers", Integer.toString(threads));
        settings.setProperty("General.Seed", Long.toString(seed));
        ToolBox.setSeed(seed);

        ExamModel model = model(instance, settings);
        Solver<Exam, ExamPlacement> solver = new ParallelSolver<>(settings);
        solver.setInitalSolution(model);
        solver.start();
        solver.getSolverThread().join();
        Progress.removeInstance(model);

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
