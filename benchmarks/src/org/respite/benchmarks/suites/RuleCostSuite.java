package org.respite.benchmarks.suites;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.benchmarks.Options;
import org.respite.benchmarks.Scored;
import org.respite.benchmarks.Suite;
import org.respite.benchmarks.Table;

/** What each kind of rule costs the search in speed, on one session. */
public final class RuleCostSuite implements Suite {
    private static final List<String> NO_HARDSHIP = List.of("--importance", "threeIn24Hours=0");
    private static final List<String> TWO_A_DAY = List.of("--prefer-max-exams", "2/1");
    private static final int ONE_STUDENT_IN = 33;
    private static final int[] ROOM_SEATS = {1500, 900, 600, 400, 300, 200, 150, 100, 60, 40};
    private static final int ROOMS_OF_EACH_SIZE = 3;

    @Override
    public String description() {
        return "Iterations on Purdue with a workload wish, hardship, rooms or extra time, against none of them.";
    }

    @Override
    public void run(Options options) throws Exception {
        Path plain = options.shared("data/purdue");
        Table table = new Table("With", "Iterations", "Against none", "Against hardship alone");
        // The first run pays for compiling.
        iterations(options, plain, List.of());
        double none = iterations(options, plain, NO_HARDSHIP);
        double hardship = iterations(options, plain, List.of());
        table.add("None", Math.round(none), "", "");
        table.add("Hardship", Math.round(hardship), "%.2f".formatted(hardship / none), "");
        for (Variant variant : List.of(new Variant("Two a day, as a wish", plain, TWO_A_DAY),
                new Variant("Rooms", withRooms(plain), List.of()),
                new Variant("Extra time", withExtraTime(plain), List.of()))) {
            double alone = iterations(options, variant.session(),
                    Stream.concat(variant.options().stream(), NO_HARDSHIP.stream()).toList());
            double both = iterations(options, variant.session(), variant.options());
            table.add(variant.name(), Math.round(alone), "%.2f".formatted(alone / none),
                    "%.2f".formatted(both / hardship));
        }
        table.print();
        System.out.println("The last column has hardship in both runs, as the default settings do. The rooms are"
                + " invented, and so is a quarter more time for 3% of the students.");
    }

    private record Variant(String name, Path session, List<String> options) {
    }

    private static long iterations(Options options, Path session, List<String> more)
            throws IOException, InterruptedException {
        Path out = Options.scratch().resolve("timetable.csv");
        return Scored.run(session, out, Stream.of(List.of("solve", session.toString(), "--json", "--quiet", "--out",
                out.toString(), "--threads", Integer.toString(options.threads(2))), options.limit("--time", 10), more)
                .flatMap(List::stream).toList()).get("iterations");
    }

    private static Path withRooms(Path session) throws IOException {
        return with(session, "rooms.csv", "room,seats", IntStream.range(0, ROOM_SEATS.length * ROOMS_OF_EACH_SIZE)
                .mapToObj(room -> "R" + room + "," + ROOM_SEATS[room / ROOMS_OF_EACH_SIZE]).toList());
    }

    private static Path withExtraTime(Path session) throws IOException {
        List<String> students = Files.readAllLines(session.resolve("enrolments.csv")).stream().skip(1)
                .map(line -> line.split(",")[0]).distinct().toList();
        return with(session, "students.csv", "student,extra time", IntStream.range(0, students.size())
                .filter(index -> index % ONE_STUDENT_IN == 0).mapToObj(index -> students.get(index) + ",25%").toList());
    }

    private static Path with(Path session, String table, String header, List<String> rows) throws IOException {
        Path copy = Options.scratch();
        for (String file : List.of("enrolments.csv", "slots.csv")) {
            Files.copy(session.resolve(file), copy.resolve(file));
        }
        Files.write(copy.resolve(table), Stream.concat(Stream.of(header), rows.stream()).toList());
        return copy;
    }
}
