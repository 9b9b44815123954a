package org.respite.ui.problem.internal.edit;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.respite.io.CellValues;
import org.respite.io.Column;
import org.respite.io.DateOrder;
import org.respite.io.ImportOptions.Sitting;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.ProblemPackage;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.Student;
import org.respite.ui.Words;
import org.respite.ui.editor.Edits;

/**
 * Rows from a spreadsheet into a problem. A row whose code is known updates what is there, and an empty cell changes
 * nothing. One bad row refuses the whole paste. Each method collects its edits and says what they will do.
 */
public final class Pasting {

    private static final ProblemFactory NEW = ProblemFactory.eINSTANCE;
    private static final ProblemPackage MODEL = ProblemPackage.eINSTANCE;

    private final Edits edits;
    private final Problem problem;
    private final List<List<String>> cells;
    private final Names names;
    private final List<Exam> newExams = new ArrayList<>();

    public Pasting(Edits edits, Problem problem, List<List<String>> cells) {
        this.edits = edits;
        this.problem = problem;
        this.cells = cells;
        names = new Names(problem);
    }

    public String exams() {
        Sheet sheet = new Sheet(cells, Column.EXAM, Column.TITLE, Column.MINUTES, Column.DEPARTMENT);
        Set<Exam> named = new HashSet<>();
        sheet.forEach(row -> {
            Exam exam = exam(row.get(Column.EXAM));
            named.add(exam);
            row.find(Column.TITLE).ifPresent(title -> edits.set(exam, MODEL.getExam_Title(), title));
            row.find(Column.DEPARTMENT).ifPresent(name -> edits.set(exam, MODEL.getExam_Department(), name));
            row.find(Column.MINUTES).ifPresent(length -> edits.set(exam, MODEL.getExam_Minutes(),
                    CellValues.minutes(length, sheet.header(Column.MINUTES))));
        });
        edits.add(problem, Features.EXAMS, newExams);
        return outcome(newExams.size(), named.size(), "exam");
    }

    /** A row for each enrolment, or for each student with the exams beside the id. */
    public String enrolments() {
        List<Column> usual = new ArrayList<>(List.of(Column.STUDENT));
        usual.addAll(Collections.nCopies(cells.stream().mapToInt(List::size).max().orElse(0), Column.EXAM));
        Sheet sheet = new Sheet(cells, usual.toArray(Column[]::new));
        if (!sheet.has(Column.EXAM) && cells.get(0).size() > 1 || sheet.has(Column.STATUS)
                || sheet.has(Column.NUMBER)) {
            throw new IllegalArgumentException("Nothing was pasted, because these columns need explaining. Copy only "
                    + "the student ids and exam codes, or use Refresh enrolments to read the whole file.");
        }
        Map<String, Student> known = new HashMap<>();
        problem.getStudents().forEach(student -> known.put(student.getCode(), student));
        List<Student> newStudents = new ArrayList<>();
        Map<Student, Set<Exam>> sitting = new LinkedHashMap<>();
        sheet.forEach(row -> {
            Student student = known.computeIfAbsent(CellValues.code(row.get(Column.STUDENT)), code -> {
                Student made = NEW.createStudent();
                made.setCode(code);
                newStudents.add(made);
                return made;
            });
            Set<Exam> exams = sitting.computeIfAbsent(student, each -> new LinkedHashSet<>(each.getExams()));
            row.all(Column.EXAM).forEach(list -> Names.split(list).forEach(code -> exams.add(exam(code))));
            row.find(Column.HEAD_COUNT).ifPresent(count -> edits.set(student, MODEL.getStudent_HeadCount(),
                    Fields.positive(count, "The head count")));
        });
        long added = sitting.entrySet().stream()
                .mapToLong(entry -> entry.getValue().size() - entry.getKey().getExams().size()).sum();
        edits.add(problem, Features.EXAMS, newExams).add(problem, Features.STUDENTS, newStudents);
        sitting.forEach((student, exams) -> edits.setAll(student, Features.ENROLMENTS, exams));
        return "Added " + Words.count(added, "enrolment") + " and " + Words.count(newStudents.size(), "new student")
                + "."
                + (newExams.isEmpty() ? "" : " These exams were new, and have been added: "
                        + Words.some(newExams.stream().map(Exam::getCode).toList(), 8) + ".");
    }

