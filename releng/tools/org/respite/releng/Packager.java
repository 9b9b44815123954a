package org.respite.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Makes this system's installer, with a trimmed Java, from the product that has just been built for it. */
public final class Packager {
    /** Windows Installer upgrades only a product that has the same code. Never change it. */
    private static final String UPGRADE_CODE = "6f1d3c52-8b0e-4a47-9d5a-2c7e41b9a0f3";
    private static final String DESCRIPTION = "Exam timetables that give students more rest";
    private static final Map<String, String> DOCUMENTS = Map.of("problem", "Respite problem", "timetable",
            "Respite timetable", "solver", "Respite solver settings", "rulebase", "Respite rule base");

    private enum Host {
        LINUX("Respite", "lib/app", "Respite.png"),
        MAC("Respite.app", "Contents/app", "Respite.icns"),
        WINDOWS("Respite", "app", "Respite.ico");

        final String image;
        final String application;
        final String icon;

        Host(String image, String application, String icon) {
            this.image = image;
            this.application = application;
            this.icon = icon;
        }
    }

    private final Path root;
    private final Product product;
    private final Host host;
    private final Path work;
    private final Path resources;
    private final Path packages;

    private Packager(Path root) throws IOException {
        this.root = root;
        String system = System.getProperty("os.name");
        host = system.startsWith("Windows") ? Host.WINDOWS : system.startsWith("Mac") ? Host.MAC : Host.LINUX;
        List<Product> products = Product.builtIn(root);
        if (products.size() != 1) {
            throw new IllegalStateException("Build the product for this system alone first, as releng/package does.");
        }
        product = products.get(0);
        packages = root.resolve("releng/org.respite.product/target/packages");
        work = packages.resolveSibling("packaging");
        resources = work.resolve("resources");
    }

    /** The argument is the checkout. */
    public static void main(String[] args) throws IOException, InterruptedException {
        new Packager(Path.of(args[0]).toAbsolutePath()).run();
    }

    private void run() throws IOException, InterruptedException {
        Folders.delete(work);
        Folders.delete(packages);
        Files.createDirectories(resources);
        Files.createDirectories(packages);
        Icons icons = new Icons(root);
        Files.write(resources.resolve(host.icon), switch (host) {
            case LINUX -> icons.png();
            case MAC -> icons.icns();
            case WINDOWS -> icons.ico();
        });
        Path image = image(runtime());
        switch (host) {
            case LINUX -> packageForLinux(image);
            case MAC -> packageForMac(image);
            case WINDOWS -> packageForWindows(image);
        }
        try (Stream<Path> files = Files.list(packages)) {
            files.forEach(System.out::println);
        }
    }

    private Path runtime() throws IOException, InterruptedException {
        Path runtime = work.resolve("runtime");
        // Its own commands stay, since the command line and a restart need java.
        execute(List.of(tool("jlink"), "--add-modules", String.join(",", JavaModules.neededBy(product, work)),
                "--strip-java-debug-attributes", "--no-header-files", "--no-man-pages", "--output",
                runtime.toString()));
        // Respite's own class archive builds on this one, which jlink leaves out.
        execute(List.of(runtime.resolve("bin/java").toString(), "-Xshare:dump", "-Xlog:disable"));
        return runtime;
    }

    /** jpackage puts every jar that it is given on the class path, so the bundles are added afterwards. */
    private Path image(Path runtime) throws IOException, InterruptedException {
        Path input = work.resolve("input");
        Jar boot = product.bundle("org.respite.boot");
        for (Jar jar : List.of(boot, product.bundle("org.eclipse.osgi"))) {
            Folders.copy(jar.path(), input.resolve("plugins").resolve(jar.fileName()));
        }
        List<String> options = new ArrayList<>(List.of("--input", input.toString(), "--runtime-image",
                runtime.toString(), "--main-jar", Path.of("plugins", boot.fileName()).toString(), "--main-class",
                "org.respite.boot.Main", "--icon", resources.resolve(host.icon).toString()));
        // As the start script gives them to the workbench.
        String forHost = switch (host) {
            case LINUX -> " -XX:-PrintWarnings -XX:ThreadPriorityPolicy=1 -XX:JavaPriority1_To_OSPriority=15";
            case MAC -> " -XstartOnFirstThread";
            case WINDOWS -> "";
        };
        options.addAll(List.of("--java-options",
                "-XX:MaxRAMPercentage=60 --add-exports=java.base/jdk.internal.module=ALL-UNNAMED" + forHost));
        if (host == Host.MAC) {
            Files.writeString(resources.resolve("Info.plist"), product.infoPlist(root));
        }
        jpackage("app-image", work, options);
        Path image = work.resolve(host.image);
        Folders.copy(product.home(), image.resolve(host.application));
        return image;
    }

