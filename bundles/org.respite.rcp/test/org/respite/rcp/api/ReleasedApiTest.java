package org.respite.rcp.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Manifest;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A record stands for programs that users have. It is never edited: a new release gets a new one. */
class ReleasedApiTest {

    private static final Path BUNDLES = Path.of(System.getProperty("respite.root", "../.."), "bundles");

    @ParameterizedTest
    @CsvSource("release-1.txt, 27")
    void everythingThatWasExportedIsKept(String record, int packages) throws IOException {
        Map<String, List<String>> api;
        try (InputStream in = ReleasedApiTest.class.getResourceAsStream(record)) {
            api = ReleasedApi.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
        assertEquals(packages, api.values().stream().flatMap(List::stream)
                .filter(fact -> fact.startsWith("exports ")).count());
        List<String> breaks = new ArrayList<>();
        for (String heading : api.keySet()) {
            String name = heading.split(" ")[1];
            (heading.startsWith(ReleasedApi.TYPE) ? ReleasedApi.breaks(api.get(heading), name)
                    : ReleasedApi.breaks(api.get(heading), manifest(BUNDLES.resolve(name))))
                    .forEach(fault -> breaks.add(name + " " + fault));
        }
        assertTrue(breaks.isEmpty(), () -> "See docs/compatibility.md.\n" + String.join("\n", breaks));
    }

    @Test
    void everyExportHasAVersion() throws IOException {
        try (Stream<Path> folders = Files.list(BUNDLES)) {
            for (Path bundle : folders.filter(folder -> Files.exists(folder.resolve("META-INF"))).toList()) {
                assertEquals(List.of(), ReleasedApi.clauses(manifest(bundle), "Export-Package")
                        .filter(clause -> !clause.contains(";version=")).toList());
            }
        }
    }

    private static Manifest manifest(Path bundle) throws IOException {
        try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
            return new Manifest(in);
        }
    }
}
