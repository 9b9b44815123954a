package org.respite.boot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigurationAreaTest {
    @Test
    void anAreaInUseIsNotShared(@TempDir Path cache) throws Exception {
        try (ConfigurationArea first = ConfigurationArea.acquire(cache, "command", "a");
                ConfigurationArea second = ConfigurationArea.acquire(cache, "command", "a")) {
            assertNotEquals(first.folder(), second.folder());
        }
    }

    @Test
    void stateIsKeptUntilTheInstallationChanges(@TempDir Path cache) throws Exception {
        sealedState(cache);
        assertTrue(isReused(cache, "a"));
        sealedState(cache);
        assertFalse(isReused(cache, "b"));
    }

    @Test
    void theStateOfAProcessThatDidNotEndCleanlyIsDropped(@TempDir Path cache) throws Exception {
        sealedState(cache);
        assertTrue(isReused(cache, "a"));
        assertFalse(isReused(cache, "a"));
    }

    @Test
    void stateThatWasChangedOrRemovedIsDropped(@TempDir Path cache) throws Exception {
        Files.writeString(sealedState(cache), "stale");
        assertFalse(isReused(cache, "a"));
        Files.delete(sealedState(cache));
        assertFalse(isReused(cache, "a"));
    }

    @Test
    void anUnusableCacheGivesATemporaryArea(@TempDir Path parent) throws Exception {
        Path link = Files.createSymbolicLink(parent.resolve("link"), Files.createDirectory(parent.resolve("#2")));
        for (Path cache : new Path[] {Files.createFile(parent.resolve("file")), parent.resolve("100%"), link}) {
            Path folder;
            try (ConfigurationArea area = ConfigurationArea.acquire(cache, "x", "a")) {
                folder = area.folder();
                assertTrue(Files.isDirectory(folder));
                assertFalse(folder.startsWith(parent));
            }
            assertFalse(Files.exists(folder));
        }
    }

    private static Path sealedState(Path cache) throws Exception {
        try (ConfigurationArea area = ConfigurationArea.acquire(cache, "command", "a")) {
            Path state = Files.writeString(area.folder().resolve("state"), "state");
            area.seal();
            return state;
        }
    }

    private static boolean isReused(Path cache, String fingerprint) throws Exception {
        try (ConfigurationArea area = ConfigurationArea.acquire(cache, "command", fingerprint)) {
            assertEquals(area.isReused(), Files.exists(area.folder().resolve("state")));
            return area.isReused();
        }
    }
}
