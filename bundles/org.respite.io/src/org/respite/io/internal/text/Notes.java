package org.respite.io.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

import org.respite.io.ImportReport;
import org.respite.io.ImportReport.Note;
import org.respite.io.Rival;
import org.respite.io.SheetId;
import org.respite.io.Unused;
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
        private int lastLine = -1;
    }

    private final Set<Note> notes = new LinkedHashSet<>();
    private final Map<Topic, Tally> tallies = new LinkedHashMap<>();
    private final List<Unused> unused = new ArrayList<>();
    private final Map<SheetId, List<Rival>> rivals = new HashMap<>();
    private Optional<Note> summary = Optional.empty();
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

    public void countSkipped() {
        skipped++;
    }

    /** Records something that was not used, and that the report already tells of. */
    public void account(Unused one) {
        unused.add(one);
    }

    /** Records and reports a whole file or sheet that was not read. */
    public void leave(SheetId sheet, Note why) {
        account(new Unused(sheet, OptionalInt.empty(), Optional.empty(), why));
        add(why);
    }

    public List<Unused> unused() {
        return List.copyOf(unused);
    }

    public void offer(SheetId sheet, List<Rival> readings) {
        rivals.put(sheet, List.copyOf(readings));
    }

    public List<Rival> rivalsOf(SheetId sheet) {
        return rivals.getOrDefault(sheet, List.of());
    }

    public void merge(int enrolments) {
        merged += enrolments;
    }

    /** Counts a row under a description that follows "3 rows". The detail tells this row from the others. */
    public void tally(boolean warning, String place, String description, int line, String detail) {
        Tally tally = tallies.computeIfAbsent(new Topic(warning, place, description), topic -> new Tally());
        boolean isNewRow = tally.lastLine != line;
        tally.lastLine = line;
        if (isNewRow && tally.count++ < LINES_KEPT) {
            tally.examples.add(line + (detail.isEmpty() ? "" : " " + Words.quote(detail)));
        }
    }

    /** What the report says of the rows that were counted under a description. */
    public Note tallied(boolean warning, String place, String description) {
        Tally tally = tallies.get(new Topic(warning, place, description));
        return new Note(warning, place + ": " + Words.count(tally.count, "row") + " " + description + " (line"
                + (tally.count == 1 ? " " : "s ") + Words.list(tally.examples, tally.count) + ").");
    }

    /** Puts the size of the problem at the head of the report. */
    public void summarise(Problem problem) {
        List<String> counts = new ArrayList<>();
        sizes(problem).forEach((noun, size) -> counts.add(Words.count(size, noun)));
        String last = counts.remove(counts.size() - 1);
        summary = Optional.of(new Note(false, "Read " + String.join(", ", counts) + " and " + last + "."));
    }

    /** How many a problem has of each thing, by its noun. */
    public static Map<String, Long> sizes(Problem problem) {
        Map<String, Long> sizes = new LinkedHashMap<>();
        sizes.put("exam", (long) problem.getExams().size());
        sizes.put("student", problem.getStudents().stream().mapToLong(Student::getHeadCount).sum());
        sizes.put("enrolment", problem.getStudents().stream()
                .mapToLong(student -> (long) student.getHeadCount() * student.getExams().size()).sum());
        sizes.put("slot", (long) problem.getSlots().size());
        sizes.put("room", (long) problem.getRooms().size());
        if (!problem.getStaff().isEmpty()) {
            sizes.put("staff member", (long) problem.getStaff().size());
        }
        if (!problem.getTravel().isEmpty()) {
            sizes.put("journey", (long) problem.getTravel().size());
        }
        sizes.put("rule", (long) problem.getRules().size());
        return sizes;
    }

    public ImportReport toReport() {
        List<Note> all = new ArrayList<>(summary.stream().toList());
        all.addAll(notes);
        if (merged > 0) {
            all.add(new Note(false, "Merged " + Words.count(merged, "duplicate enrolment") + "."));
        }
        tallies.keySet().forEach(topic -> all.add(tallied(topic.warning(), topic.place(), topic.text())));
        return new ImportReport(all, merged, skipped);
    }

    /** Says a thing once, however often it is added. */
    public void add(Note note) {
        notes.add(note);
    }
}
