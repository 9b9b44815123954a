package org.respite.cli.internal;

import java.nio.file.Path;

import org.respite.cli.Cli;
import org.respite.core.Comparison;
import org.respite.core.Session;
import org.respite.io.InputException;
import org.respite.model.timetable.Timetable;

import com.google.gson.JsonObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

    @Mixin
    PreferenceOptions preferences = new PreferenceOptions();

    @Mixin
    CriteriaOptions criteria = new CriteriaOptions();

    @Override
    int run(Terminal terminal) throws InputException {
        LoadedProblem loaded = LoadedProblem.read(source, second, reading, rules, terminal);
        Timetable older = loaded.readLeniently(first);
        Timetable newer = loaded.readLeniently(second);
        Timetable guide = older.getRun() == null ? newer : older;
        Session session = criteria.scoring(loaded.session(), guide, terminal);
        Summary before = summarise(loaded, session, first, older);
        Summary after = summarise(loaded, session, second, newer);
        Changes changes = new Changes(session, Comparison.of(session, before.schedule(), after.schedule(),
                preferences.judge(session, guide, before.assessment().score())));
        if (json) {
            JsonObject result = new JsonObject();
            result.add("before", before.toJson());
            result.add("after", after.toJson());
            changes.addTo(result);
            terminal.print(result);
        } else {
            terminal.print(changes.comparison().verdict());
            changes.print(terminal, Integer.MAX_VALUE);
        }
        return Cli.SUCCESS;
    }

    private static Summary summarise(LoadedProblem loaded, Session session, Path file, Timetable timetable) {
        Summary summary = Summary.of(session, loaded.bind(file, timetable));
        if (!summary.assessment().feasible()) {
            loaded.terminal().warn(file + " is incomplete or breaks a rule; 'respite check' says how.");
        }
        return summary;
    }
}
