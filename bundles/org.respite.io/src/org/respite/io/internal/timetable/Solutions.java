package org.respite.io.internal.timetable;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.Limits;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.CodeIndex;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.TextFile;
import org.respite.io.internal.text.Words;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.timetable.Placement;
import org.respite.model.timetable.Timetable;

/**
 * The benchmarks' .sol files, which count from 0. Toronto's has "exam slot" on each line. ITC 2007's has
 * "period, room" for each exam in turn. Neither can say "none", so -1 stands for that.
 */
public final class Solutions {

    private final Problem problem;
    private final Placements placements;
    private int examsRead;

    private Solutions(Problem problem, Placements placements) {
        this.problem = problem;
        this.placements = placements;
    }

    public static Timetable read(Path file, Problem problem, ImportOptions options, Placements placements, Notes notes)
            throws InputException {
        Solutions reader = new Solutions(problem, placements);
        boolean competition = problem.getCompetition() != null;
        TextFile.of(file, options, notes).forEachLine((number, line) -> {
            String text = Words.code(line);
            if (competition && !text.isEmpty()) {
                reader.readItc(number, text);
            } else if (!text.isEmpty()) {
                reader.readToronto(number, text);
            }
        });
        if (competition && reader.examsRead < problem.getExams().size()) {
            throw new InputException(file, 0, "It has " + Words.count(reader.examsRead, "line") + " for "
                    + Words.count(problem.getExams().size(), "exam") + ".",
                    "Check that it is whole and belongs to this problem.");
        }
        return placements.finish();
    }

    public static void write(Timetable timetable, Problem problem, Path file, OutputStream out)
            throws IOException, InputException {
        Map<Exam, Placement> byExam = Placements.byExam(timetable, problem);
        CodeIndex<Exam> exams = CodeIndex.ofExams(problem.getExams());
        List<String> rooms = problem.getRooms().stream().map(Room::getName).toList();
        for (Exam exam : problem.getExams()) {
            Placement placement = byExam.get(exam);
            int slot = placement == null ? -1 : placement.getSlot() - 1;
            String line;
            if (problem.getCompetition() == null) {
                String number = Words.withoutLeadingZeros(exam.getCode());
                line = (exams.findNumerically(number) == exam ? number : exam.getCode()) + " " + slot;
            } else if (placement == null || placement.getSeatings().isEmpty()) {
                line = slot + ", -1";
            } else if (placement.getSeatings().size() == 1) {
                line = slot + ", " + rooms.indexOf(placement.getSeatings().get(0).getRoom());
            } else {
                throw new InputException(file, 0, "Exam " + exam.getCode() + " is in several rooms, which this format "
                        + "cannot say.", "Give it one room, or save as .csv or .timetable.");
            }
            out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
        }
    }

    private void readToronto(int line, String text) throws BadValue {
        int gap = text.lastIndexOf(' ');
        if (gap < 0) {
            throw new BadValue(Words.quote(text) + " is not an exam and a slot.",
                    "Write the exam, a space and the slot, counted from 0.");
        }
        String slot = text.substring(gap + 1);
        Exam exam = placements.exam(text.substring(0, gap), line);
        if (exam != null) {
            place(exam, slot, line);
        }
    }

    private void readItc(int line, String text) throws BadValue {
        String[] cells = text.split(" ?[, ] ?");
        if (cells.length != 2) {
            throw new BadValue(Words.quote(text) + " is not a period and a room.",
                    "Write \"period, room\" for each exam, both counted from 0.");
        }
        if (examsRead == problem.getExams().size()) {
            throw new BadValue("The problem has only " + Words.count(examsRead, "exam")
                    + ", and this line is one more.",
                    "Check that the solution belongs to this problem.");
        }
        Placement placement = place(problem.getExams().get(examsRead++), cells[0], line);
        int room = Numbers.whole(cells[1], "The room", -1, Limits.ROOMS);
        if (room >= problem.getRooms().size()) {
            placements.tolerate(new BadValue("There is no room " + room + ": the problem has only "
                    + Words.count(problem.getRooms().size(), "room") + ", counted from 0.", "Correct the room."),
                    "naming a room that the problem lacks, which was left out", line, cells[1]);
        } else if (room >= 0) {
            Placements.seat(placement, problem.getRooms().get(room), 0);
        }
    }

    private Placement place(Exam exam, String slot, int line) throws BadValue {
        return placements.place(exam, Numbers.whole(slot, "The slot", -1, Limits.SLOTS - 1) + 1,
                slot + " (counted from 0)", line);
    }
}
