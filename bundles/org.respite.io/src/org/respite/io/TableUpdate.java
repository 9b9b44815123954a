package org.respite.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.io.ImportReport.Note;
import org.respite.io.internal.importing.Additions;
import org.respite.io.internal.importing.Draft;
import org.respite.io.internal.importing.Evidence;
import org.respite.io.internal.importing.TableReaders;
import org.respite.io.internal.table.Sheet;
import org.respite.io.internal.table.Source;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.FileNames;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Progress;
import org.respite.io.internal.text.Words;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;

/**
 * What tables would change in a problem that exists, and the means to change it as one step that can be undone.
 * What the problem lacks is added. What it has, in any letter case, takes the values that the table has columns for.
 * Nothing is removed, except that undated slots give way to a new calendar. To replace all the enrolments, use
 * {@link EnrolmentRefresh}.
 */
public final class TableUpdate {

    private final Notes notes;
    private final List<SheetReading> sheets = new ArrayList<>();
    private final Optional<InputException> refusal;
    private final String summary;
    private final Command command;

    private TableUpdate(Problem problem, List<Table> tables, Source source, ImportOptions options, Notes notes,
            Progress progress) throws InputException {
        this.notes = notes;
        Draft draft = new Draft(problem);
        refusal = read(tables, draft.problem(), options, progress);
        for (Sheet sheet : source.sheets()) {
            Optional<Table> table = tables.stream().filter(one -> one.sheet() == sheet).findFirst();
            sheets.add(new SheetReading(sheet, source.nameOf(sheet), table, notes,
                    table.isPresent() && refusal.filter(e -> e.line() > 0).isEmpty()
                            ? SourcePreview.statuses(table.get(), options, progress) : List.of()));
        }
        if (tables.stream().noneMatch(table -> table.kind() == TableKind.EXAMS)) {
            warnOfNewExams(problem, draft.problem());
        }
        String added = additions(problem, draft.problem());
        command = (refusal.isEmpty() ? draft : new Draft(problem))
                .toCommand("Import " + (tables.size() == 1 ? tables.get(0).kind().label() : "Tables"));
        summary = !command.canExecute() ? "Nothing changes."
                : added.isEmpty() ? "Nothing is added, but some values change." : "Adds " + added + ".";
    }

    /**
     * Compares, and changes nothing. Of a workbook it reads the sheet that the options choose for the kind, or else
     * the one most like it.
     *
     * @throws InputException only if the file cannot be opened at all; any other fault is the {@link #refusal}
     */
    public static TableUpdate ofFile(Problem problem, TableKind kind, Path file, ImportOptions options,
            @Nullable IProgressMonitor monitor) throws InputException {
        Notes notes = new Notes();
        Progress progress = new Progress(monitor, "Reading " + FileNames.name(file));
        try (Source source = Source.ofFile(file, options, notes, progress)) {
            return ofOne(problem, kind, source, options, notes,
                    progress);
        }
    }

    /** As {@link #ofFile}, for text from the clipboard, with a header or none. */
    public static TableUpdate ofText(Problem problem, TableKind kind, String text, SheetChoice choice,
            ImportOptions options, @Nullable IProgressMonitor monitor) throws InputException {
        Notes notes = new Notes();
        try (Source source = Source.ofText(text, options, notes)) {
            return ofOne(problem, kind, source, options.withChoice(source.sheets().get(0).id(), choice),
                    notes,
                    new Progress(monitor, "Reading the pasted text"));
        }
    }

    /**
     * As {@link #ofFile}, for all the tables that some files and folders hold. The options' choices say what a sheet
     * is; the rest are recognised.
     *
     * @param expected what to take a lone sheet for, unless its headers say otherwise; null to leave it unread
     */
    public static TableUpdate ofSources(Problem problem, @Nullable TableKind expected, List<Path> sources,
            ImportOptions options, @Nullable IProgressMonitor monitor) throws InputException {
        Notes notes = new Notes();
        ImportOptions all = options.withFiles(sources.subList(1, sources.size()));
        Progress progress = new Progress(monitor, "Reading " + FileNames.name(sources.get(0)));
        try (Source source = Source.of(sources.get(0), all, notes, progress)) {
            List<Table> tables = Additions.of(source, new Evidence(source, all).knowing(problem.getExams()),
                    expected == null ? Optional.empty() : Optional.of(expected), notes);
            return new TableUpdate(problem, tables, source, all, notes, progress);
        }
    }

    /** The first sheet that was read, which is the only one of {@link #ofFile} and {@link #ofText}. */
    public SheetReading reading() {
        return sheets.stream().filter(sheet -> sheet.kind().isPresent()).findFirst().orElseThrow();
    }

    /** Every sheet, read or not. */
    public List<SheetReading> sheets() {
        return List.copyOf(sheets);
    }

    public ImportReport report() {
        return notes.toReport();
    }

    /** Why the table cannot be read, if it cannot. Nothing would then change. */
    public Optional<InputException> refusal() {
        return refusal;
    }

    public String summary() {
        return summary;
    }

    /** It can be executed only if it changes something, and holds only while the problem is as it was compared. */
    public Command command() {
        return command;
    }

    private static TableUpdate ofOne(Problem problem, TableKind kind, Source source, ImportOptions options, Notes notes,
            Progress progress) throws InputException {
        Evidence evidence = new Evidence(source, options).knowing(problem.getExams());
        List<Sheet> chosen = source.sheets().stream().filter(sheet -> options.choices().entrySet().stream()
                .anyMatch(choice -> choice.getKey().file().equals(sheet.id().file())
                        && choice.getKey().tab().equalsIgnoreCase(sheet.tab())
                        && choice.getValue().kind().equals(Optional.of(kind)))).toList();
        Sheet sheet = evidence.likeliest(chosen.isEmpty() ? source.sheets() : chosen, kind);
        source.sheets().stream().filter(other -> other != sheet).forEach(other -> notes.leave(other.id(),
                new Note(false, "Not read: " + source.nameOf(other) + ".")));
        return new TableUpdate(problem, List.of(evidence.guess(sheet, kind)), source, options, notes, progress);
    }

    private Optional<InputException> read(List<Table> tables, Problem draft, ImportOptions options, Progress progress) {
        try {
            TableReaders readers = new TableReaders(draft, options, notes, progress);
            for (Table table : tables) {
                readers.read(table);
            }
            List<Table> enrolments = tables.stream().filter(table -> table.kind() == TableKind.ENROLMENTS).toList();
            if (!enrolments.isEmpty()) {
                readers.checkEnrolments(enrolments);
            }
            readers.finish();
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e);
        }
    }

    /** An exam that only the enrolments name may be a slip of the hand. */
    private void warnOfNewExams(Problem before, Problem after) {
        Set<String> known = before.getExams().stream().map(Exam::getCode).collect(Collectors.toSet());
        List<String> added = after.getExams().stream().map(Exam::getCode).filter(code -> !known.contains(code))
                .toList();
        if (!known.isEmpty() && !added.isEmpty()) {
            notes.warn("These exams are new to the session: " + Words.list(added) + ".");
        }
    }

    private static String additions(Problem before, Problem after) {
        Map<String, Long> was = Notes.sizes(before);
        Notes.sizes(after).keySet().forEach(noun -> was.putIfAbsent(noun, 0L));
        return Notes.sizes(after).entrySet().stream().filter(size -> size.getValue() > was.get(size.getKey()))
                .map(size -> Words.count(size.getValue() - was.get(size.getKey()), size.getKey()))
                .collect(Collectors.joining(", "));
    }
}
