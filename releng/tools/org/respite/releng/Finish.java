package org.respite.releng;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** Turns each product that p2 has laid out into what is shipped. */
public final class Finish {
    /** Only Eclipse's launcher and p2 read these, and the product has neither. */
    private static final List<String> LEFT_BY_P2 = List.of("artifacts.xml", "configuration", "eclipse.ini", "features",
            "p2");
    /**
     * The IDE bundle requires p2 for one paragraph of the About dialog, and p2 requires these to verify downloads,
     * which the product never makes.
     */
    private static final Set<String> ONLY_FOR_DOWNLOADS = Set.of("bcpg", "bcprov", "bcutil");

    private Finish() {
    }

    /** Arguments: the checkout and the local Maven repository. */
    public static void main(String[] args) throws IOException {
        Path root = Path.of(args[0]);
        Notices notices = new Notices(root, Path.of(args[1]));
        for (Product product : Product.builtIn(root)) {
            Path home = product.home();
            for (String name : LEFT_BY_P2) {
                Folders.delete(home.resolve(name));
            }
            dropUnused(product);
            unsign(product.bundle("org.eclipse.osgi"));
            notices.write(home);
            Folders.copy(root.resolve("LICENSE"), home.resolve("LICENSE"));
            Files.createDirectories(home.resolve("dropins"));
            if (home.getParent().endsWith("Contents")) {
                makeApplication(root, product);
            }
        }
    }

    /** An empty bundle takes their place, and exports what p2 must see in order to resolve. */
    private static void dropUnused(Product product) throws IOException {
        List<String> exports = new ArrayList<>();
        for (Jar jar : Jar.in(product.plugins())) {
            if (ONLY_FOR_DOWNLOADS.contains(jar.symbolicName())) {
                jar.clauses("Export-Package")
                        .forEach(clause -> exports.add(clause.replaceAll(";uses:=(\"[^\"]*\"|[^;]*)", "")));
                Files.delete(jar.path());
            }
        }
        Set<String> wanted = new HashSet<>();
        for (Jar jar : Jar.in(product.plugins())) {
            List<String> needs = jar.clauses("Import-Package").stream().filter(clause -> !clause.contains("optional"))
                    .map(Jar::subject).toList();
            boolean p2 = jar.symbolicName().startsWith("org.eclipse.equinox.p2.");
            wanted.addAll(needs);
            if (!p2 && exports.stream().map(Jar::subject).anyMatch(needs::contains)
                    || jar.clauses("Require-Bundle").stream().map(Jar::subject)
                            .anyMatch(ONLY_FOR_DOWNLOADS::contains)) {
                throw new IllegalStateException(jar.fileName() + " needs one of " + ONLY_FOR_DOWNLOADS + ". Keep it.");
            }
        }
        exports.removeIf(clause -> !wanted.contains(Jar.subject(clause)));
        if (!exports.isEmpty()) {
            writeEmptyBundle(product, exports);
        }
    }

    private static void writeEmptyBundle(Product product, List<String> exports) throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-Name", "Empty stand-in for the libraries that p2 verifies downloads with");
        headers.putValue("Bundle-SymbolicName", "org.respite.unused");
        headers.putValue("Bundle-Version", product.version());
        headers.putValue("Export-Package", String.join(",", exports));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        manifest.write(bytes);
        Jar.write(product.plugins().resolve("org.respite.unused_" + product.version() + ".jar"),
                Map.of(JarFile.MANIFEST_NAME, bytes.toByteArray()));
    }

    /** Java would verify the signature at every start, and keeps a signed jar's classes out of a shared archive. */
    private static void unsign(Jar jar) throws IOException {
        Jar.write(jar.path(), jar.read(name -> !name.matches("META-INF/[^/]*\\.(SF|RSA|DSA|EC)")));
    }

    private static void makeApplication(Path root, Product product) throws IOException {
        Path contents = product.home().getParent();
        Files.writeString(contents.resolve("Info.plist"), product.infoPlist(root));
        Folders.copy(root.resolve("releng/desktop/macos/Respite"), contents.resolve("MacOS/Respite"));
        Files.write(Files.createDirectories(contents.resolve("Resources")).resolve("Respite.icns"),
                new Icons(root).icns());
    }
}
