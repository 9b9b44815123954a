package org.respite.io.internal.importing;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.emf.ecore.util.InternalEList;
import org.respite.io.Column;
import org.respite.io.DateOrder;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.Limits;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.columns.Days;
import org.respite.io.internal.columns.Shapes;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.Dates;
import org.respite.io.internal.text.Details;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Times;
import org.respite.io.internal.text.WhenList;
import org.respite.io.internal.text.Words;
import org.respite.model.Slots;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Slot;

/** Reads a table of slots, and the cells of other tables that name slots. */
final class SlotReader {

    private final Table table;
    private final Notes notes;
    private final int perDay;
    private final List<Row> rows;
    /** One column may hold both the date and the time, under either header. */
    private final Column dateColumn;
    private final DateOrder order;
    private final CalendarDraft draft = new CalendarDraft();
    private final Map<Slot, Row> rowOf = new LinkedHashMap<>();

    private SlotReader(Table table, ImportOptions options, Notes notes) throws InputException {
        this.table = table;
        this.notes = notes;
        perDay = Math.max(1, options.slotsPerDay());
        rows = table.rows(Limits.SLOTS, "slots");
        dateColumn = table.has(Column.DATE) ? Column.DATE : Column.START;
        order = options.dateOrder() != DateOrder.AUTO ? options.dateOrder()
                : Dates.orderOf(rows.stream().map(row -> table.peek(row, dateColumn)).toList());
    }

    static void read(Table table, Problem problem, ImportOptions options, Notes notes) throws InputException {
        new SlotReader(table, options, notes).addTo(problem);
    }

    /**
     * Reads a "when" list. A time at which there is no slot is likely to be a slip.
     *
     * @param numbered takes the slots that are named by number
     * @return the rest of the list, which follows the calendar
     */
    static String named(WhenList when, List<Slot> numbered, Table table, Row row, Problem problem, Notes notes)
            throws BadValue {
        when.slots(problem);
        when.idleItems(problem).forEach(item -> notes.tally(true, table.sheet().label(),
                "naming a time at which there is no slot", row.line(), item));
        numbered.clear();
        ((InternalEList<Slot>) numbered).addAllUnique(when.part(true).slots(problem));
        return when.part(false).toString();
    }

    /** A person's absences as text. They may be given before there is a calendar, and need not meet any slot. */
    static String absences(String cell, Problem problem, DateOrder order) throws BadValue {
        WhenList when = WhenList.parse(Details.isNothing(cell) ? "" : cell, order);
        if (!problem.getSlots().isEmpty()) {
            when.slots(problem);
        }
        return when.toString();
    }

    private void addTo(Problem problem) throws InputException {
        Grouping byDate = new Grouping(table, Column.DATE, table.has(Column.START) ? Column.START : Column.SITTING,
                notes);
        table.forEach(rows, row -> read(byDate.fill(row)));
        if (!table.has(dateColumn)) {
            notes.warn(table.sheet().label() + " gives its slots no days, so each day was taken to have " + perDay
                    + " (--slots-per-day).");
        }
        Map<Slot, Slot> kept = draft.addTo(problem, table.sheet(), notes);
        Map<Slot, Integer> numbers = new HashMap<>();
        Slots.inOrder(problem).forEach(slot -> numbers.put(slot, numbers.size() + 1));
        rowOf.forEach((slot, row) -> {
            if (table.has(Column.PENALTY)) {
                kept.get(slot).setPenalty(slot.getPenalty());
            }
            String number = table.peek(row, Column.SLOT);
            if (Words.withoutLeadingZeros(number).equals(String.valueOf(numbers.get(kept.get(slot))))) {
                table.cell(row, Column.SLOT);
            } else if (Words.isDigits(number)) {
                table.giveBack(row, Column.SLOT, true, "renumbered, since slots count from 1 in time order");
            }
        });
        if (problem.getSlots().isEmpty()) {
            notes.warn(table.sheet().label() + " lists no slots.");
        }
    }

    private void read(Row row) throws BadValue {
        String day = table.cell(row, dateColumn);
        String time = dateColumn == Column.DATE ? table.cell(row, Column.START) : "";
        if (row.cells().size() == 1 && !day.matches(".*\\d.*\\d.*") && row.line() == rows.get(rows.size() - 1).line()
                && table.header().cells().size() > 1) {
            table.skip(row, true, "of being a remark below the table");
            return;
        }
        String sitting = time.isEmpty() ? table.cell(row, Column.SITTING) : "";
        if (!table.has(dateColumn)) {
            day = String.valueOf(rowOf.size() / perDay + 1);
            sitting = String.valueOf(rowOf.size() % perDay + 1);
        }
        String clock = Occasion.clockOf(day, time, sitting);
        if (clock.isEmpty() && sitting.isEmpty() && time.isEmpty() && (table.has(Column.START)
                || table.has(Column.SITTING) || !Days.isUndated(day))) {
            throw new BadValue("The slot has no start time.", "Give it in a column called \"start\".");
        }
        Occasion occasion = Occasion.of(day, time, sitting, order);
        while (occasion.day() == Occasion.Day.WEEKDAY && draft.has(occasion)) {
            occasion = occasion.on(occasion.date().plusWeeks(1));
        }
        Optional<Slot> slot = draft.add(occasion, minutes(row, clock));
        if (slot.isEmpty()) {
            table.skip(row, true, "of repeating a slot");
        } else {
            slot.get().setPenalty(RoomReader.penalty(table, row));
            rowOf.put(slot.get(), row);
        }
    }

    /** 0 when the table gives no slot a length. */
    private int minutes(Row row, String clock) throws BadValue {
        int stated = Catalogue.minutes(table, row, notes);
        String end = clock.isEmpty() ? "" : table.cell(row, Column.END);
        if (stated > 0) {
            if (!end.isEmpty() && !(Shapes.isTime(end) && Times.start(clock).plusMinutes(stated)
                    .equals(Times.start(end)))) {
                table.giveBack(row, Column.END, true, "whose end is not its start and its length; the length was kept");
            }
            return stated;
        }
        int minutes = clock.isEmpty() ? 0 : end.isEmpty() ? Times.lengthOfRange(clock)
                : Times.between(Times.start(clock), Times.start(end));
        if (minutes == 0 && (table.has(Column.MINUTES) || table.has(Column.END) && !clock.isEmpty())) {
            throw new BadValue("The slot has no length.",
                    "Give it in a column called \"minutes\", or give an \"end\".");
        }
        return minutes;
    }
}
