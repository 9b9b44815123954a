package org.respite.boot;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** A bundle on disk, with the headers of its manifest. */
record BundleFile(Path path, Map<String, String> headers) {
    static BundleFile read(Path path) throws IOException, BundleException {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        if (Files.isDirectory(path)) {
            try (InputStream manifest = Files.newInputStream(path.resolve(JarFile.MANIFEST_NAME))) {
                ManifestElement.parseBundleManifest(manifest, headers);
            }
        } else {
            try (ZipFile jar = new ZipFile(path.toFile())) {
                ZipEntry manifest = jar.getEntry(JarFile.MANIFEST_NAME);
                if (manifest != null) {
                    ManifestElement.parseBundleManifest(jar.getInputStream(manifest), headers);
                }
            }
        }
        if (ManifestElement.parseHeader(Constants.BUNDLE_SYMBOLICNAME,
                headers.get(Constants.BUNDLE_SYMBOLICNAME)) == null) {
            throw new BundleException("its manifest has no " + Constants.BUNDLE_SYMBOLICNAME);
        }
        for (String header : List.of(Constants.REQUIRE_BUNDLE, Constants.IMPORT_PACKAGE, Constants.EXPORT_PACKAGE,
                Constants.FRAGMENT_HOST)) {
            // Fails here, where the file can be named, and not when the header is used.
            ManifestElement.parseHeader(header, headers.get(header));
        }
        return new BundleFile(path, headers);
    }

    String name() {
        return names(Constants.BUNDLE_SYMBOLICNAME).get(0);
    }

    /** The bundles or packages that a header lists, without their attributes. */
    List<String> names(String header) {
        try {
            ManifestElement[] elements = ManifestElement.parseHeader(header, headers.get(header));
            return elements == null ? List.of()
                    : Arrays.stream(elements).flatMap(each -> Arrays.stream(each.getValueComponents())).toList();
        } catch (BundleException e) {
            throw new IllegalStateException(path + " has a malformed " + header + " header", e);
        }
    }
}
