package org.respite.boot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** The unpacked product. It is only ever read. */
record Installation(Path home) {
    private static final Set<String> ON_CLASS_PATH = Set.of("org.eclipse.osgi", "org.respite.boot");
    private static final Pattern SWT_FRAGMENT = Pattern
            .compile("org\\.eclipse\\.swt\\.(?:gtk|cocoa|win32)\\.\\w+\\.(\\w+)_\\d+\\..*");

    /** Differs whenever a bundle has been changed or Java has. */
    String fingerprint() throws IOException {
        return home + "\n" + System.getProperty("java.home") + " " + Runtime.version() + describe(files());
    }

    static String describe(List<Path> files) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Path file : files) {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            text.append('\n').append(file.getFileName()).append(' ').append(attributes.size()).append(' ')
                    .append(attributes.lastModifiedTime().toMillis());
        }
        return text.toString();
    }

    List<BundleFile> bundles() throws IOException, StartException {
        List<BundleFile> bundles = new ArrayList<>();
        for (Path file : files()) {
            try {
                bundles.add(BundleFile.read(file));
            } catch (IOException | BundleException e) {
                throw new StartException("Respite cannot read " + file + ", so install it again.", e);
            }
        }
        bundles.removeIf(bundle -> ON_CLASS_PATH.contains(bundle.name()));
        return bundles;
    }

    /**
     * This installation by a path that Equinox reads rightly. If its own is not one, a stand-in is made in the given
     * folder: a link, or a copy where the system allows no links.
     */
    Installation reachableFrom(Path plainFolder) throws IOException {
        if (Locations.isPlain(home)) {
            return this;
        }
        Installation standIn = new Installation(plainFolder.resolve("installation"));
        if (!Files.exists(standIn.plugins())) {
            Files.createDirectories(standIn.home());
            try {
                Files.createSymbolicLink(standIn.plugins(), plugins());
            } catch (IOException | UnsupportedOperationException noLinks) {
                Trees.copy(plugins(), standIn.plugins());
            }
        }
        return standIn;
    }

    /** The processors for which it holds SWT's native code, as Eclipse names them. */
    List<String> architectures() throws IOException {
        return files().stream().map(file -> SWT_FRAGMENT.matcher(file.getFileName().toString()))
                .filter(Matcher::matches).map(name -> name.group(1)).toList();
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

    private Path plugins() {
        return home.resolve("plugins");
    }

    private List<Path> files() throws IOException {
        return Trees.list(plugins()).stream()
                .filter(file -> file.toString().endsWith(".jar") || Files.isDirectory(file)).toList();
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
