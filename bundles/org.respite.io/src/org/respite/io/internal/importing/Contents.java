package org.respite.io.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.respite.io.Column;
import org.respite.io.ImportOptions;
import org.respite.io.ImportReport.Note;
import org.respite.io.InputException;
import org.respite.io.SheetChoice;
import org.respite.io.SheetId;
import org.respite.io.TableKind;
import org.respite.io.internal.columns.Clues;
import org.respite.io.internal.columns.Schema;
import org.respite.io.internal.table.Sheet;
import org.respite.io.internal.table.Source;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.FileNames;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Words;

/**
 * Which sheet of a source holds what. The user's word decides, then the documented names, then what the sheets hold.
 * Every sheet ends up as a table or with a reason why it is not read.
 */
public final class Contents {

    /** A timetable comes first, or it would be taken for slots or exams. */
    private static final List<TableKind> SEARCH_ORDER = Stream.of(TableKind.values())
            .filter(kind -> kind != TableKind.ENROLMENTS)
            .sorted(Comparator.comparing(kind -> kind != TableKind.TIMETABLE)).toList();

    private final Source source;
    private final ImportOptions options;
    private final Evidence evidence;
    private final Map<Sheet, TableKind> kinds = new LinkedHashMap<>();
    private final Map<Sheet, Table> tables = new LinkedHashMap<>();
    private final Set<Sheet> inferred = new HashSet<>();
    private final Map<Sheet, Note> reasons = new LinkedHashMap<>();
    private final List<Note> inferences = new ArrayList<>();
    private Optional<InputException> fault = Optional.empty();

    public Contents(Source source, ImportOptions options) throws InputException {
        this.source = source;
        this.options = options;
        evidence = new Evidence(source, options);
        takeChosen();
        evidence.learnFromLists(open());
        findEnrolments();
        if (source.sheets().size() > tables.size()) {
            evidence.learnFromEnrolments(tables(TableKind.ENROLMENTS));
        }
        for (Map.Entry<Sheet, TableKind> chosen : kinds.entrySet()) {
            if (!tables.containsKey(chosen.getKey())) {
                take(evidence.guess(chosen.getKey(), chosen.getValue()));
            }
        }
        for (TableKind kind : SEARCH_ORDER) {
            takeByName(kind);
        }
        for (TableKind kind : SEARCH_ORDER) {
            takeByContents(kind);
        }
        for (Sheet sheet : open()) {
            reasons.put(sheet, evidence.whyUnread(sheet));
        }
    }

    /** The tables of a kind, in the order of their sheets. */
    public List<Table> tables(TableKind kind) {
        return tables.values().stream().filter(table -> table.kind() == kind).toList();
    }

    public Optional<Table> tableOf(Sheet sheet) {
        return Optional.ofNullable(tables.get(sheet));
    }

    /** Whether neither the user nor a documented name said what a sheet is. */
    public boolean isInferred(Sheet sheet) {
        return inferred.contains(sheet);
    }

    /** The sheets whose headers are those of enrolments. */
    public List<Sheet> possibleEnrolments() throws InputException {
        List<Sheet> sheets = new ArrayList<>();
        for (Sheet sheet : source.visibleSheets()) {
            if (evidence.forEnrolments(evidence.guess(sheet, TableKind.ENROLMENTS)) >= Evidence.EVIDENT) {
                sheets.add(sheet);
            }
        }
        return sheets;
    }

    /** Says what was inferred and what is not read. It is an error unless it is clear which the enrolments are. */
    void report(Notes notes) throws InputException {
        inferences.forEach(notes::add);
        reasons.forEach((sheet, note) -> notes.leave(sheet.id(), note));
        for (Map.Entry<Path, InputException> file : source.unreadable().entrySet()) {
            String key = Words.key(FileNames.stem(file.getKey()));
            if (Stream.of(TableKind.values()).anyMatch(kind -> kind == TableKind.ENROLMENTS
                    ? Schema.of(kind).names().contains(key) : Schema.of(kind).names().get(0).equals(key))
                    || fault.isPresent()) {
                throw file.getValue();
            }
            notes.leave(new SheetId(file.getKey(), ""), new Note(true, "Not read: " + FileNames.name(file.getKey())
                    + ". " + file.getValue().problem()));
        }
        source.others().forEach(file -> notes.leave(new SheetId(file, ""), Evidence.whyUnread(file)));
        if (fault.isPresent()) {
            throw fault.get();
        }
    }