    public String slots() {
        if (!problem.isDated() && !problem.getSlots().isEmpty()) {
            throw new IllegalArgumentException("The slots that are here have no dates. Delete them first, or give them "
                    + "dates with Replace the calendar.");
        }
        Sheet sheet = new Sheet(cells, Column.DATE, Column.START, Column.MINUTES);
        DateOrder order = CellValues.dateOrder(sheet.cells(Column.DATE));
        List<Sitting> sittings = new ArrayList<>();
        sheet.forEach(row -> {
            LocalDate date = CellValues.date(row.get(Column.DATE), order);
            LocalTime start = CellValues.time(row.get(Column.START));
            sittings.add(new Sitting(date, start, length(sheet, row, start)));
        });
        int added = Calendars.add(edits, problem, sittings);
        return outcome(added, sittings.size(), "slot");
    }

    private static int length(Sheet sheet, Sheet.Row row, LocalTime start) {
        Optional<String> minutes = row.find(Column.MINUTES);
        if (minutes.isPresent()) {
            // With no header to say so, a third column such as 12:30 after 09:30 is the end, not a length.
            boolean end = sheet.header(Column.MINUTES).isEmpty() && minutes.get().matches("\\d\\d?:\\d\\d(:00)?")
                    && CellValues.time(minutes.get()).isAfter(start);
            return end ? CellValues.between(start, CellValues.time(minutes.get()))
                    : Fields.slotLength(minutes.get(), sheet.header(Column.MINUTES));
        }
        int range = CellValues.lengthOfRange(row.get(Column.START));
        return range > 0 ? range : row.find(Column.END).map(end -> CellValues.between(start, CellValues.time(end)))
                .orElseGet(() -> Fields.slotLength("", ""));
    }

    public String rooms() {
        Sheet sheet = new Sheet(cells, Column.ROOM, Column.SEATS, Column.CLOSED);
        Map<String, Room> known = new HashMap<>();
        problem.getRooms().forEach(room -> known.put(room.getName().toLowerCase(Locale.ROOT), room));
        List<Room> added = new ArrayList<>();
        Set<Room> named = new HashSet<>();
        sheet.forEach(row -> {
            String name = CellValues.code(row.get(Column.ROOM));
            Room room = known.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> {
                Room made = NEW.createRoom();
                made.setName(name);
                added.add(made);
                return made;
            });
            named.add(room);
            row.find(Column.SEATS).ifPresent(seats -> edits.set(room, MODEL.getRoom_Seats(),
                    Fields.optional(seats, "The number of seats")));
            row.find(Column.CLOSED).ifPresent(slots -> edits.setAll(room, Features.CLOSED, names.slots(slots)));
            row.find(Column.SHARED)
                    .ifPresent(yes -> edits.set(room, MODEL.getRoom_Shared(), CellValues.yes(yes, true)));
        });
        edits.add(problem, Features.ROOMS, added);
        return outcome(added.size(), named.size(), "room");
    }

    public String rules() {
        List<Rule> added = new ArrayList<>();
        new Sheet(cells, Column.RULE, Column.EXAM, Column.VALUE, Column.NOTE).forEach(row -> {
            Rule rule = NEW.createRule();
            rule.setKind(RuleForm.named(row.get(Column.RULE)));
            rule.getExams().addAll(names.exams(row.get(Column.EXAM)));
            names.setDetail(rule, row.find(Column.VALUE).orElse(""));
            rule.setNote(row.find(Column.NOTE).orElse(""));
            added.add(rule);
        });
        edits.add(problem, Features.RULES, added);
        return outcome(added.size(), added.size(), "rule");
    }

    private Exam exam(String text) {
        String code = CellValues.code(text);
        return names.findExam(code).orElseGet(() -> {
            Exam exam = NEW.createExam();
            exam.setCode(code);
            names.know(exam);
            newExams.add(exam);
            return exam;
        });
    }

    private static String outcome(int added, int named, String noun) {
        return "Added " + Words.count(added, noun)
                + (named > added ? ", and updated " + Words.number(named - added) + " already here." : ".");
    }
}
