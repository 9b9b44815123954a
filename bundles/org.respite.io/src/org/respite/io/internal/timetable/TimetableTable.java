package org.respite.io.internal.timetable;

import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

import org.respite.io.Column;
import org.respite.io.DateOrder;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.Limits;
import org.respite.io.TableKind;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.columns.Headings;
import org.respite.io.internal.columns.Lists;
import org.respite.io.internal.columns.Rows;
import org.respite.io.internal.columns.Shapes;
import org.respite.io.internal.importing.Evidence;
import org.respite.io.internal.importing.Occasion;
import org.respite.io.internal.table.Sheet;
import org.respite.io.internal.table.Source;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.Words;
import org.respite.io.internal.timetable.TimetableRows.Entry;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.timetable.Placement;
import org.respite.model.timetable.Timetable;

/** Reads a timetable from a table, ours or made by hand. An entry gives a slot number, or a day and a sitting. */
public final class TimetableTable {

    @FunctionalInterface
    private interface Use {
        void of(Table table) throws InputException;
    }

    private static final Pattern BETWEEN_CODES = Pattern.compile("[^\\p{L}\\p{N}._-]+");

    private final Table table;
    private final Placements placements;
    private final Notes notes;
    private final List<Entry> entries;
    private final boolean dated;
    private final DateOrder order;
    private final SlotFinder finder;
    private final boolean goesByTime;

    private TimetableTable(Table table, boolean dated, DateOrder given, Placements placements, Notes notes)
            throws InputException {
        this.table = table;
        this.dated = dated;
        this.placements = placements;
        this.notes = notes;
        entries = TimetableRows.of(table, notes);
        order = given == DateOrder.AUTO ? inferOrder() : given;
        finder = finder(order);
        goesByTime = !placements.isStrict() && hasCalendarShifted();
    }

    public static Timetable read(Path file, Problem problem, ImportOptions options, Placements placements, Notes notes)
            throws InputException {
        open(file, problem, options, notes, table -> {
            TimetableTable reader = new TimetableTable(table, problem.isDated(), options.dateOrder(), placements,
                    notes);
            for (Entry entry : reader.entries) {
                table.forEach(List.of(entry.row()), row -> reader.read(entry));
            }
        });
        return placements.finish();
    }

    public static void readCalendar(Path file, Problem problem, ImportOptions options, Notes notes)
            throws InputException {
        open(file, problem, options, notes, table -> TimetableRows.readCalendar(table, problem, options, notes));
    }

    private static void open(Path file, Problem problem, ImportOptions given, Notes notes, Use use)
            throws InputException {
        // The delimiter, sheets and header row that were given describe the problem's source.
        ImportOptions options = ImportOptions.defaults();
        for (Map.Entry<Column, List<String>> column : given.columns().entrySet()) {
            options = options.withColumn(column.getKey(), column.getValue());
        }
        try (Source source = Source.ofFile(file, options, notes)) {
            Evidence evidence = new Evidence(source, options).knowing(problem.getExams());
            Sheet sheet = evidence.likeliest(source.sheets(), TableKind.TIMETABLE);
            Table table = evidence.guess(sheet, TableKind.TIMETABLE);
            for (Sheet other : source.sheets()) {
                // Our own workbook lists the same timetable in several ways.
                if (other != sheet && other.head().stream().anyMatch(row -> Rows.repeats(table.header(), row))) {
                    notes.warn(other.label() + " looks like more of the timetable, and was not read.");
                }
            }
            table.read(notes, () -> use.of(table));
        }
    }

    private void read(Entry entry) throws BadValue {
        Row row = entry.row();
        if (entry.position() >= 0) {
            readCell(entry);
            return;
        }
        List<String> codes = placements.exams().split(entry.exams());
        if (codes.isEmpty() || placements.exams().find(codes.get(0)) == null && isFooter(row)) {
            table.skip(row, true, "there is no exam");
            return;
        }
        int slot = slotOf(entry);
        for (String code : codes) {
            Exam alike = table.has(Column.SUBJECT) || Shapes.isCode(code) && !code.matches(".*[-_ ].*")
                    ? placements.exams().findAlike(code) : null;
            Exam exam = alike != null ? alike : placements.exam(code, row.line());
            if (exam != null) {
                Placement placement = placements.place(exam, slot, String.valueOf(slot), row.line());
                placement.setPinned(Numbers.yes(table.cell(row, Column.PINNED), placement.isPinned()));
                String students = table.cell(row, Column.HEAD_COUNT);
                if (placement.getStudents() < 0 && students.matches("\\d{1,6}(?:\\.0)?")) {
                    placement.setStudents(Numbers.whole(students, "The number of students", 0, Limits.STUDENTS));
                }
                seat(placement, row);
            }
        }
    }

    /** A cell of a grid is prose as much as data: "No exam", titles, and papers that nobody is enrolled in. */
    private void readCell(Entry entry) throws BadValue {
        Row row = entry.row();
        for (String item : placements.exams().find(entry.exams()) != null ? List.of(entry.exams())
                : Lists.items(entry.exams())) {
            List<Exam> exams = examsIn(item);
            if (exams.isEmpty() && !TimetableRows.isNone(item)) {
                boolean idle = item.equals(entry.exams()) && !Shapes.hasDigit(item)
                        && Words.key(item).matches("no.*|.*holiday|free|off|rest|break|nil");
                notes.tally(!idle, table.sheet().label(), idle ? "with a sitting that has no exam"
                        : "naming an exam that the problem lacks, which was left out", row.line(), item);
            }
            for (Exam exam : exams) {
                int slot = slotOf(entry);
                placements.place(exam, slot, String.valueOf(slot), row.line());
            }
        }
    }

