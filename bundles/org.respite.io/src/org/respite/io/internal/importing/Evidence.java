package org.respite.io.internal.importing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.io.Column;
import org.respite.io.ImportOptions;
import org.respite.io.ImportReport.Note;
import org.respite.io.InputException;
import org.respite.io.Layout;
import org.respite.io.SheetChoice;
import org.respite.io.SheetId;
import org.respite.io.TableKind;
import org.respite.io.internal.columns.Clues;
import org.respite.io.internal.columns.Gloss;
import org.respite.io.internal.columns.Lists;
import org.respite.io.internal.columns.Mapping;
import org.respite.io.internal.columns.Profile;
import org.respite.io.internal.columns.Rows;
import org.respite.io.internal.columns.Sample;
import org.respite.io.internal.columns.Schema;
import org.respite.io.internal.columns.Shapes;
import org.respite.io.internal.columns.Topic;
import org.respite.io.internal.table.Sheet;
import org.respite.io.internal.table.Source;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.FileNames;
import org.respite.io.internal.text.Words;
import org.respite.model.problem.Exam;

/** Weighs what a sheet is: by its name, its headers, its values, and the codes that it shares with other sheets. */
public final class Evidence {

    /** The merit of enrolments whose values show students with several exams each. */
    static final int LIKELY = 3;
    /** The merit of enrolments that their headers show to be so. */
    static final int EVIDENT = 5;
    private static final Set<Topic> EXAMS = EnumSet.of(Topic.EXAM, Topic.COURSE, Topic.SECTION);
    private static final Set<Topic> TIMES = EnumSet.of(Topic.SLOT, Topic.TIME, Topic.DATE, Topic.DAY, Topic.TIMETABLE);
    private static final Set<Topic> PLACES = EnumSet.of(Topic.ROOM, Topic.SEATS);
    private static final Set<Topic> CONSTRAINING = EnumSet.of(Topic.ROOM, Topic.SEATS, Topic.SLOT, Topic.RULE,
            Topic.STAFF, Topic.NEEDS, Topic.CLOSED, Topic.STUDENT, Topic.ENROLMENT, Topic.DURATION);
    private static final Set<String> OWN_EXTENSIONS = Set.of("problem", "timetable", "solver", "rulebase", "sol");

    private final Source source;
    private final ImportOptions options;
    private final Set<String> exams = new HashSet<>();
    private final Set<String> students = new HashSet<>();
    private Clues codes = Clues.of(SheetChoice.automatic(), Map.of());

    public Evidence(Source source, ImportOptions options) {
        this.source = source;
        this.options = options;
    }

    /** Takes the codes of exams that are known already. */
    public Evidence knowing(List<Exam> known) {
        known.forEach(exam -> exams.add(exam.getCode()));
        known.forEach(exam -> exams.addAll(exam.getOtherCodes()));
        codes = codes.withCodes(exams, students);
        return this;
    }

    /** The options' header row is that of the enrolments. */
    public Table guess(Sheet sheet, TableKind kind) throws InputException {
        return guess(sheet, kind, choiceOf(sheet));
    }

    /** Of several sheets, the one that is most like a kind of table. */
    public Sheet likeliest(List<Sheet> sheets, TableKind kind) throws InputException {
        Sheet best = sheets.get(0);
        int most = -1;
        for (Sheet sheet : sheets.size() == 1 ? List.<Sheet>of() : sheets) {
            Mapping mapping = guess(sheet, kind).mapping();
            int merit = sheet.isHidden() || mapping.missing().isPresent() ? 0 : 1 + (mapping.isEvident() ? 1 : 0)
                    + (Schema.of(kind).names().contains(key(sheet)) ? 4 : 0)
                    + (name(sheet).has(Schema.of(kind).topic()) ? 2 : 0);
            best = merit > most ? sheet : best;
            most = Math.max(most, merit);
        }
        return best;
    }

    SheetChoice choiceOf(Sheet sheet) {
        return options.choices().getOrDefault(sheet.id(), options.choices()
                .getOrDefault(new SheetId(sheet.id().file(), ""), SheetChoice.automatic()));
    }

    /** A sheet's name as it is compared: no extension, case or punctuation. */
    String key(Sheet sheet) {
        return Words.key(sheet.title());
    }

