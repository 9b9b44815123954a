package org.respite.io.internal.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.respite.io.InputException;
import org.respite.io.Limits;
import org.respite.io.internal.text.FileNames;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.TextFile;

/** Recognises workbooks, and opens those that are safe to unpack. */
final class Workbooks implements Closeable {

    /** Below this size even the most repetitive workbook does no harm. */
    private static final long ALWAYS_ALLOWED = 16 << 20;
    /** The last column is XFD, so no address has four letters. An A stands for any letter. */
    private static final String FAR_ADDRESS = "<c r=\"AAAA";
    private static final String SAVE_AGAIN = "Open it in a spreadsheet program and save it as .xlsx or CSV.";

    private final ReadableWorkbook workbook;
    private final Map<String, Sheet> sheets = new LinkedHashMap<>();

    private Workbooks(Path file, ReadableWorkbook workbook, Notes notes) {
        this.workbook = workbook;
        CellText cellText = new CellText(workbook.isDate1904(), notes);
        workbook.getSheets().filter(sheet -> sheet.getName() != null)
                .forEach(sheet -> sheets.put(sheet.getName(), new WorkbookSheet(file, sheet, cellText)));
    }

    /** Every sheet by its name, hidden or not, in the order of the tabs. */
    Map<String, Sheet> sheets() {
        return sheets;
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    /** The content decides, since exports are often misnamed. */
    static boolean isWorkbook(Path file) throws InputException {
        FileNames.checkReadable(file);
        String start;
        try {
            start = new String(TextFile.firstBytes(file, 128), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
        if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw new InputException(file, 0, "This is an old .xls workbook, or one with a password.",
                    "Save it as .xlsx or CSV, with no password.");
        }
        if (start.startsWith("PK") && start.contains("application/vnd.oasis.opendocument")) {
            throw new InputException(file, 0, "This is an OpenDocument file.", SAVE_AGAIN);
        }
        if (start.matches("(?is)\\W{0,6}(?:<\\?xml|<html|<!doctype|<table|%PDF-).*")) {
            throw new InputException(file, 0, "This is a web page, XML or PDF, not a table.", SAVE_AGAIN);
        }
        return start.startsWith("PK\u0003\u0004");
    }

    static Workbooks open(Path file, Notes notes) throws InputException {
        long size = FileNames.checkReadable(file);
        try {
            checkUnpackedSize(file, Math.min(Limits.BYTES, Math.max(ALWAYS_ALLOWED, size * Limits.COMPRESSION)));
            return new Workbooks(file, new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false)), notes);
        } catch (IOException | RuntimeException e) {
            throw damaged(file, e);
        }
    }

    static InputException damaged(Path file, Exception cause) {
        InputException error = new InputException(file, 0, "The workbook is damaged, or is not an .xlsx workbook.",
                SAVE_AGAIN);
        error.initCause(cause);
        return error;
    }

    /** The sizes that a zip file states refuse most at once. They can be false, so the bytes are counted too. */
    private static void checkUnpackedSize(Path file, long allowed) throws IOException, InputException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            long total = zip.stream().mapToLong(entry -> Math.min(entry.getSize(), allowed + 1)).sum();
            long counted = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    int matched = 0;
                    for (int count = 0; count >= 0; count = in.read(buffer)) {
                        matched = checkAddresses(buffer, count, matched);
                        counted += count;
                        if (Math.max(total, counted) > allowed) {
                            throw tooLarge(file, allowed);
                        }
                    }
                }
            }
        }
    }

    /**
     * The library fills a row up to each cell's column, so one damaged address could use all memory.
     *
     * @param matchedBefore how much of a far address the previous bytes ended with, as this method returned it
     */
    private static int checkAddresses(byte[] bytes, int count, int matchedBefore) throws IOException {
        int matched = matchedBefore;
        for (int at = 0; at < count; at++) {
            char wanted = FAR_ADDRESS.charAt(matched);
            matched = (wanted == 'A' ? bytes[at] >= 'A' : bytes[at] == wanted) ? matched + 1 : 0;
            if (matched == FAR_ADDRESS.length()) {
                throw new IOException("A cell lies outside the grid");
            }
        }
        return matched;
    }

    private static InputException tooLarge(Path file, long allowed) {
        return new InputException(file, 0, allowed == Limits.BYTES
                ? "The workbook unpacks to more than 1 GB, which is the most that Respite reads."
                : "The workbook unpacks to more than " + Limits.COMPRESSION
                + " times its size, as no ordinary one does.",
                "If you trust it, save its sheets as CSV.");
    }
}
