package org.respite.fuzzy;

/** A named fuzzy set of an input, such as "High". */
public record Term(String name, Shape shape) {
}
