package org.respite.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

import org.respite.cli.Cli;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Scores;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

/** The JSON summary of a command, with every figure that the independent scorer knows confirmed by it. */
public record Scored(JsonObject summary, Path timetable) {

    /**
     * Runs a command of the command line in this process.
     *
     * @param timetable the file that the command writes or checks
     */
    public static Scored run(Path problem, Path timetable, List<String> command)
            throws IOException, InterruptedException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        if (Cli.run(new PrintWriter(out), new PrintWriter(err), command.toArray(String[]::new)) == Cli.BAD_INPUT) {
            throw new BenchmarkException(err.toString().strip());
        }
        Scored scored = new Scored(JsonParser.parseString(out.toString()).getAsJsonObject(), timetable);
        if (!scored.summary.has("unplaced") || !scored.summary.getAsJsonArray("unplaced").isEmpty()) {
            return scored;
        }
        JsonObject independent = independentScore(problem, timetable);
        boolean agrees = independent.has("broken")
                ? independent.getAsJsonObject("broken").isEmpty() == scored.feasible()
                : independent.get("lastSlot") == null
                        || independent.get("lastSlot").getAsLong() <= scored.get("slots");
        for (String key : independent.keySet()) {
            agrees &= !scored.summary.has(key) || independent.get(key).getAsLong() == scored.get(key);
        }
        if (!agrees) {
            throw new BenchmarkException("The independent scorer disagrees on " + problem + ": " + independent
                    + " against " + out);
        }
        return scored;
    }

    private static JsonObject independentScore(Path problem, Path timetable) throws IOException, InterruptedException {
        String tool = Files.isDirectory(problem) ? "audit.py" : "score.py";
        Process scorer = new ProcessBuilder("python3", Options.root().resolve("benchmarks/scorers/" + tool).toString(),
                problem.toString(), timetable.toString()).redirectErrorStream(true).start();
        String output = new String(scorer.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (scorer.waitFor() != 0) {
            throw new BenchmarkException(tool + " failed on " + problem + ": " + output);
        }
        return JsonParser.parseString(output).getAsJsonObject();
    }

    public boolean feasible() {
        return summary.get("feasible").getAsBoolean();
    }

    public long get(String key) {
        return summary.get(key).getAsLong();
    }

    /** Of the paper's four criteria. */
    public Scores scores() {
        return ofPaper(criterion -> get(criterion.key()));
    }

    public static Scores ofPaper(ToLongFunction<Criterion> count) {
        return new Scores(Criteria.PAPER, Criteria.PAPER.stream().mapToLong(count).toArray());
    }

    /** "475, 870, 5103, 170". */
    public static String format(Scores scores) {
        return scores.criteria().stream().map(scores::steps).map(String::valueOf).collect(Collectors.joining(", "));
    }
}