    /**
     * The menu entry and file types are our own. Those of jpackage give the launcher no file to open, and make the
     * package fail to install on a machine with no desktop.
     */
    private void packageForLinux(Path image) throws IOException, InterruptedException {
        Path desktop = root.resolve("releng/desktop/linux");
        Folders.copy(desktop.resolve("share"), image.resolve("lib/share"));
        if (!Files.exists(Path.of("/etc/debian_version"))) {
            execute(List.of("tar", "czf", packages.resolve("respite-" + product.version() + ".tar.gz").toString(), "-C",
                    work.toString(), host.image));
            return;
        }
        Folders.copy(desktop.resolve("debian"), resources);
        installer("deb", image, List.of("--linux-package-name", "respite", "--linux-app-release", product.qualifier(),
                "--linux-app-category", "education", "--linux-deb-maintainer", "nobody@respite.invalid",
                // SWT loads GTK only as it runs, so jpackage cannot see that it is needed.
                "--linux-package-deps", "libgtk-3-0 | libgtk-3-0t64"));
    }

    private void packageForMac(Path image) throws IOException, InterruptedException {
        // Adding the bundles has broken the unnamed signature, without which Apple's processors run nothing.
        execute(List.of("codesign", "--force", "--deep", "--sign", "-", image.toString()));
        installer("dmg", image, List.of("--mac-package-identifier", "org.respite"));
    }

    private void packageForWindows(Path image) throws IOException, InterruptedException {
        List<String> options = new ArrayList<>(List.of("--win-menu", "--win-menu-group", "Respite",
                "--win-per-user-install", "--win-upgrade-uuid", UPGRADE_CODE,
                // The default would be the user's cache folder, %LOCALAPPDATA%\respite, which removal would empty.
                "--install-dir", "Programs\\Respite"));
        for (Map.Entry<String, String> document : DOCUMENTS.entrySet()) {
            Path association = Files.writeString(work.resolve(document.getKey() + ".properties"), """
                    extension=%1$s
                    mime-type=application/x-respite-%1$s
                    description=%2$s
                    """.formatted(document.getKey(), document.getValue()));
            options.addAll(List.of("--file-associations", association.toString()));
        }
        installer("msi", image, options);
    }

    private void installer(String type, Path image, List<String> options) throws IOException, InterruptedException {
        jpackage(type, packages, Stream.concat(options.stream(), Stream.of("--app-image", image.toString(),
                "--license-file", root.resolve("LICENSE").toString())).toList());
    }

    private void jpackage(String type, Path destination, List<String> options)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(tool("jpackage"), "--type", type, "--dest",
                destination.toString(), "--name", "Respite", "--app-version", product.version(), "--vendor", "Respite",
                "--description", DESCRIPTION, "--copyright", "The Respite contributors", "--resource-dir",
                resources.toString()));
        command.addAll(options);
        execute(command);
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    private static void execute(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        // Most of the package is jars, on which xz would spend minutes for little.
        builder.environment().putIfAbsent("DPKG_DEB_COMPRESSOR_TYPE", "gzip");
        builder.environment().putIfAbsent("DPKG_DEB_COMPRESSOR_LEVEL", "6");
        if (builder.start().waitFor() != 0) {
            throw new IOException("This failed: " + String.join(" ", command));
        }
    }
}
