package org.respite.fuzzy.internal;

import java.util.List;
import java.util.function.Consumer;

import org.osgi.service.component.annotations.Component;
import org.respite.fuzzy.FuzzyEngine;
import org.respite.fuzzy.FuzzyFormat;
import org.respite.fuzzy.FuzzyFormatException;
import org.respite.fuzzy.FuzzyService;
import org.respite.fuzzy.FuzzySystem;

// Ranked below the default, so that any other provider replaces it.
@Component(property = "service.ranking:Integer=-1")
public final class FuzzyComponent implements FuzzyService {
    @Override
    public FuzzyEngine compile(FuzzySystem system) {
        return new SugenoEngine(system);
    }

    @Override
    public FuzzySystem read(String text, FuzzyFormat format) throws FuzzyFormatException {
        return read(text, format, warning -> { });
    }

    @Override
    public FuzzySystem read(String text, FuzzyFormat format, Consumer<String> warnings) throws FuzzyFormatException {
        List<Line> lines = Line.split(text);
        return Names.restored(switch (format) {
            case FLL -> FllReader.read(lines, warnings);
            case FIS -> FisReader.read(lines, warnings);
        }, lines);
    }

    @Override
    public String write(FuzzySystem system, FuzzyFormat format) {
        return write(system, format, warning -> { });
    }

    @Override
    public String write(FuzzySystem system, FuzzyFormat format, Consumer<String> warnings) {
        return switch (format) {
            case FLL -> FllWriter.write(system);
            case FIS -> FisWriter.write(system, warnings);
        };
    }
}
