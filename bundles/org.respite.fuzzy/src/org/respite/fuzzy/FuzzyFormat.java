package org.respite.fuzzy;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The text formats of other fuzzy tools. */
public enum FuzzyFormat {
    /** The FuzzyLite Language. */
    FLL,
    /** MATLAB's fuzzy inference system file. */
    FIS;

    /** The usual file extension, without the dot. */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The format that a file name's extension stands for, in any letter case. */
    public static Optional<FuzzyFormat> ofFileName(String fileName) {
        String lower = fileName.toLowerCase(Locale.ROOT);
        return Arrays.stream(values()).filter(format -> lower.endsWith("." + format.extension())).findFirst();
    }
}
