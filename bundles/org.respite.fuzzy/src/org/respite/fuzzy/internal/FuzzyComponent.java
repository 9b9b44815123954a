package org.respite.fuzzy.internal;

import org.osgi.service.component.annotations.Component;
import org.respite.fuzzy.FuzzyEngine;
import org.respite.fuzzy.FuzzyFormat;
import org.respite.fuzzy.FuzzyFormatException;
import org.respite.fuzzy.FuzzyService;
import org.respite.fuzzy.FuzzySystem;

@Component
public final class FuzzyComponent implements FuzzyService {
    @Override
    public FuzzyEngine compile(FuzzySystem system) {
        return new SugenoEngine(system);
    }

    @Override
    public FuzzySystem read(String text, FuzzyFormat format) throws FuzzyFormatException {
        return switch (format) {
            case FLL -> FllReader.read(text);
            case FIS -> FisReader.read(text);
        };
    }

    @Override
    public String write(FuzzySystem system, FuzzyFormat format) {
        return switch (format) {
            case FLL -> FllWriter.write(system);
            case FIS -> FisWriter.write(system);
        };
    }
}
