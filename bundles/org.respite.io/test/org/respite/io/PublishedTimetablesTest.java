package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.timetable.Placement;

/** Timetables as offices publish them: a row a student, or a grid of days by sittings. */
@NonNullByDefault({})
class PublishedTimetablesTest extends FileFixture {

    private static final String ENROLMENTS = "student,exam\n1,MA101\n1,PH101\n2,CH101\n2,BI101\n";
    private static final String SLOTS = "date,time\n2027-05-13,9:00-12:00\n2027-05-13,14:00-17:00\n"
            + "2027-05-14,9:00-12:00\n2027-05-14,14:00-17:00\n";

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {
        "Date,Day,Morning,Evening|2027-05-13,Thursday,MA101;  CH101,PH101|2027-05-14,Friday,BI101,NO EXAM",
        "Fecha,9:00-12:00,14:00-17:00|13/05/2027,MA101 Algebra,PH 101|,CH101 (Hall),|14/05/2027,BI101,-",
        "Day,Session 1,Session 2|Day 1,MA101 CH101,PH101|Day 2,BI101,",
        "Dydd,Bore,Prynhawn|2027-05-13,\"MA101, CH101\",PH101|2027-05-14,BI101,",
        "Time,Thu 13 May 2027,Fri 14 May 2027|9:00,MA101/CH101,BI101|14:00,PH101,",
        ",Thursday,Friday|Morning,MA101;CH101,BI101|Afternoon,PH101,",
        "Date,Time,Roll No,Course Code,Slot|2027-05-13,09:00 AM to 12:00 PM,1,MA101,A|2027-05-13,09:00 AM to 12:00 PM,"
            + "2,CH101,A|2027-05-13,02:00 PM to 05:00 PM,1,PH101,B|2027-05-14,09:00 AM to 12:00 PM,2,BI101,C",
        "Date,Session,Subject|2027-05-13,FN,MA101|,,CH101|,AN,PH101|2027-05-14,FN,BI101",
        "Day,Slot,Course|1,1,MA101|1,1,CH101|1,2,PH101|2,1,BI101",
        "Tarih,Saat,Ders Kodu|13.05.2027,09:00,MA101|13.05.2027,09:00,CH101|13.05.2027,14:00,PH101|"
            + "14.05.2027,09:00,BI101",
        "Pryd,Awr,Uned|2027-05-13,9:00,MA101|2027-05-13,9:00,CH101|2027-05-13,14:00,PH101|2027-05-14,9:00,BI101"})
    void everyShapeGivesTheSameSlotsWithACalendarOrWithout(String table) throws Exception {
        Path enrolments = write("enrolments.csv", ENROLMENTS);
        Path file = write("published.csv", table.replace('|', '\n'));
        Problem bare = read(enrolments);
        TimetableFiles.takeCalendar(file, bare, DEFAULTS, warnings::add);
        assertMentions(warnings, "was taken from the timetable");
        Problem numbered = ProblemFiles.read(enrolments, DEFAULTS.withSlots(10, 2), null).problem();
        write("slots.csv", SLOTS);
        for (Problem problem : table.startsWith(",Thu") ? List.of(bare, read(folder))
                : List.of(bare, numbered, read(folder))) {
            assertEquals("MA101@1 CH101@1 PH101@2 BI101@3", TimetableFiles.read(file, problem).getPlacements().stream()
                    .sorted(Comparator.comparing(Placement::getSlot)).map(one -> one.getExam() + "@" + one.getSlot())
                    .collect(Collectors.joining(" ")));
        }
    }

    @Test
    void whatAGridHasAndTheProblemLacksIsAWarning() throws Exception {
        write("enrolments.csv", ENROLMENTS);
        Path file = write("timetable.csv", "Date,Day,Morning,Evening\n2027-05-13,Friday,MA101;ZO999,Sports day\n");
        ImportResult result = ProblemFiles.read(folder, DEFAULTS, null);
        assertEquals("2027-05-13 09:00 180; 2027-05-13 14:00 180", slots(result.problem()));
        assertMentions(result.report().warnings(), "no times");
        assertEquals("MA101@1", placements(TimetableFiles.read(file, result.problem(), DEFAULTS, warnings::add)));
        assertMentions(warnings, "ZO999");
        assertMentions(warnings, "weekday is not that of its date");
    }

    @Test
    void aRealGridIsReadWithNoOption() throws Exception {
        Path data = Path.of(System.getProperty("respite.shared", "absent"), "data", "iit-patna");
        assumeTrue(Files.isDirectory(data), "The shared data is absent");
        Problem problem = read(data);
        assertEquals(List.of(14, 28), List.of(problem.getSlots().size(), problem.getRooms().size()));
        Map<String, Integer> expected = new HashMap<>();
        List<String> lines = Files.readAllLines(data.resolve("timetable.csv"));
        for (int slot = 0; slot < 14; slot++) {
            for (String code : lines.get(1 + slot / 2).split(",")[2 + slot % 2].split(";")) {
                expected.put(code.strip(), slot + 1);
            }
        }
        expected.keySet().retainAll(problem.getExams().stream().map(Exam::getCode).toList());
        assertEquals(expected, TimetableFiles.read(data.resolve("timetable.csv"), problem).getPlacements().stream()
                .collect(Collectors.toMap(Placement::getExam, Placement::getSlot)));
    }
}
