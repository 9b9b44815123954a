package org.respite.cli.internal;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Iterator;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.solve.Judges;
import org.respite.core.solve.RunRecords;
import org.respite.io.InputException;
import org.respite.model.timetable.Timetable;
import org.respite.publish.Audience;
import org.respite.publish.ExportFormat;
import org.respite.publish.ExportOperation;
import org.respite.publish.Exporter;
import org.respite.solver.instance.Scorer;

import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Publish a timetable as a workbook, PDF, web page, calendar or table.")
final class ExportCommand extends ProblemCommand {

    @Parameters(index = "0", paramLabel = "PROBLEM", description = ReadingOptions.PROBLEM_HELP)
    Path source = Path.of("");

    @Parameters(index = "1", paramLabel = "TIMETABLE", description = CheckCommand.TIMETABLE_HELP)
    Path timetable = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "FILE",
            completionCandidates = Formats.class, description = "Its name says the format: ${COMPLETION-CANDIDATES}.")
    Path out = Path.of("");

    @Option(names = "--student", paramLabel = "ID", description = "Only the exams of this student.")
    @Nullable String student;

    @Option(names = "--public",
            description = "Leave student ids and separate rooms out of a workbook or table. Other formats have none.")
    boolean forPublic;

    @Option(names = "--time-zone", paramLabel = "ZONE",
            description = "Where a calendar's times are local, such as Europe/Lisbon (default: the problem's zone).")
    @Nullable ZoneId zone;

    @ArgGroup(validate = false, order = 9, heading = "%nThe edition (institution, logo and notes are remembered):%n")
    EditionOptions edition = new EditionOptions();

    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Exporter.all().stream().map(format -> "." + format.extension()).iterator();
        }
    }

    @Override
    int run(Terminal terminal) throws InputException {
        Outputs.checkIsNotInput(out, source, timetable);
        LoadedProblem loaded = LoadedProblem.read(source, timetable, reading, rules, terminal);
        Timetable saved = loaded.readStrictly(timetable);
        Schedule schedule = loaded.bind(timetable, saved);
        Session session = RunRecords.scoring(loaded.session(), saved);
        ZoneId given = zone;
        ExportOperation export = new ExportOperation(loaded.problem(), session, schedule, audience(),
                given == null ? session.timeZone() : given, out)
                .withJudge(Judges.of(session, saved, Scorer.score(session.instance(), schedule.assignment())));
        Exporter format = export.exporter();
        if (format == ExportFormat.CALENDAR) {
            loaded.warnOfAssumedZone(given);
        }
        if (format.hasEditions()) {
            export = export.withEditions(edition.beside(timetable, loaded.session()));
        } else if (edition.anyGiven()) {
            terminal.warn("A ." + format.extension() + " is for programs, and shows no edition, institution, logo or"
                    + " notes.");
        }
        export.run(null).forEach(terminal::warn);
        terminal.print("Wrote " + out + "." + (format == ExportFormat.WORKBOOK && audience() instanceof Audience.Staff
                ? " It is for staff, since it holds student ids; --public leaves them out." : ""));
        export.editions().ifPresent(editions -> EditionOptions.report(editions, terminal));
        return Summary.of(loaded.session(), schedule).exitCode();
    }

    private Audience audience() {
        String code = student;
        if (code != null) {
            return new Audience.OneStudent(code);
        }
        return forPublic ? new Audience.Everyone() : new Audience.Staff();
    }
}
