package org.respite.solver;

import java.util.List;

import org.respite.mcdm.Preferences;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Measures;

/**
 * What a search found.
 *
 * @param alternatives at least one timetable, best first; all place the same exams
 * @param preferences those of the aim, with the thresholds that were in force
 * @param tenureVisits how many tabu entries fell in each cell of a square grid, Frequency by Inactivity, row by row
 */
public record Result(List<Found> alternatives, Preferences preferences, long iterations, double seconds,
        boolean cancelled, double meanTenure, List<Long> tenureVisits) {

    /** One timetable, with the measures that the search kept track of for it. */
    public record Found(Assignment assignment, Measures measures) {
    }

    public Found best() {
        return alternatives.get(0);
    }
}
