package org.respite.io.internal.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

import org.respite.io.Column;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.Layout;
import org.respite.io.Limits;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.columns.Headings;
import org.respite.io.internal.columns.Lists;
import org.respite.io.internal.columns.Marks;
import org.respite.io.internal.columns.Rows;
import org.respite.io.internal.columns.Sample;
import org.respite.io.internal.columns.Shapes;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.Progress;
import org.respite.io.internal.text.Words;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Student;

/** Reads tables of enrolments in every layout: a row gives some students and some exams, and each sits each. */
final class EnrolmentReader {

    /** How people and programs leave a cell empty. Taken for a student, one would make many exams clash. */
    private static final Set<String> NOTHING = Set.of("", "-", "NULL", "null", "NaN", "nan", "n/a", "N/A", "N/a");
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d+E\\+\\d+");

    private final Catalogue catalogue;
    private final Roll roll;
    private final StatusFilter statuses;
    private final Notes notes;
    private Optional<StudentReader> details = Optional.empty();
    private int namelessCohorts;

    EnrolmentReader(Catalogue catalogue, Roll roll, StatusFilter statuses, Notes notes) {
        this.catalogue = catalogue;
        this.roll = roll;
        this.statuses = statuses;
        this.notes = notes;
    }

    /** Passes on the columns that describe students, which a trial reading has no use for. */
    EnrolmentReader describing(StudentReader students) {
        details = Optional.of(students);
        return this;
    }

    /** The exams that the first rows name, by which other tables are told. */
    static List<String> examsInSample(Table table) {
        Notes unheard = new Notes();
        Catalogue catalogue = new Catalogue(List.of(), unheard);
        Pass pass = new EnrolmentReader(catalogue, new Roll(), new StatusFilter(ImportOptions.defaults()), unheard)
                .new Pass(table);
        try {
            for (Row row : table.mapping().missing().isEmpty() ? table.mapping().sample().rows() : List.<Row>of()) {
                pass.read(row);
            }
        } catch (BadValue e) {
            // The real reading comes to the same row, and reports it.
            unheard.warn(e.getMessage());
        }
        return catalogue.byNumber().stream().map(Exam::getCode).toList();
    }

    void read(Table table, Progress progress) throws InputException {
        Pass pass = new Pass(table);
        table.forEachRow(row -> {
            progress.row();
            pass.read(row);
        });
        pass.leaveEmptyHeading();
        if (!pass.style.listsExams() && !pass.style.listsStudents()) {
            Misfits.of(table.mapping()).forEach(row -> notes.tally(true, pass.label, "unlike all the others, read as "
                    + "an enrolment; remove it if it is a footer or a total", row.line(), ""));
        }
    }

    /** One reading of one table, from top to bottom. */
    private final class Pass {
        private final Table table;
        private final String label;
        private final Layout layout;
        private final ListStyle style;
        private final Marks marks;
        private final int[] withRoles;
        private final Optional<Headings> headings;
        private final List<Grouping> groupings = new ArrayList<>();
        private final boolean describesExams;
        private final boolean describesStudents;
        /** Whether the rows are exams, so that the headers of any ticks or lists are not. */
        private final boolean namesExams;
        private String heading;
        private Optional<Row> emptyHeading = Optional.empty();

        Pass(Table table) {
            this.table = table;
            label = table.sheet().label();
            layout = table.mapping().layout();
            style = new ListStyle(table);
            marks = new Marks(table.mapping().sample(), table.positions(Column.TICK));
            marks.guess().ifPresent(guess -> notes.warn(label + ": " + guess));
            withRoles = table.mapping().roles().keySet().stream().mapToInt(Integer::intValue).toArray();
            headings = layout != Layout.HEADINGS ? Optional.empty() : Optional.of(
                    new Headings(table.mapping().sample().rows(), table.mapping().position(Column.STUDENT)));
            heading = layout == Layout.ONE_EXAM ? Words.code(table.sheet().title()) : "";
            describesExams = table.has(Column.TITLE) || table.has(Column.MINUTES) || table.has(Column.DEPARTMENT);
            describesStudents = details.isPresent() && StudentReader.hasDetails(table);
            namesExams = (table.has(Column.EXAM) || table.has(Column.SUBJECT)) && !table.has(Column.STUDENT)
                    && !table.has(Column.HEAD_COUNT) && table.positions(Column.EXAM).size() < 2;
            // Beside a head count, an empty cell for the student means a cohort. Beside a list, no exams.
            if (!table.has(Column.HEAD_COUNT) && !style.listsExams()) {
                groupings.add(new Grouping(table, Column.STUDENT,
                        table.has(Column.EXAM) ? Column.EXAM : Column.SUBJECT, notes));
                groupings.add(new Grouping(table, Column.EXAM, Column.STUDENT, notes));
            }
        }

