package org.respite.io.internal.timetable;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.respite.io.Column;
import org.respite.io.DateOrder;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.Limits;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.table.Kind;
import org.respite.io.internal.table.Source;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.Dates;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.Times;
import org.respite.io.internal.text.Words;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Slot;
import org.respite.model.timetable.Placement;
import org.respite.model.timetable.Timetable;

/** Reads a timetable from a table, ours or made by hand. A row gives a slot number, or a date and a start. */
public final class TimetableTable {

    private static final Set<String> NO_SLOT = Set.of("", "unplaced", "notplaced", "none", "na", "tba", "tbc", "tbd");

    private final Table table;
    private final Placements placements;
    private final Notes notes;
    private final List<Row> rows;
    private final Column dateColumn;
    private final Column startColumn;
    private final Map<LocalDate, List<Integer>> slotsOfDay = new HashMap<>();
    private final DateOrder order;
    private final boolean goesByTime;

    private TimetableTable(Table table, ImportOptions options, Placements placements, Notes notes)
            throws InputException {
        this.table = table;
        this.placements = placements;
        this.notes = notes;
        rows = table.rows(notes, Limits.RULES, "rows");
        dateColumn = table.has(Column.DATE) ? Column.DATE : Column.START;
        startColumn = table.has(Column.START) ? Column.START : Column.DATE;
        List<Slot> slots = placements.slots();
        for (int at = 0; at < slots.size(); at++) {
            slotsOfDay.computeIfAbsent(slots.get(at).getDate(), date -> new ArrayList<>()).add(at + 1);
        }
        order = options.dateOrder() == DateOrder.AUTO ? inferOrder() : options.dateOrder();
        goesByTime = !placements.isStrict() && hasCalendarShifted();
    }

    public static Timetable read(Path file, ImportOptions given, Placements placements, Notes notes)
            throws InputException {
        // The delimiter, sheets and header row that were given describe the problem's source.
        ImportOptions options = ImportOptions.defaults().withDateOrder(given.dateOrder());
        for (Map.Entry<Column, List<String>> column : given.columns().entrySet()) {
            options = options.withColumn(column.getKey(), column.getValue());
        }
        try (Source source = Source.ofFile(file, options, notes)) {
            Table table = Table.of(source.open(sheetOf(source, options)), Kind.TIMETABLE, options);
            TimetableTable reader = new TimetableTable(table, options, placements, notes);
            table.forEach(reader.rows, reader::read);
            return placements.finish();
        }
    }

    private static String sheetOf(Source source, ImportOptions options) throws InputException {
        List<String> names = new ArrayList<>(source.names());
        names.sort(Comparator.comparing(name -> !Kind.TIMETABLE.names().contains(source.key(name))));
        for (String name : names) {
            if (Table.guess(source.open(name), Kind.TIMETABLE, options).missing().isEmpty()) {
                return name;
            }
        }
        return names.get(0);
    }

    private void read(Row row) throws BadValue {
        List<String> codes = placements.exams().split(table.examCode(row));
        if (codes.isEmpty() || placements.exams().find(codes.get(0)) == null && isFooter(row)) {
            notes.skip(true, table.sheet().label(), row.line(), "there is no exam");
            return;
        }
        int slot = slotOf(row);
        for (String code : codes) {
            Exam exam = placements.exam(code, row.line());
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

    private boolean isFooter(Row row) {
        return Table.isTotal(row)
                || row == rows.get(rows.size() - 1) && row.cells().size() == 1 && row.cell(0).contains(" ");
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

    /** The slot's number; 0 for none. Where a row has both a number and a time, the number decides. */
    private int slotOf(Row row) throws BadValue {
        String number = table.cell(row, Column.SLOT);
        String date = table.cell(row, dateColumn);
        if (!isNone(number) && !(goesByTime && !isNone(date))) {
            int slot = Numbers.whole(number, "The slot", 1, Limits.SLOTS);
            if (!isNone(date) && !slotsOfDay.isEmpty() && !slotsAt(row, order).contains(slot)) {
                notes.tally(true, table.sheet().label(), "whose date and start are not those of its slot number; the "
                        + "number was followed", row.line(), "");
            }
            return slot;
        }
        if (isNone(date)) {
            return 0;
        }
        Dates.parse(date, order);
        String start = startOf(row);
        String when = date + (start.isEmpty() || startColumn == dateColumn ? "" : " at " + Times.start(start));
        List<Integer> slots = slotsAt(row, order);
        if (slots.isEmpty()) {
            placements.tolerate(new BadValue("The problem has no slot on " + Words.quote(when) + ".",
                    "Correct the date or the start, or add the slot to the calendar."),
                    "left unplaced, for a time at which the problem has no slot", row.line(), when);
            return 0;
        }
        if (slots.size() > 1 && !slots.stream().map(String::valueOf).toList().contains(number)) {
            throw new BadValue("The problem has " + slots.size() + " slots on " + Words.quote(when) + ".",
                    start.isEmpty() ? "Give the start time too." : "Give the slot's number too.");
        }
        return slots.size() > 1 ? Integer.parseInt(number) : slots.get(0);
    }

    /** The numbers of the slots at a row's date and start; none if those cannot be read. */
    private List<Integer> slotsAt(Row row, DateOrder assumed) {
        try {
            List<Integer> numbers = slotsOfDay.getOrDefault(Dates.parse(table.cell(row, dateColumn), assumed),
                    List.of());
            if (startOf(row).isEmpty()) {
                return numbers;
            }
            LocalTime start = Times.start(startOf(row));
            return numbers.stream().filter(number -> start.equals(placements.slots().get(number - 1).getStart()))
                    .toList();
        } catch (BadValue e) {
            return List.of();
        }
    }

    private String startOf(Row row) {
        String cell = table.cell(row, startColumn);
        return startColumn == dateColumn ? Dates.timeIn(cell) : cell;
    }

    /** The dates may prove their order themselves. If not, only one reading is likely to fit the calendar. */
    private DateOrder inferOrder() {
        DateOrder proven = Dates.orderOf(rows.stream().map(row -> table.cell(row, dateColumn)).toList());
        if (proven != DateOrder.AUTO || !table.has(dateColumn)) {
            return proven;
        }
        int lead = Long.compare(rowsThatFit(DateOrder.DMY), rowsThatFit(DateOrder.MDY));
        return lead == 0 ? DateOrder.AUTO : lead > 0 ? DateOrder.DMY : DateOrder.MDY;
    }

    private long rowsThatFit(DateOrder assumed) {
        return rows.stream().filter(row -> !slotsAt(row, assumed).isEmpty()).count();
    }

    /**
     * Whether the table's numbers are those of an earlier state of this calendar, to which slots have since been added
     * or from which some have gone. Each number then has one time throughout, and most of the times still exist.
     */
    private boolean hasCalendarShifted() {
        Map<String, String> timeOfNumber = new HashMap<>();
        Map<String, String> numberOfTime = new HashMap<>();
        for (Row row : rows) {
            String number = table.cell(row, Column.SLOT);
            String time = table.cell(row, dateColumn) + " " + startOf(row);
            if (!isNone(number) && (!timeOfNumber.computeIfAbsent(number, key -> time).equals(time)
                    || !numberOfTime.computeIfAbsent(time, key -> number).equals(number))) {
                return false;
            }
        }
        return 2 * rowsThatFit(order) > rows.size();
    }

    private static boolean isNone(String cell) {
        return NO_SLOT.contains(Words.key(cell));
    }
}
