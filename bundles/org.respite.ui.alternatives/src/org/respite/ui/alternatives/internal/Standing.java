package org.respite.ui.alternatives.internal;

import org.respite.solver.criteria.Scores;

/**
 * Where one alternative stands under some preferences.
 *
 * @param index its place in the result, from 0, which stays the same when the ranking changes
 * @param origin the weights and seed that found it in a sweep; otherwise empty
 * @param tradeOff what it gains and loses against the one that ranks first
 */
record Standing(int index, int rank, String origin, Scores scores, double ratio, String tradeOff) {
    String name() {
        return name(index);
    }

    static String name(int index) {
        return "Alternative " + (index + 1);
    }
}
