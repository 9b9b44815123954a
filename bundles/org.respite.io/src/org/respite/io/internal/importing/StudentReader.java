package org.respite.io.internal.importing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.io.Column;
import org.respite.io.DateOrder;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.TableKind;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.CodeIndex;
import org.respite.io.internal.text.Details;
import org.respite.io.internal.text.Progress;
import org.respite.io.internal.text.WhenList;
import org.respite.io.internal.text.Words;
import org.respite.model.ExtraTime;
import org.respite.model.RuleKinds;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemPackage;
import org.respite.model.problem.Student;

/** Reads students' details and arrangements, from a table of students or from columns of the enrolments. */
final class StudentReader {

    /** The length of exam at which two amounts of extra time are compared. */
    private static final int USUAL_MINUTES = 120;
    private static final Map<Column, EAttribute> LABELS = Map.of(Column.NAME, ProblemPackage.Literals.STUDENT__NAME,
            Column.EMAIL, ProblemPackage.Literals.STUDENT__EMAIL,
            Column.PROGRAMME, ProblemPackage.Literals.STUDENT__PROGRAMME);
    private static final List<Column> ARRANGEMENTS = List.of(Column.EXTRA_TIME, Column.NEEDS, Column.UNAVAILABLE);

    private final Problem problem;
    private final Roll roll;
    /** Enrolments are read before any new rooms. */
    private final RoomFeatures firstFeatures;
    private final CodeIndex<Student> known = new CodeIndex<>();
    /** For each column, the students to whom this import has given a value. Any other value is an old one. */
    private final Map<Column, Set<Student>> given = new EnumMap<>(Column.class);

    StudentReader(Problem problem, Roll roll) {
        this.problem = problem;
        this.roll = roll;
        firstFeatures = new RoomFeatures(problem);
        problem.getStudents().forEach(student -> known.add(student.getCode(), student));
    }

    static boolean hasDetails(Table table) {
        return Stream.concat(ARRANGEMENTS.stream(), LABELS.keySet().stream()).anyMatch(table::has);
    }

    @Nullable Student find(String code) {
        Student student = known.find(code);
        return student != null ? student : roll.studentToBe(code);
    }

    /** Every student's programme, by its folded name. */
    Map<String, String> programmes() {
        return Stream.concat(problem.getStudents().stream(), givenTo(Column.PROGRAMME).stream())
                .map(Student::getProgramme).filter(programme -> !programme.isEmpty()).distinct().sorted()
                .collect(Collectors.toMap(Words::programme, name -> name, (first, second) -> first, TreeMap::new));
    }

    String advice(String code, String otherwise) {
        CodeIndex<String> all = new CodeIndex<>();
        roll.codes().forEach(enrolled -> all.add(enrolled, enrolled));
        return known.advice(code, all.advice(code, otherwise));
    }

    /** A list of all students holds some who sit nothing, but an arrangement must not be lost to a slip in an id. */
    void read(Table table, ImportOptions options, Progress progress) throws InputException {
        DateOrder order = WhenList.orderOf(table.mapping().values(Column.UNAVAILABLE).values(), options.dateOrder());
        RoomFeatures features = new RoomFeatures(problem);
        table.forEachRow(row -> {
            progress.row();
            String code = table.code(row, Column.STUDENT);
            Student student = find(code);
            if (student != null) {
                describe(student, table, row, features, order);
            } else if (ARRANGEMENTS.stream().flatMap(column -> table.positions(column).stream()).map(row::cell)
                    .allMatch(Details::isNothing)) {
                table.giveBack(row, Column.STUDENT, true, "naming a student who has no enrolments; check the id");
                table.skip(row, false, "the student is not enrolled");
            } else {
                throw code.isEmpty() ? new BadValue("The arrangements have no student.", "Give the student's id.")
                        : new BadValue("There is no student " + Words.quote(code) + ".",
                                advice(code, "Correct the id, enrol the student, or remove the row."));
            }
        });
    }

