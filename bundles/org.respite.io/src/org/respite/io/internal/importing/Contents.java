package org.respite.io.internal.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.respite.io.Column;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.internal.table.Kind;
import org.respite.io.internal.table.Source;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.Words;

/** Which sheet of a source holds what. Names decide; enrolments with no usual name are known by their headers. */
public final class Contents {

    public static final List<Kind> OPTIONAL_KINDS = List.of(Kind.EXAMS, Kind.SLOTS, Kind.ROOMS, Kind.RULES);

    private final Source source;
    private final ImportOptions options;
    private final List<String> enrolments = new ArrayList<>();
    private final boolean certain;

    public Contents(Source source, ImportOptions options) throws InputException {
        this.source = source;
        this.options = options;
        for (String wanted : options.sheets()) {
            String name = source.resolve(wanted);
            if (!enrolments.contains(name)) {
                enrolments.add(name);
            }
        }
        if (enrolments.isEmpty()) {
            enrolments.addAll(source.names().size() == 1 ? source.names() : named(Kind.ENROLMENTS.names()));
            certain = enrolments.size() == 1 || enrolments.isEmpty() && findByHeaders();
            named(List.of("cohorts")).stream().filter(name -> !enrolments.contains(name)).forEach(enrolments::add);
        } else {
            certain = true;
        }
    }

    /** The sheets of enrolments; an error unless it is clear which they are. */
    List<String> enrolments() throws InputException {
        if (enrolments.isEmpty()) {
            throw new InputException(source.path(), 0,
                    "No enrolments were found in " + Words.list(source.names()) + ".",
                    "Call their " + (source.isFolder() ? "file enrolments.csv" : "sheet \"enrolments\"")
                            + ", or say which it is (--sheet).");
        }
        if (!certain && enrolments.size() > 1) {
            throw new InputException(source.path(), 0,
                    "Each of " + Words.list(enrolments) + " could be the enrolments.",
                    "Say which to read (--sheet), once for each if there are several.");
        }
        return enrolments;
    }

    /** The best guess, for a user who can see it and correct it. */
    public List<String> likelyEnrolments() {
        if (enrolments.isEmpty()) {
            return List.of(source.names().stream().filter(name -> !hasOtherName(name)).findFirst()
                    .orElse(source.names().get(0)));
        }
        return certain ? enrolments : enrolments.subList(0, 1);
    }

    /** The sheets whose headers are those of enrolments. */
    public List<String> possibleEnrolments() throws InputException {
        List<String> names = new ArrayList<>();
        for (String name : source.names()) {
            if (source.isFolder() && name.matches("(?i).*\\.(?:xls|ods)")) {
                continue;
            }
            Table table = Table.guess(source.open(name), Kind.ENROLMENTS, options);
            // A list of exams, or a timetable, has head counts too, but names no student or cohort.
            if (table.missing().isEmpty() && table.isHeaderRecognised()
                    && (table.has(Column.STUDENT) || table.has(Column.COHORT))) {
                names.add(name);
            }
        }
        return names;
    }

    /** The sheet of a kind other than enrolments, unless there is none or it is empty. */
    public Optional<String> find(Kind kind) throws InputException {
        List<String> names = new ArrayList<>(named(kind.names().subList(0, 1)));
        names.removeAll(likelyEnrolments());
        if (names.size() > 1) {
            throw new InputException(source.path(), 0, "It holds " + String.join(" and ", names) + ".",
                    "Keep one of them, and move or rename the rest.");
        }
        if (!names.isEmpty()) {
            return source.open(names.get(0)).head().isEmpty() ? Optional.empty() : Optional.of(names.get(0));
        }
        // A sheet called "Sessions" or "Modules" may hold anything, so its headers must agree.
        for (String name : named(kind.names())) {
            if (!likelyEnrolments().contains(name) && Table.guess(source.open(name), kind, options).missing()
                    .isEmpty()) {
                return Optional.of(name);
            }
        }
        return Optional.empty();
    }

    private boolean findByHeaders() throws InputException {
        enrolments.addAll(possibleEnrolments());
        if (enrolments.isEmpty() && !source.isFolder()) {
            List<String> filled = new ArrayList<>();
            for (String name : source.names()) {
                if (!hasOtherName(name) && !source.open(name).head().isEmpty()) {
                    filled.add(name);
                }
            }
            enrolments.addAll(filled.size() == 1 ? filled : List.of());
        }
        return enrolments.size() == 1;
    }

    private boolean hasOtherName(String name) {
        return OPTIONAL_KINDS.stream().map(Kind::names).flatMap(List::stream).anyMatch(source.key(name)::equals);
    }

    private List<String> named(List<String> keys) {
        return keys.stream().flatMap(key -> source.names().stream().filter(name -> source.key(name).equals(key)))
                .toList();
    }
}
