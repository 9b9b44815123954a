package org.respite.boot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceLocationTest {
    @Test
    void everyPrintableCharacterComesBackFromTheUrl(@TempDir Path parent) throws IOException {
        for (char letter = ' '; letter <= '~'; letter++) {
            for (String name : List.of("Exams " + letter, "a" + letter + "20 " + letter + "23")) {
                if (letter != '/') {
                    assertFound(parent.toRealPath().resolve(name));
                }
            }
        }
    }

    @Test
    void aFolderHasOneWorkbenchAtATime(@TempDir Path folder) throws IOException {
        try (WorkspaceLocation first = WorkspaceLocation.claim(folder).orElseThrow()) {
            assertTrue(first.lock());
            assertTrue(WorkspaceLocation.claim(folder).isEmpty());
        }
        WorkspaceLocation.claim(folder).orElseThrow().close();
    }

    private static void assertFound(Path folder) throws IOException {
        try (WorkspaceLocation location = WorkspaceLocation.claim(folder).orElseThrow()) {
            assertEquals(folder.toFile(), new File(location.getURL().getFile()));
            assertEquals(folder.resolve(".metadata/.plugins/x").toFile(),
                    new File(location.getDataArea("x").getPath()));
            Files.write(folder.resolve("file"), new byte[] {7});
            try (InputStream in = new URL(location.getURL(), "file").openStream()) {
                assertEquals(7, in.read());
            }
        }
    }
}