    /** The keys of lists of exams and of students tell which columns of the enrolments refer to them. */
    void learnFromLists(List<Sheet> sheets) throws InputException {
        for (Sheet sheet : sheets.size() == 1 ? List.<Sheet>of() : sheets) {
            Gloss name = name(sheet);
            if (name.hasAny(EXAMS) != name.has(Topic.STUDENT) && !name.has(Topic.ENROLMENT)) {
                Sample sample = guess(sheet, TableKind.EXAMS).mapping().sample();
                IntStream.range(0, Math.min(2, sample.width())).mapToObj(sample::column).filter(Profile::isUnique)
                        .flatMap(column -> column.values().stream()).filter(Evidence::isTelling)
                        .forEach((name.has(Topic.STUDENT) ? students : exams)::add);
            }
        }
        codes = codes.withCodes(exams, students);
    }

    void learnFromEnrolments(List<Table> tables) throws InputException {
        exams.clear();
        students.clear();
        for (Table table : tables) {
            Mapping mapping = table.mapping();
            exams.addAll(EnrolmentReader.examsInSample(table));
            students.addAll(mapping.values(Column.STUDENT).values());
        }
        codes = codes.withCodes(exams, students);
    }

    /** 0 for a table that is no enrolments. A list of exams has head counts too, but names no student or cohort. */
    int forEnrolments(Table table) {
        Mapping mapping = table.mapping();
        Gloss name = name(table.sheet());
        if (mapping.missing().isPresent() || mapping.has(Column.HEAD_COUNT) && !mapping.has(Column.STUDENT)
                && !mapping.has(Column.COHORT) || isNamedOtherwise(table.sheet()) && !name.hasAny(EXAMS)
                        && !(mapping.isEvident() && name.has(Topic.TIMETABLE))) {
            return 0;
        }
        boolean named = name.has(Topic.ENROLMENT) || name.has(Topic.STUDENT) && name.hasAny(EXAMS);
        Profile sitters = mapping.values(Column.STUDENT);
        boolean several = mapping.positions(Column.EXAM).size() != 1 && !mapping.has(Column.SUBJECT)
                || !sitters.isUnique() || sitters.share(Lists::isOfCodes) > 0
                || mapping.values(Column.EXAM).share(Lists::isOfCodes) > 0;
        // A list of exams has each once, beside an id of its own or a number that could pass for a student.
        boolean listsExams = mapping.positions(Column.EXAM).size() == 1 && mapping.values(Column.EXAM).isUnique()
                && mapping.has(Column.STUDENT) && sitters.share(Shapes::isShortNumber) == 1
                && !mapping.gloss(mapping.position(Column.STUDENT)).has(Topic.STUDENT);
        if (listsExams && !named) {
            return isNamedOtherwise(table.sheet()) ? 0 : 1;
        }
        if (mapping.isEvident()) {
            return EVIDENT + (named ? 2 : 0) + (isNamedOtherwise(table.sheet()) ? 0 : 1)
                    + (name.has(Topic.STUDENT) && (!several || mapping.has(Column.TICK)) ? 0 : 1);
        }
        return isNamedOtherwise(table.sheet()) && !several ? 0 : (several ? LIKELY : 1) + (named ? 1 : 0);
    }

    /** The sheet as the students of one exam, if it lists each once, names no exam and is not called anything else. */
    Optional<Table> asOneExam(Sheet sheet) throws InputException {
        Gloss name = Gloss.of(sheet.title());
        if (name.whole() && !Shapes.hasDigit(sheet.title()) && !name.topics().isEmpty()
                || isNamedOtherwise(sheet) && !name.hasAny(EXAMS)
                || guess(sheet, TableKind.ENROLMENTS).mapping().isEvident()
                || guess(sheet, TableKind.ROOMS).mapping().isEvident()) {
            return Optional.empty();
        }
        Table table = guess(sheet, TableKind.ENROLMENTS, choiceOf(sheet).withLayout(Layout.ONE_EXAM));
        Profile listed = table.mapping().values(Column.STUDENT);
        return listed.filled() > 0 && 10 * listed.distinct() >= 7 * listed.filled() && !isProse(sheet)
                ? Optional.of(table) : Optional.empty();
    }

