package org.respite.publish;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.core.Session;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.ProblemFiles;
import org.respite.io.TimetableFiles;
import org.respite.model.problem.Problem;

/**
 * Sixty students and a timetable for them, as tables that a test may edit. MAT101 is split, and shares the Hall.
 * Student 1 has extra time, 2 needs a feature, 3 sits alone, 5 has an absence and 20 has an accepted clash.
 */
final class SmallFaculty {

    /** Every student's id, name and address starts with one of these. */
    static final List<String> IDENTITIES = List.of("zq0", "Zebulon", "@pupils.example");
    /** Whatever would give an arrangement away: its words, its rooms and its end times. */
    static final List<String> SECRETS = List.of("hushroom", "Snug", "Cubby", "Annex", "12:07", "T120700", "xtra time",
            "alone", "13:11", "away");

    /** The files that publishing the unedited tables leaves, by their paths within the folder. */
    private static final Map<Path, byte[]> FIRST_EDITION = new TreeMap<>();

    final Path folder;
    final Path pack;
    final Map<String, String> tables = new TreeMap<>();

    SmallFaculty(Path folder) {
        this.folder = folder;
        pack = folder.resolve("pack");
        tables.put("exams", """
                exam,title,minutes
                MAT101,Linear Algebra,120
                PHY102,Waves and Optics,90
                HIS103,The Hanseatic League,120
                LAW104,Contract,60
                WEB105,Take-home essay,120
                """);
        tables.put("enrolments", "student,exam\n" + enrol("MAT101", 1, 50) + enrol("PHY102", 51, 60)
                + enrol("HIS103", 1, 20) + enrol("LAW104", 20, 25) + enrol("WEB105", 40, 60));
        Map<Integer, String> owed = Map.of(1, "37,,", 2, ",hushroom,", 3, ",own,", 5, ",,2027-05-10 13:11-17:00");
        tables.put("students", "student,name,email,extra time,needs,unavailable\n" + IntStream.rangeClosed(1, 60)
                .mapToObj(at -> id(at) + ",Zebulon Quill " + at + "," + id(at) + "@pupils.example,"
                        + owed.getOrDefault(at, ",,") + "\n").collect(Collectors.joining()));
        tables.put("slots", """
                date,start,minutes
                2027-05-10,09:30,180
                2027-05-10,14:00,180
                2027-05-11,09:30,180
                2027-05-11,14:00,180
                """);
        tables.put("rooms", """
                room,seats,features,reserved,columns
                Hall,42,,,6
                Gym,30,,,5
                Annex,5,,,5
                Snug,4,hushroom,yes,2
                Cubby,1,,yes,1
                """);
        tables.put("rules", "rule,exams\nno-room,WEB105\naccept-clash,HIS103;LAW104\n");
        tables.put("staff", "staff,name,email,senior\n" + IntStream.rangeClosed(1, 8)
                .mapToObj(at -> "P" + at + ",Proctor " + at + ",p" + at + "@staff.example,yes\n")
                .collect(Collectors.joining()));
        tables.put("timetable", """
                exam,slot,rooms,seats,students
                MAT101,1,Hall;Gym;Snug;Cubby,24;24;1;1,50
                PHY102,1,Hall,10,10
                HIS103,3,Gym;Snug;Cubby,18;1;1,20
                LAW104,3,Hall,6,6
                WEB105,4,,,21
                """);
    }

    /** With its first edition out. That is written once, and copied after that. */
    static synchronized SmallFaculty published(Path folder) throws IOException, InputException {
        SmallFaculty faculty = new SmallFaculty(folder);
        if (FIRST_EDITION.isEmpty()) {
            faculty.publish();
            try (Stream<Path> all = Files.walk(folder)) {
                for (Path file : all.filter(Files::isRegularFile).toList()) {
                    FIRST_EDITION.put(folder.relativize(file), Files.readAllBytes(file));
                }
            }
        }
        for (Map.Entry<Path, byte[]> file : FIRST_EDITION.entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        return faculty;
    }

    static String id(int student) {
        return "zq%03d".formatted(student);
    }

    private static String enrol(String exam, int first, int last) {
        return IntStream.rangeClosed(first, last).mapToObj(at -> id(at) + "," + exam + "\n")
                .collect(Collectors.joining());
    }

    void edit(String table, String regex, String replacement) {
        String before = Objects.requireNonNull(tables.get(table));
        String after = before.replaceAll(regex, replacement);
        assertNotEquals(before, after, regex);
        tables.put(table, after);
    }

    Path timetable() {
        return folder.resolve("timetable.csv");
    }

    Problem problem() throws IOException, InputException {
        Path source = Files.createDirectories(folder.resolve("May"));
        for (Map.Entry<String, String> table : tables.entrySet()) {
            Files.writeString(table.getKey().equals("timetable") ? timetable()
                    : source.resolve(table.getKey() + ".csv"), table.getValue());
        }
        Problem problem = ProblemFiles.read(source, ImportOptions.defaults(), null).problem();
        problem.setTimeZone("UTC");
        return problem;
    }

    PackOperation operation(Problem problem, Path out) throws InputException {
        Session session = Session.of(problem);
        return new PackOperation(problem, session, TimetableFiles.read(timetable(), problem), out)
                .editions(Editions.beside(timetable(), session));
    }

    PackReport publish() throws IOException, InputException {
        return operation(problem(), pack).run(null);
    }

    PackReport publishSince(Path earlier) throws IOException, InputException {
        return operation(problem(), pack).since(earlier, ImportOptions.defaults()).run(null);
    }

    String text(String name) throws IOException {
        return Exported.text(pack.resolve(name)).replaceAll("[ \\r\\n]+", " ");
    }

    /** Every file of the pack, hidden ones too. */
    List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(pack)) {
            return all.filter(Files::isRegularFile).map(file -> pack.relativize(file).toString().replace('\\', '/'))
                    .sorted().toList();
        }
    }

    /** The rows of seats.csv or rota.csv. */
    Set<List<String>> rows(String name) throws IOException {
        return Files.readAllLines(pack.resolve("staff").resolve(name)).stream().skip(1)
                .map(line -> List.of(line.split(",", -1))).collect(Collectors.toSet());
    }
}
