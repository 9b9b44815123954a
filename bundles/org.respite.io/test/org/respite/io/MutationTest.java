package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;

import org.dhatim.fastexcel.Worksheet;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.io.internal.xmi.XmiWriter;
import org.respite.model.problem.Problem;

/** A damaged file gives a result that can be saved and opened again, or a clear error, and never anything else. */
@NonNullByDefault({})
class MutationTest extends FileFixture {

    @FunctionalInterface
    private interface Reading {
        EObject of(Path file) throws InputException;
    }

    private static final int ROUNDS = Integer.getInteger("respite.mutations", 100);
    private static final List<String> PIECES = List.of("", ",", ";", "\"", "\n", "\r", "\t", " ", "-", "0", "-1", ":",
            "/", ".", "99999999999999999999", "2147483647", "1e9", "[", "]", "<", ">", "&", "#", "=", "'", "\0", "é",
            "\uFEFF", "sep=", "xsi:nil=\"true\" ", "//@", "٣", "$1", "\\", "%s");
    private static final Map<String, String> TABLES = Map.of(
            "enrolments.csv", "Title\nstudent,exams,status,count\n1,A;B,E,\n2,B,Dropped,\nY,C,E,20\n3,D,E,\n",
            "exams.csv", "exam,title,duration\nA,\"Art, I\",1:30\nB,Bio,2h\nC,,90\nD,,1.5\n",
            "slots.csv", "date,start,end\n13/04/2027,9am,12:00\n14 Apr 2027,14:00-16:00,\n2027-04-15,09:00,11:00\n",
            "rooms.csv", "room,seats,closed,shared\nHall,100,1-2,yes\nLab,20,,no\n",
            "rules.csv", "rule,exams,value\ncross-listed,C;D,\nbefore,A;B,\ndays-apart,A;C,2\nonly-slots,A,1;2\n"
                    + "only-rooms,B,Hall\nmax-exams,,3 in 5 days\nseat-limit,,90\ntime-zone,,Europe/Lisbon\n");

    @ParameterizedTest
    @ValueSource(strings = {"enrolments.csv", "exams.csv", "slots.csv", "rooms.csv", "rules.csv"})
    void tables(String name) throws Exception {
        writeTables();
        mutate(folder.resolve(name), file -> read(folder));
    }

    @ParameterizedTest
    @ValueSource(strings = {"session.problem", "session.timetable", "quick.solver", "tenure.rulebase"})
    void nativeFiles(String name) throws Exception {
        mutate(sample("1/" + name), file -> NativeFiles.load(file, EObject.class));
    }

    @Test
    void toronto() throws Exception {
        Path courses = write("t.crs", "0001 2\n0002 1\n0003 1\n");
        Problem problem = ProblemFiles.read(write("t.stu", "0001 0002\n\n0001 0003\n"), DEFAULTS.withSlots(3, 3), null)
                .problem();
        mutate(courses, FileFixture::read);
        mutate(folder.resolve("t.stu"), FileFixture::read);
        mutate(write("t.sol", "1 0\n2 1\n3 2\n"), file -> TimetableFiles.read(file, problem));
    }

    @Test
    void itc() throws Exception {
        Problem problem = read(sample("small.exam"));
        mutate(sample("small.exam"), FileFixture::read);
        mutate(write("t.sol", "0, 1\n2, 0\n2, 1\n"), file -> TimetableFiles.read(file, problem));
    }

    @Test
    void timetables() throws Exception {
        writeTables();
        Problem problem = read(folder);
        Path table = write("t.csv", "exam,slot,date,start,rooms,seats,students,pinned\n"
                + "A,1,13/04/2027,09:00,Hall;Lab,1;1,2,yes\nB,,2027-04-14,2pm,Hall,,,\nC,,,,,,,\n");
        mutate(table, file -> TimetableFiles.read(file, problem));
        mutate(table, file -> TimetableFiles.readLeniently(file, problem, DEFAULTS, warning -> { }));
    }

    @Test
    void workbooks() throws Exception {
        Path sound = workbook("a.xlsx", book -> {
            sheet(book, "enrolments", "student,exam\n1,A\n2,B");
            Worksheet slots = sheet(book, "slots", "date,start,minutes\n,9:00,60");
            slots.value(1, 0, LocalDate.of(2027, 4, 3));
            slots.style(1, 0).format("dd/mm/yyyy").set();
        });
        mutate(sound, FileFixture::read);
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            check(rewrite(sound, xml -> random.nextInt(5) > 0 ? xml
                    : new String(mutated(xml.getBytes(StandardCharsets.UTF_8), random), StandardCharsets.UTF_8)),
                    FileFixture::read, seed);
        }
    }

    private void writeTables() throws IOException {
        for (Map.Entry<String, String> table : TABLES.entrySet()) {
            write(table.getKey(), table.getValue());
        }
    }

    private void mutate(Path file, Reading reading) throws Exception {
        byte[] sound = Files.readAllBytes(file);
        reading.of(file);
        int refused = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Files.write(file, mutated(sound, new Random(seed * 7919L + sound.length)));
            refused += check(file, reading, seed) ? 0 : 1;
        }
        Files.write(file, sound);
        assertTrue(refused > 0, "No mutation did any damage");
    }

    /** Whether the file was accepted. */
    private boolean check(Path file, Reading reading, int seed) throws Exception {
        String context = "Seed " + seed + ":\n" + new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        EObject result;
        try {
            result = reading.of(file);
        } catch (InputException e) {
            assertTrue(e.file() != null && !e.fix().isBlank(), context + e.getMessage());
            assertFalse(e.getMessage().matches("(?s).*(Exception|java\\.|org\\.eclipse|: null|\n).*"),
                    context + e.getMessage());
            return false;
        } catch (RuntimeException e) {
            return fail(context, e);
        }
        Path saved = folder.resolve("result.xmi");
        try (OutputStream out = Files.newOutputStream(saved)) {
            XmiWriter.write(result, out, Path.of("result"));
        }
        assertEquals(result.eContents().size(), NativeFiles.load(saved, EObject.class).eContents().size(), context);
        return true;
    }

    private static byte[] mutated(byte[] sound, Random random) {
        StringBuilder text = new StringBuilder(new String(sound, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 40));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(from);
                case 1 -> text.setCharAt(from, (char) random.nextInt(256));
                case 2 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
                default -> text.replace(from, to, new String(PIECES.get(random.nextInt(PIECES.size()))
                        .getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