    /** How sure it is that a table other than the enrolments is of its kind; 0 for not at all. */
    int merit(Table table) {
        Mapping mapping = table.mapping();
        Gloss name = name(table.sheet());
        boolean usual = Schema.of(table.kind()).names().contains(key(table.sheet()));
        boolean named = usual || name.has(Schema.of(table.kind()).topic()) && !name.has(Topic.STAFF);
        boolean evident = mapping.isEvident();
        if (mapping.missing().isPresent() || mapping.sample().rows().isEmpty()) {
            return 0;
        }
        boolean aboutOthers = holds(mapping, codes::isExam) || holds(mapping, codes::isStudent)
                || name.hasAny(Set.of(Topic.STAFF, Topic.STUDENT)) || mapping.mentions(Topic.PERSON);
        boolean fits = switch (table.kind()) {
            case ROOMS -> named && (evident || !aboutOthers) || !aboutOthers && isRoomList(mapping, name);
            case SLOTS -> !aboutOthers && !name.hasAny(PLACES) && !name.has(Topic.CLOSED)
                    && !mapping.mentions(Topic.ROOM, Topic.STAFF, Topic.CLOSED) && (named || name.hasAny(TIMES)
                            || mapping.has(Column.DATE) && (mapping.has(Column.START) || mapping.has(Column.SITTING))
                                    && !(mapping.isGuessed(Column.DATE) && mapping.isGuessed(Column.SITTING)
                                            && mapping.values(Column.DATE).mostly(Words::isDigits)));
            case TIMETABLE -> mapping.has(Column.GRID) || (named || mapping.has(Column.SLOT)
                    || mapping.values(Column.DATE).mostly(Shapes::isDate)
                            && (mapping.has(Column.START) || mapping.has(Column.SITTING)))
                    && !(name.hasAny(EXAMS) && !named) && (evident || holds(mapping, codes::isExam));
            case EXAMS -> isExamList(mapping, name);
            case STUDENTS -> evident && (mapping.has(Column.EXTRA_TIME) || named && mapping.columns().size() > 1)
                    && !name.has(Topic.STAFF) && !name.has(Topic.ENROLMENT);
            default -> named && evident;
        };
        return fits || usual && evident ? 1 + (evident ? 1 : 0) + (named ? 2 : 0) + (usual ? 1 : 0) : 0;
    }

    /** Whether a fault in a table is the user's to mend, and no sign of a wrong guess. Rooms must not go missing. */
    boolean isBeyondDoubt(Table table) {
        return table.mapping().isEvident() && table.kind() != TableKind.TIMETABLE
                && (Schema.of(table.kind()).names().contains(key(table.sheet()))
                        || table.kind() == TableKind.ROOMS && name(table.sheet()).has(Topic.ROOM));
    }

    boolean isNamedOtherwise(Sheet sheet) {
        Gloss name = name(sheet);
        return !name.hasAny(Set.of(Topic.ENROLMENT, Topic.STUDENT)) && (name.hasAny(EXAMS) || name.hasAny(PLACES)
                || name.hasAny(Set.of(Topic.SLOT, Topic.RULE, Topic.STAFF, Topic.TIMETABLE, Topic.NOTE))
                || Schema.of(TableKind.SLOTS).names().contains(key(sheet)));
    }

    /** Whether tables are parts of one list: they have one header, and few of their rows in common. */
    static boolean areParts(List<Table> tables) {
        Set<List<String>> seen = new HashSet<>();
        for (Table table : tables) {
            Mapping mapping = table.mapping();
            List<Integer> keys = Stream.of(Column.STUDENT, Column.COHORT, Column.EXAM, Column.SUBJECT, Column.NUMBER,
                    Column.ROOM).flatMap(role -> mapping.positions(role).stream()).toList();
            Set<List<String>> own = mapping.sample().rows().stream().map(row -> keys.stream().map(row::cell).toList())
                    .collect(Collectors.toSet());
            if (!mapping.roles().equals(tables.get(0).mapping().roles()) || table.kind() == TableKind.TIMETABLE
                    || 4 * own.stream().filter(seen::contains).count() > own.size()) {
                return false;
            }
            seen.addAll(own);
        }
        return true;
    }

    /** Any table could change the timetable, and so could the lack of one that is named and empty. Prose cannot. */
    Note whyUnread(Sheet sheet) throws InputException {
        String unread = "Not read: " + source.nameOf(sheet);
        boolean constrains = name(sheet).hasAny(CONSTRAINING);
        if (sheet.head().isEmpty()) {
            return new Note(constrains || isNamedOtherwise(sheet) && !name(sheet).has(Topic.NOTE), unread
                    + ", which is empty." + (name(sheet).hasAny(PLACES) ? " With no rooms, no seat limit applies."
                            : ""));
        }
        if (!constrains && isProse(sheet)) {
            return new Note(false, unread + ".");
        }
        if (merit(guess(sheet, TableKind.TIMETABLE)) > 0) {
            return new Note(false, unread + ", which is a timetable.");
        }
        for (TableKind kind : TableKind.values()) {
            Optional<Column> missing = guess(sheet, kind).mapping().missing();
            if (name(sheet).has(Schema.of(kind).topic()) && missing.isPresent()) {
                return new Note(true, unread + ", which could change the timetable. As " + kind.key() + ", it has no "
                        + missing.get().key() + " column.");
            }
        }
        return new Note(true, unread + ", which could change the timetable. If it holds enrolments, exams, slots, "
                + "rooms, rules, students, staff or travel, say which (--table).");
    }