        void read(Row given) throws BadValue {
            if (headings.isPresent() && headings.get().isHeading(given, emptyHeading.isPresent())) {
                leaveEmptyHeading();
                table.cellsFrom(given, 0);
                heading = Table.code(Headings.examIn(given));
                emptyHeading = Optional.of(given);
                return;
            }
            emptyHeading = Optional.empty();
            if (isBlank(given)) {
                table.skip(given, Rows.filled(given).size() > 1 || !Words.isDigits(given.cell(0)),
                        "there is no student or exam");
                return;
            }
            Row row = given;
            for (Grouping grouping : groupings) {
                row = grouping.fill(row);
                if (grouping.isHeading(row)) {
                    table.skip(row, false, "of only heading a group");
                    return;
                }
            }
            String status = table.cell(row, Column.STATUS);
            if (table.has(Column.STATUS) && !statuses.admit(status)) {
                table.skip(row, false, "the status is " + Words.quote(status));
            } else if (table.has(Column.CLASS_LIST) && !namesExams && isSecondHeader(row)) {
                table.skip(row, true, "of being a second header, with words where the other rows have ids");
            } else if (table.has(Column.CLASS_LIST) && !namesExams) {
                for (int at : table.positions(Column.CLASS_LIST)) {
                    enrolList(row, at);
                }
            } else {
                readEnrolments(row);
            }
        }

        void leaveEmptyHeading() {
            emptyHeading.ifPresent(row -> table.skip(row, true, "no students follow it"));
        }

        private boolean isBlank(Row row) {
            for (int at : withRoles) {
                if (!row.cell(at).isEmpty()) {
                    return false;
                }
            }
            return layout == Layout.COLUMNS && row.cells().size() <= table.mapping().sample().width();
        }

        /** The titles of exams often stand below their codes. */
        private boolean isSecondHeader(Row row) {
            Sample sample = table.mapping().sample();
            List<Integer> lists = table.positions(Column.CLASS_LIST);
            return sample.rows().size() > 2 && row.line() == sample.rows().get(0).line()
                    && lists.stream().noneMatch(at -> Shapes.isCode(row.cell(at)) || Words.isDigits(row.cell(at)))
                    && 2 * lists.stream().filter(at -> !row.cell(at).isEmpty() && !Shapes.hasDigit(row.cell(at))
                            && sample.column(at).values().stream().skip(1).allMatch(Shapes::hasDigit)).count()
                            > lists.size();
        }

        private void enrolList(Row row, int position) throws BadValue {
            String exam = Table.code(table.header().cell(position));
            List<String> students = new ArrayList<>();
            addStudents(table.cell(row, position), row, true, students);
            enrol(row, students, 1, List.of(exam.isEmpty() ? "Column " + (position + 1) : exam));
        }

        private void readEnrolments(Row row) throws BadValue {
            List<String> exams = exams(row);
            if (exams.isEmpty()) {
                table.skip(row, true, "there is no exam");
                return;
            }
            List<String> students = students(row);
            String count = table.cell(row, Column.HEAD_COUNT);
            boolean counted = !count.isEmpty() || students.isEmpty() && table.has(Column.HEAD_COUNT);
            int heads = counted ? Numbers.whole(Shapes.count(count), "The head count", 0, Limits.STUDENTS) : 1;
            if (students.isEmpty() && counted) {
                String cohort = table.code(row, Column.COHORT);
                students.add(cohort.isEmpty() ? "Unnamed cohort " + ++namelessCohorts : cohort);
            } else if (counted && (style.listsStudents() || students.size() > 1 || table.has(Column.LAST_STUDENT))) {
                table.giveBack(row, Column.HEAD_COUNT, heads != students.size(), heads == students.size()
                        ? "whose head count only repeats the number of its students"
                        : "whose head count is not the number of its students, and was not used");
                heads = 1;
            }
            if (students.isEmpty() || heads == 0) {
                table.skip(row, true, heads == 0 ? "the head count is 0" : "there is no student");
                return;
            }
            enrol(row, students, heads, exams);
            Student student = describesStudents && students.size() == 1 ? details.get().find(students.get(0)) : null;
            if (student != null) {
                details.get().describe(student, table, row);
            }
        }

        private void enrol(Row row, List<String> students, int heads, List<String> exams) throws BadValue {
            String respelt = "";
            for (String code : exams) {
                checkIntact(code, row);
                int exam = catalogue.numberOf(code, table, row.line());
                for (String student : students) {
                    respelt = roll.enrol(student, exam, heads).equals(student) ? respelt : student;
                }
                if (describesExams && exams.size() == 1) {
                    catalogue.describe(exam, table, row);
                }
            }
            students.forEach(student -> checkIntact(student, row));
            if (!respelt.isEmpty()) {
                notes.tally(true, label, "naming a student in another letter case or style of digit, taken as the "
                        + "same student", row.line(), respelt);
            }
        }

