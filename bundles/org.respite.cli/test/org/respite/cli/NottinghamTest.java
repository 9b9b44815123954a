package org.respite.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.respite.cli.Run.respite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real session as its registry held it, with rooms, durations and the rules in its notes. */
class NottinghamTest {

    @Test
    void theImpossibleCoincidencesAreNamedThenAcceptedAndTheSessionIsSolved(@TempDir Path folder) throws Exception {
        RegistryNotes notes = new RegistryNotes(Shared.file("data/nottingham"));
        Path session = notes.writeTo(Files.createDirectory(folder.resolve("session")));
        Path out = folder.resolve("t.csv");
        assertEquals(3, notes.unexpressed.size(), "three unlisted rooms: " + notes.unexpressed);
        Map<String, Long> impossible = coincidencesThatShareStudents(notes, session);
        assertEquals(3, impossible.size());

        Run refused = respite("solve", session, "--iterations 1 --out", out).exits(Cli.NO_TIMETABLE)
                .complains("for 3 reasons");
        impossible.forEach((pair, students) -> refused.complains("--accept-clash " + pair,
                pair.replace(",", " and ") + " must be in the same slot, but share " + students + " student"));
        assertFalse(Files.exists(out));

        String accept = impossible.keySet().stream().map(pair -> "--accept-clash " + pair)
                .collect(Collectors.joining(" "));
        Run solved = respite("solve", session, accept, "--iterations 100 --threads 1 --json --out", out).succeeds();
        Shared.assertAgrees(Shared.score(session, out), solved);
        assertEquals(impossible.values().stream().mapToLong(Long::longValue).sum(), solved.figure("clashes"));
        respite("check", session, out, accept).succeeds();
        respite("check", session, out).exits(Cli.NO_TIMETABLE);

        Map<String, String[]> placed = Files.readAllLines(out).stream().map(line -> line.split(","))
                .collect(Collectors.toMap(cells -> cells[0], cells -> cells));
        for (List<String> together : notes.coincidences) {
            assertEquals(1, together.stream().map(exam -> placed.get(exam)[1]).distinct().count(), together::toString);
        }
        assertTrue(placed.values().stream().noneMatch(cells -> cells[5].isEmpty()), "every exam has a room");
    }

    /** Worked out from the enrolments alone, as "A,B" and the number of students. */
    private static Map<String, Long> coincidencesThatShareStudents(RegistryNotes notes, Path session)
            throws IOException {
        Map<String, Set<String>> takers = new HashMap<>();
        for (String line : Files.readAllLines(session.resolve("enrolments.csv"))) {
            String[] cells = line.split(",");
            takers.computeIfAbsent(cells[1], exam -> new HashSet<>()).add(cells[0]);
        }
        Map<String, Long> pairs = new TreeMap<>();
        for (List<String> together : notes.coincidences) {
            for (String first : together) {
                for (String second : together) {
                    long shared = takers.getOrDefault(first, Set.of()).stream()
                            .filter(takers.getOrDefault(second, Set.of())::contains).count();
                    if (first.compareTo(second) < 0 && shared > 0) {
                        pairs.put(first + "," + second, shared);
                    }
                }
            }
        }
        return pairs;
    }
}
