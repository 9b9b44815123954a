package org.respite.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.cli.Cli;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.Words;
import org.respite.core.seating.Allocation;
import org.respite.core.seating.Bookings;
import org.respite.core.seating.Seat;
import org.respite.core.seating.SeatPlan;
import org.respite.io.AtomicFiles;
import org.respite.io.CsvFiles;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.timetable.Timetable;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Scorer;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;

import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code seat} and {@code rota} share. Both seat the students in the same way, so they agree. */
abstract class AllocationCommand extends ProblemCommand {

    @Parameters(index = "0", paramLabel = "PROBLEM", description = ReadingOptions.PROBLEM_HELP)
    Path source = Path.of("");

    @Parameters(index = "1", paramLabel = "TIMETABLE", description = CheckCommand.TIMETABLE_HELP)
    Path timetable = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "FILE",
            description = "A .csv, or a .timetable that keeps the result, which may be TIMETABLE itself.")
    Path out = Path.of("");

    @Option(names = "--start-from", paramLabel = "OLD",
            description = "An earlier .timetable, whose seats and duties stay wherever they can.")
    @Nullable Path startFrom;

    @Option(names = "--afresh", description = "Keep only the pinned seats and duties.")
    boolean afresh;

    @Option(names = "--by-name", negatable = true,
            description = "Divide a split exam by its students' names, not their ids. A .timetable remembers it.")
    @Nullable Boolean byName;

    @Option(names = "--json", description = "Print the summary as one JSON object.")
    boolean json;

    abstract Allocation allocate(Session session, Schedule schedule, Bookings earlier);

    /** What {@code --afresh} leaves. */
    abstract Bookings fresh(Bookings earlier);

    abstract Stream<List<String>> table(Allocation allocation);

    abstract void describe(Allocation allocation, Terminal terminal);

    abstract void describe(Allocation allocation, JsonObject summary);

    abstract List<String> shortfalls(Allocation allocation);

    @Override
    final int run(Terminal terminal) throws InputException {
        boolean asTable = checkOut();
        LoadedProblem loaded = LoadedProblem.read(source, timetable, reading, rules, terminal);
        if (loaded.session().rooms().isEmpty()) {
            throw new InputException(source, 0, "This problem has no rooms, so there is nowhere to seat or invigilate.",
                    "Add a table of rooms.");
        }
        Timetable model = loaded.readStrictly(timetable);
        Schedule given = loaded.bind(timetable, model);
        Allocation allocation = allocate(loaded.session(), given, earlier(loaded, model));
        if (asTable) {
            CsvFiles.write(out, table(allocation));
        } else {
            allocation.writeTo(model);
            Timetables.setProblem(model, out, source);
            Timetables.setSlots(model, loaded.session());
            NativeFiles.save(model, out);
        }
        long housed = IntStream.range(0, loaded.session().exams().size())
                .filter(exam -> given.seats(exam).size() < allocation.seats().schedule().seats(exam).size()).count();
        if (housed > 0) {
            terminal.note("Found rooms for " + Words.count(housed, "exam") + " that had none."
                    + (asTable ? " Give --out a .timetable to keep them." : ""));
        }
        Score score = Scorer.score(loaded.session().instance(), given.assignment());
        if (score.clashes() > score.acceptedClashes()) {
            terminal.warn("The timetable has clashes, so some students were given two seats at once. Run respite check"
                    + " to list them.");
        }
        return report(allocation, terminal);
    }

    /** Says whether it is a table. */
    private boolean checkOut() throws InputException {
        String name = out.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".csv") && !name.endsWith(".timetable")) {
            throw new InputException(out, 0, "The result cannot be saved under this name.",
                    "End the name with .csv or .timetable.");
        }
        Outputs.checkIsNotInput(out, source);
        if (name.endsWith(".csv")) {
            Outputs.checkIsNotInput(out, timetable, Objects.requireNonNullElse(startFrom, timetable));
        }
        AtomicFiles.checkWritable(out);
        return name.endsWith(".csv");
    }

    private Bookings earlier(LoadedProblem loaded, Timetable model) throws InputException {
        Bookings earlier = Bookings.of(model);
        Path file = startFrom;
        if (file != null) {
            Bookings old = Bookings.of(loaded.readLeniently(file));
            if (old.isEmpty()) {
                loaded.terminal().warn(file + " holds no seats or duties, so none are kept from it.");
            }
            earlier = earlier.pinsOnly().then(old).then(earlier).inOrder(earlier.byName() || old.byName());
        }
        Boolean asked = byName;
        return (afresh ? fresh(earlier) : earlier).inOrder(asked == null ? earlier.byName() : asked);
    }

    private int report(Allocation allocation, Terminal terminal) {
        List<String> shortfalls = shortfalls(allocation);
        SeatPlan plan = allocation.seats();
        long seated = plan.seats().stream().filter(Seat::isSeated).count();
        if (json) {
            JsonObject summary = new JsonObject();
            summary.addProperty("seats", seated);
            summary.addProperty("unseated", plan.unseated().size());
            summary.addProperty("roomSittings", plan.sittings().size());
            describe(allocation, summary);
            JsonArray uncovered = new JsonArray();
            shortfalls.forEach(uncovered::add);
            summary.add("uncovered", uncovered);
            terminal.print(summary);
        } else {
            terminal.print(Words.count(seated, "seat") + " in " + Words.count(plan.sittings().size(), "room sitting")
                    + ".");
            describe(allocation, terminal);
            terminal.print("Wrote " + out + ".");
            terminal.list("Left uncovered:", shortfalls);
        }
        return shortfalls.isEmpty() ? Cli.SUCCESS : Cli.NO_TIMETABLE;
    }
}
