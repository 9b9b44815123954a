package org.respite.io.internal.columns;

import static org.respite.io.Column.CLASS_LIST;
import static org.respite.io.Column.STUDENT;
import static org.respite.io.Column.TICK;

import java.util.EnumSet;
import java.util.Set;

import org.respite.io.TableKind;

/** Judges whether a column that no reader used could have changed the timetable. */
public final class Bearing {

    private static final Set<Topic> WEIGHTY = EnumSet.of(Topic.NEEDS, Topic.DURATION, Topic.SEATS, Topic.ROOM,
            Topic.SLOT, Topic.TIME, Topic.START, Topic.END, Topic.PENALTY, Topic.CLOSED, Topic.RULE, Topic.STATUS,
            Topic.STAFF);
    private static final Set<Topic> HARMLESS = EnumSet.of(Topic.ID, Topic.NAME, Topic.NOTE, Topic.BUILDING,
            Topic.DEPARTMENT, Topic.DAY, Topic.ASIDE, Topic.TERM);

    private Bearing() {
    }

    /** Enrolments and exams come with many columns about other things. Any other table is there to constrain. */
    public static boolean couldMatter(Mapping mapping, int position) {
        Gloss gloss = mapping.gloss(position);
        Profile values = mapping.sample().column(position);
        return switch (mapping.kind()) {
            case TIMETABLE -> false;
            case ENROLMENTS, EXAMS, STUDENTS -> gloss.hasAny(WEIGHTY) && !gloss.has(Topic.PERSON)
                    || gloss.has(Topic.DATE) && !gloss.hasAny(Set.of(Topic.ASIDE, Topic.ENROLMENT))
                    || gloss.has(Topic.TERM) && mapping.kind() == TableKind.ENROLMENTS && spansTerms(mapping, values)
                    || !gloss.whole() && !gloss.hasAny(HARMLESS) && looksWeighty(mapping, values);
            default -> gloss.hasAny(EnumSet.of(Topic.NEEDS, Topic.SEATS, Topic.STATUS, Topic.CLOSED))
                    || !gloss.hasAny(HARMLESS) && !values.isSerial();
        };
    }

    /** A year of study belongs to the student. A term that does not may be that of an old enrolment. */
    private static boolean spansTerms(Mapping mapping, Profile terms) {
        return terms.distinct() > 1 && !mapping.values(STUDENT).determines(terms);
    }

    /** Under a header that is not understood: marks, shares, lengths, times, or an entry for only a few. */
    private static boolean looksWeighty(Mapping mapping, Profile values) {
        return mapping.has(TICK) || mapping.has(CLASS_LIST) || values.share(value -> value.endsWith("%")) > 0
                || values.mostly(Shapes::isTime) || values.mostly(Shapes::isDate)
                || values.mostly(value -> Shapes.isDuration(value) && value.length() > 1)
                || 2 * values.filled() <= mapping.sample().rows().size();
    }
}
