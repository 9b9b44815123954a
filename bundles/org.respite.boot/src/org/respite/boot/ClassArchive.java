package org.respite.boot;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Keeps the archive for class-data sharing, which spares a command most of its class loading. The start script names
 * the file and gives it to Java if it is there. The script removes one that is damaged, and Java ignores one that is
 * out of date, so all that can be lost is time.
 */
final class ClassArchive {
    private static final String PROPERTY = "respite.classArchive";
    private static final String STAMP = ".stamp";
    private static final String SUM = ".sum";
    private static final List<String> TRAINING = List.of("solve", "--time", "0.2", "--threads", "1", "--json");
    private static final int PATIENCE_SECONDS = 60;

    private final Installation installation;
    private final Path file;

    private ClassArchive(Installation installation, Path file) {
        this.installation = installation;
        this.file = file;
    }

    /** Makes the archive if it is missing or out of date, which takes a few seconds. */
    static void update(Installation installation) {
        String name = System.getProperty(PROPERTY);
        if (name != null) {
            try {
                new ClassArchive(installation, Path.of(name)).update();
            } catch (IOException | InvalidPathException unwritable) {
                // Commands start more slowly.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void update() throws IOException, InterruptedException {
        Path stamp = beside(file, STAMP);
        if (Files.exists(stamp) && read(stamp).equals(stamp())) {
            return;
        }
        try (FileChannel lock = Locks.tryLock(file.resolveSibling("classes.lock"))) {
            if (lock != null) {
                Files.deleteIfExists(file);
                train();
                // Also when this Java cannot make archives, so that it is not asked again after every command.
                Files.writeString(stamp, stamp());
                removeOrphans();
            }
        }
    }

    private String stamp() throws IOException {
        String bootJar = System.getProperty("java.class.path").split(File.pathSeparator)[0];
        return bootJar + "\n" + installation.fingerprint()
                + Installation.describe(Files.exists(file) ? List.of(file) : List.of());
    }

    /** In a process of its own, since Java writes an archive only as it ends, and can crash in doing so. */
    private void train() throws IOException, InterruptedException {
        Path draft = beside(file, ".draft");
        Files.deleteIfExists(draft);
        ProcessBuilder builder = new ProcessBuilder(Main.javaCommand(false,
                List.of("-XX:ArchiveClassesAtExit=" + draft, "-XX:TieredStopAtLevel=1", "-XX:MaxRAMPercentage=60",
                        "-XX:+SuppressFatalErrorMessage", "-XX:-CreateCoredumpOnCrash", VectorModule.OPTION),
                TRAINING)).redirectErrorStream(true).redirectOutput(Redirect.DISCARD);
        Process training = builder.start();
        if (training.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && training.exitValue() <= 1 && writeSum(draft)) {
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        }
        training.destroyForcibly();
        Files.deleteIfExists(draft);
    }

    /** The script compares what this same program says, and uses no archive without it. */
    private boolean writeSum(Path draft) throws InterruptedException {
        try {
            Path sum = beside(file, SUM);
            Files.deleteIfExists(sum);
            return new ProcessBuilder("cksum").redirectInput(draft.toFile()).redirectOutput(sum.toFile()).start()
                    .waitFor() == 0;
        } catch (IOException noDraftOrNoSpace) {
            return false;
        }
    }

    /** An archive is some 20 MB, and a stamp begins with the boot jar that it is for, which an upgrade removes. */
    private void removeOrphans() throws IOException {
        for (Path stamp : Trees.list(file.getParent())) {
            String name = stamp.toString();
            if (name.endsWith(STAMP) && Files.notExists(Path.of(read(stamp).lines().findFirst().orElse("")))) {
                Path orphan = Path.of(name.substring(0, name.length() - STAMP.length()));
                Files.deleteIfExists(orphan);
                Files.deleteIfExists(beside(orphan, SUM));
                Files.delete(stamp);
            }
        }
    }

    private static String read(Path stamp) throws IOException {
        return new String(Files.readAllBytes(stamp), StandardCharsets.UTF_8);
    }

    private static Path beside(Path file, String suffix) {
        return file.resolveSibling(file.getFileName() + suffix);
    }
}
