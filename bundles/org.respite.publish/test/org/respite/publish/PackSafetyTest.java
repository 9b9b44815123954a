package org.respite.publish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.respite.publish.PackTest.assertMatches;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.io.InputException;
import org.respite.model.problem.Problem;
import org.respite.publish.internal.pack.PackFolder;

/** Whatever goes wrong, the previous pack and the user's own files stay as they were. */
class PackSafetyTest {

    private SmallFaculty faculty = new SmallFaculty(Path.of(""));
    private Map<String, Integer> first = Map.of();

    @BeforeEach
    void publishTheFirstEdition(@TempDir Path folder) throws Exception {
        faculty = SmallFaculty.published(folder);
        first = contents();
        faculty.edit("timetable", "PHY102,1", "PHY102,2");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100, 500, 850})
    void cancellingAtAnyPointUsesUpNothing(int thousandths) throws Exception {
        PackOperation operation = faculty.operation(faculty.problem(), faculty.pack);
        assertThrows(OperationCanceledException.class,
                () -> operation.run(at(thousandths, monitor -> monitor.setCanceled(true))));
        assertEquals(first, contents());
        assertMatches("\"number\": 1,", Files.readString(faculty.folder.resolve("May.editions")));
    }

    @Test
    void aFileThatCannotBeWrittenLeavesTheOldPack() throws Exception {
        Path obstacle = faculty.pack.resolve(".respite-work/new/staff/invigilators/P8.pdf/in the way");
        PackOperation operation = faculty.operation(faculty.problem(), faculty.pack);
        assertMatches("cannot be written", assertThrows(InputException.class,
                () -> operation.run(at(100, monitor -> obstacle.toFile().mkdirs()))).getMessage());
        assertEquals(first, contents());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aSwapThatWasKilledIsUndone(int renames) throws Exception {
        Path work = faculty.pack.resolve(".respite-work");
        for (String part : List.of("public", "staff")) {
            Files.writeString(Files.createDirectories(work.resolve("new").resolve(part)).resolve(".respite-pack"), "");
        }
        Files.createDirectory(work.resolve("old"));
        for (String move : List.of("public>.respite-work/old/public", ".respite-work/new/public>public",
                "staff>.respite-work/old/staff").subList(0, renames)) {
            Files.move(faculty.pack.resolve(move.split(">")[0]), faculty.pack.resolve(move.split(">")[1]));
        }
        PackFolder.open(faculty.pack).close();
        assertEquals(first, contents());
    }

    @Test
    void twoPublicationsCannotShareAFolder() throws Exception {
        try (PackFolder busy = PackFolder.open(faculty.pack)) {
            Path draft = Files.writeString(busy.draftOf("staff/a.txt"), "");
            assertMatches("Another pack", assertThrows(InputException.class, faculty::publish).getMessage());
            assertTrue(Files.exists(draft));
        }
        assertEquals(first, contents());
    }

    @Test
    void thePackOfAnotherSessionIsKnownAsSuch() throws Exception {
        SmallFaculty resits = new SmallFaculty(faculty.folder.resolve("resits"));
        resits.tables.keySet().retainAll(List.of("slots"));
        resits.tables.put("enrolments", "student,exam\ns1,RESIT\n");
        resits.tables.put("timetable", "exam,slot\nRESIT,1\n");
        Problem problem = resits.problem();
        problem.setName("Resits");
        assertMatches("pack of another session",
                resits.operation(problem, faculty.pack).run(null).warnings().toString());
        assertEquals(List.of(), resits.operation(problem, faculty.pack).run(null).warnings());
    }

    @Test
    void onlyWhatRespiteWroteIsEverRemoved() throws Exception {
        List<String> added = List.of("notes.txt", "public/map.png", "staff/sittings/2027-05-10-0930/signed.pdf");
        for (String name : added) {
            Files.writeString(faculty.pack.resolve(name), name);
        }
        faculty.edit("staff", "(?s)\n.*", "\nQ1,,,yes\n");
        faculty.edit("slots", "2027-05-11", "2027-05-12");
        faculty.publish();
        for (String name : added) {
            assertEquals(name, Files.readString(faculty.pack.resolve(name)));
        }
        assertFalse(Files.exists(faculty.pack.resolve("staff/sittings/2027-05-11-0930")));

        Files.delete(faculty.pack.resolve("public/.respite-pack"));
        Map<String, Integer> foreign = contents();
        assertMatches("not part of a pack", assertThrows(InputException.class, faculty::publish).getMessage());
        assertEquals(foreign, contents());
    }

    private static IProgressMonitor at(int thousandths, Consumer<IProgressMonitor> action) {
        return new NullProgressMonitor() {
            private int done;

            @Override
            public void beginTask(@Nullable String name, int total) {
                worked(0);
            }

            @Override
            public void worked(int work) {
                done += work;
                if (done >= thousandths) {
                    action.accept(this);
                }
            }
        };
    }

    private Map<String, Integer> contents() throws IOException {
        Map<String, Integer> hashes = new TreeMap<>();
        for (String name : faculty.files()) {
            hashes.put(name, Arrays.hashCode(Files.readAllBytes(faculty.pack.resolve(name))));
        }
        return hashes;
    }
}
