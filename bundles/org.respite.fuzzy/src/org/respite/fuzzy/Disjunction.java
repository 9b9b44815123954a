package org.respite.fuzzy;

/** How a rule combines the memberships on either side of "or". */
public enum Disjunction {
    MAXIMUM,
    /** {@code a + b - ab}. */
    PROBABILISTIC_SUM
}
