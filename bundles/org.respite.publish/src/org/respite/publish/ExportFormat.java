package org.respite.publish;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The forms in which a timetable can be published. */
public enum ExportFormat {

    WORKBOOK("xlsx"),
    PDF("pdf"),
    WEB_PAGE("html"),
    CALENDAR("ics"),
    TABLE("csv"),
    /** The solution file of the Toronto or ITC 2007 benchmark. */
    SOLUTION("sol");

    private final String extension;

    ExportFormat(String extension) {
        this.extension = extension;
    }

    /** Without the dot. */
    public String extension() {
        return extension;
    }

    /** Whether the format can hold the exams of one student alone. */
    public boolean suitsOneStudent() {
        return this != SOLUTION;
    }

    /** Whether the format is for people, and so shows an edition and an imprint. The others are for programs. */
    public boolean hasEditions() {
        return this != TABLE && this != SOLUTION;
    }

    /** The format that a file's extension stands for, in any letter case. */
    public static Optional<ExportFormat> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.htm$", ".html");
        return Arrays.stream(values()).filter(format -> name.endsWith("." + format.extension)).findFirst();
    }
}