    private void takeChosen() throws InputException {
        for (Map.Entry<SheetId, SheetChoice> choice : options.choices().entrySet()) {
            String tab = choice.getKey().tab();
            List<Sheet> sheets = source.sheetsOf(choice.getKey().file()).stream()
                    .filter(sheet -> tab.isEmpty() || sheet.tab().equalsIgnoreCase(tab)).toList();
            Optional<TableKind> kind = choice.getValue().kind();
            if (choice.getValue().isIgnored()) {
                sheets.forEach(sheet -> reasons.put(sheet, new Note(false, "Not read, as chosen: "
                        + source.nameOf(sheet) + ".")));
            } else if (kind.isPresent() && !sheets.isEmpty()) {
                kinds.put(evidence.likeliest(sheets, kind.get()), kind.get());
            } else if (kind.isPresent() && !source.sheetsOf(choice.getKey().file()).isEmpty()) {
                throw new InputException(choice.getKey().file(), 0, "It has no sheet called " + Words.quote(tab) + ".",
                        "Check the name.");
            }
        }
        for (String wanted : options.sheets()) {
            kinds.put(evidence.likeliest(source.resolve(wanted), TableKind.ENROLMENTS), TableKind.ENROLMENTS);
        }
        source.sheets().stream().filter(sheet -> sheet.isHidden() && !kinds.containsKey(sheet))
                .forEach(sheet -> reasons.putIfAbsent(sheet, new Note(true, "The hidden sheet "
                        + Words.quote(sheet.tab()) + " was not read.")));
    }

    private void findEnrolments() throws InputException {
        List<Sheet> chosen = kinds.keySet().stream().filter(sheet -> kinds.get(sheet) == TableKind.ENROLMENTS).toList();
        for (Sheet sheet : chosen) {
            Table table = evidence.guess(sheet, TableKind.ENROLMENTS);
            take(chosen.size() > 1 && evidence.choiceOf(sheet).layout().isEmpty() && !table.mapping().isEvident()
                    ? evidence.asOneExam(sheet).orElse(table) : table);
        }
        if (!chosen.isEmpty()) {
            return;
        }
        List<Sheet> named = open().size() == 1 ? open() : named(Schema.of(TableKind.ENROLMENTS).names());
        if (named.size() > 1) {
            refuseToPick(named);
        }
        if (named.isEmpty()) {
            searchEnrolments();
        } else {
            take(evidence.guess(named.get(0), TableKind.ENROLMENTS));
            refuseOtherTable(named.get(0));
        }
        // A table of cohorts beside the enrolments has a layout of its own.
        for (Sheet sheet : named(List.of("cohorts"))) {
            take(Table.guess(sheet, TableKind.ENROLMENTS, Clues.of(evidence.choiceOf(sheet), Map.of())));
        }
    }

    private void searchEnrolments() throws InputException {
        List<Sheet> sheets = open().stream().filter(sheet -> !evidence.key(sheet).equals("cohorts")).toList();
        TreeMap<Integer, List<Table>> byMerit = new TreeMap<>(Map.of(0, new ArrayList<>()));
        List<Table> classes = new ArrayList<>();
        for (Sheet sheet : sheets) {
            Table table = evidence.guess(sheet, TableKind.ENROLMENTS);
            byMerit.computeIfAbsent(evidence.forEnrolments(table), merit -> new ArrayList<>()).add(table);
            evidence.asOneExam(sheet).ifPresent(classes::add);
        }
        List<Table> best = byMerit.lastEntry().getValue();
        if (classes.size() > 1 && byMerit.lastKey() < Evidence.LIKELY) {
            classes.forEach(this::take);
            inferences.add(new Note(true, "Each of " + names(classes) + " was taken for the students of one exam, "
                    + "which has its name."));
        } else if (byMerit.lastKey() == 0) {
            fallBack(sheets);
        } else if (best.size() == 1 || Evidence.areParts(best)) {
            best.forEach(this::take);
            inferences.add(best.size() == 1 ? new Note(false, names(best) + " was taken for the enrolments.")
                    : new Note(true, "Each of " + names(best) + " was taken for a part of the enrolments. If one is of "
                            + "another session, say which to read (--sheet)."));
        } else {
            refuseToPick(best.stream().map(Table::sheet).toList());
            take(best.get(0));
        }
    }

