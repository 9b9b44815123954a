package org.respite.solver.criteria;

import java.util.Arrays;

import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;

/** One student's placed exams, in the order of their slots. It is refilled for each student, so do not keep it. */
public final class Diary {
    private final Instance instance;
    private int[] exams = new int[8];
    private int[] slots = new int[8];
    private int size;
    private int student;

    public Diary(Instance instance) {
        this.instance = instance;
    }

    /** Empties it, ready for a student's exams. */
    public void open(int owner) {
        student = owner;
        size = 0;
    }

    public void add(int exam, int slot) {
        if (size == exams.length) {
            exams = Arrays.copyOf(exams, 2 * size);
            slots = Arrays.copyOf(slots, 2 * size);
        }
        int at = size++;
        for (; at > 0 && slots[at - 1] > slot; at--) {
            exams[at] = exams[at - 1];
            slots[at] = slots[at - 1];
        }
        exams[at] = exam;
        slots[at] = slot;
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
        return exams[index];
    }

    public int slot(int index) {
        return slots[index];
    }

    /** In minutes, on the clock of {@link SlotGrid.Period#begins}. */
    public long begins(int index) {
        return instance.grid().period(slots[index]).begins();
    }

    /** The student's own end, with any extra time. */
    public long ends(int index) {
        return begins(index) + instance.length(exams[index], slots[index], student);
    }

    /** How many exams, from this one on, are over within so many minutes of its start. */
    public int countWithin(int first, long minutes) {
        long deadline = begins(first) + minutes;
        int count = 0;
        for (int index = first; index < size && begins(index) <= deadline; index++) {
            count += ends(index) <= deadline ? 1 : 0;
        }
        return count;
    }
}
