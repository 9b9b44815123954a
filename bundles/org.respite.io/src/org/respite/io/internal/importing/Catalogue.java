package org.respite.io.internal.importing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

import org.eclipse.emf.ecore.util.InternalEList;
import org.respite.io.Column;
import org.respite.io.InputException;
import org.respite.io.Limits;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.CodeIndex;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Times;
import org.respite.io.internal.text.Words;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;

/** The exams of an import, numbered as they are met: first those of the exams table, then those of the enrolments. */
final class Catalogue {

    private final Notes notes;
    private final List<Exam> exams = new ArrayList<>();
    private final CodeIndex<Integer> numbers = new CodeIndex<>();
    private final Set<Exam> ofSeveralDepartments = new HashSet<>();
    private int listed;

    Catalogue(Notes notes) {
        this.notes = notes;
    }

    /** The exam of each number. After cross-listing, several numbers have the same one. */
    List<Exam> byNumber() {
        return exams;
    }

    CodeIndex<Integer> numbers() {
        return numbers;
    }

    void read(Table table) throws InputException {
        String label = table.sheet().label();
        table.forEachRow(notes, row -> {
            String code = table.examCode(row);
            if (code.isEmpty()) {
                notes.skip(true, label, row.line(), "there is no exam code");
                return;
            }
            // Were this an exam after all, its enrolments would bring it back.
            if (row.cells().size() == 1 && table.header().cells().size() > 1 && code.split(" ").length > 2) {
                notes.skip(true, label, row.line(), "of being a remark");
                return;
            }
            Integer known = numbers.findExactly(code);
            if (known != null) {
                notes.tally(false, label, "merged with an earlier one for the same exam", row.line(), code);
            }
            describe(known == null ? add(code) : known, table, row, true);
        });
        listed = exams.size();
    }

    /** The number of an exam that an enrolment names, which is new if need be. */
    int numberOf(String code, String label, int line) throws BadValue {
        Integer number = numbers.findExactly(code);
        if (number != null) {
            return number;
        }
        number = numbers.find(code);
        if (number != null) {
            notes.tally(true, label, "naming an exam in another letter case, taken as the same exam", line, code);
            return number;
        }
        if (listed > 0) {
            notes.tally(true, label, "naming an exam that the table of exams lacks, which was added", line, code);
        }
        return add(code);
    }

    /** Takes the title, duration and department from a row of enrolments, unless the exams table has the exam. */
    void describe(int number, Table table, Row row) throws BadValue {
        describe(number, table, row, number >= listed);
    }

    /** Makes the others further codes of the first. */
    void crossList(List<Exam> group) {
        Exam main = group.get(0);
        for (Exam other : group.subList(1, group.size())) {
            main.getOtherCodes().add(other.getCode());
            main.getOtherCodes().addAll(other.getOtherCodes());
            main.setMinutes(Math.max(main.getMinutes(), other.getMinutes()));
            main.setTitle(main.getTitle().isEmpty() ? other.getTitle() : main.getTitle());
            main.setDepartment(main.getDepartment().isEmpty() ? other.getDepartment() : main.getDepartment());
            List<String> codes = new ArrayList<>(other.getOtherCodes());
            codes.add(other.getCode());
            for (String code : codes) {
                Integer number = numbers.findExactly(code);
                if (number != null) {
                    exams.set(number, main);
                }
            }
        }
    }

    void addTo(Problem problem) {
        ofSeveralDepartments.forEach(exam -> exam.setDepartment(""));
        ((InternalEList<Exam>) problem.getExams()).addAllUnique(exams.stream().distinct().toList());
    }

    private void describe(int number, Table table, Row row, boolean mayDisagree) throws BadValue {
        Exam exam = exams.get(number);
        if (exam.getTitle().isEmpty()) {
            exam.setTitle(table.cell(row, Column.TITLE));
        }
        String department = Words.code(table.cell(row, Column.DEPARTMENT));
        if (exam.getDepartment().isEmpty()) {
            exam.setDepartment(department);
        } else if (mayDisagree && !department.isEmpty() && !department.equalsIgnoreCase(exam.getDepartment())
                && table.has(Column.STUDENT)) {
            // The column describes the students, then, and says nothing of the exam.
            ofSeveralDepartments.add(exam);
        }
        int minutes = minutes(table, row, notes);
        if (minutes > 0 && (mayDisagree || exam.getMinutes() == 0)) {
            if (exam.getMinutes() > 0 && exam.getMinutes() != minutes) {
                notes.tally(true, table.sheet().label(), "giving an exam a second duration; the longest was kept",
                        row.line(), exam.getCode());
            }
            exam.setMinutes(Math.max(minutes, exam.getMinutes()));
        }
    }

    /** The duration in a row of any table; 0 when it has none. */
    static int minutes(Table table, Row row, Notes notes) throws BadValue {
        String cell = table.cell(row, Column.MINUTES);
        if (cell.isEmpty()) {
            return 0;
        }
        if (Set.of("", "na", "tbc", "tba", "tbd", "null").contains(Words.key(cell))) {
            notes.tally(true, table.sheet().label(), "whose duration is not known", row.line(), cell);
            return 0;
        }
        Times.Unit unit = Times.Unit.of(table.cell(table.header(), Column.MINUTES));
        if (Times.isTakenAsHours(cell, unit)) {
            notes.tally(true, table.sheet().label(), "whose duration has no unit and was read as hours", row.line(),
                    cell);
        }
        return Times.minutes(cell, unit);
    }

    private int add(String code) throws BadValue {
        BadValue.checkLimit(exams.size() + 1L, Limits.EXAMS, "exams");
        Exam exam = ProblemFactory.eINSTANCE.createExam();
        exam.setCode(code);
        numbers.add(code, exams.size());
        exams.add(exam);
        return exams.size() - 1;
    }
}
