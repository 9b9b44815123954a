package org.respite.publish.internal.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.respite.publish.internal.Publication;
import org.respite.publish.internal.Sitting;
import org.respite.publish.internal.pdf.Typesetter.Style;

class PdfWriterTest {

    private static final Style STYLE = new Style(10, false);

    private final List<String> warnings = new ArrayList<>();

    @Test
    void aLongDayRunsOverPagesWithItsHeadingAndEveryFontEmbedded() throws IOException {
        try (PDDocument document = write(IntStream.range(0, 120).mapToObj(index -> "Paper " + index + ".").toList(),
                List.of())) {
            String text = new PDFTextStripper().getText(document);
            for (int index = 0; index < 120; index++) {
                assertEquals(3, text.split("Paper " + index + "\\.").length, "once by day and once in the index");
            }
            assertTrue(text.contains("Monday (continued)") && text.contains("Page 2 of "));
            for (PDPage page : document.getPages()) {
                for (COSName font : page.getResources().getFontNames()) {
                    assertTrue(page.getResources().getFont(font).isEmbedded());
                }
            }
            assertEquals(List.of(), warnings);
        }
    }

    @Test
    void aCharacterThatNoFontHasIsReportedAndStaysSearchable(@TempDir Path folder) throws IOException {
        File damaged = Files.writeString(folder.resolve("damaged.ttf"), "not a font").toFile();
        try (PDDocument document = write(List.of("数学"), List.of(damaged))) {
            assertTrue(new PDFTextStripper().getText(document).contains("数学"));
            assertEquals(1, warnings.size());
            assertTrue(warnings.get(0).contains("学 数"), warnings.get(0));
        }
    }

    @Test
    void anInstalledFontSuppliesWhatTheBuiltInOneLacks() throws IOException {
        try (PDDocument document = new PDDocument();
                SystemFonts fonts = new SystemFonts(document, null);
                Typesetter typesetter = new Typesetter(document, fonts)) {
            assumeTrue(fonts.faceWith('数').isPresent(), "No Chinese font is installed");
            assertEquals(2 * STYLE.size(), typesetter.width("数学", STYLE), 0.01, "an ideograph is square");
            assertTrue(typesetter.missing().isEmpty());
        }
    }

    @Test
    void rightToLeftTextIsJoinedAndWrappedBeforeItIsReversed() throws IOException {
        try (PDDocument document = new PDDocument();
                Typesetter typesetter = new Typesetter(document, new SystemFonts(document, List.of()))) {
            assertEquals(List.of("12 (\u05D2) \u05D1\u05D0"), typesetter.lines("\u05D0\u05D1 (\u05D2) 12", STYLE, 500));
            assertEquals(List.of("\u05D1\u05D0", "\u05D3\u05D2"),
                    typesetter.lines("\u05D0\u05D1 \u05D2\u05D3", STYLE, 16));
            // Three behs, the first with a vowel: final, medial, the mark, initial.
            assertEquals(List.of("\uFE90\uFE92\u064E\uFE91"), typesetter.lines("\u0628\u064E\u0628\u0628", STYLE, 500));
        }
    }

    private PDDocument write(List<String> titles, List<File> fonts) throws IOException {
        LocalDateTime start = LocalDateTime.of(2027, 5, 10, 9, 0);
        Sitting.When when = new Sitting.When(1, start, start.plusHours(2), "Monday", "Mon", "09:00");
        List<Sitting> sittings = IntStream.range(0, titles.size()).mapToObj(
                index -> new Sitting("E" + index, List.of(), titles.get(index), "", 0, 1, when, List.of(), false))
                .toList();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new PdfWriter(new Publication("Test", Optional.empty(), "", true, 2027, ZoneOffset.UTC, sittings),
                warnings::add, fonts).write(out);
        return Loader.loadPDF(out.toByteArray());
    }
}
