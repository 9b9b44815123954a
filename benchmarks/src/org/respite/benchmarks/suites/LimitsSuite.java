package org.respite.benchmarks.suites;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.respite.benchmarks.Options;
import org.respite.benchmarks.Suite;
import org.respite.benchmarks.Table;
import org.respite.core.solve.Outcome;
import org.respite.core.solve.RunListener;
import org.respite.core.solve.SolveOperation;
import org.respite.core.solve.SolveRequest;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.ProblemFiles;
import org.respite.model.Slots;
import org.respite.model.problem.Problem;

/** Whether the largest sessions keep to the time limit and to the heap, or are refused at once. */
public final class LimitsSuite implements Suite {
    private static final double OUTSIDE = 0.1;
    private static final int SEATS = 250;
    private static final int EXAMS_PER_ROOM = 50;
    private static final double NANOS = 1e9;

    /** With no slots given, it has the synthetic university's own 45. */
    private record Size(int exams, int slots, boolean rooms) {
    }

    @Override
    public String description() {
        return "Sessions of very many exams or slots, in a heap of 4 GB: the time taken, or the refusal.";
    }

    @Override
    public void run(Options options) throws Exception {
        Table table = new Table("Exams", "Slots", "Rooms", "Searched (s)", "Against the limit", "In all (s)",
                "Outcome");
        double seconds = options.seconds(10);
        for (Size size : List.of(new Size(5000, 1000, false), new Size(20_000, 0, true),
                new Size(25_000, 5000, false))) {
            Problem problem = generate(size);
            long start = System.nanoTime();
            double searched = 0;
            String outcome;
            try {
                Outcome.Finished finished = (Outcome.Finished) new SolveOperation(SolveRequest.of(problem,
                        options.configuration(seconds, 1))).run(RunListener.NONE, new NullProgressMonitor());
                searched = finished.result().seconds();
                outcome = (finished.assessment().feasible() ? "Breaks no rule, " : "Breaks a rule, ")
                        + finished.result().iterations() + " iterations";
            } catch (InputException refusal) {
                outcome = refusal.getMessage();
            }
            table.add(size.exams(), problem.getSlots().size(), problem.getRooms().size(), "%.2f".formatted(searched),
                    "%.3f".formatted(searched / seconds), "%.1f".formatted((System.nanoTime() - start) / NANOS),
                    outcome);
        }
        table.print();
        System.out.println("\"In all\" adds checking the problem and scoring the result, but not reading the files.");
    }

    private static Problem generate(Size size) throws IOException, InputException {
        Path folder = SyntheticUniversity.write(size.exams(), OUTSIDE, 1);
        if (size.rooms()) {
            Files.write(folder.resolve("rooms.csv"), Stream.concat(Stream.of("room,seats"), IntStream
                    .range(0, size.exams() / EXAMS_PER_ROOM).mapToObj(room -> "R" + room + "," + SEATS)).toList());
        }
        return ProblemFiles.read(size.slots() == 0 ? folder : folder.resolve("enrolments.csv"), size.slots() == 0
                ? ImportOptions.defaults() : ImportOptions.defaults().withSlots(size.slots(), Slots.DEFAULT_PER_DAY),
                null).problem();
    }
}
