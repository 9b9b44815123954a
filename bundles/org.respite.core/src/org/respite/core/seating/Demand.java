package org.respite.core.seating;

import java.util.List;

import org.respite.core.ClashArrangement.Paper;
import org.respite.solver.instance.Seats;

/**
 * What students who are alike ask of one seat: one paper, or all those of an accepted clash in turn. They share one.
 *
 * @param main whether they ask no more of a room than their exam does
 * @param listed the rooms that the timetable gives them, with its head counts
 * @param rooms those of them that suit, and stay free for long enough
 * @param lack why there are no such rooms, if there are none
 */
record Demand(List<Paper> papers, int slot, int minutes, boolean needsRoom, boolean main, boolean alone,
        List<Seats> listed, List<Integer> rooms, Unseated.Reason lack) {

    int exam() {
        return papers.get(0).exam();
    }
}
