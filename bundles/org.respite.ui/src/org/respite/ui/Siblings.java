package org.respite.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.timetable.RunRecord;
import org.respite.model.timetable.Timetable;

/** The other files in a file's folder, from which an editor takes its context. */
public final class Siblings {

    private static final int MOST_RESULTS_READ = 12;

    /** How the timetable in a file was found. */
    public record Run(Path file, RunRecord record) {
    }

    private Siblings() {
    }

    /** The files with this extension, newest first. */
    public static List<Path> of(Path file, String extension) {
        File[] found = file.toAbsolutePath().getParent().toFile().listFiles(
                (folder, name) -> name.endsWith("." + extension));
        // A running search rewrites its file, so the times are read once, before sorting.
        Map<File, Long> times = Stream.of(found == null ? new File[0] : found)
                .collect(Collectors.toMap(each -> each, File::lastModified));
        return times.keySet().stream().sorted(Comparator.comparing(times::get).reversed()).map(File::toPath).toList();
    }

    /** The latest runs, newest first. Each is read only when the stream reaches it, so keep off the UI thread. */
    public static Stream<Run> runs(Path file) {
        return of(file, "timetable").stream().limit(MOST_RESULTS_READ).flatMap(path -> run(path).stream());
    }

    /** The path itself if it is free, or else with the first number that makes it so. */
    public static Path unused(Path wanted) {
        String name = wanted.getFileName().toString();
        int dot = name.lastIndexOf('.');
        Path path = wanted;
        for (int number = 2; Files.exists(path); number++) {
            path = wanted.resolveSibling(name.substring(0, dot) + " " + number + name.substring(dot));
        }
        return path;
    }

    private static Optional<Run> run(Path path) {
        try {
            return Optional.ofNullable(NativeFiles.load(path, Timetable.class).getRun()).map(run -> new Run(path, run));
        } catch (InputException e) {
            // A damaged neighbour gives no context; its own editor says what is wrong with it.
            return Optional.empty();
        }
    }
}
