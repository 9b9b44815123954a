package org.respite.cli.internal;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.cli.Cli;
import org.respite.core.Session;
import org.respite.core.explain.Finding;
import org.respite.core.explain.ProblemValidator;
import org.respite.io.AtomicFiles;
import org.respite.io.EnrolmentRefresh;
import org.respite.io.ImportReport.Note;
import org.respite.io.ImportResult;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.io.ProblemFiles;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Student;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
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

    @Option(names = "--json", description = "Print the counts and warnings as one JSON object. It needs no --out.")
    boolean json;

    private final List<Note> notes = new ArrayList<>();
    private final List<String> changes = new ArrayList<>();

    @Override
    int run(Terminal terminal) throws InputException {
        Path existing = into;
        Path wanted = out != null ? out : existing;
        Path target = dryRun || json && wanted == null ? null : checkedTarget(wanted);
        Problem problem = existing == null ? convert() : refresh(existing);
        texts(true).forEach(terminal::warn);
        rules.applyTo(problem);
        if (name != null) {
            problem.setName(name);
        }
        if (zone != null) {
            problem.setTimeZone(zone.getId());
        }
        List<String> findings = ProblemValidator.validate(problem).stream().map(Finding::message).toList();
        if (target != null) {
            NativeFiles.save(problem, target);
        }
        if (json) {
            terminal.print(toJson(problem, findings));
        } else {
            print(terminal, problem, findings);
            terminal.print(target == null ? "Nothing was written." : "Wrote " + target + ".");
        }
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

    private Problem convert() throws InputException {
        ImportResult result = reading.read(source);
        notes.addAll(result.report().notes());
        return result.problem();
    }

    private Problem refresh(Path existing) throws InputException {
        Problem problem = NativeFiles.load(existing, Problem.class);
        ImportResult fresh = ProblemFiles.readEnrolments(source, reading.toImportOptions(), null);
        notes.addAll(fresh.report().notes());
        EnrolmentRefresh refresh = EnrolmentRefresh.of(problem, fresh.problem());
        refresh.warnings().forEach(warning -> notes.add(new Note(true, warning)));
        notes.add(new Note(false, refresh.summary()));
        changes.addAll(refresh.changes());
        refresh.apply();
        return problem;
    }

    private void print(Terminal terminal, Problem problem, List<String> findings) {
        texts(false).forEach(terminal::print);
        terminal.list("Changes:", changes);
        if (!notes.isEmpty()) {
            terminal.print("");
        }
        Summary.printSize(terminal, Session.of(problem));
        terminal.list("To look at before solving:", findings, FINDINGS_LISTED);
        terminal.print("");
    }

    private JsonObject toJson(Problem problem, List<String> findings) {
        JsonObject object = new JsonObject();
        object.addProperty("exams", problem.getExams().size());
        object.addProperty("students", problem.getStudents().stream().mapToLong(Student::getHeadCount).sum());
        object.addProperty("enrolments", problem.getStudents().stream()
                .mapToLong(student -> (long) student.getHeadCount() * student.getExams().size()).sum());
        object.addProperty("slots", problem.getSlots().size());
        object.addProperty("rooms", problem.getRooms().size());
        object.add("warnings", arrayOf(texts(true)));
        object.add("notes", arrayOf(texts(false)));
        object.add("findings", arrayOf(findings));
        return object;
    }

    private List<String> texts(boolean warnings) {
        return notes.stream().filter(note -> note.warning() == warnings).map(Note::text).toList();
    }

    private static JsonArray arrayOf(List<String> texts) {
        JsonArray array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }
}