    static Note whyUnread(Path file) {
        return new Note(!OWN_EXTENSIONS.contains(FileNames.extension(file))
                && Gloss.of(FileNames.stem(file)).hasAny(CONSTRAINING), "Not read: " + FileNames.name(file)
                + ", which is "
                        + (Files.isDirectory(file) ? "a folder." : "not a table."));
    }

    private Table guess(Sheet sheet, TableKind kind, SheetChoice choice) throws InputException {
        boolean takesRow = kind == TableKind.ENROLMENTS && choice.headerRow().isEmpty();
        return Table.guess(sheet, kind, new Clues(takesRow && options.headerRow().isPresent()
                ? choice.withHeaderRow(options.headerRow().getAsInt()) : choice, options.columns(), codes.exams(),
                codes.students()));
    }

    /** What its own name speaks of, or else that of its workbook among other files. */
    private Gloss name(Sheet sheet) {
        Gloss own = Gloss.of(sheet.title());
        return own.topics().isEmpty() && source.hasSeveralFiles() ? Gloss.of(FileNames.stem(sheet.id().file())) : own;
    }

    /** With no word to go by, a short list of names and sizes that is about nothing else is most likely of rooms. */
    private static boolean isRoomList(Mapping mapping, Gloss name) {
        Gloss room = mapping.gloss(mapping.position(Column.ROOM));
        Gloss seats = mapping.gloss(mapping.position(Column.SEATS));
        boolean unnamed = !name.hasAny(EXAMS) && !name.hasAny(TIMES) && !name.has(Topic.COHORT)
                && !mapping.mentions(Topic.COHORT, Topic.STAFF, Topic.COURSE, Topic.DATE, Topic.DAY, Topic.SLOT);
        return !mapping.mentions(Topic.DATE, Topic.DAY) && room.has(Topic.ROOM) && seats.has(Topic.SEATS)
                || unnamed && mapping.values(Column.ROOM).isUnique() && (room.has(Topic.ROOM) || seats.has(Topic.SEATS)
                        || name.topics().isEmpty() && room.topics().isEmpty() && seats.topics().isEmpty()
                                && mapping.sample().width() <= 3 && !mapping.values(Column.ROOM)
                                .mostly(Shapes::isDate));
    }

    private boolean isExamList(Mapping mapping, Gloss name) {
        Profile keys = mapping.values(mapping.has(Column.EXAM) ? Column.EXAM : Column.NUMBER);
        boolean said = name.hasAny(EXAMS) || mapping.gloss(mapping.position(Column.EXAM)).hasAny(EXAMS);
        long shared = mapping.sample().rows().stream().map(row -> mapping.has(Column.EXAM)
                ? row.cell(mapping.position(Column.EXAM))
                : row.cell(mapping.position(Column.SUBJECT)) + row.cell(mapping.position(Column.NUMBER)))
                .filter(code -> codes.isExam(code) && (said || isTelling(code))).distinct().count();
        return shared > 0 && 2 * shared >= Math.min(exams.size(), keys.distinct())
                && (name.hasAny(EXAMS) || mapping.has(Column.SUBJECT) || keys.isUnique())
                && !name.hasAny(Set.of(Topic.STAFF, Topic.STUDENT, Topic.ENROLMENT))
                && !holds(mapping, codes::isStudent);
    }

    /** Whether some column is mostly of such codes. */
    private static boolean holds(Mapping mapping, Predicate<String> isCode) {
        return IntStream.range(0, Math.min(50, mapping.sample().width())).anyMatch(at -> mapping.sample().column(at)
                .share(value -> isTelling(value) && isCode.test(value)) > 0.5);
    }

    /** Any two tables have small numbers and single letters in common. */
    private static boolean isTelling(String code) {
        return code.length() > (Words.isDigits(code) ? 3 : 1);
    }

    private static boolean isProse(Sheet sheet) throws InputException {
        return Gloss.of(sheet.title()).has(Topic.NOTE)
                || 2 * sheet.head().stream().filter(row -> Rows.filled(row).size() == 1
                        && row.cell(0).split(" ").length > 2 || row.cell(0).split(" ").length > 5).count()
                        > sheet.head().size();
    }
}
