package org.respite.publish.internal.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureNode;
import org.apache.pdfbox.text.PDFTextStripper;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.respite.publish.Judge;
import org.respite.publish.internal.Edition;
import org.respite.publish.internal.Publication;
import org.respite.publish.internal.Sitting;

class PdfWriterTest {

    private static final Style STYLE = new Style(10, false);

    private final List<String> warnings = new ArrayList<>();
    private String language = "";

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
        try (Fonts fonts = new Fonts(new SystemFonts(null))) {
            assumeTrue(fonts.with('数', false).isPresent(), "No Chinese font is installed");
            assertEquals(2 * STYLE.size(), new Typesetter(fonts).lines("数学", STYLE, 500).get(0).width(), 0.01,
                    "an ideograph is square");
            assertTrue(fonts.missing().isEmpty());
        }
    }

    @Test
    void rightToLeftTextIsWrappedBeforeItIsReversed() throws IOException {
        assertEquals(List.of("12 )\u05D2( \u05D1\u05D0"), leftToRight("\u05D0\u05D1 (\u05D2) 12", 500));
        assertEquals(List.of("\u05D1\u05D0", "\u05D3\u05D2"), leftToRight("\u05D0\u05D1 \u05D2\u05D3", 16));
    }

    /** The forms are Unicode's presentation forms, from right to left, which the shaper does not consult. */
    @ParameterizedTest
    @CsvSource({"کامپیوتر, FB90 FE8E FEE3 FB59 FBFF FEEE FE97 FEAE", "پیشرفته, FB58 FBFF FEB8 FEAE FED3 FE98 FEEA",
        "گچ, FB94 FB7B", "ٹھیک, FB68 FBAD FBFF FB8F", "نہیں, FEE7 FBA9 FBFF FB9F", "کے, FB90 FBAF",
        "بَبب, FE91 FE92 FE90", "سلام, FEB3 FEFC 0645", "ب\u200Cبب, 0628 FE91 FE90"})
    void lettersJoinInArabicPersianAndUrdu(String word, String forms) throws IOException {
        try (Fonts fonts = new Fonts(new SystemFonts(List.of()))) {
            Face face = fonts.with(word.charAt(0), false).orElseThrow();
            List<Line.Piece> shown = new ArrayList<>(new Typesetter(fonts).lines(word, STYLE, 500).get(0).pieces);
            Collections.reverse(shown);
            assertEquals(Stream.of(forms.split(" ")).map(form -> face.glyph(Integer.parseInt(form, 16))).toList(),
                    shown.stream().map(piece -> piece.cluster().glyph()).toList());
            assertTrue(fonts.missing().isEmpty());
        }
    }

    @Test
    void popplerExtractsTheLettersThatWereTyped(@TempDir Path folder) throws Exception {
        List<String> titles = List.of("کامپیوتر پیشرفته", "مقدمة في علوم الحاسوب", "الاقتصاد الإسلامي والآلات",
                "برنامه\u200Cنویسی", "اردو ادب کی تاریخ ہے", "پښتو ژبه", "\u0645\u064F\u062F\u0651\u064E\u0629",
                "מבוא לפיזיקה", "office");
        try (PDDocument document = write(titles, List.of())) {
            document.save(folder.resolve("t.pdf").toFile());
        }
        String text = Judge.run(folder, "pdftotext", "-enc", "UTF-8", "t.pdf", "-");
        titles.forEach(title -> assertTrue(text.contains(title), title + " is not in " + text));
        assertEquals(List.of(), warnings);
    }

    @Test
    void theStructureHasHeadingsAndWholeTablesInReadingOrder(@TempDir Path folder) throws Exception {
        List<String> titles = new ArrayList<>(Collections.nCopies(99, "Paper"));
        titles.add(0, "علوم الحاسوب");
        try (PDDocument document = write(titles, List.of())) {
            assertEquals("en-GB", document.getDocumentCatalog().getLanguage());
            assertTrue(document.getDocumentCatalog().getMarkInfo().isMarked());
            List<PDStructureElement> parts = children(children(document.getDocumentCatalog().getStructureTreeRoot())
                    .get(0));
            assertEquals(List.of("H1", "P", "P", "H2", "Table", "H2", "Table"),
                    parts.stream().map(PDStructureElement::getStructureType).toList());
            List<PDStructureElement> rows = children(parts.get(4));
            assertEquals(101, rows.size(), "one row of headings, although the table runs over pages");
            assertEquals("علوم الحاسوب", children(rows.get(1)).get(2).getActualText());
            document.save(folder.resolve("t.pdf").toFile());
        }
        String read = Judge.run(folder, "pdfinfo", "-struct-text", "t.pdf").replaceAll("\\s+", " ");
        assertTrue(read.contains("TR TH: /Scope /Column \"Time\" TH: /Scope /Column \"Exam\""), read);
        assertTrue(read.contains("TR TD \"09:00\" TD \"E99\" TD \"Paper\" H2 (block) \"Exams by code\""), read);
        assertFalse(read.contains("continued") || read.contains("Page 1"), "what is repeated is passed over");
    }

    @ParameterizedTest
    @CsvSource({"Optics, '',", "Óptica, pt-BR, pt-BR", "کامپیوتر پیشرفته, '', fa", "مقدمة في علوم الحاسوب, '', ar",
        "اردو ادب کی تاریخ ہے, '', ur", "ادب, fa, fa", "Optics, fa,", "Οπτική II, fr, el", "Оптика, '', und-Cyrl",
        "Оптика, uk, uk"})
    void aTitleIsReadInItsOwnLanguageAndTheRestInEnglish(String title, String stated, @Nullable String expected)
            throws IOException {
        language = stated;
        try (PDDocument document = write(List.of(title), List.of())) {
            List<PDStructureElement> parts = children(children(document.getDocumentCatalog().getStructureTreeRoot())
                    .get(0));
            assertEquals(Arrays.asList(null, null, expected), children(children(parts.get(4)).get(1)).stream()
                    .map(PDStructureElement::getLanguage).toList());
        }
    }

    @Test
    void onePrinterCarriesNothingFromOneDocumentToTheNext() throws IOException {
        try (Printer printer = new Printer(List.of())) {
            write(List.of("First"), printer).close();
            try (PDDocument second = write(List.of("Ωmega"), printer)) {
                String text = new PDFTextStripper().getText(second);
                assertTrue(text.contains("Ωmega") && !text.contains("First"), text);
            }
        }
    }

    private static List<PDStructureElement> children(PDStructureNode node) {
        return node.getKids().stream().map(PDStructureElement.class::cast).toList();
    }

    private static List<String> leftToRight(String text, float width) throws IOException {
        try (Fonts fonts = new Fonts(new SystemFonts(List.of()))) {
            return new Typesetter(fonts).lines(text, STYLE, width).stream().map(line -> line.pieces.stream()
                    .map(piece -> piece.cluster().text()).collect(Collectors.joining()).strip()).toList();
        }
    }

    private PDDocument write(List<String> titles, List<File> fonts) throws IOException {
        try (Printer printer = new Printer(fonts)) {
            PDDocument document = write(titles, printer);
            printer.warning().ifPresent(warnings::add);
            return document;
        }
    }

    private PDDocument write(List<String> titles, Printer printer) throws IOException {
        LocalDateTime start = LocalDateTime.of(2027, 5, 10, 9, 0);
        Sitting.When when = new Sitting.When(1, start, start.plusHours(2), "Monday", "Mon", "09:00");
        List<Sitting> sittings = IntStream.range(0, titles.size()).mapToObj(
                index -> new Sitting("E" + index, List.of(), titles.get(index), "", 0, 1, when, List.of(), false))
                .toList();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Edition edition = new Edition(1, start.toLocalDate(), "", Optional.empty(), "", language);
        new PdfWriter(new Publication("Test", Optional.empty(), "", true, edition, ZoneOffset.UTC, sittings))
                .write(printer, out);
        return Loader.loadPDF(out.toByteArray());
    }
}
