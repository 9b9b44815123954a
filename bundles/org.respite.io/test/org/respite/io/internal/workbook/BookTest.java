package org.respite.io.internal.workbook;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.stream.IntStream;

import org.dhatim.fastexcel.Worksheet;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.io.FileFixture;
import org.respite.io.InputException;
import org.respite.io.internal.text.Progress;

/**
 * XlsxWriter wrote looks.xlsx, with 0 for the result of each formula. LibreOffice calculated it and saved the other
 * two, so they judge our formulas, and the .ods, which stores the text of each cell, judges our formats.
 */
@NonNullByDefault({})
class BookTest extends FileFixture {

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void cellsReadAsTheyAreShown(String format) throws Exception {
        List<Book.ShownRow> rows = rows(sample("workbooks/looks." + format), 0);
        assertEquals(List.of("what|cell", "two places|18.10", "three places|18.100", "prefix|S000123", "zeros|00123",
                "dash|12-345", "percent|25%", "hours|1.5 h", "signs|A07", "long|202700001234",
                "exponent|202700001234", "thousands|12345", "accounting|1200", "nil|0", "count|40", "rounded|2",
                "noise|0.3", "date|2027-05-10", "moment|2027-05-10 09:30", "time|14:00", "length|26:30", "truth|TRUE",
                "text|T123", "lines|a\nb  c", "rich|MATH101", "product|180", "joined|two places!", "lookup|50",
                "choice|none", "sum|170"), text(rows));
        assertEquals(List.of("rounded|2"), text(rows.stream().filter(row -> !row.doubts().isEmpty()).toList()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void mergesFillCellsButRepeatNoRowColumnOrTitle(String format) throws Exception {
        assertEquals(List.of("Rooms", "room|seats|closed||note", "Hall|100|1", "Gym|50|1", "Lab|20", "Tall|5",
                "Loft|Loft|2"), text(rows(sample("workbooks/looks." + format), 1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void whatIsHiddenIsKnown(String format) throws Exception {
        Path file = sample("workbooks/looks." + format);
        assertEquals(List.of("Lab|20"), text(rows(file, 1).stream().filter(Book.ShownRow::hidden).toList()));
        try (Book book = open(file)) {
            book.read(1, cells -> false, row -> false);
            assertEquals(List.of("Looks", "Merged", "Old"), book.names());
            assertEquals(List.of(2), IntStream.range(0, 3).filter(book::isHidden).boxed().toList());
            assertEquals(List.of(4), IntStream.range(0, 9).filter(at -> book.isColumnHidden(1, at)).boxed().toList());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <c t="d"><v>2027-05-10T00:00:00Z</v></c>                                    | 2027-05-10
            <c t="d"><v>2027-05-10T09:29:59.999</v></c>                                 | 2027-05-10 09:30
            <c t="d"><v>1899-12-30T14:00:00</v></c>                                     | 14:00
            <c t="d"><v>14:00:00.000</v></c>                                            | 14:00
            <c t="d"><v>PT1H30M</v></c>                                                 | 01:30
            <c><v>12345678901234567890</v></c>                                          | 12345678901234567890
            <c t="inlineStr"><is><r><t>東</t></r><t>京</t><rPh><t>トウ</t></rPh></is></c> | 東京
            <c t="str"><f>X</f><v>a_x0026_b</v></c>                                     | a&b
            <c><f>GCD(4,6)+Unknown</f></c>                                              | =GCD(4,6)+Unknown
            <c><f>A1</f></c>                                                            | =A1
            <c><f>GCD(4,6)</f></c>                                                      | 2
            """)
    void rarerSpellingsOfACell(String cell, String expected) throws Exception {
        assertEquals(List.of(expected), text(rows(withRows("<row>" + cell + "</row>"), 0)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "E"0000                | E0123
            "2024"0000             | 20240123
            0"d"                   | 123d
            [$-409]0000            | 0123
            "AB"General            | AB123
            "S"@                   | S123
            [>=100]"L"000;"S"00    | L123
            [Color10]000-00        | 001-23
            ;;;                    | 123
            [Unknown]0.00          | 123
            """)
    void formatsThatMakeACodeOfANumber(String format, String expected) throws Exception {
        Path file = workbook("a.xlsx", book -> {
            Worksheet sheet = book.newWorksheet("Sheet1");
            sheet.value(0, 0, 123);
            sheet.style(0, 0).format("0000000").set();
        });
        String escaped = format.replace("\"", "&quot;");
        assertEquals(List.of(expected), text(rows(rewrite(file, xml -> xml.replace("\"0000000\"",
                '"' + escaped + '"')), 0)));
    }

    @Test
    void aFormulaFilledDownFollowsItsRow() throws Exception {
        assertEquals(List.of("2|4", "3|6"), text(rows(withRows("""
                <row><c><v>2</v></c><c><f t="shared" si="0" ref="B1:B2">A1*$A$1</f></c></row>
                <row><c><v>3</v></c><c><f t="shared" si="0"/></c></row>"""), 0)));
    }

    @Test
    void aSmallFileThatRepeatsACellWithoutEndIsRefused() throws Exception {
        Path file = rewrite(sample("workbooks/looks.ods"), xml -> xml.replaceFirst("<table:table-row", """
                <table:table-row table:number-rows-repeated="9999999"><table:table-cell \
                table:number-columns-repeated="16000"><text:p>x</text:p></table:table-cell></table:table-row>$0"""));
        assertRefused(() -> open(file), 0, "more than Respite can keep");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void aFileThatIsCutShortIsRefused(String format) throws Exception {
        Path file = sample("workbooks/looks." + format);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 3000));
        assertRefused(() -> open(file), 0, "damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void aDamagedFileIsReadOrRefusedAndNothingElse(String format) throws Exception {
        Path file = sample("workbooks/looks." + format);
        byte[] whole = Files.readAllBytes(file);
        int refused = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            byte[] bytes = whole.clone();
            random.ints(4, 0, bytes.length).forEach(at -> bytes[at] ^= 0xFF);
            try {
                rows(Files.write(file, bytes), 0);
            } catch (InputException e) {
                refused++;
            }
        }
        assertTrue(refused > 0);
    }

    private Path withRows(String rows) throws IOException {
        return rewrite(workbook("a.xlsx", book -> sheet(book, "Sheet1", "x")),
                xml -> xml.replaceFirst("(?s)<row.*</row>", Matcher.quoteReplacement(rows)));
    }

    private static Book open(Path file) throws InputException {
        return file.toString().endsWith(".xls") ? Book.ofXls(file, Progress.unseen())
                : Book.ofZip(file, Progress.unseen());
    }

    private static List<Book.ShownRow> rows(Path file, int sheet) throws InputException, IOException {
        List<Book.ShownRow> rows = new ArrayList<>();
        try (Book book = open(file)) {
            book.read(sheet, cells -> false, rows::add);
        }
        return rows;
    }

    private static List<String> text(List<Book.ShownRow> rows) {
        return rows.stream().map(row -> String.join("|", row.cells()).replaceFirst("\\|+$", ""))
                .filter(row -> !row.isEmpty()).toList();
    }
}
