package org.respite.boot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;

class InstallationTest {
    @Test
    void onlyWhatTheRootsNeedIsChosen() {
        List<BundleFile> available = List.of(
                bundle("cli", "Require-Bundle", "core;bundle-version=\"[1,2)\""),
                bundle("core", "Import-Package", "csv.reader;version=1"),
                bundle("csv", "Export-Package", "csv.writer;csv.reader;version=1"),
                bundle("csv.translations", "Fragment-Host", "csv"),
                bundle("ui", "Require-Bundle", "core"));
        assertEquals(List.of("cli", "core", "csv", "csv.translations"),
                Installation.neededBy(List.of("cli"), available).stream().map(BundleFile::name).toList());
    }

    private static BundleFile bundle(String name, String header, String value) {
        return new BundleFile(Path.of(name), Map.of("Bundle-SymbolicName", name + ";singleton:=true", header, value));
    }
}
