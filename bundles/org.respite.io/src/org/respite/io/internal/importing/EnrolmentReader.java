package org.respite.io.internal.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

import org.respite.io.Column;
import org.respite.io.InputException;
import org.respite.io.Limits;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.Progress;
import org.respite.io.internal.text.Words;

/** Reads tables of enrolments in every layout: a row names a student or a cohort, and one exam or many. */
final class EnrolmentReader {

    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d+E\\+\\d+");

    private final Catalogue catalogue;
    private final Roll roll;
    private final StatusFilter statuses;
    private final Notes notes;
    private int namelessCohorts;

    EnrolmentReader(Catalogue catalogue, Roll roll, StatusFilter statuses, Notes notes) {
        this.catalogue = catalogue;
        this.roll = roll;
        this.statuses = statuses;
        this.notes = notes;
    }

    void read(Table table, Progress progress) throws InputException {
        Layout layout = new Layout(table);
        Grouping byStudent = new Grouping(table, Column.STUDENT,
                table.has(Column.EXAM) ? Column.EXAM : Column.SUBJECT, notes);
        Grouping byExam = new Grouping(table, Column.EXAM, Column.STUDENT, notes);
        table.forEachRow(notes, row -> {
            progress.row();
            // Beside a head count, an empty cell for the student means a cohort. Beside a list, no exams.
            boolean mayBeGrouped = !table.has(Column.HEAD_COUNT) && !layout.listsExams;
            layout.read(mayBeGrouped ? byExam.fill(byStudent.fill(row)) : row);
        });
        notes.inform(layout.label + ": " + Words.count(layout.rows, "row") + " read, with " + table.describe());
    }

    private final class Layout {
        private final Table table;
        private final String label;
        private final boolean runsOn;
        private final boolean listsExams;
        private final boolean describesExams;
        private int rows;

        Layout(Table table) {
            this.table = table;
            label = table.sheet().label();
            runsOn = table.runsOn();
            listsExams = table.listsExams();
            describesExams = table.has(Column.TITLE) || table.has(Column.MINUTES) || table.has(Column.DEPARTMENT);
        }

        void read(Row row) throws BadValue {
            rows++;
            String status = table.cell(row, Column.STATUS);
            if (table.has(Column.STATUS) && !statuses.admit(status)) {
                notes.skip(false, label, row.line(), "the status is " + Words.quote(status));
                return;
            }
            List<String> exams = exams(row);
            if (exams.isEmpty()) {
                notes.skip(true, label, row.line(), "there is no exam");
                return;
            }
            String student = table.code(row, Column.STUDENT);
            String count = table.cell(row, Column.HEAD_COUNT);
            boolean counted = !count.isEmpty() || student.isEmpty() && table.has(Column.HEAD_COUNT);
            int heads = counted ? Numbers.whole(count, "The head count", 0, Limits.STUDENTS) : 1;
            if (student.isEmpty() && counted) {
                String cohort = table.code(row, Column.COHORT);
                student = cohort.isEmpty() ? "Unnamed cohort " + ++namelessCohorts : cohort;
            }
            if (student.isEmpty() || heads == 0) {
                notes.skip(true, label, row.line(), heads == 0 ? "the head count is 0" : "there is no student");
                return;
            }
            enrol(row, student, heads, exams);
        }

        private void enrol(Row row, String student, int heads, List<String> exams) throws BadValue {
            checkIntact(student, row);
            String spelling = student;
            for (String code : exams) {
                checkIntact(code, row);
                int exam = catalogue.numberOf(code, label, row.line());
                spelling = roll.enrol(student, exam, heads);
                if (describesExams && exams.size() == 1) {
                    catalogue.describe(exam, table, row);
                }
            }
            if (!spelling.equals(student)) {
                notes.tally(true, label, "naming a student in another letter case, taken as the same student",
                        row.line(), student);
            }
        }

        private List<String> exams(Row row) throws BadValue {
            List<String> codes = new ArrayList<>();
            if (table.has(Column.SUBJECT) && !table.has(Column.EXAM)) {
                addCodes(table.examCode(row), codes);
            }
            List<Integer> positions = table.positions(Column.EXAM);
            for (int position : positions) {
                addCodes(row.cell(position), codes);
            }
            if (runsOn) {
                for (int at = positions.get(positions.size() - 1) + 1; at < row.cells().size(); at++) {
                    addCodes(row.cell(at), codes);
                }
            }
            for (int position : table.positions(Column.TICK)) {
                if (Numbers.yes(row.cell(position), false)) {
                    addCodes(table.header().cell(position), codes);
                }
            }
            return codes;
        }

        private void addCodes(String cell, List<String> codes) throws BadValue {
            boolean isList = cell.indexOf(';') >= 0 || cell.indexOf('\n') >= 0 || listsExams;
            if (!isList || catalogue.numbers().find(cell) != null) {
                addCode(cell, codes);
                return;
            }
            Table.checkIsOneRow(cell);
            for (String part : cell.split(listsExams && cell.indexOf(';') < 0 ? "[,|\n]" : "[;\n]")) {
                addCode(part, codes);
            }
        }

        /** A dash is how people leave a cell of a wide table empty. */
        private void addCode(String text, List<String> codes) throws BadValue {
            String code = Table.code(text);
            if (!code.isEmpty() && !code.equals("-") && !code.equals("NULL") && !code.equalsIgnoreCase("n/a")) {
                codes.add(code);
            }
        }

        private void checkIntact(String code, Row row) {
            if (code.contains("E+") && ROUNDED.matcher(code).matches()) {
                notes.tally(true, label, "with a code that a spreadsheet has rounded, so that different ones may have "
                        + "become the same; export the column as text", row.line(), code);
            }
        }
    }
}
