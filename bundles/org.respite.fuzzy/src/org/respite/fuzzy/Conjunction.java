package org.respite.fuzzy;

/** How a rule combines the memberships of its conditions. */
public enum Conjunction {
    MINIMUM, PRODUCT
}
