package org.respite.publish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.respite.io.InputException;
import org.respite.solver.instance.Assignment;

import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.model.Component;
import net.fortuna.ical4j.model.Property;
import net.fortuna.ical4j.model.component.CalendarComponent;

class CalendarTest {

    private static final Audience EVERYONE = new Audience.Everyone();

    private final AwkwardSession awkward = new AwkwardSession();

    @TempDir
    Path folder = Path.of("");

    @Test
    void timesFollowTheZoneAcrossAChangeOfClocks() throws Exception {
        assertEquals("20270326T090000Z", value(1, Property.DTSTART));
        assertEquals("20270329T080000Z", value(4, Property.DTSTART));
        assertEquals("20270329T093000Z", value(4, Property.DTEND));
    }

    @Test
    void anExamKeepsItsUidWhenItMovesAndNoOtherHasIt() throws Exception {
        String before = value(3, Property.UID);
        assertNotEquals(before, value(2, Property.UID));
        awkward.schedule = awkward.schedule.with(3, 3, awkward.schedule.seats(3));
        assertEquals("20270329T130000Z", value(3, Property.DTSTART));
        assertEquals(before, value(3, Property.UID));
    }

    @Test
    void textSurvivesEscapingAndFolding() throws Exception {
        for (int exam = 1; exam < AwkwardSession.CODES.size(); exam++) {
            assertEquals(AwkwardSession.CODES.get(exam) + " " + AwkwardSession.TITLES.get(exam),
                    value(exam, Property.SUMMARY));
        }
        for (String line : Files.readString(folder.resolve("t.ics")).split("\r\n")) {
            assertTrue(line.getBytes(StandardCharsets.UTF_8).length <= 75, line);
        }
    }

    @Test
    void anEventOfRelease1KeepsItsUidAndIsSuperseded() throws Exception {
        awkward.problem.setName("may");
        awkward.problem.getExams().get(1).setCode("MATH101");
        CalendarComponent event = event(publish(EVERYONE, "a.ics"), "MATH101");
        assertEquals("adbc1cba-6d3a-39a6-87cf-4c59262be12c", valueOf(event, Property.UID));
        assertTrue(sequence(event) > Duration.between(Instant.parse("2025-01-01T00:00:00Z"), Instant.now())
                .toMinutes());
    }

    @Test
    void anEventIsMovedCancelledAndRestoredUnderOneUidHoweverFastAndWhateverTheSessionIsCalled() throws Exception {
        List<CalendarComponent> history = new ArrayList<>();
        for (int slot : List.of(1, 3, Assignment.UNPLACED, 1)) {
            awkward.problem.setName("Version " + history.size());
            awkward.schedule = awkward.schedule.with(3, slot, List.of());
            history.add(event(publish(new Audience.OneStudent("secret3"), history.size() + ".ics"), "1E5"));
        }
        assertEquals(List.of("CONFIRMED 20270326T140000Z", "CONFIRMED 20270329T130000Z", "CANCELLED 20270329T130000Z",
                "CONFIRMED 20270326T140000Z"), history.stream()
                        .map(each -> valueOf(each, Property.STATUS) + " " + valueOf(each, Property.DTSTART)).toList());
        for (int index = 1; index < history.size(); index++) {
            assertEquals(valueOf(history.get(0), Property.UID), valueOf(history.get(index), Property.UID));
            assertTrue(sequence(history.get(index)) > sequence(history.get(index - 1)));
        }
    }

    @Test
    void theSequenceRisesPastACalendarFromAFastClock() throws Exception {
        Files.writeString(folder.resolve("a.ics"), "SEQUENCE:1000000000\r\n");
        assertEquals(1_000_000_001, sequence(publish(EVERYONE, "a.ics").get(0)));
    }

    @Test
    void anExamThatNeverHadASlotIsCancelledWithNoTimeOfDay() throws Exception {
        awkward.schedule = awkward.schedule.with(3, Assignment.UNPLACED, List.of());
        CalendarComponent event = event(publish(EVERYONE, "a.ics"), "Not scheduled: 1E5");
        assertEquals("CANCELLED 20270326", valueOf(event, Property.STATUS) + " " + valueOf(event, Property.DTSTART));
    }

    @Test
    void anExamThatLeavesTheSessionIsCancelledInEveryLaterEdition() throws Exception {
        String uid = valueOf(event(publish(EVERYONE, "a.ics"), "1E5"), Property.UID);
        awkward.problem.getExams().get(3).setCode("NEW1");
        for (String name : List.of("b.ics", "c.ics")) {
            CalendarComponent event = event(publish(EVERYONE, name), "Cancelled: 1E5");
            assertEquals(List.of(uid, "CANCELLED"), List.of(valueOf(event, Property.UID),
                    valueOf(event, Property.STATUS)));
        }
    }

    @Test
    void aDroppedExamIsCancelledForThatStudentAlone() throws Exception {
        Audience student = new Audience.OneStudent("secret3");
        publish(student, "a.ics");
        awkward.problem.getStudents().get(3).getExams().remove(0);
        assertEquals("CANCELLED", valueOf(event(publish(student, "a.ics"), "1E5"), Property.STATUS));
        assertEquals(2, publish(new Audience.OneStudent("secret0"), "a.ics").size());
    }

    @Test
    void noCalendarIsEmpty() {
        awkward.problem.getStudents().get(3).getExams().clear();
        assertTrue(assertThrows(InputException.class, () -> publish(new Audience.OneStudent("secret3"), "a.ics"))
                .getMessage().contains("secret3 has no exams"));
        assertEquals(0, folder.toFile().list().length);
    }

    private List<CalendarComponent> publish(Audience audience, String name) throws Exception {
        awkward.publish(audience, folder.resolve(name), editions -> { });
        return events(folder.resolve(name));
    }

    private static List<CalendarComponent> events(Path file) throws Exception {
        try (Reader in = Files.newBufferedReader(file)) {
            return new CalendarBuilder().build(in).getComponents(Component.VEVENT);
        }
    }

    private static CalendarComponent event(List<CalendarComponent> events, String summary) {
        return events.stream().filter(event -> valueOf(event, Property.SUMMARY).contains(summary)).findFirst()
                .orElseThrow();
    }

    private static int sequence(CalendarComponent event) {
        return Integer.parseInt(valueOf(event, Property.SEQUENCE));
    }

    private String value(int exam, String property) throws Exception {
        Path file = folder.resolve("t.ics");
        awkward.export(EVERYONE, file);
        List<CalendarComponent> events = events(file);
        assertEquals(AwkwardSession.CODES.size(), events.size());
        return valueOf(event(events, AwkwardSession.CODES.get(exam)), property);
    }

    private static String valueOf(CalendarComponent event, String property) {
        return event.<Property>getRequiredProperty(property).getValue();
    }
}
