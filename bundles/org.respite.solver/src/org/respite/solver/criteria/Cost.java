package org.respite.solver.criteria;

/**
 * A term of a criterion or a wish, in one of the four forms that the search can keep up to date as exams move. A cost
 * is never negative, and any number of threads may ask for it at once.
 */
public sealed interface Cost permits PairCost, SlotCost, RoomCost, StudentCost {
}
