package org.respite.boot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** The unpacked product. It is only ever read. */
record Installation(Path home) {
    private static final Set<String> ON_CLASS_PATH = Set.of("org.eclipse.osgi", "org.respite.boot");

    /** Differs whenever a cached framework state would be out of date. */
    String fingerprint() throws IOException {
        StringBuilder text = new StringBuilder(home + " " + Runtime.version());
        for (Path file : files()) {
            text.append('\n').append(file.getFileName()).append(' ').append(Files.getLastModifiedTime(file));
        }
        return text.toString();
    }

    List<BundleFile> bundles() throws IOException, BundleException {
        List<BundleFile> bundles = new ArrayList<>();
        for (Path file : files()) {
            bundles.add(BundleFile.read(file));
        }
        bundles.removeIf(bundle -> ON_CLASS_PATH.contains(bundle.name()));
        return bundles;
    }

    /** The named bundles, with all that they require or import and the fragments of those. */
    static List<BundleFile> neededBy(Collection<String> roots, List<BundleFile> available) {
        Set<String> needed = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(roots);
        List<Wiring> wirings = available.stream().map(Wiring::of).toList();
        while (!pending.isEmpty()) {
            String name = pending.pop();
            if (needed.add(name)) {
                wirings.stream().filter(wiring -> wiring.name().equals(name)).forEach(
                        user -> wirings.stream().filter(user::needs).map(Wiring::name).forEach(pending::push));
            }
        }
        return available.stream().filter(bundle -> needed.contains(bundle.name())).toList();
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(home.resolve("plugins"))) {
            return files.filter(file -> file.toString().endsWith(".jar") || Files.isDirectory(file))
                    .filter(file -> !file.getFileName().toString().startsWith(".")).sorted().toList();
        }
    }

    private record Wiring(String name, List<String> required, List<String> imported, Set<String> exported,
            List<String> hosts) {
        static Wiring of(BundleFile bundle) {
            return new Wiring(bundle.name(), bundle.names(Constants.REQUIRE_BUNDLE),
                    bundle.names(Constants.IMPORT_PACKAGE), new HashSet<>(bundle.names(Constants.EXPORT_PACKAGE)),
                    bundle.names(Constants.FRAGMENT_HOST));
        }

        boolean needs(Wiring other) {
            return required.contains(other.name) || other.hosts.contains(name)
                    || imported.stream().anyMatch(other.exported::contains);
        }
    }
}
