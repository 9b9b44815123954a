package org.respite.benchmarks.suites;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.respite.benchmarks.Options;
import org.respite.benchmarks.Scored;
import org.respite.benchmarks.Suite;
import org.respite.benchmarks.Table;

/** What the default settings give on two real sessions with real calendars. */
public final class RestSuite implements Suite {
    @Override
    public String description() {
        return "Hardship, mixed room sittings and rest on Purdue and Nottingham, under the default settings.";
    }

    @Override
    public void run(Options options) throws Exception {
        Table table = new Table("Session", "Seed", "Weighted rest", "Three in 24 hours", "Mixed ends", "Room sittings",
                "Iterations");
        for (String name : options.instances(List.of("purdue", "nottingham"))) {
            Path session = options.shared("data/" + name);
            for (long seed : options.seeds(3)) {
                Path out = Options.scratch().resolve("timetable.csv");
                List<String> command = new ArrayList<>(List.of("solve", session.toString(), "--json", "--quiet",
                        "--out", out.toString(), "--seed", Long.toString(seed), "--threads",
                        Integer.toString(options.threads(2))));
                command.addAll(options.limit("--time", 30));
                command.addAll(options.solveOptions());
                Scored run = Scored.run(session, out, command);
                table.add(name, seed, 8 * run.get("backToBack") + 4 * run.get("sameDay") + run.get("adjacentDays")
                        + 3 * run.get("overnight"), run.get("threeIn24Hours"), figure(run, "mixedEnds"),
                        figure(run, "roomSittings"), run.get("iterations"));
            }
        }
        table.print();
        System.out.println("Weighted rest is 8 x back to back + 4 x same day + adjacent days + 3 x overnight."
                + " Checked by audit.py.");
    }

    private static Object figure(Scored run, String key) {
        return run.summary().has(key) ? run.get(key) : "";
    }
}
