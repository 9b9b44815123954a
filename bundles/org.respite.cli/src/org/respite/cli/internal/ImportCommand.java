package org.respite.cli.internal;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Locale;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.cli.Cli;
import org.respite.core.Session;
import org.respite.core.explain.Finding;
import org.respite.core.explain.ProblemValidator;
import org.respite.io.AtomicFiles;
import org.respite.io.EnrolmentRefresh;
import org.respite.io.ImportResult;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.io.ProblemFiles;
import org.respite.model.problem.Problem;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Convert enrolments to a .problem, or bring fresh ones into an existing one.")
final class ImportCommand extends ProblemCommand {

    private static final int FINDINGS_LISTED = 20;

    @Parameters(index = "0", paramLabel = "SOURCE", description = ReadingOptions.PROBLEM_HELP)
    Path source = Path.of("");

    @Option(names = "--out", paramLabel = "X.problem", description = "The file to write.")
    @Nullable Path out;

    @Option(names = "--into", paramLabel = "X.problem", description = "Replace the enrolments of this problem and keep"
            + " its slots, rooms and rules. It is saved in place unless --out is given.")
    @Nullable Path into;

    @Option(names = "--dry-run", description = "Report, but write nothing.")
    boolean dryRun;

    @Option(names = "--name", paramLabel = "TEXT", description = "The name of the session, as it is published.")
    @Nullable String name;

    @Option(names = "--time-zone", paramLabel = "ZONE", description = "The session's zone, such as Europe/Lisbon.")
    @Nullable ZoneId zone;

    @Override
    int run(Terminal terminal) throws InputException {
        Path existing = into;
        Path target = dryRun ? null : checkedTarget(out != null ? out : existing);
        Problem problem = existing == null ? convert(terminal) : refresh(existing, terminal);
        rules.applyTo(problem);
        if (name != null) {
            problem.setName(name);
        }
        if (zone != null) {
            problem.setTimeZone(zone.getId());
        }
        Summary.printSize(terminal, Session.of(problem));
        terminal.list("To look at before solving:",
                ProblemValidator.validate(problem).stream().map(Finding::message).toList(), FINDINGS_LISTED);
        if (target != null) {
            NativeFiles.save(problem, target);
        }
        terminal.print("");
        terminal.print(target == null ? "Nothing was written." : "Wrote " + target + ".");
        return Cli.SUCCESS;
    }

    private static Path checkedTarget(@Nullable Path target) throws InputException {
        if (target == null) {
            throw misuse("There is nowhere to put the problem.", "Give --out X.problem, or --into X.problem.");
        }
        if (!target.toString().toLowerCase(Locale.ROOT).endsWith(".problem")) {
            throw new InputException(target, 0, "A problem cannot be saved under this name.", "End it with .problem.");
        }
        AtomicFiles.checkWritable(target);
        return target;
    }

    private Problem convert(Terminal terminal) throws InputException {
        ImportResult result = reading.read(source);
        report(result, terminal);
        return result.problem();
    }

    private Problem refresh(Path existing, Terminal terminal) throws InputException {
        Problem problem = NativeFiles.load(existing, Problem.class);
        ImportResult fresh = ProblemFiles.readEnrolments(source, reading.toImportOptions(), null);
        report(fresh, terminal);
        EnrolmentRefresh refresh = EnrolmentRefresh.of(problem, fresh.problem());
        refresh.warnings().forEach(terminal::warn);
        terminal.print(refresh.summary());
        terminal.list("Changes:", refresh.changes());
        terminal.print("");
        refresh.apply();
        return problem;
    }

    private static void report(ImportResult result, Terminal terminal) {
        result.report().warnings().forEach(terminal::warn);
        result.report().notes().stream().filter(note -> !note.warning()).forEach(note -> terminal.print(note.text()));
        if (!result.report().notes().isEmpty()) {
            terminal.print("");
        }
    }
}
