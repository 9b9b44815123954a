package org.respite.fuzzy;

import org.respite.fuzzy.internal.FuzzyComponent;

/** The declarative service that evaluates, reads and writes fuzzy systems. It has no state. */
public interface FuzzyService {
    /** The implementation that the component provides, for code that runs outside OSGi. */
    static FuzzyService standard() {
        return new FuzzyComponent();
    }

    FuzzyEngine compile(FuzzySystem system);

    FuzzySystem read(String text, FuzzyFormat format) throws FuzzyFormatException;

    /** Reading the text back gives the same outputs. Names that the format cannot hold are respelled. */
    String write(FuzzySystem system, FuzzyFormat format);
}