    /** The sheet that is left is taken all the same, so that the user sees which of its columns is missing. */
    private void fallBack(List<Sheet> sheets) throws InputException {
        List<Sheet> left = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (!evidence.isNamedOtherwise(sheet) && !sheet.head().isEmpty()) {
                left.add(sheet);
            }
        }
        if (left.size() != 1 && named(List.of("cohorts")).isEmpty()) {
            fault = Optional.of(new InputException(source.path(), 0, "No enrolments were found in "
                    + Words.list(source.visibleSheets().stream().map(source::nameOf).toList()) + ".",
                    "Call their " + (source.isFolder() ? "file enrolments.csv" : "sheet \"enrolments\"")
                            + ", or say which it is (--sheet)."));
        }
        if (!left.isEmpty() && named(List.of("cohorts")).isEmpty()) {
            take(evidence.guess(left.get(0), TableKind.ENROLMENTS));
        }
    }

    /** A list of rooms or slots that is given alone lacks more than a column. */
    private void refuseOtherTable(Sheet sheet) throws InputException {
        for (TableKind kind : List.of(TableKind.ROOMS, TableKind.SLOTS)) {
            if (source.sheets().size() == 1 && tables.get(sheet).mapping().columns().keySet().stream()
                    .noneMatch(Set.of(Column.STUDENT, Column.EXAM)::contains)
                    && tables.get(sheet).mapping().missing().isPresent() && evidence.guess(sheet, kind).mapping()
                    .isEvident()) {
                fault = Optional.of(sheet.error(0, new BadValue("This holds " + kind.key() + ", and no enrolments.",
                        "Give it beside the enrolments, or a problem that has them (--table " + kind.key()
                                + "=FILE).")));
            }
        }
    }

    private void refuseToPick(List<Sheet> sheets) {
        fault = Optional.of(new InputException(source.path(), 0,
                "Each of " + Words.list(sheets.stream().map(source::nameOf).toList()) + " could be the enrolments.",
                "Say which to read (--sheet), once for each if there are several."));
    }

    private void takeByName(TableKind kind) throws InputException {
        List<Sheet> named = kinds.containsValue(kind) || kind == TableKind.TIMETABLE ? List.of()
                : named(Schema.of(kind).names().subList(0, 1));
        if (named.size() > 1) {
            fault = Optional.of(new InputException(source.path(), 0, "It holds " + named.stream().map(source::nameOf)
                    .collect(Collectors.joining(" and ")) + ".", "Keep one of them, and move or rename the rest."));
        }
        if (!named.isEmpty() && !named.get(0).head().isEmpty()) {
            Table table = evidence.guess(named.get(0), kind);
            // Exports come with lists of people in every shape, and a timetable can do without them.
            if (table.mapping().isEvident() || kind != TableKind.STUDENTS && kind != TableKind.STAFF) {
                take(table);
            }
        }
    }

    /** The best sheet, and any that has the same header and goes on with its list, as for a second building. */
    private void takeByContents(TableKind kind) throws InputException {
        TreeMap<Integer, List<Table>> byMerit = new TreeMap<>();
        for (Sheet sheet : kinds.containsValue(kind) ? List.<Sheet>of() : open()) {
            Table table = evidence.guess(sheet, kind);
            // Further enrolments, beside those that were chosen, would pass for a list of exams.
            boolean enrols = kind == TableKind.EXAMS
                    && evidence.forEnrolments(evidence.guess(sheet, TableKind.ENROLMENTS)) > Evidence.EVIDENT;
            byMerit.computeIfAbsent(enrols ? 0 : evidence.merit(table), merit -> new ArrayList<>()).add(table);
        }
        if (byMerit.isEmpty() || byMerit.lastKey() == 0) {
            return;
        }
        List<Table> best = byMerit.lastEntry().getValue();
        for (Table table : Evidence.areParts(best) ? best : best.subList(0, 1)) {
            take(table);
            if (!evidence.isBeyondDoubt(table)) {
                inferred.add(table.sheet());
            }
        }
    }

    private void take(Table table) {
        kinds.put(table.sheet(), table.kind());
        tables.put(table.sheet(), table);
    }

    private List<Sheet> open() {
        return source.sheets().stream().filter(sheet -> !kinds.containsKey(sheet) && !reasons.containsKey(sheet))
                .toList();
    }

    private List<Sheet> named(List<String> keys) {
        return keys.stream().flatMap(key -> open().stream().filter(sheet -> evidence.key(sheet).equals(key))).toList();
    }

    private String names(List<Table> some) {
        return Words.list(some.stream().map(table -> source.nameOf(table.sheet())).toList());
    }
}
