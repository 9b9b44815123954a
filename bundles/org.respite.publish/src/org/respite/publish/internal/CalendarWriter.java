package org.respite.publish.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.component.VEvent;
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
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;

/**
 * Writes iCalendar. Times are converted from the session's zone to UTC, which every calendar program reads alike and
 * which needs no copy of the zone's rules in the file.
 */
public final class CalendarWriter {

    private static final int LINE_OCTETS = 75;
    private static final String LINE_END = "\r\n";
    private static final Instant SEQUENCE_EPOCH = Instant.parse("2025-01-01T00:00:00Z");

    private final Publication publication;
    private final Instant now;

    public CalendarWriter(Publication publication, Instant now) {
        this.publication = publication;
        this.now = now;
    }

    public void write(OutputStream out) throws IOException {
        Calendar calendar = new Calendar();
        calendar.add(new ProdId("-//Respite//Exam timetable//EN"));
        calendar.add(ImmutableVersion.VERSION_2_0);
        calendar.add(new XProperty("X-WR-CALNAME", printable(publication.title())));
        for (Sitting sitting : publication.sittings()) {
            if (sitting.placed()) {
                calendar.add(event(sitting));
            }
        }
        for (String line : calendar.toString().split(LINE_END)) {
            out.write(fold(line).getBytes(StandardCharsets.UTF_8));
        }
    }

    private VEvent event(Sitting sitting) {
        VEvent event = new VEvent(false);
        event.add(new Uid(uid(sitting)));
        event.add(new DtStamp(now));
        // Calendar programs replace an event only with one of a higher sequence, so it follows the clock.
        event.add(new Sequence((int) Math.max(0, Duration.between(SEQUENCE_EPOCH, now).toMinutes())));
        event.add(new DtStart<>(instant(sitting.when().start())));
        event.add(new DtEnd<>(instant(sitting.when().end())));
        event.add(new Summary(printable((String.join(" / ", sitting.codes()) + " " + sitting.title()).strip())));
        if (!sitting.rooms().isEmpty()) {
            event.add(new Location(printable(String.join(", ", sitting.roomNames()))));
        }
        List<String> details = new ArrayList<>(List.of(publication.notice(), publication.title(), sitting.department(),
                sitting.when().day() + ", " + sitting.when().time() + " (" + publication.zone().getId() + ")"));
        details.removeIf(String::isEmpty);
        event.add(new Description(printable(String.join("\n", details))));
        return event;
    }

    /** The same wherever the exam moves. The year keeps apart sessions that reuse a name. */
    private String uid(Sitting sitting) {
        String name = publication.session() + "\n" + publication.year() + "\n" + sitting.code();
        return UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).toString();
    }

    private Instant instant(LocalDateTime time) {
        return time.atZone(publication.zone()).toInstant();
    }

    /** iCalendar text can hold a line feed and a tab, but no other control character. */
    private static String printable(String text) {
        return text.replaceAll("\\r\\n?", "\n").replaceAll("[\\p{Cntrl}&&[^\\n\\t]]", " ");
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
