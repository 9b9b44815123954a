package org.respite.cli.internal;

import java.nio.file.Path;

import org.respite.io.InputException;
import org.respite.model.timetable.Timetable;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Score any timetable and list each broken rule.")
final class CheckCommand extends ProblemCommand {

    static final String TIMETABLE_HELP = "A .timetable, .csv, .xlsx or .sol.";

    @Parameters(index = "0", paramLabel = "PROBLEM", description = ReadingOptions.PROBLEM_HELP)
    Path source = Path.of("");

    @Parameters(index = "1", paramLabel = "TIMETABLE", description = TIMETABLE_HELP)
    Path timetable = Path.of("");

    @Option(names = "--json", description = "Print the summary as one JSON object.")
    boolean json;

    @Mixin
    CriteriaOptions criteria = new CriteriaOptions();

    @Override
    int run(Terminal terminal) throws InputException {
        LoadedProblem loaded = LoadedProblem.read(source, timetable, reading, rules, terminal);
        Timetable model = loaded.readStrictly(timetable);
        if (!loaded.session().rooms().isEmpty()
                && model.getPlacements().stream().allMatch(one -> one.getSeatings().isEmpty())
                && model.getPlacements().stream().anyMatch(one -> one.getSlot() > 0)) {
            terminal.warn(timetable.getFileName() + " names no rooms. To score its times alone, leave out the problem's"
                    + " rooms (--table rooms=). To have rooms found, run respite seat.");
        }
        Summary summary = Summary.of(criteria.scoring(loaded.session(), model, terminal),
                loaded.bind(timetable, model));
        if (json) {
            terminal.print(summary.toJson());
        } else {
            summary.print(terminal, Integer.MAX_VALUE);
        }
        return summary.exitCode();
    }
}