        private List<String> students(Row row) throws BadValue {
            List<String> codes = new ArrayList<>(1);
            if (namesExams) {
                for (int at : table.positions(Column.CLASS_LIST)) {
                    addStudents(table.cell(row, at), row, true, codes);
                }
                if (table.positions(Column.CLASS_LIST).contains(table.mapping().sample().width() - 1)) {
                    for (String cell : table.cellsFrom(row, table.mapping().sample().width())) {
                        addStudents(cell, row, true, codes);
                    }
                }
                addTicked(row, codes);
            } else if (headings.isPresent() && headings.get().isListed() || style.studentsRunOn()) {
                for (String cell : table.cellsFrom(row, headings.isEmpty() ? table.positions(Column.STUDENT).get(0)
                        : 0)) {
                    addStudents(headings.isEmpty() ? cell : Headings.unlabelled(cell), row, true, codes);
                }
            } else if (!table.peek(row, Column.LAST_STUDENT).isEmpty()) {
                codes.addAll(Lists.range(table.code(row, Column.STUDENT), table.code(row, Column.LAST_STUDENT)));
                if (codes.isEmpty()) {
                    throw new BadValue("These are not the first and last of a run of roll numbers.",
                            "Give two that differ only in their final number, the lower first.");
                }
            } else if (table.positions(Column.STUDENT).size() == 1) {
                addStudents(table.cell(row, Column.STUDENT), row, style.listsStudents(), codes);
            } else if (table.has(Column.STUDENT) || table.has(Column.HEAD_COUNT)) {
                addStudents(table.code(row, Column.STUDENT), row, false, codes);
            } else {
                codes.add("Line " + row.line());
            }
            return codes;
        }

        private void addStudents(String cell, Row row, boolean listed, List<String> codes) throws BadValue {
            boolean isList = listed && (style.listsStudents() || Lists.isOfCodes(cell))
                    || cell.indexOf(';') >= 0 && Lists.isOfCodes(cell);
            for (String item : isList ? style.items(cell) : List.of(cell)) {
                List<String> range = style.range(item);
                if (!range.isEmpty()) {
                    notes.tally(true, label, "with a range of roll numbers, read as every one from first to last",
                            row.line(), item);
                    BadValue.checkLimit(codes.size(), Limits.STUDENTS, "students");
                    codes.addAll(range);
                } else {
                    addCode(item, codes);
                }
            }
        }

        private List<String> exams(Row row) throws BadValue {
            List<String> codes = new ArrayList<>(1);
            if (layout != Layout.COLUMNS) {
                addCode(heading, codes);
            }
            if (table.has(Column.SUBJECT) && !table.has(Column.EXAM)) {
                addExams(table.examCode(row), codes);
            }
            List<Integer> positions = table.positions(Column.EXAM);
            for (int position : positions) {
                addExams(table.cell(row, position), codes);
            }
            if (style.examsRunOn()) {
                for (String cell : table.cellsFrom(row, positions.get(positions.size() - 1) + 1)) {
                    addExams(cell, codes);
                }
            }
            if (!namesExams) {
                addTicked(row, codes);
            }
            return codes;
        }

        /** Where there is no header, a column goes by its number. */
        private void addTicked(Row row, List<String> codes) throws BadValue {
            for (int position : table.positions(Column.TICK)) {
                String mark = table.cell(row, position);
                String header = table.header().cell(position);
                if (marks.isYes(mark)) {
                    addExams(header.isEmpty() ? String.valueOf(position + 1) : header, codes);
                } else if (!mark.isEmpty() && !marks.isMark(mark)) {
                    table.giveBack(row, position, true, "with a mark under " + table.mapping().nameOf(position)
                            + " that is neither yes nor no, and was taken as no");
                }
            }
        }

        private void addExams(String cell, List<String> codes) throws BadValue {
            boolean isList = cell.indexOf(';') >= 0 || cell.indexOf('\n') >= 0 || style.listsExams();
            if (!isList || catalogue.numbers().find(cell) != null) {
                addCode(cell, codes);
                return;
            }
            Table.checkIsOneRow(cell);
            for (String part : style.listsExams() ? style.items(cell) : List.of(cell.split("[;\n]"))) {
                addCode(part, codes);
            }
        }

        private void addCode(String text, List<String> codes) throws BadValue {
            String code = Table.code(text);
            if (!NOTHING.contains(code)) {
                codes.add(code);
            }
        }

        private void checkIntact(String code, Row row) {
            if (code.contains("E+") && ROUNDED.matcher(code).matches()) {
                notes.tally(true, label, "with a code that a spreadsheet has rounded, so that different ones may have "
                        + "become the same; export the column as text", row.line(), code);
            } else if ((code.indexOf(',') >= 0 || code.indexOf('|') >= 0) && Lists.isOfCodes(code)) {
                notes.tally(true, label, "with what looks like a list, read as one code; part a list with semicolons",
                        row.line(), code);
            }
        }
    }
}
