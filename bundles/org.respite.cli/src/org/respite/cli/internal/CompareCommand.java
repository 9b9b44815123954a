package org.respite.cli.internal;

import java.nio.file.Path;

import org.respite.cli.Cli;
import org.respite.core.Comparison;
import org.respite.core.Session;
import org.respite.io.InputException;

import com.google.gson.JsonObject;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Say which exams, measures and students differ between two timetables.")
final class CompareCommand extends ProblemCommand {

    @Parameters(index = "0", paramLabel = "PROBLEM", description = ReadingOptions.PROBLEM_HELP)
    Path source = Path.of("");

    @Parameters(index = "1", paramLabel = "BEFORE", description = CheckCommand.TIMETABLE_HELP)
    Path first = Path.of("");

    @Parameters(index = "2", paramLabel = "AFTER", description = "The timetable to compare with it.")
    Path second = Path.of("");

    @Option(names = "--json", description = "Print the comparison as one JSON object.")
    boolean json;

    @Override
    int run(Terminal terminal) throws InputException {
        LoadedProblem loaded = LoadedProblem.read(source, second, reading, rules, terminal);
        Session session = loaded.session();
        Summary before = summarise(loaded, first);
        Summary after = summarise(loaded, second);
        Changes changes = new Changes(session, Comparison.of(session, before.schedule(), after.schedule()));
        if (json) {
            JsonObject result = new JsonObject();
            result.add("before", before.toJson());
            result.add("after", after.toJson());
            changes.addTo(result);
            terminal.print(result);
        } else {
            changes.print(terminal, Integer.MAX_VALUE);
        }
        return Cli.SUCCESS;
    }

    private static Summary summarise(LoadedProblem loaded, Path file) throws InputException {
        Summary summary = Summary.of(loaded.session(), loaded.earlierTimetable(file));
        if (!summary.assessment().feasible()) {
            loaded.terminal().warn(file + " is incomplete or breaks a rule; 'respite check' says how.");
        }
        return summary;
    }
}
