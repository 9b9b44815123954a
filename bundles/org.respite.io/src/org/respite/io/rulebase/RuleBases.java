package org.respite.io.rulebase;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

import org.respite.fuzzy.FuzzyException;
import org.respite.fuzzy.FuzzyFormat;
import org.respite.fuzzy.FuzzyFormatException;
import org.respite.fuzzy.FuzzyService;
import org.respite.fuzzy.FuzzySystem;
import org.respite.io.AtomicFiles;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.io.TextFiles;
import org.respite.io.services.Registry;
import org.respite.model.rulebase.RuleBase;

/** Reads and writes {@code .rulebase}, {@code .fll} and {@code .fis} files, chosen by their extension. */
public final class RuleBases {
    private static final String NATIVE_EXTENSION = ".rulebase";

    private RuleBases() {
    }

    /** @throws FuzzyException if the model is incomplete or senseless, as one edited by hand can be */
    public static FuzzySystem toSystem(RuleBase model) {
        return ModelToSystem.convert(model);
    }

    public static RuleBase toModel(FuzzySystem system) {
        return SystemToModel.convert(system);
    }

    public static FuzzySystem read(Path file) throws InputException {
        return read(file, warning -> { });
    }

    /** @param warnings is told of each setting that is ignored, and would change the outputs if it were not */
    public static FuzzySystem read(Path file, Consumer<String> warnings) throws InputException {
        Optional<FuzzyFormat> format = textFormat(file);
        try {
            return format.isPresent() ? service().read(TextFiles.readString(file), format.get(), warnings)
                    : toSystem(NativeFiles.load(file, RuleBase.class));
        } catch (FuzzyFormatException e) {
            throw new InputException(file, e.line(), e.reason(), "");
        } catch (FuzzyException e) {
            throw new InputException(file, 0, String.valueOf(e.getMessage()), "");
        }
    }

    public static void write(FuzzySystem system, Path file) throws InputException {
        write(system, file, warning -> { });
    }

    /** @param warnings is told of anything that another program will refuse, or evaluate differently */
    public static void write(FuzzySystem system, Path file, Consumer<String> warnings) throws InputException {
        Optional<FuzzyFormat> format = textFormat(file);
        if (format.isEmpty()) {
            NativeFiles.save(toModel(system), file);
            return;
        }
        try {
            byte[] bytes = service().write(system, format.get(), warnings).getBytes(StandardCharsets.UTF_8);
            AtomicFiles.write(file, out -> out.write(bytes));
        } catch (FuzzyException e) {
            throw new InputException(file, 0, String.valueOf(e.getMessage()), "");
        }
    }

    /** The registry's best service, which an extension may have supplied. Outside OSGi it is the standard one. */
    private static FuzzyService service() {
        return Registry.best(FuzzyService.class, FuzzyService::standard);
    }

    /** Empty for the native format. */
    private static Optional<FuzzyFormat> textFormat(Path file) throws InputException {
        Optional<FuzzyFormat> format = FuzzyFormat.ofFileName(file.toString());
        if (format.isEmpty() && !file.toString().toLowerCase(Locale.ROOT).endsWith(NATIVE_EXTENSION)) {
            throw new InputException(file, 0, "This is not the name of a rule base.",
                    "Use a file that ends in .rulebase, .fll or .fis.");
        }
        return format;
    }
}
