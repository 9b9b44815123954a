package org.respite.mcdm;

/**
 * Where an alternative lies, whatever the others are.
 *
 * @param dPlus the distance to the ideal: lower is better
 * @param dMinus the distance to the worst: higher is better
 */
public record Distances(double dPlus, double dMinus) {
}
