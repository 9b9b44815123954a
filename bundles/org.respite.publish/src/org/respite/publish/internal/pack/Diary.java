package org.respite.publish.internal.pack;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.respite.publish.internal.CalendarFile;
import org.respite.publish.internal.EditionRecord;
import org.respite.publish.internal.Publication;
import org.respite.publish.internal.Sitting.When;
import org.respite.publish.internal.pdf.Document;
import org.respite.publish.internal.pdf.Pages;

/**
 * One person's own timetable. It holds nothing of any other student.
 *
 * @param remarks sentences for this person alone
 * @param changes since the earlier publication, as sentences
 */
record Diary(Roll.Person person, String stem, List<Entry> entries, List<String> remarks, List<String> changes) {

    /**
     * An exam or a duty.
     *
     * @param key the same in every edition
     * @param what the exam's codes, or the role
     * @param detail the exam's title, or the papers in the room
     * @param when in slot 0 for an exam that has none
     */
    record Entry(String key, String what, String detail, When when, String time, String room, String site,
            String seat) {

        /** "Great Hall, North, seat 12". */
        String place() {
            return Stream.of(room, site, seat.isEmpty() ? "" : "seat " + seat).filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(", "));
        }

        String line() {
            return (when.shortDay() + " " + time).strip() + ": " + (what + " " + detail).strip()
                    + (room.isEmpty() ? "" : ", " + place());
        }
    }

    /** Within the staff part. */
    String file(String extension) {
        return (person.who().staff() ? "invigilators/" : "students/") + stem + "." + extension;
    }

    boolean hasEvents() {
        return !entries.isEmpty() || !person.cancelled().isEmpty();
    }

    void compose(Publication publication, Document document) throws IOException {
        boolean staff = person.who().staff();
        String id = person.who().id();
        String whose = person.name().isEmpty() ? id : person.name() + " (" + id + ")";
        Pages pages = new Pages(document);
        pages.masthead(staff ? publication.edition().withoutNotes() : publication.edition(), whose,
                (staff ? "Invigilation duties · " : "Exam timetable · ") + publication.title(), publication.notice());
        for (String remark : remarks) {
            pages.paragraph(remark, Pages.STRONG, Pages.INK);
        }
        pages.setRows(9, 2);
        pages.table(staff ? "Your duties" : "Your exams",
                List.of("Day", "Time", staff ? "Role" : "Exam", staff ? "Exams" : Pages.TITLES, "Site", "Room", "Seat"),
                "Day", entries.stream().map(entry -> List.of(entry.when().shortDay(), entry.time(), entry.what(),
                        entry.detail(), entry.site(), entry.room(), entry.seat())).toList());
        pages.table("What has changed", List.of("Since the timetable that you were last given"), "Day",
                changes.stream().map(List::of).toList());
        pages.footers(id + " · " + publication.title(), publication.edition());
    }

    /** A student's events have the UIDs of the public calendar's, so that one takes the place of the other. */
    void writeCalendar(Publication publication, EditionRecord record, Instant now, OutputStream out)
            throws IOException {
        boolean staff = person.who().staff();
        String owner = (staff ? "\ninvigilator " : "") + person.who().id();
        String prefix = staff ? owner + " " : "";
        CalendarFile calendar = new CalendarFile(publication, Optional.of(owner), record, now);
        for (Entry entry : entries) {
            String summary = entry.what() + (staff ? ": " : " ") + entry.detail();
            if (entry.when().slot() > 0) {
                calendar.hold(prefix + entry.key(), summary, "", entry.when(), entry.place());
            } else {
                EditionRecord.Exam last = Objects.requireNonNull(record.exams().get(entry.key()));
                calendar.unschedule(entry.key(), summary, last.start(), last.end());
            }
        }
        for (Roll.Cancellation gone : person.cancelled()) {
            calendar.cancel(prefix + gone.key(), "Cancelled: " + gone.what(), "This is no longer on your timetable.",
                    gone.start(), gone.end());
        }
        calendar.write(out);
    }
}
