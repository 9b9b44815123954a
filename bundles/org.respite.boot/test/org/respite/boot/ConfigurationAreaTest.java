package org.respite.boot;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigurationAreaTest {
    @Test
    void anAreaInUseIsNotShared(@TempDir Path cache) throws IOException {
        try (ConfigurationArea first = ConfigurationArea.acquire(cache, "command", "a");
                ConfigurationArea second = ConfigurationArea.acquire(cache, "command", "a")) {
            assertNotEquals(first.folder(), second.folder());
        }
    }

    @Test
    void stateIsKeptUntilTheInstallationChanges(@TempDir Path cache) throws IOException {
        try (ConfigurationArea area = ConfigurationArea.acquire(cache, "command", "a")) {
            Files.createFile(area.folder().resolve("state"));
        }
        try (ConfigurationArea area = ConfigurationArea.acquire(cache, "command", "a")) {
            assertTrue(Files.exists(area.folder().resolve("state")));
        }
        try (ConfigurationArea area = ConfigurationArea.acquire(cache, "command", "b")) {
            assertFalse(Files.exists(area.folder().resolve("state")));
        }
    }

    @Test
    void anUnusableCacheGivesATemporaryArea(@TempDir Path parent) throws IOException {
        Path folder;
        try (ConfigurationArea area = ConfigurationArea.acquire(Files.createFile(parent.resolve("file")), "x", "a")) {
            folder = area.folder();
            assertTrue(Files.isDirectory(folder));
        }
        assertFalse(Files.exists(folder));
    }
}
