package org.respite.fuzzy.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.respite.fuzzy.FuzzyFormatException;

/** A heading and the values under it, as both formats have them. Kinds and keys are in lower case. */
final class Section {
    private final String kind;
    private final Line heading;
    private final Map<String, List<Line>> values = new LinkedHashMap<>();

    Section(String kind, Line heading) {
        this.kind = kind;
        this.heading = heading;
    }

    static List<Section> ofKind(List<Section> sections, String kind) {
        return sections.stream().filter(section -> section.kind.equals(kind)).toList();
    }

    Line heading() {
        return heading;
    }

    void add(String key, Line value) {
        values.computeIfAbsent(key, absent -> new ArrayList<>()).add(value);
    }

    List<Line> all(String key) {
        return values.getOrDefault(key, List.of());
    }

    Optional<Line> find(String key) throws FuzzyFormatException {
        List<Line> lines = all(key);
        if (lines.size() > 1) {
            throw lines.get(1).error("'" + key + "' is given twice. Remove one, or add the heading missing between.");
        }
        return lines.stream().findFirst();
    }

    Line require(String key) throws FuzzyFormatException {
        return find(key).orElseThrow(() -> heading.error("This section has no '" + key + "' line. Add one."));
    }

    boolean flag(String key, boolean fallback) throws FuzzyFormatException {
        Optional<Line> line = find(key);
        return line.isPresent() ? line.get().toBoolean() : fallback;
    }

    double number(String key, double fallback) throws FuzzyFormatException {
        Optional<Line> line = find(key);
        return line.isPresent() ? line.get().toNumber() : fallback;
    }

    void allowOnly(String... keys) throws FuzzyFormatException {
        for (String key : values.keySet()) {
            if (!List.of(keys).contains(key)) {
                throw all(key).get(0).error(Line.quote(key) + " does not belong here. Use one of: "
                        + String.join(", ", keys) + ".");
            }
        }
    }
}
