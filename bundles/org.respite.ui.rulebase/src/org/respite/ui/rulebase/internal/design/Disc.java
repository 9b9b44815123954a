package org.respite.ui.rulebase.internal.design;

/** A mark on the map, in the units of its axes, whose area shows a count. */
public record Disc(double across, double up, long count) {
}
