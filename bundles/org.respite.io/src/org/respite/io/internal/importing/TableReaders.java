package org.respite.io.internal.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.respite.io.Column;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.TableKind;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.CodeIndex;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Progress;
import org.respite.io.internal.text.Words;
import org.respite.io.internal.timetable.TimetableRows;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Student;

/** Reads tables into a problem, which may be new or hold things already. Each kind of table has its line here. */
public final class TableReaders {

    private final Problem problem;
    private final ImportOptions options;
    private final Notes notes;
    private final Progress progress;
    private final Catalogue catalogue;
    private final Roll roll = new Roll();
    private final StudentReader students;
    private final StatusFilter statuses;
    private final EnrolmentReader enrolments;

    public TableReaders(Problem problem, ImportOptions options, Notes notes, Progress progress) {
        this.problem = problem;
        this.options = options;
        this.notes = notes;
        this.progress = progress;
        catalogue = new Catalogue(problem.getExams(), notes);
        statuses = new StatusFilter(options);
        students = new StudentReader(problem, roll);
        enrolments = new EnrolmentReader(catalogue, roll, statuses, notes).describing(students);
    }

    public void read(Table table) throws InputException {
        boolean isFirst = roll.isEmpty();
        table.read(notes, switch (table.kind()) {
            case EXAMS -> () -> catalogue.read(table);
            case ENROLMENTS -> () -> enrolments.read(table, progress);
            case SLOTS -> () -> SlotReader.read(table, problem, options, notes);
            case TIMETABLE -> () -> TimetableRows.readCalendar(table, problem, options, notes);
            case ROOMS -> () -> RoomReader.read(table, problem, options, notes);
            case TRAVEL -> () -> TravelReader.read(table, problem);
            case STAFF -> () -> StaffReader.read(table, problem, options);
            case STUDENTS -> () -> students.read(table, options, progress);
            case RULES -> () -> new RuleReader(table, problem, catalogue, students, options, notes).read();
        });
        if (table.kind() == TableKind.ENROLMENTS) {
            Rivals.report(table, isFirst ? Optional.of(roll) : Optional.empty(), options, notes, progress);
        }
    }

    /** Refuses tables of enrolments that gave none. */
    public void checkEnrolments(List<Table> tables) throws InputException {
        Table last = tables.get(tables.size() - 1);
        if (statuses.isChosen() && tables.stream().noneMatch(table -> table.has(Column.STATUS))) {
            throw last.sheet().error(last.header().line(), new BadValue("There is no status column to filter by.",
                    "Say which column it is (--column status=HEADER)."));
        }
        statuses.report(notes);
        if (roll.isEmpty()) {
            throw last.sheet().error(0, new BadValue("It holds no enrolments.", statuses.rows().isEmpty()
                    ? "Give each row below the header a student and an exam."
                    : "Check the statuses that are kept (--keep-status, --skip-status); it has "
                            + Words.list(statuses.rows().keySet()) + "."));
        }
    }

    /** Puts the exams and students into the problem. They wait until now, since a rule can make two exams one. */
    public void finish() throws InputException {
        warnOfLookalikes("exam", catalogue.byNumber().stream().distinct().map(Exam::getCode).toList());
        catalogue.addTo(problem);
        roll.addStudents(problem, catalogue.byNumber(), notes);
        warnOfLookalikes("student", problem.getStudents().stream().map(Student::getCode).toList());
    }

    private void warnOfLookalikes(String noun, List<String> codes) {
        Map<String, String> firstLike = new HashMap<>();
        List<String> pairs = new ArrayList<>();
        for (String code : codes) {
            String earlier = firstLike.putIfAbsent(CodeIndex.likeness(code), code);
            if (earlier != null) {
                pairs.add(Words.quote(earlier) + " and " + Words.quote(code));
            }
        }
        if (!pairs.isEmpty()) {
            notes.warn("These " + noun + " codes look alike and were kept apart: " + Words.list(pairs)
                    + ". If they are one " + noun + ", correct the file; a spreadsheet may have dropped "
                    + "leading zeros.");
        }
    }
}
