package org.respite.publish;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

import org.respite.io.services.Registry;

/** The list of exporters. */
final class Exporters {

    private Exporters() {
    }

    static List<Exporter> all() {
        Map<String, Exporter> best = new LinkedHashMap<>();
        Registry.all(Exporter.class, List.of(ExportFormat.values()), Exporters::check)
                .forEach(exporter -> best.putIfAbsent(exporter.extension(), exporter));
        return best.values().stream().sorted(Comparator.comparing(exporter -> !(exporter instanceof ExportFormat)))
                .toList();
    }

    static boolean names(Path file, Exporter exporter) {
        return file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.htm$", ".html")
                .endsWith("." + exporter.extension());
    }

    /** Such as ".pdf, .csv or .sol". */
    static String extensions(Predicate<Exporter> chosen) {
        List<String> extensions = all().stream().filter(chosen).map(exporter -> "." + exporter.extension()).toList();
        return String.join(", ", extensions).replaceFirst(", ([^,]*)$", " or $1");
    }

    private static void check(Exporter exporter) {
        if (!exporter.extension().matches("[a-z0-9]+") || exporter.title().isBlank() || exporter.purpose().isBlank()) {
            throw new IllegalArgumentException("an exporter needs a title, a purpose and an extension such as \"txt\"");
        }
    }
}
