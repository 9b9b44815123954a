package org.respite.io.internal.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

import org.respite.io.InputException;
import org.respite.io.Limits;

/** The zip file of a workbook, once it is known to be safe to unpack. */
final class Archive implements Closeable {

    /** Below this size even the most repetitive workbook does no harm. */
    private static final long ALWAYS_ALLOWED = 16 << 20;
    private static final String MERGE = "mergeCell";

    private final ZipFile zip;
    /** Names of parts are compared without case, and some writers use backslashes. */
    private final Map<String, ZipEntry> parts = new HashMap<>();
    private final Set<String> withMerges = new HashSet<>();

    private Archive(ZipFile zip) {
        this.zip = zip;
    }

    static Archive open(Path file) throws IOException, InputException {
        long allowed = Math.min(Limits.BYTES, Math.max(ALWAYS_ALLOWED, Files.size(file) * Limits.COMPRESSION));
        Archive archive = new Archive(new ZipFile(file.toFile()));
        try {
            if (archive.unpacksToMoreThan(allowed)) {
                throw new InputException(file, 0, allowed == Limits.BYTES
                        ? "The workbook unpacks to more than 1 GB, which is the most that Respite reads."
                        : "The workbook unpacks to more than " + Limits.COMPRESSION
                        + " times its size, as no ordinary one does.",
                        "If you trust it, save its sheets as CSV.");
            }
            return archive;
        } catch (IOException | InputException | RuntimeException e) {
            archive.close();
            throw e;
        }
    }

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    /** Merged ranges are listed after the rows, so finding them takes a pass that most sheets can be spared. */
    boolean mayHaveMerges(String part) {
        return withMerges.contains(key(part));
    }

    Xml read(String part) throws IOException {
        ZipEntry entry = parts.get(key(part));
        if (entry == null) {
            throw new IOException("There is no part " + part);
        }
        return new Xml(zip.getInputStream(entry));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** The sizes that a zip file states refuse most at once. They can be false, so the bytes are counted too. */
    private boolean unpacksToMoreThan(long allowed) throws IOException {
        if (zip.stream().mapToLong(entry -> Math.min(entry.getSize(), allowed + 1)).sum() > allowed) {
            return true;
        }
        long counted = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipEntry entry : Collections.list(zip.entries())) {
            String key = key(entry.getName());
            parts.put(key, entry);
            try (InputStream in = zip.getInputStream(entry)) {
                int matched = 0;
                for (int count = 0; count >= 0; count = in.read(buffer)) {
                    counted += count;
                    if (counted > allowed) {
                        return true;
                    }
                    matched = seekMerge(buffer, count, matched);
                }
                if (matched == MERGE.length()) {
                    withMerges.add(key);
                }
            }
        }
        return false;
    }

    /** How much of the word the bytes end with, or all of it once it is found. Zeros are the padding of UTF-16. */
    private static int seekMerge(byte[] bytes, int count, int matchedBefore) {
        int matched = matchedBefore;
        for (int at = 0; at < count && matched < MERGE.length(); at++) {
            if (bytes[at] != 0) {
                matched = bytes[at] == MERGE.charAt(matched) ? matched + 1 : 0;
            }
        }
        return matched;
    }

    private static String key(String part) {
        return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }
}
