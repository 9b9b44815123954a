package org.respite.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Nottingham with invented arrangements, sites and staff, as a folder of tables. */
final class ArrangedNottingham {

    private static final int STAFF = 140;
    private static final int ALONE = 8;

    private ArrangedNottingham() {
    }

    /** 3% of students have a quarter more time, half of those need a quiet room, and eight more sit alone. */
    static Path writeTo(Path folder) throws IOException {
        Path source = Shared.file("data/nottingham");
        Files.createDirectories(folder);
        for (String table : List.of("enrolments.csv", "exams.csv", "slots.csv")) {
            Files.copy(source.resolve(table), folder.resolve(table));
        }
        List<String> ids = new ArrayList<>(rows(source.resolve("enrolments.csv")).map(row -> row.split(",")[0])
                .distinct().toList());
        Collections.shuffle(ids, new Random(1));
        int longer = ids.size() * 3 / 100;
        write(folder, "students", "student,extra time,needs", IntStream.range(0, longer + ALONE)
                .mapToObj(at -> ids.get(at) + (at >= longer ? ",,own" : at % 2 == 0 ? ",25%,quiet" : ",25%,")));
        write(folder, "rooms", "room,seats,site,features,reserved,columns", Stream.concat(
                rows(source.resolve("rooms.csv")).map(row -> row + (row.startsWith("SPORT") ? ",Sports" : ",Park")
                        + ",,," + (row.startsWith("SPORT") ? 15 : 10)),
                Stream.of("QUIET-1,30,Park,quiet,yes,5", "QUIET-2,30,Sports,quiet,yes,5", "OFFICE-1,1,Park,,yes,",
                        "OFFICE-2,1,Park,,yes,", "OFFICE-3,1,Sports,,yes,")));
        write(folder, "travel", "from,to,minutes", Stream.of("Park,Sports,45"));
        write(folder, "staff", "staff,name,senior,share,duties a day,unavailable", IntStream.range(0, STAFF)
                .mapToObj(at -> "P" + at + ",Invigilator " + at + (at % 2 == 0 ? ",yes" : ",")
                        + (at % 10 == 3 ? ",0.5" : ",1") + ",2,"
                        + (at % 7 == 0 ? "Fri" : at % 11 == 0 ? "16:00-22:00" : "")));
        return folder;
    }

    private static Stream<String> rows(Path table) throws IOException {
        return Files.readAllLines(table).stream().skip(1);
    }

    private static void write(Path folder, String table, String header, Stream<String> rows) throws IOException {
        Files.write(folder.resolve(table + ".csv"), Stream.concat(Stream.of(header), rows).toList());
    }
}
