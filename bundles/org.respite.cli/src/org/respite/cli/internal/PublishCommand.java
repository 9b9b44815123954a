package org.respite.cli.internal;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.cli.Cli;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.core.solve.Judges;
import org.respite.core.solve.RunRecords;
import org.respite.io.InputException;
import org.respite.model.timetable.Timetable;
import org.respite.publish.ChangeNotice;
import org.respite.publish.Editions;
import org.respite.publish.PackOperation;
import org.respite.publish.PackReport;
import org.respite.solver.instance.Scorer;

import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "publish",
        description = "Write the whole pack: public timetables, room documents, the rota and everyone's own timetable.")
final class PublishCommand extends ProblemCommand {

    private static final int LINE_WIDTH = 100;
    private static final String INDENT = "    ";

    @Parameters(index = "0", paramLabel = "PROBLEM", description = ReadingOptions.PROBLEM_HELP)
    Path source = Path.of("");

    @Parameters(index = "1", paramLabel = "TIMETABLE", description = CheckCommand.TIMETABLE_HELP)
    Path timetable = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "FOLDER",
            description = "Gets public/ and staff/. An earlier pack there is replaced once the new one is whole.")
    Path out = Path.of("");

    @Option(names = "--since", paramLabel = "OLD", description = "An earlier pack's folder, or its timetable. Keeps the"
            + " seats and duties that can stay, and lists who must be told of what.")
    @Nullable Path since;

    @Option(names = "--quiet", description = "Show no progress.")
    boolean quiet;

    @ArgGroup(validate = false, order = 9, heading = "%nThe edition (institution, logo and notes are remembered):%n")
    EditionOptions edition = new EditionOptions();

    @Option(names = "--time-zone", paramLabel = "ZONE",
            description = "Where the calendars' times are local, such as Europe/Lisbon (default: the problem's zone).")
    @Nullable ZoneId zone;

    @Override
    int run(Terminal terminal) throws InputException {
        PackOperation.check(out, source, timetable);
        LoadedProblem loaded = LoadedProblem.read(source, timetable, reading, rules, terminal);
        Timetable saved = loaded.readStrictly(timetable);
        Schedule schedule = loaded.bind(timetable, saved);
        Session session = RunRecords.scoring(loaded.session(), saved);
        Editions editions = edition.beside(timetable, loaded.session());
        PackOperation operation = new PackOperation(loaded.problem(), session, saved, out).editions(editions)
                .judge(Judges.of(session, saved, Scorer.score(session.instance(), schedule.assignment())));
        if (session.isDated()) {
            loaded.warnOfAssumedZone(zone);
            operation.zone(Objects.requireNonNullElse(zone, session.timeZone()));
        }
        Path earlier = since;
        if (earlier != null) {
            operation.since(earlier, reading.forOtherTables());
        }
        return Interruption.guard(terminal, "Stopping, and leaving any previous pack as it was.", stop -> {
            PackReport report = operation.run(quiet ? stop : new StageMonitor(terminal, stop));
            report.warnings().forEach(terminal::warn);
            terminal.print("Wrote " + Words.count(report.files(), "file") + " in " + out
                    + ". Anyone may see public/. Keep staff/ confidential.");
            EditionOptions.report(editions, terminal);
            report.changeSummary().ifPresent(summary -> printChanges(terminal, summary, report.notices()));
            return report.isComplete() ? Cli.SUCCESS : Cli.NO_TIMETABLE;
        });
    }

    private void printChanges(Terminal terminal, String summary, List<ChangeNotice> notices) {
        terminal.print("");
        terminal.print(summary + (notices.isEmpty() ? ""
                : " The details are in " + out.resolve("staff").resolve("changes.xlsx") + "."));
        Map<String, List<String>> byHeadline = new LinkedHashMap<>();
        notices.forEach(notice -> notice.headlines()
                .forEach(headline -> byHeadline.computeIfAbsent(headline, key -> new ArrayList<>()).add(notice.id())));
        byHeadline.forEach((headline, ids) -> {
            terminal.print("  " + headline + ":");
            String line = INDENT + ids.get(0);
            for (String id : ids.subList(1, ids.size())) {
                if (line.length() + id.length() >= LINE_WIDTH) {
                    terminal.print(line + ",");
                    line = INDENT + id;
                } else {
                    line += ", " + id;
                }
            }
            terminal.print(line);
        });
    }
}
