package org.respite.publish.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.respite.publish.internal.Sitting.When;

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
 * One iCalendar file. Times are converted from the session's zone to UTC, which every calendar program reads alike and
 * which needs no copy of the zone's rules in the file.
 */
public final class CalendarFile {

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
     * @param publication gives the title, notice, edition and zone; its exams are not added
     * @param owner whose calendar it is; empty for the whole session's
     * @param record as it will be after this publication; it gives the UIDs and the sequence
     */
    public CalendarFile(Publication publication, Optional<String> owner, EditionRecord record, Instant now) {
        this.publication = publication;
        this.record = record;
        this.now = now;
        this.id = uid(owner.map(code -> "\ncalendar of " + code).orElse("\ncalendar"));
    }

    String id() {
        return id;
    }

    /** A calendar with no event is not valid, and must not be written. */
    public boolean isEmpty() {
        return events.isEmpty();
    }

    /** @param key the same in every edition, such as the exam's code */
    public void hold(String key, String summary, String about, When when, String place) {
        VEvent event = event(key);
        addTimes(event, when.start(), when.end());
        describe(event, summary, about, when.day() + ", " + when.time() + " (" + publication.zone().getId() + ")");
        // Said outright, so that an event which was cancelled comes back.
        event.add(ImmutableStatus.VEVENT_CONFIRMED);
        if (!place.isEmpty()) {
            event.add(new Location(printable(place)));
        }
    }

    /** @param start and end as last published, in ISO form; empty if it never had a time */
    public void unschedule(String key, String summary, String start, String end) {
        cancel(key, "Not scheduled: " + summary,
                "This exam has no time at present. Any time given before no longer holds.", start, end);
    }

    /** The summary should say so too, since some programs show a cancelled event like any other. */
    public void cancel(String key, String summary, String reason, String start, String end) {
        VEvent event = event(key);
        if (start.isEmpty()) {
            // An event must have a start. A whole day cannot be taken for the time of an exam.
            event.add(new DtStart<>(new ParameterList(List.of(Value.DATE)), LocalDate.parse(record.firstDay())));
        } else {
            addTimes(event, LocalDateTime.parse(start), LocalDateTime.parse(end));
        }
        describe(event, summary, "", reason);
        event.add(ImmutableStatus.VEVENT_CANCELLED);
        event.add(ImmutableTransp.TRANSPARENT);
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

    private VEvent event(String key) {
        VEvent event = new VEvent(false);
        event.add(new Uid(uid(key)));
        event.add(new DtStamp(now));
        event.add(new Sequence(record.sequence()));
        events.add(event);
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
    String uid(String key) {
        return UUID.nameUUIDFromBytes((record.key() + "\n" + key).getBytes(StandardCharsets.UTF_8)).toString();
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
            int size = codePoint < 0x80 ? 1 : Character.toString(codePoint).getBytes(StandardCharsets.UTF_8).length;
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
