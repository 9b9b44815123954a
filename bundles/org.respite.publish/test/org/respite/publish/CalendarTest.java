package org.respite.publish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.model.Component;
import net.fortuna.ical4j.model.Property;
import net.fortuna.ical4j.model.component.CalendarComponent;

class CalendarTest {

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

    private String value(int exam, String property) throws Exception {
        Path file = folder.resolve("t.ics");
        awkward.export(new Audience.Everyone(), file);
        try (Reader in = Files.newBufferedReader(file)) {
            List<CalendarComponent> events = new CalendarBuilder().build(in).getComponents(Component.VEVENT);
            assertEquals(AwkwardSession.CODES.size(), events.size());
            return valueOf(events.stream().filter(event -> valueOf(event, Property.SUMMARY)
                    .startsWith(AwkwardSession.CODES.get(exam))).findFirst().orElseThrow(), property);
        }
    }

    private static String valueOf(CalendarComponent event, String property) {
        return event.<Property>getRequiredProperty(property).getValue();
    }
}
