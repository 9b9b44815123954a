package org.respite.io.internal.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;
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

    private record Origin(Table table, Row row) {
    }

    private final Notes notes;
    private final List<Exam> exams = new ArrayList<>();
    private final CodeIndex<Integer> numbers = new CodeIndex<>();
    private final Set<Exam> ofSeveralDepartments = new HashSet<>();
    /** The exams that were there before, and that no row of a table of exams has yet described. */
    private final Set<Exam> inherited;
    /** By likeness: the codes that were put together from two columns, and those that came whole. */
    private final Map<String, Integer> joined = new HashMap<>();
    private final Map<String, Integer> whole = new HashMap<>();
    private final Map<Exam, Origin> durations = new HashMap<>();
    private final ExamDetails details = new ExamDetails();
    private int listed;
    private boolean hasTable;

    Catalogue(List<Exam> known, Notes notes) {
        this.notes = notes;
        inherited = new HashSet<>(known);
        known.forEach(exam -> number(exam, exam.getCode(), false));
        known.forEach(exam -> exam.getOtherCodes().forEach(code -> number(exam, code, false)));
        listed = exams.size();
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
        table.forEachRow(row -> {
            String code = table.examCode(row);
            if (code.isEmpty()) {
                table.skip(row, true, "there is no exam code");
                return;
            }
            // Were this an exam after all, its enrolments would bring it back.
            if (row.cells().size() == 1 && table.header().cells().size() > 1 && code.split(" ").length > 2) {
                table.skip(row, true, "of being a remark");
                return;
            }
            Integer known = numbers.findExactly(code);
            Integer old = known == null ? find(code, table) : known;
            if (old != null && inherited.remove(exams.get(old))) {
                forget(exams.get(old), table, row);
                known = old;
            } else if (known != null) {
                notes.tally(false, label, "merged with an earlier one for the same exam", row.line(), code);
            }
            int number = known == null ? add(code, table) : known;
            describe(number, table, row, true);
            details.read(number, table, row);
        });
        listed = exams.size();
        hasTable |= listed > 0;
    }

    /** The number of an exam that an enrolment names, which is new if need be. */
    int numberOf(String code, Table table, int line) throws BadValue {
        Integer number = numbers.findExactly(code);
        if (number != null) {
            return number;
        }
        String label = table.sheet().label();
        number = find(code, table);
        if (number != null && numbers.find(code) != null) {
            notes.tally(true, label, "naming an exam in another letter case or style of digit, taken as the same exam",
                    line, code);
        } else if (number != null) {
            // The space in a code that was put together is ours, so the spelling that came whole is the true one.
            if (!table.has(Column.SUBJECT) && joined.remove(CodeIndex.likeness(code)) != null) {
                exams.get(number).setCode(code);
            }
            numbers.add(code, number);
            notes.inform("Codes that one table gives in two parts and another in one were matched.");
        } else if (hasTable) {
            notes.tally(true, label, "naming an exam that the table of exams lacks, which was added", line, code);
        }
        return number == null ? add(code, table) : number;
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
            main.getInstructors().addAll(other.getInstructors());
            main.getNeeds().addAll(other.getNeeds());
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

    void addTo(Problem problem) throws InputException {
        details.addTo(problem, exams, notes);
        ofSeveralDepartments.forEach(exam -> exam.setDepartment(""));
        Set<Exam> all = new LinkedHashSet<>(exams);
        if (!all.containsAll(problem.getExams())) {
            problem.getStudents().forEach(student -> repoint(student.getExams()));
            problem.getRules().forEach(rule -> repoint(rule.getExams()));
            problem.getExams().retainAll(all);
        }
        problem.getExams().forEach(all::remove);
        ((InternalEList<Exam>) problem.getExams()).addAllUnique(all);
    }

    /** Puts the exam that each has become, by cross-listing, in its place. */
    private void repoint(EList<Exam> some) {
        ECollections.setEList(some, some.stream().map(exam -> {
            Integer number = numbers.findExactly(exam.getCode());
            return number == null ? exam : exams.get(number);
        }).distinct().toList());
    }

    /** An exam in another letter case, or one whose code is in two parts here and in one there, or the reverse. */
    private @Nullable Integer find(String code, Table table) {
        Integer number = numbers.find(code);
        return number != null ? number : (table.has(Column.SUBJECT) ? whole : joined).get(CodeIndex.likeness(code));
    }

    /** Makes way for what a row says of an exam that was there before. */
    private static void forget(Exam exam, Table table, Row row) {
        exam.setTitle(table.peek(row, Column.TITLE).isEmpty() ? exam.getTitle() : "");
        exam.setDepartment(table.peek(row, Column.DEPARTMENT).isEmpty() ? exam.getDepartment() : "");
        exam.setMinutes(table.peek(row, Column.MINUTES).isEmpty() ? exam.getMinutes() : 0);
    }

    private void describe(int number, Table table, Row row, boolean mayDisagree) throws BadValue {
        Exam exam = exams.get(number);
        String title = table.cell(row, Column.TITLE);
        if (exam.getTitle().isEmpty()) {
            exam.setTitle(title);
        } else if (!title.isEmpty() && !title.equals(exam.getTitle())) {
            table.giveBack(row, Column.TITLE, false, "giving an exam a second title; the first was kept");
        }
        String department = Words.code(table.cell(row, Column.DEPARTMENT));
        if (exam.getDepartment().isEmpty()) {
            exam.setDepartment(department);
        } else if (!department.isEmpty() && !department.equalsIgnoreCase(exam.getDepartment())) {
            // Beside students the column describes them, then, and says nothing of the exam.
            boolean ofStudents = mayDisagree && table.has(Column.STUDENT);
            if (ofStudents) {
                ofSeveralDepartments.add(exam);
            }
            table.giveBack(row, Column.DEPARTMENT, false, "giving an exam a second department; "
                    + (ofStudents ? "it was left with none" : "the first was kept"));
        }
        int minutes = minutes(table, row, notes);
        if (minutes == 0 || minutes == exam.getMinutes()) {
            return;
        }
        boolean wins = exam.getMinutes() == 0 || mayDisagree && minutes > exam.getMinutes();
        Origin loser = wins ? durations.put(exam, new Origin(table, row)) : new Origin(table, row);
        if (exam.getMinutes() > 0) {
            table.giveBack(loser != null && loser.table() == table ? loser.row() : row, Column.MINUTES, true,
                    "giving an exam a second duration; the " + (mayDisagree ? "longest" : "first") + " was kept");
        }
        exam.setMinutes(wins ? minutes : exam.getMinutes());
    }

    static boolean isUnknown(String cell) {
        return Set.of("", "na", "nan", "tbc", "tba", "tbd", "null").contains(Words.key(cell));
    }

    /** The duration in a row of any table; 0 when it has none. */
    static int minutes(Table table, Row row, Notes notes) throws BadValue {
        String cell = table.cell(row, Column.MINUTES);
        if (cell.isEmpty()) {
            return 0;
        }
        if (isUnknown(cell)) {
            table.giveBack(row, Column.MINUTES, true, "whose duration is not known");
            return 0;
        }
        Times.Unit unit = Times.Unit.of(table.peek(table.header(), Column.MINUTES));
        if (Times.isTakenAsHours(cell, unit)) {
            notes.tally(true, table.sheet().label(), "whose duration has no unit and was read as hours", row.line(),
                    cell);
        }
        return Times.minutes(cell, unit);
    }

    private int add(String code, Table table) throws BadValue {
        BadValue.checkLimit(exams.size() + 1L, Limits.EXAMS, "exams");
        Exam exam = ProblemFactory.eINSTANCE.createExam();
        exam.setCode(code);
        return number(exam, code, table.has(Column.SUBJECT));
    }

    private int number(Exam exam, String code, boolean inParts) {
        numbers.add(code, exams.size());
        (inParts ? joined : whole).putIfAbsent(CodeIndex.likeness(code), exams.size());
        exams.add(exam);
        return exams.size() - 1;
    }
}
