package org.respite.benchmarks.suites;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;

import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.respite.benchmarks.BenchmarkException;
import org.respite.benchmarks.Options;
import org.respite.benchmarks.Suite;
import org.respite.benchmarks.Table;
import org.respite.io.EnrolmentRefresh;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.io.ProblemFiles;
import org.respite.model.problem.Problem;

/** How the time to import, save, open and refresh a problem grows with its size. */
public final class FilesSuite implements Suite {

    private static final List<String> SIZES = List.of("500", "1000", "2000", "5000");
    private static final List<String> STEPS = List.of("Import CSV", "Import workbook", "Save", "Open", "Refresh");
    private static final int REPEATS = 5;
    private static final int ROWS_OF_A_SHEET = 1 << 20;
    private static final double MEGABYTE = 1 << 20;

    /** @param milliseconds for each step; NaN for a workbook that a sheet could not hold */
    private record Result(int exams, long enrolments, double[] milliseconds, double fileSize, double modelSize) {
    }

    @Override
    public String description() {
        return "Import, save, open and refresh from 500 to 5,000 exams, to show that they grow linearly.";
    }

    @Override
    public void run(Options options) throws Exception {
        List<Integer> sizes = options.instances(SIZES).stream().map(Integer::valueOf).sorted().toList();
        // The smallest size is the yardstick, so it must not pay for compilation.
        measure(sizes.get(0));
        List<Result> results = new ArrayList<>();
        for (int exams : sizes) {
            System.err.println(exams + " exams");
            results.add(measure(exams));
        }
        System.out.printf("Median of %d runs in a heap of %.0f MB. In brackets: the time for each enrolment, as a "
                + "multiple of that in the first row.%n%n", REPEATS, Runtime.getRuntime().maxMemory() / MEGABYTE);
        List<String> headings = new ArrayList<>(List.of("Exams", "Enrolments"));
        headings.addAll(STEPS);
        headings.addAll(List.of("File", "Model in memory"));
        Table table = new Table(headings.toArray(String[]::new));
        results.forEach(result -> table.add(row(result, results.get(0))));
        table.print();
    }

    private static Object[] row(Result result, Result first) {
        List<Object> cells = new ArrayList<>(List.of(result.exams(), result.enrolments()));
        for (int step = 0; step < STEPS.size(); step++) {
            double time = result.milliseconds()[step];
            double growth = time / result.enrolments() / (first.milliseconds()[step] / first.enrolments());
            cells.add(Double.isNaN(time) ? "too many rows" : "%,.0f ms (%.2f)".formatted(time, growth));
        }
        cells.add("%.1f MB".formatted(result.fileSize()));
        cells.add("%.1f MB".formatted(result.modelSize()));
        return cells.toArray();
    }

    private static Result measure(int exams) throws Exception {
        Path folder = SyntheticUniversity.write(exams, 0.2, 1);
        Path table = folder.resolve("enrolments.csv");
        Path book = Options.scratch().resolve("enrolments.xlsx");
        Path saved = book.resolveSibling("saved.problem");
        long enrolments = writeWorkbook(table, book);
        long before = heapInUse();
        Problem problem = read(folder);
        double modelSize = (heapInUse() - before) / MEGABYTE;
        double[] milliseconds = {
            median(() -> read(folder), enrolments),
            Files.exists(book) ? median(() -> read(book), enrolments) : Double.NaN,
            median(() -> {
                NativeFiles.save(problem, saved);
                return problem;
            }, enrolments),
            median(() -> NativeFiles.load(saved, Problem.class), enrolments),
            median(() -> {
                EnrolmentRefresh.of(problem, read(table)).apply();
                return problem;
            }, enrolments),
        };
        return new Result(exams, enrolments, milliseconds, Files.size(saved) / MEGABYTE, modelSize);
    }

    private static double median(Callable<Problem> step, long enrolments) throws Exception {
        double[] times = new double[REPEATS];
        for (int run = 0; run < REPEATS; run++) {
            System.gc();
            long start = System.nanoTime();
            Problem problem = step.call();
            times[run] = (System.nanoTime() - start) / 1e6;
            long found = problem.getStudents().stream().mapToLong(student -> student.getExams().size()).sum();
            if (found != enrolments) {
                throw new BenchmarkException("A step gave " + found + " enrolments of " + enrolments + ".");
            }
        }
        Arrays.sort(times);
        return times[REPEATS / 2];
    }

    /** Writes the table as a workbook too if a sheet can hold it, and returns the number of enrolments. */
    private static long writeWorkbook(Path table, Path book) throws IOException {
        List<String> lines = Files.readAllLines(table);
        if (lines.size() <= ROWS_OF_A_SHEET) {
            try (OutputStream out = Files.newOutputStream(book)) {
                Workbook workbook = new Workbook(out, "Respite", "1.0");
                Worksheet sheet = workbook.newWorksheet("enrolments");
                for (int row = 0; row < lines.size(); row++) {
                    String[] cells = lines.get(row).split(",");
                    sheet.value(row, 0, cells[0]);
                    sheet.value(row, 1, cells[1]);
                }
                workbook.finish();
            }
        }
        return lines.size() - 1L;
    }

    private static Problem read(Path source) throws InputException {
        return ProblemFiles.read(source, ImportOptions.defaults(), null).problem();
    }

    private static long heapInUse() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
