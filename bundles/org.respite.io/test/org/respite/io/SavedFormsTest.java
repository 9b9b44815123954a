package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** However a table was saved, it gives the same problem as the clean one. */
@NonNullByDefault({})
class SavedFormsTest extends FileFixture {

    private static final String CLEAN = "student,exam\nZoë,CAFÉ 1\nZoë,00123\ns2,00123\ns2,1E5\n";
    private static final String EXPECTED = "Zoë=CAFÉ 1+00123 s2=00123+1E5";

    static Stream<String> forms() {
        return Stream.of(CLEAN, CLEAN.replace("\n", "\r\n"), CLEAN.replace('\n', '\r'), CLEAN.strip(),
                CLEAN.replace(',', ';'), CLEAN.replace(',', '\t'), CLEAN.replace(',', '|'),
                "sep=;\n" + CLEAN.replace(',', ';'), "\uFEFF\"sep=^\"\r\n" + CLEAN.replace(',', '^'),
                "Enrolments, summer 2027\nPrinted: 4 May,by,Registry\n\n" + CLEAN, "Exams,\n,\n" + CLEAN,
                "Student list, by exam\n" + CLEAN.replace(',', ';'),
                CLEAN.replace("\n", "\n\n,\n  \n"), CLEAN.replace(",", " , ").replace("\n", "\u00A0\n "),
                CLEAN.replace("CAFÉ 1", "CAFE\u0301  1"), CLEAN.replace("student,exam", "STUDENT,Exam"),
                CLEAN.replaceAll("[^,\n]+", "\"$0\""), CLEAN.replaceAll("[^,\n]+", " \"$0\" "),
                CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace(',', '\t'),
                CLEAN.replaceAll("(?m)^(.+),(.+)$", "\"$1\"\t\t\"$2\""),
                CLEAN.replace("00123", "=\"00123\""), CLEAN.replace("\n", ",,\n"), CLEAN.replaceAll("(?m)^(?=.)", ","),
                CLEAN.replaceAll("(?m)^(.+),(.+)$", "$2,$1"), CLEAN.replace("s2,1E5", "student,exam\ns2,1E5"),
                CLEAN.replace("exam\n", "exam\n-------,----\n"),
                "ï»¿" + CLEAN, CLEAN + "Total,4\n", CLEAN + "4 rows selected\n", CLEAN + "\u001A");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void givesTheCleanResult(String text) throws Exception {
        assertEquals(EXPECTED, students(importText(text).problem()));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "UTF-32LE,true"})
    void unicodeNeedsNoOption(String charset, boolean marked) throws Exception {
        Path file = Files.write(folder.resolve("a.csv"), ((marked ? "\uFEFF" : "") + CLEAN).getBytes(charset));
        ImportResult result = ProblemFiles.read(file, DEFAULTS, null);
        assertEquals(EXPECTED, students(result.problem()));
        assertEquals(List.of(), result.report().warnings());
    }

    @Test
    void windowsTextIsReadAndSaidToBeAGuess() throws Exception {
        Path file = Files.write(folder.resolve("a.csv"), CLEAN.getBytes("windows-1252"));
        ImportResult result = ProblemFiles.read(file, DEFAULTS, null);
        assertEquals(EXPECTED, students(result.problem()));
        assertMentions(result.report().warnings(), "\"Zoë\" on line 2 looks wrong, choose its encoding (--encoding)");
    }

    @Test
    void anotherCodePageIsChosenByOption() throws Exception {
        Path file = Files.write(folder.resolve("a.csv"), "student,exam\ns1,Физика\n".getBytes("windows-1251"));
        assertEquals("s1=Физика", students(
                ProblemFiles.read(file, DEFAULTS.withEncoding(Charset.forName("windows-1251")), null).problem()));
        assertRefused(() -> ProblemFiles.read(file, DEFAULTS.withEncoding(StandardCharsets.UTF_8), null), 2, "UTF-8");
    }

    @Test
    void mixedEncodingsDoNotSplitACodeInTwo() throws Exception {
        Path file = write("a.csv", CLEAN);
        Files.write(file, "s3,CAFÉ 1\n".getBytes("windows-1252"), StandardOpenOption.APPEND);
        assertRefused(() -> read(file), 6, "mixture");
    }

    @Test
    void anUnclosedQuotationMarkDoesNotSwallowTheRest() {
        assertRefused(() -> importText("student,exam\ns1,A\ns2,\"B\ns3,C\n"), 3, "quotation mark");
    }

    @Test
    void twoStrayQuotationMarksDoNotSwallowTheRowsBetween() {
        assertRefused(() -> importText("student,exam\ns1,\"A\ns2,B\ns3,C\"\ns4,D\n"), 2, "quotation mark");
    }

    @Test
    void linesAreCountedAsAnEditorCountsThem() {
        assertRefused(() -> importText("sep=,\n\nstudent,exam,title\ns1,A,\"two\nlines\"\ns2,#N/A\n"), 6, "#N/A");
    }

    @Test
    void whatIsNoTableIsNamed() throws IOException {
        assertRefused(() -> read(folder.resolve("absent.csv")), 0, "absent.csv", "no such file");
        assertRefused(() -> read(folder), 0, "no tables");
        assertRefused(() -> importText(""), 0, "empty");
        assertRefused(() -> importText("student,exam\n"), 0, "no enrolments");
        assertRefused(() -> importText("<html><table>"), 0, "web page");
        assertRefused(() -> importText("a\0\0\0b\0\0\0\0"), 0, "not a text file");
        Path old = Files.write(folder.resolve("a.xls"), new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 1});
        assertRefused(() -> read(old), 0, "damaged", "save it as .xlsx");
    }

    @Test
    void cancellingStopsTheImport() throws IOException {
        NullProgressMonitor monitor = new NullProgressMonitor();
        monitor.setCanceled(true);
        Path file = write("a.csv", CLEAN);
        assertThrows(OperationCanceledException.class, () -> ProblemFiles.read(file, DEFAULTS, monitor));
    }
}
