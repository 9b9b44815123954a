package org.respite.solver.criteria;

import java.util.Arrays;

import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.SlotGrid;

/** One student's placed exams, in the order of their slots. It is refilled for each student, so do not keep it. */
public final class Diary {
    private final Instance instance;
    private final SlotGrid grid;
    /** A slot in the upper half and an exam in the lower, so that they sort as one. */
    private long[] entries = new long[8];
    private int size;
    private int student;

    public Diary(Instance instance) {
        this.instance = instance;
        grid = instance.grid();
    }

    /** Empties it, ready for a student's exams. */
    public void open(int owner) {
        student = owner;
        size = 0;
    }

    public void add(int exam, int slot) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size);
        }
        // Without branches, which the processor could not predict.
        long carried = (long) slot << Integer.SIZE | exam;
        for (int at = 0; at < size; at++) {
            long excess = entries[at] - carried;
            excess &= ~(excess >> Long.SIZE - 1);
            entries[at] -= excess;
            carried += excess;
        }
        entries[size++] = carried;
    }

    /** Fills it from a timetable. */
    public Diary read(Assignment assignment, int owner) {
        open(owner);
        for (int exam : instance.enrolments().examsOf(owner)) {
            if (assignment.isPlaced(exam)) {
                add(exam, assignment.slot(exam));
            }
        }
        return this;
    }

    public int student() {
        return student;
    }

    public int size() {
        return size;
    }

    public int exam(int index) {
        return (int) entries[index];
    }

    public int slot(int index) {
        return (int) (entries[index] >>> Integer.SIZE);
    }

    /** In minutes, on the clock of {@link SlotGrid.Period#begins}. */
    public long begins(int index) {
        return grid.begins(slot(index));
    }

    /** The student's own end, with any extra time. */
    public long ends(int index) {
        return begins(index) + instance.length(exam(index), slot(index), student);
    }

    /** Whether so many exams, from this one on, are over within so many minutes of its start. */
    public boolean hasWithin(int first, int count, long minutes) {
        long deadline = begins(first) + minutes;
        int missing = count;
        for (int index = first; missing > 0 && index + missing <= size && begins(index + missing - 1) < deadline;
                index++) {
            missing -= ends(index) <= deadline ? 1 : 0;
        }
        return missing == 0;
    }
}
