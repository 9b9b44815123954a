package org.respite.releng;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A jar, or a bundle that is unpacked into a folder. */
record Jar(Path path) {
    private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]++|\"[^\"]*+\")++");

    static List<Jar> in(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> Files.isDirectory(file) || file.toString().endsWith(".jar")).sorted()
                    .map(Jar::new).toList();
        }
    }

    static void write(Path file, Map<String, byte[]> entries) throws IOException {
        try (OutputStream out = Files.newOutputStream(file); ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
    }

    String fileName() {
        return path.getFileName().toString();
    }

    /** Empty if it is not a bundle. */
    String symbolicName() throws IOException {
        return clauses("Bundle-SymbolicName").stream().map(Jar::subject).findFirst().orElse("");
    }

    List<String> clauses(String header) throws IOException {
        byte[] manifest = read(JarFile.MANIFEST_NAME::equals).get(JarFile.MANIFEST_NAME);
        String value = manifest == null ? null
                : new Manifest(new ByteArrayInputStream(manifest)).getMainAttributes().getValue(header);
        return value == null ? List.of() : CLAUSE.matcher(value).results().map(MatchResult::group).toList();
    }

    /** The package or bundle that a clause of a header is about. */
    static String subject(String clause) {
        return clause.split(";")[0].strip();
    }

    /** These tell a library from any other, however it has been wrapped. */
    Set<String> classNames() throws IOException {
        return names().stream().filter(name -> name.endsWith(".class") && !name.endsWith("module-info.class")
                && !name.startsWith("META-INF/")).collect(Collectors.toSet());
    }

    /** The contents of the chosen entries, in their order. */
    Map<String, byte[]> read(Predicate<String> chosen) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        if (Files.isDirectory(path)) {
            for (String name : names().stream().filter(chosen).toList()) {
                entries.put(name, Files.readAllBytes(path.resolve(name)));
            }
            return entries;
        }
        try (ZipFile zip = new ZipFile(path.toFile())) {
            for (ZipEntry entry : zip.stream().filter(each -> chosen.test(each.getName())).toList()) {
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return entries;
    }

    /** The jars inside it, copied out to the given folder. */
    List<Jar> embedded(Path scratch) throws IOException {
        List<Jar> jars = new ArrayList<>();
        for (Map.Entry<String, byte[]> entry : read(name -> name.endsWith(".jar")).entrySet()) {
            Path copy = Files.createDirectories(scratch).resolve(Path.of(entry.getKey()).getFileName());
            jars.add(new Jar(Files.write(copy, entry.getValue())));
        }
        return jars;
    }

    private List<String> names() throws IOException {
        if (Files.isDirectory(path)) {
            try (Stream<Path> files = Files.walk(path)) {
                return files.filter(Files::isRegularFile).sorted()
                        .map(file -> path.relativize(file).toString().replace('\\', '/')).toList();
            }
        }
        try (ZipFile zip = new ZipFile(path.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
