package org.respite.io.internal.timetable;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.respite.io.CsvFiles;
import org.respite.model.Slots;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Slot;
import org.respite.model.problem.Student;
import org.respite.model.timetable.Placement;
import org.respite.model.timetable.Seating;
import org.respite.model.timetable.Timetable;
import org.respite.model.timetable.TimetableFactory;

/** Writes a timetable as CSV, in slot order with the unplaced exams last, and with a row for every code. */
public final class TimetableCsv {

    private static final List<String> HEADER = List.of("exam", "slot", "date", "start", "end", "rooms", "students",
            "title", "seats", "pinned", "same as");

    private TimetableCsv() {
    }

    /** @param whole whether an exam that the timetable does not name is listed as unplaced, or left out */
    public static void write(Timetable timetable, Problem problem, boolean whole, OutputStream out) throws IOException {
        Map<Exam, Placement> byExam = Placements.byExam(timetable, problem);
        Map<Exam, Long> sizes = new HashMap<>();
        for (Student student : problem.getStudents()) {
            student.getExams().forEach(exam -> sizes.merge(exam, (long) student.getHeadCount(), Long::sum));
        }
        List<Exam> exams = new ArrayList<>(problem.getExams());
        exams.removeIf(exam -> !whole && !byExam.containsKey(exam));
        exams.forEach(exam -> byExam.computeIfAbsent(exam, absent -> TimetableFactory.eINSTANCE.createPlacement()));
        exams.sort(Comparator.comparing((Exam exam) -> byExam.get(exam).getSlot() <= 0)
                .thenComparingInt(exam -> byExam.get(exam).getSlot()));
        List<Slot> slots = problem.isDated() ? Slots.inOrder(problem) : List.of();
        List<List<String>> rows = new ArrayList<>(List.of(HEADER));
        for (Exam exam : exams) {
            writeExam(rows, exam, byExam.get(exam), slots, sizes.getOrDefault(exam, 0L));
        }
        CsvFiles.write(out, rows.stream());
    }

    private static void writeExam(List<List<String>> rows, Exam exam, Placement placement, List<Slot> slots,
            long size) {
        String rooms = placement.getSeatings().stream().map(Seating::getRoom).collect(Collectors.joining(";"));
        String seats = placement.getSeatings().stream().allMatch(seating -> seating.getSeats() == 0) ? ""
                : placement.getSeatings().stream().map(seating -> String.valueOf(seating.getSeats()))
                        .collect(Collectors.joining(";"));
        List<String> when = when(exam, placement.getSlot(), slots);
        String pinned = placement.isPinned() ? "yes" : "";
        writeRow(rows, exam.getCode(), when, List.of(rooms, String.valueOf(size), exam.getTitle(), seats, pinned, ""));
        // Students and seats stand on the first row alone, so that the columns still add up.
        for (String code : exam.getOtherCodes()) {
            writeRow(rows, code, when, List.of(rooms, "", exam.getTitle(), "", pinned, exam.getCode()));
        }
    }

    private static List<String> when(Exam exam, int number, List<Slot> slots) {
        Slot slot = number > 0 && number <= slots.size() ? slots.get(number - 1) : null;
        if (slot == null || slot.getDate() == null || slot.getStart() == null) {
            return List.of(number > 0 ? String.valueOf(number) : "", "", "", "");
        }
        LocalTime end = slot.getStart().plusMinutes(exam.getMinutes() > 0 ? exam.getMinutes() : slot.getMinutes());
        return List.of(String.valueOf(number), slot.getDate().toString(), slot.getStart().toString(), end.toString());
    }

    private static void writeRow(List<List<String>> rows, String code, List<String> when, List<String> rest) {
        List<String> cells = new ArrayList<>(List.of(code));
        cells.addAll(when);
        cells.addAll(rest);
        rows.add(cells);
    }
}
