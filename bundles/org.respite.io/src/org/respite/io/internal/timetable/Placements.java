package org.respite.io.internal.timetable;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.io.InputException;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.CodeIndex;
import org.respite.io.internal.text.FileNames;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Words;
import org.respite.io.internal.xmi.XmiReader;
import org.respite.model.Slots;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.problem.Slot;
import org.respite.model.timetable.Placement;
import org.respite.model.timetable.Seating;
import org.respite.model.timetable.Timetable;
import org.respite.model.timetable.TimetableFactory;

/** Builds a timetable for a problem. What the problem lacks is an error when strict, and otherwise a warning. */
public final class Placements {

    private final Path file;
    private final boolean strict;
    private final Notes notes;
    private final List<Slot> slots;
    private final boolean hasRooms;
    private final CodeIndex<Exam> exams;
    private final CodeIndex<Room> rooms;
    private final Timetable timetable = TimetableFactory.eINSTANCE.createTimetable();
    private final Map<Exam, Placement> placed = new IdentityHashMap<>();
    private final Map<Placement, Integer> lines = new IdentityHashMap<>();

    public Placements(Problem problem, Path file, boolean strict, Notes notes) {
        this.file = file;
        this.strict = strict;
        this.notes = notes;
        slots = Slots.inOrder(problem);
        hasRooms = !problem.getRooms().isEmpty();
        exams = CodeIndex.ofExams(problem.getExams());
        rooms = CodeIndex.ofRooms(problem.getRooms());
    }

    /** The placement of each exam that a timetable names, by whichever of its codes. */
    static Map<Exam, Placement> byExam(Timetable timetable, Problem problem) {
        CodeIndex<Exam> exams = CodeIndex.ofExams(problem.getExams());
        Map<Exam, Placement> placements = new HashMap<>();
        for (Placement placement : timetable.getPlacements()) {
            Exam exam = exams.find(placement.getExam());
            if (exam != null) {
                placements.putIfAbsent(exam, placement);
            }
        }
        return placements;
    }

    /** A native timetable is only checked: it keeps all that it holds, so that it can say what is out of date. */
    public Timetable readNative() throws InputException {
        XmiReader reader = new XmiReader(file);
        Timetable saved = reader.read(Timetable.class);
        for (Placement placement : strict ? saved.getPlacements() : List.<Placement>of()) {
            int line = reader.lineOf(placement);
            try {
                exam(placement.getExam(), line);
                for (Seating seating : placement.getSeatings()) {
                    room(seating.getRoom(), line);
                }
            } catch (BadValue e) {
                throw e.at(file, line);
            }
        }
        return saved;
    }

    boolean isStrict() {
        return strict;
    }

    List<Slot> slots() {
        return slots;
    }

    CodeIndex<Exam> exams() {
        return exams;
    }

    CodeIndex<Room> rooms() {
        return rooms;
    }

    @Nullable Exam exam(String code, int line) throws BadValue {
        Exam exam = exams.findNumerically(code);
        if (exam == null) {
            tolerate(new BadValue("The problem has no exam " + Words.quote(code) + ".",
                    exams.advice(code, "Correct the code, or check that the timetable belongs to this problem.")),
                    "left out, for an exam that the problem lacks", line, code);
        }
        return exam;
    }

    /** Null for an unknown room. A problem with no rooms has them assigned elsewhere, so any name will do. */
    @Nullable Room room(String name, int line) throws BadValue {
        Room room = rooms.findNumerically(name);
        if (room == null && hasRooms) {
            tolerate(new BadValue("The problem has no room " + Words.quote(name) + ".",
                    rooms.advice(name, "Correct the name, or add the room to the problem.")),
                    "naming a room that the problem lacks, which was left out", line, name);
        } else if (room == null) {
            notes.warn(FileNames.name(file) + " names rooms, but the problem has none, so they were not read.");
        }
        return room;
    }

    /**
     * Places an exam; slot 0 leaves it unplaced. An exam may come again in the same slot, under another of its codes
     * or with another room.
     *
     * @param asWritten the slot as the file gives it, for a message
     */
    Placement place(Exam exam, int slot, String asWritten, int line) throws BadValue {
        int number = slot;
        // With no calendar there is nothing to check the number against; the caller may take the count from it.
        if (!slots.isEmpty() && number > slots.size()) {
            tolerate(new BadValue("There is no slot " + asWritten + ": the problem has only "
                    + Words.count(slots.size(), "slot") + ".", "Correct the slot, or give the problem more (--slots)."),
                    "left unplaced, for a slot that the problem lacks", line, asWritten);
            number = 0;
        }
        Placement earlier = placed.get(exam);
        if (earlier != null) {
            if (earlier.getSlot() != number) {
                tolerate(new BadValue("Exam " + Words.quote(exam.getCode()) + " was given another slot on line "
                        + lines.get(earlier) + ".", "Keep one of the two. Cross-listed codes share a slot."),
                        "left out, for giving an exam a second slot", line, exam.getCode());
                return TimetableFactory.eINSTANCE.createPlacement();
            }
            return earlier;
        }
        Placement placement = TimetableFactory.eINSTANCE.createPlacement();
        placement.setExam(exam.getCode());
        placement.setSlot(number);
        if (number > 0 && !slots.isEmpty()) {
            placement.setDate(slots.get(number - 1).getDate());
            placement.setStart(slots.get(number - 1).getStart());
        }
        placed.put(exam, placement);
        lines.put(placement, line);
        timetable.getPlacements().add(placement);
        return placement;
    }

    static void seat(Placement placement, @Nullable Room room, int seats) {
        if (room != null && placement.getSlot() > 0
                && placement.getSeatings().stream().noneMatch(seating -> seating.getRoom().equals(room.getName()))) {
            Seating seating = TimetableFactory.eINSTANCE.createSeating();
            seating.setRoom(room.getName());
            seating.setSeats(seats);
            placement.getSeatings().add(seating);
        }
    }

    /** @param description follows "3 rows" in the warning */
    void tolerate(BadValue fault, String description, int line, String detail) throws BadValue {
        if (strict) {
            throw fault;
        }
        notes.tally(true, FileNames.name(file), description, line, detail);
    }

    Timetable finish() throws InputException {
        if (placed.isEmpty()) {
            throw new InputException(file, 0, "It names none of the problem's exams.",
                    "Check that the timetable belongs to this problem.");
        }
        return timetable;
    }
}
