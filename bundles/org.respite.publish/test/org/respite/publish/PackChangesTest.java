package org.respite.publish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.respite.publish.PackTest.assertMatches;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.respite.io.ImportOptions;

class PackChangesTest {

    private SmallFaculty faculty = new SmallFaculty(Path.of(""));

    @BeforeEach
    void publishTheFirstEdition(@TempDir Path folder) throws Exception {
        faculty = SmallFaculty.published(folder);
    }

    @Test
    void exactlyThoseWhoseRowsDifferAreTold() throws Exception {
        Set<List<String>> before = told();
        faculty.edit("timetable", "PHY102,1", "PHY102,2");
        faculty.edit("students", "(zq030@pupils.example,)", "$110");
        faculty.edit("staff", "P1,.*\n", "");

        PackReport report = faculty.publishSince(faculty.pack);

        Set<List<String>> after = told();
        Set<String> differing = Stream.concat(before.stream(), after.stream())
                .filter(row -> before.contains(row) != after.contains(row)).map(row -> row.get(0))
                .collect(Collectors.toSet());
        assertEquals(differing, Set.copyOf(ids(report)));
        assertEquals(11, report.notices().stream().filter(notice -> !notice.isStaff()).count());
        assertEquals(differing, Pattern.compile("(?:student|staff),(\\w+),").matcher(faculty.text("staff/changes.csv"))
                .results().map(match -> match.group(1)).collect(Collectors.toSet()));
        assertMatches("staff,P1,Proctor 1,p1@staff.example,.A duty is cancelled", faculty.text("staff/changes.csv"));
        assertMatches("PHY102 is now Mon 10 May 14:00–15:30, Hall, seat \\d+. It was Mon 10 May 09:30–11:00, Hall",
                faculty.text("staff/students/zq051.pdf"));
        assertMatches("^Edition 2", report.edition());
    }

    @Test
    void aDroppedExamStaysCancelledUntilItComesBack() throws Exception {
        String uid = event("zq060", "PHY102").split(" ")[1];
        faculty.edit("enrolments", "zq060,PHY102\n|zq030,MAT101\n", "");
        faculty.edit("students", "zq030,.*\n", "");

        assertEquals(Set.of("zq030", "zq060"), Set.copyOf(ids(faculty.publishSince(faculty.pack))));
        assertMatches("zq030,Zebulon Quill 30,zq030@pupils.example,.MAT101 is no longer",
                faculty.text("staff/changes.csv"));
        assertMatches("STATUS:CANCELLED", event("zq030", "MAT101"));

        assertEquals(List.of(), ids(faculty.publishSince(faculty.pack)));
        assertMatches(uid + ".*DTSTART:20270510T093000Z.*STATUS:CANCELLED", event("zq060", "PHY102"));
        assertMatches("zq060", faculty.text("staff/earlier-changes/edition-2.csv"));
        assertFalse(faculty.text("staff/mail-merge.csv").contains("zq030"));

        faculty.edit("enrolments", "zq059,PHY102", "$0\nzq060,PHY102");
        assertEquals(List.of("zq060"), ids(faculty.publishSince(faculty.pack)));
        assertMatches(uid + ".*STATUS:CONFIRMED", event("zq060", "PHY102"));
    }

    @Test
    void anExamThatLosesItsSlotIsCancelledAtItsLastTime() throws Exception {
        faculty.edit("timetable", "WEB105,4", "WEB105,");
        assertEquals(List.of("WEB105 has no time at present"), faculty.publishSince(faculty.pack).notices().stream()
                .flatMap(notice -> notice.headlines().stream()).distinct().toList());
        assertMatches("DTSTART:20270511T140000Z.*Not scheduled.*STATUS:CANCELLED", event("zq060", "WEB105"));
    }

    @Test
    void aTimetableStandsForItsPackSoALateEnrolmentMovesNobody() throws Exception {
        Path old = Files.copy(faculty.timetable(), faculty.folder.resolve("old.csv"));
        faculty.edit("enrolments", "zq059,PHY102", "$0\nzq000,PHY102");

        PackReport report = faculty.operation(faculty.problem(), faculty.folder.resolve("second"))
                .since(old, ImportOptions.defaults()).run(null);

        assertEquals(List.of("zq000"), ids(report));
        assertEquals(Optional.of("1 student must be told of changes since edition 1 in pack."), report.changeSummary());
    }

    @Test
    void withNoPackItsSeatsAreWorkedOutAgainAndTheUserIsToldSo() throws Exception {
        Path old = Files.copy(faculty.timetable(), faculty.folder.resolve("old.csv"));
        Files.move(faculty.pack, Files.createDirectory(faculty.folder.resolve("gone")).resolve("pack"));
        faculty.edit("timetable", "PHY102,1", "PHY102,2");

        PackReport report = faculty.publishSince(old);

        assertEquals(IntStream.rangeClosed(51, 60).mapToObj(SmallFaculty::id).toList(),
                ids(report).stream().filter(id -> id.startsWith("zq")).toList());
        assertMatches("old.csv holds no seats", report.warnings().toString());
    }

    @Test
    void writingTheSameTimetableAgainKeepsItsSeatsAndItsNumber() throws Exception {
        faculty.edit("timetable", "PHY102,1", "PHY102,2");
        faculty.publishSince(faculty.pack);
        Set<List<String>> second = told();

        assertMatches("^Edition 2", faculty.publish().edition());
        assertEquals(second, told());

        faculty.edit("students", "(zq030@pupils.example,)", "$110");
        assertMatches("^Edition 3", faculty.publish().edition());
    }

    private Set<List<String>> told() throws IOException {
        Set<List<String>> rows = new HashSet<>(faculty.rows("seats.csv"));
        rows.addAll(faculty.rows("rota.csv"));
        return rows;
    }

    private static List<String> ids(PackReport report) {
        return report.notices().stream().map(ChangeNotice::id).toList();
    }

    private String event(String student, String exam) throws IOException {
        List<String> events = Stream.of(faculty.text("staff/students/" + student + ".ics").split("BEGIN:VEVENT"))
                .filter(event -> event.contains(exam)).toList();
        assertEquals(1, events.size(), events::toString);
        return events.get(0);
    }
}
