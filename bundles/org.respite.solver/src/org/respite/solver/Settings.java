package org.respite.solver;

/**
 * How to search.
 *
 * @param seconds the time limit, or 0 for none
 * @param iterations the most passes over the neighbourhood, or 0 for any number
 * @param alternatives the most timetables to return
 */
public record Settings(Method method, Aim aim, double seconds, long iterations, long seed, int threads,
        Neighbourhood neighbourhood, Tenure tenure, int alternatives) {

    /** Which search to run. */
    public enum Method {
        /** Annealing on every core, and then the tabu search. */
        AUTO,
        /** The method of Pais and Amaral and nothing else, on one thread. */
        TABU
    }

    /** The moves that the tabu search inspects. */
    public enum Neighbourhood {
        /** Kempe and single moves in turn. */
        BOTH, KEMPE, SINGLE
    }

    public Settings {
        if (!(seconds >= 0) || iterations < 0 || seconds == 0 && iterations == 0) {
            throw new IllegalArgumentException("A search needs a time or an iteration limit above 0, but has "
                    + seconds + " s and " + iterations + " iterations");
        }
        if (threads < 1 || alternatives < 1) {
            throw new IllegalArgumentException("A search needs at least one thread and one alternative, but has "
                    + threads + " and " + alternatives);
        }
    }
}
