package org.respite.ui.exporting.internal;

import java.util.Comparator;
import java.util.List;

import org.eclipse.jface.action.LegacyActionTools;
import org.respite.publish.ExportFormat;
import org.respite.publish.Exporter;

/** A format as the wizard offers it. */
record FormatChoice(Exporter format, String label) {
    /** Respite's own, with the most used first and each with a key to reach it by. */
    private static final List<FormatChoice> BUILT_IN = List.of(new FormatChoice(ExportFormat.PDF, "&PDF"),
            new FormatChoice(ExportFormat.WEB_PAGE, "&Web page"),
            new FormatChoice(ExportFormat.WORKBOOK, "E&xcel workbook"),
            new FormatChoice(ExportFormat.CALENDAR, "Ca&lendar"), new FormatChoice(ExportFormat.TABLE, "CS&V table"),
            new FormatChoice(ExportFormat.SOLUTION, "Benc&hmark solution"));

    static List<FormatChoice> all() {
        return Exporter.all().stream().map(FormatChoice::of).sorted(Comparator.comparingInt(FormatChoice::place))
                .toList();
    }

    private static FormatChoice of(Exporter format) {
        return BUILT_IN.stream().filter(choice -> choice.format == format).findFirst()
                .orElseGet(() -> new FormatChoice(format, LegacyActionTools.escapeMnemonics(format.title())));
    }

    String purpose() {
        return LegacyActionTools.escapeMnemonics(format.purpose());
    }

    private int place() {
        return BUILT_IN.contains(this) ? BUILT_IN.indexOf(this) : BUILT_IN.size();
    }
}
