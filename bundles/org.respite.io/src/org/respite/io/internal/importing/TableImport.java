package org.respite.io.internal.importing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.respite.io.Column;
import org.respite.io.ImportOptions;
import org.respite.io.ImportReport.Note;
import org.respite.io.InputException;
import org.respite.io.TableKind;
import org.respite.io.internal.table.Source;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.FileNames;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Progress;
import org.respite.io.internal.text.Words;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;

/** Builds a problem from the tables of a source, in the order in which they refer to each other. */
public final class TableImport {

    private final Source source;
    private final Contents contents;
    private final ImportOptions options;
    private final Notes notes;
    private final Progress progress;
    private final Problem problem = ProblemFactory.eINSTANCE.createProblem();
    private final List<Table> read = new ArrayList<>();

    public TableImport(Source source, Contents contents, ImportOptions options, Notes notes, Progress progress) {
        this.source = source;
        this.contents = contents;
        this.options = options;
        this.notes = notes;
        this.progress = progress;
    }

    /** @param whole false to read only the exams and the enrolments */
    public Problem read(boolean whole) throws InputException {
        contents.report(notes);
        problem.setName(source.isFolder() ? FileNames.name(source.path()) : FileNames.stem(source.path()));
        TableReaders readers = new TableReaders(problem, options, notes, progress);
        for (TableKind kind : TableKind.values()) {
            if (kind == TableKind.TIMETABLE && whole) {
                Calendars.fill(problem, options);
            }
            for (Table table : contents.tables(kind)) {
                Optional<Note> reason = whyNot(table, whole);
                if (reason.isPresent()) {
                    notes.leave(table.sheet().id(), reason.get());
                } else {
                    readers.read(table);
                    read.add(table);
                }
            }
            if (kind == TableKind.ENROLMENTS) {
                readers.checkEnrolments(contents.tables(kind));
            }
        }
        if (whole) {
            checkChosenColumns();
        }
        readers.finish();
        noteEmptyExams();
        return problem;
    }

    /** A sheet that was only thought to be a table is tried first, so that a wrong guess refuses no import. */
    private Optional<Note> whyNot(Table table, boolean whole) {
        String unread = "Not read: " + source.nameOf(table.sheet());
        boolean isTimetable = table.kind() == TableKind.TIMETABLE;
        if (options.omitted().contains(table.kind())) {
            return Optional.of(new Note(false, unread + ", as chosen."));
        }
        if (!whole && table.kind().compareTo(TableKind.ENROLMENTS) > 0) {
            boolean arranges = table.kind() == TableKind.STUDENTS;
            return Optional.of(new Note(arranges, unread + ", since only enrolments are being read."
                    + (arranges ? " Import it as a table to bring arrangements up to date (--table)." : "")));
        }
        if (isTimetable && (!problem.getSlots().isEmpty()
                || !table.has(Column.GRID) && table.mapping().values(Column.DATE).filled() == 0)) {
            return Optional.of(new Note(false, unread + ", which is a timetable."));
        }
        if (contents.isInferred(table.sheet()) && table.kind() != TableKind.RULES
                && table.kind() != TableKind.STUDENTS) {
            try {
                new TableReaders(new Draft(problem).problem(), options, new Notes(), progress).read(table);
            } catch (InputException e) {
                return Optional.of(new Note(true, unread + ", which looks like " + (isTimetable ? "a " : "")
                        + table.kind().key() + " and could change the timetable. "
                        + (e.line() > 0 ? "Line " + e.line() + ": " : "") + e.problem() + " " + e.fix()));
            }
        }
        return Optional.empty();
    }

    private void checkChosenColumns() throws InputException {
        for (Map.Entry<Column, List<String>> chosen : options.columns().entrySet()) {
            for (String name : chosen.getValue()) {
                if (read.stream().noneMatch(table -> table.hasChosen(chosen.getKey(), name))) {
                    throw new InputException(source.path(), 0, "There is no column " + Words.quote(name) + " for the "
                            + chosen.getKey().key() + ".", "Check the name or the position (--column).");
                }
            }
        }
    }

    private void noteEmptyExams() {
        Set<Exam> sat = new HashSet<>();
        problem.getStudents().forEach(student -> sat.addAll(student.getExams()));
        List<String> empty = problem.getExams().stream().filter(exam -> !sat.contains(exam)).map(Exam::getCode)
                .toList();
        if (!empty.isEmpty()) {
            notes.inform("Nobody is enrolled in " + Words.count(empty.size(), "exam") + ": " + Words.list(empty) + ".");
        }
    }
}
