package org.respite.publish.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.ComponentList;
import net.fortuna.ical4j.model.ParameterList;
import net.fortuna.ical4j.model.component.CalendarComponent;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.parameter.Value;
import net.fortuna.ical4j.model.property.Description;
import net.fortuna.ical4j.model.property.DtEnd;
import net.fortuna.ical4j.model.property.DtStamp;
import net.fortuna.ical4j.model.property.DtStart;
import net.fortuna.ical4j.model.property.Location;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.Sequence;
import net.fortuna.ical4j.model.property.Summary;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.XProperty;
import net.fortuna.ical4j.model.property.immutable.ImmutableStatus;
import net.fortuna.ical4j.model.property.immutable.ImmutableTransp;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;

/**
 * Writes iCalendar. Times are converted from the session's zone to UTC, which every calendar program reads alike and
 * which needs no copy of the zone's rules in the file.
 */
public final class CalendarWriter {

    /** The property that says whose calendar a file is. */
    static final String ID = "X-WR-RELCALID";

    private static final int LINE_OCTETS = 75;
    private static final String LINE_END = "\r\n";
    private static final Pattern RETURN = Pattern.compile("\\r\\n?");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\\n\\t]]");

    private final Publication publication;
    private final EditionRecord record;
    private final Instant now;
    private final String id;
    private final List<VEvent> events = new ArrayList<>();

    /**
     * @param record as it will be after this publication; it gives the UIDs, the sequence and the earlier times
     * @param replaced the calendar that this one takes the place of
     */
    public CalendarWriter(Publication publication, EditionRecord record, IssuedCalendar replaced, Instant now) {
        this.publication = publication;
        this.record = record;
        this.now = now;
        this.id = uid(publication.student().map(code -> "\ncalendar of " + code).orElse("\ncalendar"));
        for (Sitting sitting : publication.sittings()) {
            events.add(sitting.placed() ? held(sitting) : cancelled(sitting.code(), "Not scheduled",
                    "This exam has no time at present. Any time given before no longer holds."));
        }
        if (publication.student().isEmpty() || replaced.id().equals(id)) {
            cancelThoseGone(replaced);
        }
    }

    /** A calendar with no event is not valid, and must not be written. */
    public boolean isEmpty() {
        return events.isEmpty();
    }

    public void write(OutputStream out) throws IOException {
        Calendar calendar = new Calendar();
        calendar.add(new ProdId("-//Respite//Exam timetable//EN"));
        calendar.add(ImmutableVersion.VERSION_2_0);
        calendar.add(new XProperty(ID, id));
        calendar.add(new XProperty("X-WR-CALNAME", printable(publication.title())));
        calendar.setComponentList(new ComponentList<>(List.<CalendarComponent>copyOf(events)));
        for (String line : calendar.toString().split(LINE_END)) {
            out.write(fold(line).getBytes(StandardCharsets.UTF_8));
        }
    }

    private void cancelThoseGone(IssuedCalendar replaced) {
        Set<String> present = publication.sittings().stream().map(Sitting::code).collect(Collectors.toSet());
        record.exams().forEach((code, exam) -> {
            if (!present.contains(code) && (publication.student().isEmpty() || replaced.uids().contains(uid(code)))) {
                events.add(cancelled(code, "Cancelled", "This exam is no longer on this timetable."));
            }
        });
    }

    private VEvent held(Sitting sitting) {
        VEvent event = event(sitting.code());
        addTimes(event, sitting.when().start(), sitting.when().end());
        describe(event, String.join(" / ", sitting.codes()) + " " + sitting.title(), sitting.department(),
                sitting.when().day() + ", " + sitting.when().time() + " (" + publication.zone().getId() + ")");
        // Said outright, so that an event which was cancelled comes back.
        event.add(ImmutableStatus.VEVENT_CONFIRMED);
        if (!sitting.rooms().isEmpty()) {
            event.add(new Location(printable(String.join(", ", sitting.roomNames()))));
        }
        return event;
    }

    /** The summary says so too, since some programs show a cancelled event like any other. */
    private VEvent cancelled(String code, String state, String reason) {
        EditionRecord.Exam last = Objects.requireNonNull(record.exams().get(code));
        VEvent event = event(code);
        if (last.start().isEmpty()) {
            // An event must have a start. A whole day cannot be taken for the time of an exam.
            event.add(new DtStart<>(new ParameterList(List.of(Value.DATE)), LocalDate.parse(record.firstDay())));
        } else {
            addTimes(event, LocalDateTime.parse(last.start()), LocalDateTime.parse(last.end()));
        }
        describe(event, state + ": " + code + " " + last.title(), "", reason);
        event.add(ImmutableStatus.VEVENT_CANCELLED);
        event.add(ImmutableTransp.TRANSPARENT);
        return event;
    }

    private VEvent event(String code) {
        VEvent event = new VEvent(false);
        event.add(new Uid(uid(code)));
        event.add(new DtStamp(now));
        event.add(new Sequence(record.sequence()));
        return event;
    }

    private void describe(VEvent event, String summary, String department, String detail) {
        Edition edition = publication.edition();
        event.add(new Summary(printable(summary.strip())));
        event.add(new Description(printable(Stream.of(publication.notice(), edition.institution(), publication.title(),
                department, detail, edition.notes(), edition.label()).filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n")))));
    }

    private void addTimes(VEvent event, LocalDateTime start, LocalDateTime end) {
        event.add(new DtStart<>(instant(start)));
        event.add(new DtEnd<>(instant(end)));
    }

    /** The same wherever the exam moves, and whatever the session comes to be called. */
    private String uid(String code) {
        return UUID.nameUUIDFromBytes((record.key() + "\n" + code).getBytes(StandardCharsets.UTF_8)).toString();
    }

    private Instant instant(LocalDateTime time) {
        return time.atZone(publication.zone()).toInstant();
    }

    /** iCalendar text can hold a line feed and a tab, but no other control character. */
    private static String printable(String text) {
        return CONTROL.matcher(RETURN.matcher(text).replaceAll("\n")).replaceAll(" ");
    }

    /** The library folds by characters. The limit is in octets, and a fold must not fall inside a character. */
    private static String fold(String line) {
        StringBuilder folded = new StringBuilder();
        int octets = 0;
        for (int codePoint : line.codePoints().toArray()) {
            int size = Character.toString(codePoint).getBytes(StandardCharsets.UTF_8).length;
            if (octets + size > LINE_OCTETS) {
                folded.append(LINE_END).append(' ');
                octets = 1;
            }
            folded.appendCodePoint(codePoint);
            octets += size;
        }
        return folded.append(LINE_END).toString();
    }
}
