package org.respite.publish;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** Reads what was exported. */
final class Exported {

    private Exported() {
    }

    /** All the text of a file, unpacked or extracted where it must be. */
    static String text(Path file) throws IOException {
        return switch (ExportFormat.of(file).orElseThrow()) {
            case PDF -> pdf(file);
            case WORKBOOK -> workbook(file);
            case CALENDAR -> Files.readString(file).replace("\r\n ", "");
            default -> Files.readString(file);
        };
    }

    private static String pdf(Path file) throws IOException {
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            return new PDFTextStripper().getText(document);
        }
    }

    private static String workbook(Path file) throws IOException {
        StringBuilder parts = new StringBuilder();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                parts.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return Pattern.compile("&#x(\\p{XDigit}+);").matcher(parts)
                .replaceAll(match -> Character.toString(Integer.parseInt(match.group(1), 16)));
    }
}
