package org.respite.mcdm;

/**
 * One line of a ranking.
 *
 * @param index the alternative's row in the table that was ranked
 * @param ratio the compromise ratio, in [0, 1]; it compares only within that table
 */
public record Ranked(int index, double dPlus, double dMinus, double ratio) {
}
