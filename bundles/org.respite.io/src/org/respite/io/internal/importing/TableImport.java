package org.respite.io.internal.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.respite.io.Column;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.internal.table.Kind;
import org.respite.io.internal.table.Source;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.CodeIndex;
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
    private final ImportOptions options;
    private final Notes notes;
    private final Progress progress;
    private final Contents contents;
    private final Problem problem = ProblemFactory.eINSTANCE.createProblem();
    private final Roll roll = new Roll();
    private final Catalogue catalogue;
    private final List<String> unread;
    private final List<Table> tables = new ArrayList<>();

    public TableImport(Source source, ImportOptions options, Notes notes, Progress progress) throws InputException {
        this.source = source;
        this.options = options;
        this.notes = notes;
        this.progress = progress;
        contents = new Contents(source, options);
        catalogue = new Catalogue(notes);
        unread = new ArrayList<>(source.names());
    }

    /** @param whole false to leave out the slots, rooms and rules */
    public Problem read(boolean whole) throws InputException {
        problem.setName(source.isFolder() ? FileNames.name(source.path()) : FileNames.stem(source.path()));
        List<String> enrolments = contents.enrolments();
        Optional<Table> exams = optional(Kind.EXAMS);
        if (exams.isPresent()) {
            catalogue.read(exams.get());
        }
        readEnrolments(enrolments);
        warnOfLookalikes("exam", catalogue.byNumber().stream().map(Exam::getCode).toList());
        warnOfLookalikes("student", roll.codes());
        if (whole) {
            readCalendarRoomsAndRules();
            checkChosenColumns();
        }
        catalogue.addTo(problem);
        roll.addStudents(problem, catalogue.byNumber(), notes);
        noteEmptyExams();
        if (!unread.isEmpty()) {
            notes.inform("Not read: " + Words.list(unread) + ".");
        }
        return problem;
    }

    private void readEnrolments(List<String> names) throws InputException {
        StatusFilter statuses = new StatusFilter(options);
        EnrolmentReader reader = new EnrolmentReader(catalogue, roll, statuses, notes);
        for (String name : names) {
            // A table of cohorts beside the enrolments has a layout of its own.
            boolean described = name.equals(names.get(0)) || !options.sheets().isEmpty();
            Table table = open(name, Kind.ENROLMENTS, described ? options : ImportOptions.defaults());
            if (!table.isHeaderRecognised() && options.headerRow().isEmpty()) {
                notes.warn(table.sheet().label() + ": line " + table.header().line() + " was taken as the header. "
                        + "If it is an enrolment, say that there is no header (--header-row 0).");
            }
            reader.read(table, progress);
        }
        Table last = tables.get(tables.size() - 1);
        if (statuses.isChosen() && tables.stream().noneMatch(table -> table.has(Column.STATUS))) {
            throw last.sheet().error(last.header().line(), new BadValue("There is no status column to filter by.",
                    "Say which column it is (--column status=HEADER)."));
        }
        statuses.report(notes);
        if (roll.isEmpty()) {
            throw last.sheet().error(0, new BadValue("It holds no enrolments.", statuses.rows().isEmpty()
                    ? "Give each row below the header a student and an exam."
                    : "Check the statuses that are kept (--keep-status, --skip-status); it has "
                            + Words.list(statuses.rows().keySet()) + "."));
        }
    }

    private void readCalendarRoomsAndRules() throws InputException {
        Optional<Table> slots = optional(Kind.SLOTS);
        if (slots.isPresent()) {
            SlotReader.read(slots.get(), problem, options, notes);
        }
        Calendars.fill(problem, options);
        Optional<Table> rooms = optional(Kind.ROOMS);
        if (rooms.isPresent()) {
            RoomReader.read(rooms.get(), problem, notes);
        }
        Optional<Table> rules = optional(Kind.RULES);
        if (rules.isPresent()) {
            new RuleReader(rules.get(), problem, catalogue, notes).read();
        }
    }

    private Optional<Table> optional(Kind kind) throws InputException {
        Optional<String> name = contents.find(kind);
        if (name.isEmpty()) {
            return Optional.empty();
        }
        Table table = open(name.get(), kind, options);
        notes.inform(table.sheet().label() + ": read with " + table.describe());
        return Optional.of(table);
    }

    private Table open(String name, Kind kind, ImportOptions layout) throws InputException {
        unread.remove(name);
        Table table = Table.of(source.open(name), kind, layout);
        tables.add(table);
        return table;
    }

    private void checkChosenColumns() throws InputException {
        for (Map.Entry<Column, List<String>> chosen : options.columns().entrySet()) {
            for (String name : chosen.getValue()) {
                if (tables.stream().noneMatch(table -> table.hasChosen(chosen.getKey(), name))) {
                    throw new InputException(source.path(), 0, "There is no column " + Words.quote(name) + " for the "
                            + chosen.getKey().key() + ".", "Check the name or the position (--column).");
                }
            }
        }
    }

    private void warnOfLookalikes(String noun, List<String> codes) {
        Map<String, String> firstLike = new HashMap<>();
        List<String> pairs = new ArrayList<>();
        for (String code : codes) {
            String earlier = firstLike.putIfAbsent(CodeIndex.likeness(code), code);
            if (earlier != null) {
                pairs.add(Words.quote(earlier) + " and " + Words.quote(code));
            }
        }
        if (!pairs.isEmpty()) {
            notes.warn("These " + noun + " codes look alike and were kept apart: " + Words.list(pairs)
                    + ". If they are one " + noun + ", correct the file; a spreadsheet may have dropped "
                    + "leading zeros.");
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
