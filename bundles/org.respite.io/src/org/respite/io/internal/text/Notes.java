package org.respite.io.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.respite.io.ImportReport;
import org.respite.io.ImportReport.Note;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Student;

/** Collects the report of an import. What befalls many rows is said once, with a count and the first lines. */
public final class Notes {

    private static final int LINES_KEPT = 5;

    private record Topic(boolean warning, String place, String text) {
    }

    private static final class Tally {
        private final List<String> examples = new ArrayList<>();
        private int count;
    }

    private final List<Note> notes = new ArrayList<>();
    private final Map<Topic, Tally> tallies = new LinkedHashMap<>();
    private int merged;
    private int skipped;

    public void inform(String text) {
        add(new Note(false, text));
    }

    public void warn(String text) {
        add(new Note(true, text));
    }

    /** Counts a row that was left out. The reason follows "skipped because". */
    public void skip(boolean warning, String place, int line, String reason) {
        skipped++;
        tally(warning, place, "skipped because " + reason, line, "");
    }

    public void merge(int enrolments) {
        merged += enrolments;
    }

    /** Counts a row under a description that follows "3 rows". The detail tells this row from the others. */
    public void tally(boolean warning, String place, String description, int line, String detail) {
        Tally tally = tallies.computeIfAbsent(new Topic(warning, place, description), topic -> new Tally());
        if (tally.count++ < LINES_KEPT) {
            tally.examples.add(line + (detail.isEmpty() ? "" : " " + Words.quote(detail)));
        }
    }

    /** Puts the size of the problem at the head of the report. */
    public void summarise(Problem problem) {
        long students = 0;
        long enrolments = 0;
        for (Student student : problem.getStudents()) {
            students += student.getHeadCount();
            enrolments += (long) student.getHeadCount() * student.getExams().size();
        }
        notes.add(0, new Note(false, "Read " + Words.count(problem.getExams().size(), "exam") + ", "
                + Words.count(students, "student") + ", " + Words.count(enrolments, "enrolment") + ", "
                + Words.count(problem.getSlots().size(), "slot") + ", "
                + Words.count(problem.getRooms().size(), "room") + " and "
                + Words.count(problem.getRules().size(), "rule") + "."));
    }

    public ImportReport toReport() {
        List<Note> all = new ArrayList<>(notes);
        if (merged > 0) {
            all.add(new Note(false, "Merged " + Words.count(merged, "duplicate enrolment") + "."));
        }
        tallies.forEach((topic, tally) -> all.add(new Note(topic.warning(), topic.place() + ": "
                + Words.count(tally.count, "row") + " " + topic.text() + " (line" + (tally.count == 1 ? " " : "s ")
                + Words.list(tally.examples, tally.count) + ").")));
        return new ImportReport(all, merged, skipped);
    }

    private void add(Note note) {
        if (!notes.contains(note)) {
            notes.add(note);
        }
    }
}
