package org.respite.fuzzy;

import java.util.function.Consumer;

import org.respite.fuzzy.internal.FuzzyComponent;

/** The declarative service that evaluates, reads and writes fuzzy systems. It has no state. */
public interface FuzzyService {
    /** The implementation that the component provides, for code that runs outside OSGi. */
    static FuzzyService standard() {
        return new FuzzyComponent();
    }

    FuzzyEngine compile(FuzzySystem system);

    FuzzySystem read(String text, FuzzyFormat format) throws FuzzyFormatException;

    /** Also tells of each setting in the text that is ignored, and would change the outputs if it were not. */
    default FuzzySystem read(String text, FuzzyFormat format, Consumer<String> warnings) throws FuzzyFormatException {
        return read(text, format);
    }

    /**
     * Reading the text back gives the same outputs. Names that other tools cannot read are respelled.
     *
     * @throws FuzzyException if the format cannot hold one of the rules
     */
    String write(FuzzySystem system, FuzzyFormat format);

    /** Also tells of anything that another tool will refuse, or evaluate differently. */
    default String write(FuzzySystem system, FuzzyFormat format, Consumer<String> warnings) {
        return write(system, format);
    }
}
