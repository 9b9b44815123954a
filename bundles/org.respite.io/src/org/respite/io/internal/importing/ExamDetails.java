package org.respite.io.internal.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.util.InternalEList;
import org.respite.io.Column;
import org.respite.io.InputException;
import org.respite.io.Limits;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.CodeIndex;
import org.respite.io.internal.text.Details;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Words;
import org.respite.model.people.PeopleFactory;
import org.respite.model.people.Staff;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;

/** Exams' instructors and needs. They wait for the staff and the rooms, which are read after the exams. */
public final class ExamDetails {

    private record Entry(int exam, Table table, int line, String instructors, List<String> needs) {
    }

    private final List<Entry> entries = new ArrayList<>();

    /** Someone who is known only from an exam does not invigilate. */
    static Staff instructor(String code) {
        Staff person = PeopleFactory.eINSTANCE.createStaff();
        person.setCode(code);
        person.setShare(0);
        return person;
    }

    /** Staff by their ids, and by the names that only one of them has. */
    public static CodeIndex<Staff> index(List<Staff> staff) {
        CodeIndex<Staff> index = new CodeIndex<>();
        staff.forEach(person -> index.add(person.getCode(), person));
        staff.stream().filter(person -> !person.getName().isEmpty())
                .collect(Collectors.groupingBy(person -> Words.fold(person.getName()))).values().stream()
                .filter(namesakes -> namesakes.size() == 1)
                .forEach(one -> index.add(one.get(0).getName(), one.get(0)));
        return index;
    }

    void read(int exam, Table table, Row row) {
        if (table.has(Column.INSTRUCTORS) || table.has(Column.NEEDS)) {
            entries.add(new Entry(exam, table, row.line(), table.list(row, Column.INSTRUCTORS),
                    Details.features(table.list(row, Column.NEEDS))));
        }
    }

    /** @param exams the exam that each number stands for */
    void addTo(Problem problem, List<Exam> exams, Notes notes) throws InputException {
        RoomFeatures features = new RoomFeatures(problem);
        CodeIndex<Staff> staff = index(problem.getStaff());
        boolean hasStaff = problem.getStaff().stream().anyMatch(person -> person.getShare() > 0);
        for (Entry entry : entries) {
            if (entry.table().has(Column.INSTRUCTORS)) {
                exams.get(entry.exam()).getInstructors().clear();
            }
            if (entry.table().has(Column.NEEDS)) {
                exams.get(entry.exam()).getNeeds().clear();
            }
        }
        for (Entry entry : entries) {
            Exam exam = exams.get(entry.exam());
            try {
                features.check(entry.needs());
                BadValue.checkLimit(problem.getStaff().size(), Limits.STAFF, "staff");
            } catch (BadValue e) {
                throw entry.table().sheet().error(entry.line(), e);
            }
            exam.getNeeds().addAll(entry.needs().stream().filter(need -> !exam.getNeeds().contains(need)).toList());
            for (String name : staff.split(entry.instructors())) {
                Staff person = staff.find(name);
                // Record systems write "Staff" for a course that has no instructor yet.
                if (person == null && (Catalogue.isUnknown(name) || Words.key(name).equals("staff"))) {
                    notes.tally(false, entry.table().sheet().label(), "whose instructor is not known", entry.line(),
                            name);
                    continue;
                }
                if (person == null) {
                    person = instructor(Words.code(name));
                    staff.add(name, person);
                    ((InternalEList<Staff>) problem.getStaff()).addUnique(person);
                    notes.tally(hasStaff, entry.table().sheet().label(), "naming an instructor who is not among the "
                            + "staff, and was added with no invigilation", entry.line(), name);
                }
                exam.getInstructors().add(person);
            }
        }
    }
}
