package org.respite.io.internal.columns;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a word of a header speaks of. The words of each topic, in many languages, are in words.txt. */
public enum Topic {
    STUDENT,
    EXAM,
    /** In some languages what an exam is set on, and in others a whole degree. */
    COURSE,
    SECTION, ID, NAME,
    /** A part of a person's name, or their address for mail. */
    PERSON,
    COUNT, COHORT, STATUS, DURATION, DEPARTMENT, ROOM, SEATS, ROWS, COLUMNS, BUILDING, DATE, DAY, START, END, TIME,
    SLOT, MORNING, AFTERNOON, EVENING, PENALTY, CLOSED, RULE, NOTE, STAFF,
    /** Extra time, equipment and whatever else limits when or where an exam can be sat. */
    NEEDS,
    TERM,
    /** Grades, ages and whatever else has no bearing on a timetable. */
    ASIDE,
    ENROLMENT, TIMETABLE, TRAVEL,
    /** A word that says nothing. */
    FILLER;

    /** The topics of a phrase such as {@code STUDENT+ID}. */
    static Set<Topic> allOf(String phrase) {
        return Stream.of(phrase.split("\\+")).map(Topic::valueOf)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Topic.class)));
    }
}
