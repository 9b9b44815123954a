package org.respite.io.internal.importing;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.respite.io.Column;
import org.respite.io.DateOrder;
import org.respite.io.ImportOptions;
import org.respite.io.ImportOptions.Sitting;
import org.respite.io.InputException;
import org.respite.io.Limits;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.Dates;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Times;
import org.respite.io.internal.text.Words;
import org.respite.model.problem.Problem;

/** Reads a table of slots. */
final class SlotReader {

    private SlotReader() {
    }

    static void read(Table table, Problem problem, ImportOptions options, Notes notes) throws InputException {
        String label = table.sheet().label();
        List<Row> rows = table.rows(notes, Limits.SLOTS, "slots");
        // One column may hold both the date and the time, under either header.
        Column dateColumn = table.has(Column.DATE) ? Column.DATE : Column.START;
        Column startColumn = table.has(Column.START) ? Column.START : Column.DATE;
        DateOrder order = options.dateOrder() != DateOrder.AUTO ? options.dateOrder()
                : Dates.orderOf(rows.stream().map(row -> table.cell(row, dateColumn)).toList());
        Grouping byDate = new Grouping(table, Column.DATE, Column.START, notes);
        Map<Sitting, Row> rowOf = new LinkedHashMap<>();
        table.forEach(rows, row -> {
            String date = table.cell(byDate.fill(row), dateColumn);
            String start = table.cell(row, startColumn);
            if (startColumn == Column.DATE && Dates.timeIn(start).isEmpty()) {
                throw new BadValue("The slot has no start time.", "Add a column called \"start\".");
            }
            if (row.cells().size() == 1 && !date.matches(".*\\d.*\\d.*") && row == rows.get(rows.size() - 1)) {
                notes.skip(true, label, row.line(), "of being a remark below the table");
                return;
            }
            Sitting sitting = new Sitting(Dates.parse(date, order), Times.start(start),
                    minutes(table, row, start, notes));
            if (rowOf.putIfAbsent(sitting, row) != null) {
                notes.skip(true, label, row.line(), "of repeating a slot");
            }
        });
        List<Sitting> sittings = new ArrayList<>(rowOf.keySet());
        sittings.sort(Comparator.comparing(Sitting::date).thenComparing(Sitting::start));
        for (Sitting sitting : sittings) {
            problem.getSlots().add(Calendars.slot(sitting));
            Row row = rowOf.get(sitting);
            String number = table.cell(row, Column.SLOT);
            if (Words.isDigits(number)
                    && !Words.withoutLeadingZeros(number).equals(String.valueOf(problem.getSlots().size()))) {
                notes.tally(true, label, "renumbered, since slots count from 1 in time order", row.line(), number);
            }
        }
    }

    private static int minutes(Table table, Row row, String startCell, Notes notes) throws BadValue {
        LocalTime start = Times.start(startCell);
        String end = table.cell(row, Column.END);
        int minutes = Catalogue.minutes(table, row, notes);
        if (minutes == 0) {
            minutes = end.isEmpty() ? Times.lengthOfRange(startCell) : Times.between(start, Times.start(end));
        }
        if (minutes == 0) {
            throw new BadValue("The slot has no length.",
                    "Give it in a column called \"minutes\", or give an \"end\".");
        }
        return minutes;
    }
}
