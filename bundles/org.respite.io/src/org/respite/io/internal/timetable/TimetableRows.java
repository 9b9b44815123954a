package org.respite.io.internal.timetable;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.respite.io.Column;
import org.respite.io.DateOrder;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.Limits;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.columns.Days;
import org.respite.io.internal.columns.Mapping;
import org.respite.io.internal.columns.Shapes;
import org.respite.io.internal.columns.Sittings;
import org.respite.io.internal.importing.CalendarDraft;
import org.respite.io.internal.importing.Grouping;
import org.respite.io.internal.importing.Occasion;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.Dates;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Times;
import org.respite.io.internal.text.Words;
import org.respite.model.problem.Problem;

/** The entries of a timetable's table, whether it has a row for each exam or is a grid of days by sittings. */
public final class TimetableRows {

    /**
     * Some exams and when they are held, as written.
     *
     * @param position that of the cell of a grid; -1 in a table with a row for each exam
     */
    record Entry(Row row, int position, String exams, String day, String time, String sitting) {

        boolean hasDay() {
            return !isNone(day);
        }

        Occasion occasion(DateOrder order) throws BadValue {
            return Occasion.of(day, time, sitting, order);
        }
    }

    private static final Set<String> NONE = Set.of("", "unplaced", "notplaced", "none", "na", "tba", "tbc", "tbd");

    private TimetableRows() {
    }

    /** Gives a problem a slot for each time in a timetable. In a grid, a sitting with no exam is a slot too. */
    public static void readCalendar(Table table, Problem problem, ImportOptions options, Notes notes)
            throws InputException {
        List<Entry> entries = of(table, notes).stream().filter(Entry::hasDay).toList();
        DateOrder order = options.dateOrder() != DateOrder.AUTO ? options.dateOrder() : provenOrder(entries);
        CalendarDraft draft = new CalendarDraft();
        for (Entry entry : entries) {
            table.forEach(List.of(entry.row()), row -> {
                String clock = Occasion.clockOf(entry.day(), entry.time(), entry.sitting());
                String end = table.cell(row, Column.END);
                draft.add(entry.occasion(order), clock.isEmpty() ? 0 : end.isEmpty() ? Times.lengthOfRange(clock)
                        : Times.between(Times.start(clock), Times.start(end)));
            });
        }
        draft.keepLongest();
        int count = draft.addTo(problem, table.sheet(), notes).size();
        if (count > 0) {
            notes.warn("The calendar of " + Words.count(count, "slot") + " was taken from the timetable in "
                    + table.sheet().label() + ".");
        }
    }

    static List<Entry> of(Table table, Notes notes) throws InputException {
        List<Entry> entries = new ArrayList<>();
        List<Row> rows = table.rows(Limits.RULES, "rows");
        Grouping byDay = new Grouping(table, Column.DATE, table.has(Column.EXAM) ? Column.EXAM : Column.SUBJECT, notes);
        Grouping byTime = new Grouping(table, table.has(Column.START) ? Column.START : Column.SITTING, Column.EXAM,
                notes, true);
        table.forEach(rows, row -> {
            if (table.has(Column.GRID)) {
                addCells(table, row, entries);
                return;
            }
            Row filled = byDay.isGrouped() && !table.has(Column.SLOT) ? byTime.fill(byDay.fill(row)) : row;
            String time = table.cell(filled, Column.START);
            entries.add(new Entry(row, -1, table.examCode(row), table.has(Column.DATE) ? table.cell(filled, Column.DATE)
                    : time, table.has(Column.DATE) ? time : "", table.cell(filled, Column.SITTING)));
        });
        warnOfWrongWeekdays(table, rows, notes);
        return entries;
    }

    static DateOrder provenOrder(List<Entry> entries) {
        return Dates.orderOf(entries.stream().map(Entry::day).distinct().toList());
    }

    static boolean isNone(String cell) {
        return NONE.contains(Words.key(cell));
    }

    /** A row of a grid whose side is empty goes on with the day or sitting above. */
    private static void addCells(Table table, Row row, List<Entry> entries) {
        boolean rowADay = table.has(Column.DATE);
        String day = table.cell(row, Column.DATE);
        String time = rowADay ? "" : table.cell(row, Column.START);
        String sitting = rowADay ? "" : table.cell(row, Column.SITTING);
        if (row.cells().size() == 1 && !Shapes.isDate(day) && !Days.isUndated(day) && row.cell(0).contains(" ")
                && !Shapes.isTime(row.cell(0))) {
            table.skip(row, true, "of being a remark");
            return;
        }
        if ((day + time + sitting).isEmpty() && !entries.isEmpty()) {
            Entry above = entries.get(entries.size() - 1);
            day = above.day();
            time = above.time();
            sitting = above.sitting();
        }
        for (int at : table.positions(Column.GRID)) {
            String header = table.header().cell(at);
            entries.add(new Entry(row, at, table.cell(row, at), rowADay ? day : header, time, !rowADay ? sitting
                    : Sittings.partOfDay(header).isPresent() || Sittings.ordinal(header) > 0
                            || !Sittings.timeIn(header).isEmpty() ? header
                                    : String.valueOf(table.positions(Column.GRID).indexOf(at) + 1)));
        }
    }

    /** Names of days that disagree with the dates often mean that last year's dates, or names, were left in. */
    private static void warnOfWrongWeekdays(Table table, List<Row> rows, Notes notes) {
        Mapping mapping = table.mapping();
        for (int at = 0; at < Math.min(10, mapping.sample().width()); at++) {
            for (Row row : mapping.sample().column(at).mostly(cell -> Days.weekday(cell).isPresent()) ? rows
                    : List.<Row>of()) {
                Optional<DayOfWeek> named = Days.weekday(row.cell(at));
                Set<DayOfWeek> possible = Shapes.weekdaysOf(table.peek(row, Column.DATE));
                if (named.isPresent() && !possible.isEmpty() && !possible.contains(named.get())) {
                    notes.tally(true, table.sheet().label(), "whose weekday is not that of its date; the date was "
                            + "followed", row.line(), row.cell(at));
                }
            }
        }
    }
}
