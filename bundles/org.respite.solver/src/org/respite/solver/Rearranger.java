package org.respite.solver;

import java.util.List;

import org.respite.solver.instance.Assignment;

/** Finds ways to put an exam in a slot of one timetable. It is for one thread, and changes nothing. */
public interface Rearranger {
    /** How far to look. */
    enum Reach {
        /** A glance, cheap enough to give every slot: three other moves at most. */
        NEAR,
        /** All the exams that are in the way, and ten more moves to make room for those. */
        FAR,
        /** The same, and if that finds nothing, forty more moves. Too slow to give every slot. */
        UTMOST
    }

    /** @param points an estimate by the {@link Judge}, good for drawing up a shortlist. Only differences count */
    record Way(Assignment assignment, double points) {
    }

    /**
     * An exam moves only if another move forces it to. If the timetable broke no rule then no way does; otherwise
     * each way needs checking, since what is at fault may not have been given its seats.
     *
     * @return the cheapest {@code most} that were found, in order, and then the shortest if it is not among them
     */
    List<Way> ways(int exam, int slot, Reach reach, int most);
}
