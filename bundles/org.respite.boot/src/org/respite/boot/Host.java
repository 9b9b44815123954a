package org.respite.boot;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** What differs from one operating system to the next. */
enum Host {
    LINUX, MAC, WINDOWS;

    static Host current() {
        String name = System.getProperty("os.name");
        return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : LINUX;
    }

    /** For what can be made again. The start script works out the same folder. */
    Path cache() {
        Optional<Path> named = this == WINDOWS ? folderIn("LOCALAPPDATA")
                : folderIn("XDG_CACHE_HOME").or(() -> folderIn("HOME").map(home -> home.resolve(".cache")));
        return named.orElseGet(() -> home().resolve(".cache")).resolve("respite");
    }

    /** For the user's own extensions, which outlive an upgrade. */
    Path dropIns() {
        Path data = switch (this) {
            case WINDOWS -> folderIn("APPDATA").orElse(home());
            case MAC -> home().resolve("Library/Application Support");
            case LINUX -> folderIn("XDG_DATA_HOME").orElse(home().resolve(".local/share"));
        };
        return folderIn("RESPITE_DROPINS").orElse(data.resolve("respite/dropins"));
    }

    /** A temporary folder whose path does not hold the user's name. */
    Path sharedTemporary() {
        return this == WINDOWS ? folderIn("ProgramData").orElse(Path.of("C:\\ProgramData")) : Path.of("/tmp");
    }

    boolean hasDisplay() {
        return this != LINUX || isSet("DISPLAY") || isSet("WAYLAND_DISPLAY");
    }

    Path java(boolean windowed) {
        return Path.of(System.getProperty("java.home"), "bin", this == WINDOWS && windowed ? "javaw" : "java");
    }

    /** Java 17 gives "?" for a user who is not in the system's list, as is usual in a container. */
    static Path home() {
        Path listed = Path.of(System.getProperty("user.home"));
        return listed.isAbsolute() ? listed : folderIn("HOME").orElse(listed);
    }

    static boolean isSet(String variable) {
        return !System.getenv().getOrDefault(variable, "").isBlank();
    }

    private static Optional<Path> folderIn(String variable) {
        try {
            return isSet(variable) ? Optional.of(Path.of(System.getenv(variable)).toAbsolutePath()) : Optional.empty();
        } catch (InvalidPathException outsideTheLocale) {
            return Optional.empty();
        }
    }
}
