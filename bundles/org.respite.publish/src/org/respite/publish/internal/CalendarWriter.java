package org.respite.publish.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the calendar of the whole session, or of one student. */
public final class CalendarWriter {

    private final CalendarFile calendar;

    /**
     * @param record as it will be after this publication; it gives the UIDs, the sequence and the earlier times
     * @param replaced the calendar that this one takes the place of
     */
    public CalendarWriter(Publication publication, EditionRecord record, IssuedCalendar replaced, Instant now) {
        calendar = new CalendarFile(publication, publication.student(), record, now);
        for (Sitting sitting : publication.sittings()) {
            if (sitting.placed()) {
                calendar.hold(sitting.code(), String.join(" / ", sitting.codes()) + " " + sitting.title(),
                        sitting.department(), sitting.when(), String.join(", ", sitting.roomNames()));
            } else {
                EditionRecord.Exam last = Objects.requireNonNull(record.exams().get(sitting.code()));
                calendar.unschedule(sitting.code(), sitting.code() + " " + last.title(), last.start(), last.end());
            }
        }
        if (publication.student().isEmpty() || replaced.id().equals(calendar.id())) {
            cancelThoseGone(publication, record, replaced);
        }
    }

    /** A calendar with no event is not valid, and must not be written. */
    public boolean isEmpty() {
        return calendar.isEmpty();
    }

    public void write(OutputStream out) throws IOException {
        calendar.write(out);
    }

    private void cancelThoseGone(Publication publication, EditionRecord record, IssuedCalendar replaced) {
        Set<String> present = publication.sittings().stream().map(Sitting::code).collect(Collectors.toSet());
        record.exams().forEach((code, last) -> {
            if (!present.contains(code)
                    && (publication.student().isEmpty() || replaced.uids().contains(calendar.uid(code)))) {
                calendar.cancel(code, "Cancelled: " + code + " " + last.title(),
                        "This exam is no longer on this timetable.", last.start(), last.end());
            }
        });
    }
}
