package org.respite.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One system's product, as the build leaves it. */
record Product(Path home) {
    static List<Product> builtIn(Path root) throws IOException {
        try (Stream<Path> paths = Files.find(root.resolve("releng/org.respite.product/target/products"), 8,
                (path, attributes) -> path.endsWith("plugins") && attributes.isDirectory())) {
            return paths.sorted().map(plugins -> new Product(plugins.getParent())).toList();
        }
    }

    Path plugins() {
        return home.resolve("plugins");
    }

    Jar bundle(String name) throws IOException {
        return Jar.in(plugins()).stream().filter(jar -> jar.fileName().startsWith(name + "_")).findFirst()
                .orElseThrow(() -> new IOException(plugins() + " has no " + name));
    }

    /** Such as 1.1.0. */
    String version() throws IOException {
        return fullVersion().replaceFirst("\\.[^.]*$", "");
    }

    /** The time of the build, which orders two builds of one version. */
    String qualifier() throws IOException {
        return fullVersion().replaceFirst(".*\\.", "");
    }

    /** The property list of the macOS application. */
    String infoPlist(Path root) throws IOException {
        return Files.readString(root.resolve("releng/desktop/macos/Info.plist")).replace("@VERSION@", version())
                .replace("@ARCHITECTURE@", home.toString().contains("/cocoa/aarch64/") ? "arm64" : "x86_64");
    }

    private String fullVersion() throws IOException {
        return bundle("org.respite.boot").clauses("Bundle-Version").get(0);
    }
}
