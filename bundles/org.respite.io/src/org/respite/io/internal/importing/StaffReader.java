package org.respite.io.internal.importing;

import java.util.HashMap;
import java.util.Map;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.respite.io.Column;
import org.respite.io.DateOrder;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.Limits;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.CodeIndex;
import org.respite.io.internal.text.Details;
import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.WhenList;
import org.respite.io.internal.text.Words;
import org.respite.model.people.PeopleFactory;
import org.respite.model.people.Staff;
import org.respite.model.problem.Problem;

/** Reads a table of staff. Someone whom the problem has is updated. */
final class StaffReader {

    private static final int MOST_DUTIES = 24;

    private StaffReader() {
    }

    static void read(Table table, Problem problem, ImportOptions options) throws InputException {
        CodeIndex<Staff> known = new CodeIndex<>();
        problem.getStaff().forEach(person -> known.add(person.getCode(), person));
        Map<String, Staff> listed = new HashMap<>();
        DateOrder order = WhenList.orderOf(table.mapping().values(Column.UNAVAILABLE).values(), options.dateOrder());
        table.forEach(table.rows(Limits.STAFF, "staff"), row -> {
            String code = table.code(row, Column.STAFF);
            if (code.isEmpty()) {
                throw new BadValue("The member of staff has no id.", "Give one, or remove the row.");
            }
            Staff earlier = listed.get(Words.fold(code));
            Staff old = earlier == null ? known.find(code) : null;
            Staff person = old != null ? old : earlier != null ? EcoreUtil.copy(earlier)
                    : PeopleFactory.eINSTANCE.createStaff();
            describe(person, table, row);
            String away = SlotReader.absences(table.list(row, Column.UNAVAILABLE), problem, order);
            if (earlier == null) {
                listed.put(Words.fold(code), person);
                person.setUnavailable(table.has(Column.UNAVAILABLE) ? away : person.getUnavailable());
                if (old == null) {
                    person.setCode(code);
                    ((InternalEList<Staff>) problem.getStaff()).addUnique(person);
                }
            } else if (!EcoreUtil.equals(earlier, person)) {
                throw new BadValue(Words.quote(code) + " is listed twice, and differently.",
                        "Keep one row, or give the two different ids.");
            } else if (away.isEmpty() || away.equals(earlier.getUnavailable())) {
                table.skip(row, true, "of repeating a member of staff");
            } else {
                earlier.setUnavailable(earlier.getUnavailable().isEmpty() ? away
                        : earlier.getUnavailable() + ";" + away);
            }
        });
    }

    private static void describe(Staff person, Table table, Row row) throws BadValue {
        // Someone who was known only as an exam's instructor is now listed, and so has the usual share.
        if (table.has(Column.SHARE) || EcoreUtil.equals(person, ExamDetails.instructor(person.getCode()))) {
            person.setShare(Details.share(table.cell(row, Column.SHARE)));
        }
        if (table.has(Column.NAME)) {
            person.setName(table.code(row, Column.NAME));
        }
        if (table.has(Column.EMAIL)) {
            person.setEmail(table.code(row, Column.EMAIL));
        }
        if (table.has(Column.SENIOR)) {
            person.setSenior(Numbers.yes(table.cell(row, Column.SENIOR), false));
        }
        if (table.has(Column.DUTIES)) {
            String cell = table.cell(row, Column.DUTIES);
            person.setDutiesADay(cell.isEmpty() ? 0 : Numbers.whole(cell, "The duties a day", 0, MOST_DUTIES));
            // To the model, 0 duties a day is any number.
            person.setShare(!cell.isEmpty() && person.getDutiesADay() == 0 ? 0 : person.getShare());
        }
    }
}
