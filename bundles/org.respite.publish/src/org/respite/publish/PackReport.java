package org.respite.publish;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.respite.core.Words;

/** What came of publishing a pack. It is immutable. */
public final class PackReport {

    private final String edition;
    private final int files;
    private final boolean complete;
    private final List<String> warnings;
    private final Optional<String> comparedWith;
    private final List<ChangeNotice> notices;

    PackReport(String edition, int files, boolean complete, List<String> warnings, Optional<String> comparedWith,
            List<ChangeNotice> notices) {
        this.edition = edition;
        this.files = files;
        this.complete = complete;
        this.warnings = List.copyOf(warnings);
        this.comparedWith = comparedWith;
        this.notices = List.copyOf(notices);
    }

    /** Such as "Edition 2, 3 May 2027". */
    public String edition() {
        return edition;
    }

    public int files() {
        return files;
    }

    /** Whether no rule is broken, every student has a seat and, if there is a staff list, every room is covered. */
    public boolean isComplete() {
        return complete;
    }

    /** What the user should know before handing anything out. None names a student. */
    public List<String> warnings() {
        return warnings;
    }

    /** Students, and then staff. */
    public List<ChangeNotice> notices() {
        return notices;
    }

    /** How many must be told, and since what; empty if nothing earlier was given. */
    public Optional<String> changeSummary() {
        long staff = notices.stream().filter(ChangeNotice::isStaff).count();
        List<String> who = Stream.of(Words.count(notices.size() - staff, "student"), Words.count(staff, "invigilator"))
                .filter(count -> !count.startsWith("0 ")).toList();
        return comparedWith.map(earlier -> notices.isEmpty() ? "Nothing has changed for anyone since " + earlier + "."
                : Words.list(who) + " must be told of changes since " + earlier + ".");
    }
}