    /** Takes what a row of enrolments says of its student. */
    void describe(Student student, Table table, Row row) throws BadValue {
        describe(student, table, row, firstFeatures, DateOrder.AUTO);
    }

    private void describe(Student student, Table table, Row row, RoomFeatures features, DateOrder order)
            throws BadValue {
        if (table.has(Column.NEEDS) || table.has(Column.UNAVAILABLE)) {
            arrange(student, table, row, features, order);
        }
        for (Column column : List.of(Column.NAME, Column.EMAIL, Column.PROGRAMME)) {
            String value = !table.has(column) ? "" : Words.code(table.positions(column).stream()
                    .map(at -> table.cell(row, at)).collect(Collectors.joining(" ")));
            if (replaces(student, table, column, value)) {
                student.eSet(LABELS.get(column), value);
            } else if (!value.isEmpty() && !value.equals(student.eGet(LABELS.get(column)))) {
                table.positions(column).forEach(at -> table.giveBack(row, at, column == Column.PROGRAMME,
                        "giving a student a second " + column.key() + "; the first was kept"));
            }
        }
        String extra = extraTime(table, row);
        if (replaces(student, table, Column.EXTRA_TIME, extra)) {
            student.setExtraTime(extra);
        } else if (!extra.isEmpty() && !ExtraTime.parse(extra).equals(ExtraTime.parse(student.getExtraTime()))) {
            table.giveBack(row, Column.EXTRA_TIME, true, "giving a student a second extra time; the longer was kept");
            student.setExtraTime(usually(extra) > usually(student.getExtraTime()) ? extra : student.getExtraTime());
        }
    }

    /** A student may have a row for each arrangement. */
    private void arrange(Student student, Table table, Row row, RoomFeatures features, DateOrder order)
            throws BadValue {
        List<String> needs = Details.needs(table.list(row, Column.NEEDS));
        features.check(needs.stream().filter(need -> !need.equals(RuleKinds.OWN_ROOM_NEED)).toList());
        if (replaces(student, table, Column.NEEDS, String.join(";", needs))) {
            student.getNeeds().clear();
        }
        student.getNeeds().addAll(needs.stream().filter(need -> !student.getNeeds().contains(need)).toList());
        String away = SlotReader.absences(table.list(row, Column.UNAVAILABLE), problem, order);
        if (replaces(student, table, Column.UNAVAILABLE, away)) {
            student.setUnavailable(away);
        } else if (!away.isEmpty() && !(";" + student.getUnavailable() + ";").contains(";" + away + ";")) {
            student.setUnavailable(student.getUnavailable() + ";" + away);
        }
    }

    /** An empty cell removes an old value only in a table of students: enrolments often fill a student's first row. */
    private boolean replaces(Student student, Table table, Column column, String value) {
        return table.has(column) && (value.isEmpty()
                ? table.kind() == TableKind.STUDENTS && !givenTo(column).contains(student)
                : givenTo(column).add(student));
    }

    private Set<Student> givenTo(Column column) {
        return given.computeIfAbsent(column, key -> new HashSet<>());
    }

    /** Enrolments are read whatever such a column holds, since theirs may only be a flag. */
    private static String extraTime(Table table, Row row) throws BadValue {
        List<String> parts = new ArrayList<>();
        for (int at : table.positions(Column.EXTRA_TIME)) {
            try {
                String part = Details.extraTime(table.cell(row, at), table.header().cell(at));
                Details.extraTime(String.join(";", parts) + ";" + part, "");
                parts.add(part);
            } catch (BadValue e) {
                if (table.kind() == TableKind.STUDENTS) {
                    throw e;
                }
                table.giveBack(row, at, true, "whose extra time cannot be read or is too long, and was not used; "
                        + "write 25%, 30 or 15 an hour");
            }
        }
        parts.removeIf(String::isEmpty);
        return String.join(";", parts);
    }

    private static int usually(String text) {
        ExtraTime extra = ExtraTime.parse(text);
        return extra.minutes() + extra.share() * USUAL_MINUTES / ExtraTime.WHOLE;
    }
}