    private List<Exam> examsIn(String item) {
        List<Exam> exams = new ArrayList<>();
        for (List<String> codes : List.of(List.of(item), List.of(Headings.examIn(new Row(0, List.of(item)))),
                List.of(BETWEEN_CODES.split(item)))) {
            for (String code : exams.isEmpty() ? codes : List.<String>of()) {
                Exam exact = placements.exams().find(code);
                Exam exam = exact != null ? exact : placements.exams().findAlike(code);
                if (exam != null && (code.equals(item) || Shapes.isCode(code))) {
                    exams.add(exam);
                }
            }
        }
        return exams;
    }

    private boolean isFooter(Row row) {
        return Rows.isTotal(row) || row == entries.get(entries.size() - 1).row() && row.cells().size() == 1
                && row.cell(0).contains(" ");
    }

    private void seat(Placement placement, Row row) throws BadValue {
        List<String> rooms = placements.rooms().split(table.cell(row, Column.ROOM));
        String[] seats = table.cell(row, Column.SEATS).split(";");
        // Someone who changes the rooms by hand may well leave the seats as they were, and a lone figure that is not
        // the size of the exam is more likely that of the room.
        boolean seatsFit = seats.length == rooms.size()
                && (rooms.size() > 1 || seats[0].equals(table.cell(row, Column.HEAD_COUNT)));
        for (int at = 0; at < rooms.size(); at++) {
            String count = seatsFit ? seats[at].strip() : "";
            Placements.seat(placement, placements.room(rooms.get(at), row.line()),
                    count.isEmpty() ? 0 : Numbers.whole(count, "The number of seats", 0, Limits.STUDENTS));
        }
    }

    /** The slot's number; 0 for none. Where an entry has both a number and a time, the number decides. */
    private int slotOf(Entry entry) throws BadValue {
        int line = entry.row().line();
        String number = table.cell(entry.row(), Column.SLOT);
        if (!TimetableRows.isNone(number) && !(goesByTime && entry.hasDay())) {
            int slot = Numbers.whole(number, "The slot", 1, Limits.SLOTS);
            if (entry.hasDay() && !placements.slots().isEmpty() && !slotsAt(entry, finder, order).contains(slot)) {
                notes.tally(true, table.sheet().label(), "whose date and start are not those of its slot number; the "
                        + "number was followed", line, "");
            }
            return slot;
        }
        if (!entry.hasDay()) {
            return 0;
        }
        Occasion occasion = entry.occasion(order);
        String when = Words.code(entry.day() + " " + (entry.time().isEmpty() ? entry.sitting()
                : "at " + occasion.start().map(LocalTime::toString).orElse(entry.time())));
        List<Integer> slots = finder.slotsAt(occasion);
        if (slots.isEmpty()) {
            placements.tolerate(new BadValue("The problem has no slot on " + Words.quote(when) + ".",
                    "Correct the date or the start, or add the slot to the calendar."),
                    "left unplaced, for a time at which the problem has no slot", line, when);
            return 0;
        }
        if (slots.size() > 1 && !slots.stream().map(String::valueOf).toList().contains(number)) {
            throw new BadValue("The problem has " + slots.size() + " slots on " + Words.quote(when) + ".",
                    occasion.start().isEmpty() ? "Give the date and the start time." : "Give the slot's number too.");
        }
        if (!dated && occasion.day() == Occasion.Day.DATE) {
            notes.warn("The problem's slots have no dates, so the days and sittings of " + table.sheet().label()
                    + " were laid over them in order.");
        }
        return slots.size() > 1 ? Integer.parseInt(number) : slots.get(0);
    }

    /** The numbers of the slots at an entry's day and sitting; none if those cannot be read. */
    private static List<Integer> slotsAt(Entry entry, SlotFinder finder, DateOrder assumed) {
        return occasionOf(entry, assumed).map(finder::slotsAt).orElse(List.of());
    }

    private static Optional<Occasion> occasionOf(Entry entry, DateOrder assumed) {
        try {
            return Optional.of(entry.occasion(assumed));
        } catch (BadValue e) {
            return Optional.empty();
        }
    }

    private SlotFinder finder(DateOrder assumed) {
        return new SlotFinder(placements.slots(), dated,
                entries.stream().flatMap(entry -> occasionOf(entry, assumed).stream()).toList());
    }

    /** The dates may prove their order themselves. If not, only one reading is likely to fit the calendar. */
    private DateOrder inferOrder() {
        DateOrder proven = TimetableRows.provenOrder(entries);
        if (proven != DateOrder.AUTO || !dated) {
            return proven;
        }
        int lead = Long.compare(entriesThatFit(DateOrder.DMY), entriesThatFit(DateOrder.MDY));
        return lead == 0 ? DateOrder.AUTO : lead > 0 ? DateOrder.DMY : DateOrder.MDY;
    }

    private long entriesThatFit(DateOrder assumed) {
        SlotFinder assuming = finder(assumed);
        return entries.stream().filter(entry -> !slotsAt(entry, assuming, assumed).isEmpty()).count();
    }

    /**
     * Whether the table's numbers are those of an earlier state of this calendar, to which slots have since been added
     * or from which some have gone. Each number then has one time throughout, and most of the times still exist.
     */
    private boolean hasCalendarShifted() {
        Map<String, String> timeOfNumber = new HashMap<>();
        Map<String, String> numberOfTime = new HashMap<>();
        for (Entry entry : entries) {
            String number = table.peek(entry.row(), Column.SLOT);
            String time = entry.day() + " " + entry.time();
            if (!TimetableRows.isNone(number) && (!timeOfNumber.computeIfAbsent(number, key -> time).equals(time)
                    || !numberOfTime.computeIfAbsent(time, key -> number).equals(number))) {
                return false;
            }
        }
        return dated && 2 * entriesThatFit(order) > entries.size();
    }
}
