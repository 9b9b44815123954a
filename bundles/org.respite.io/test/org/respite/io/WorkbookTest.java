package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipFile;

import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.model.problem.Problem;

@NonNullByDefault({})
class WorkbookTest extends FileFixture {

    @Test
    void sheetsAndTypedCellsGiveTheCleanResult() throws Exception {
        Path file = workbook("session.xlsx", book -> {
            sheet(book, "Read me", "Prepared by the registry");
            Worksheet enrolments = sheet(book, "Enrollments", "Summer 2027\n\nStudent ID,Course Code");
            enrolments.value(3, 0, 202700001234L);
            enrolments.value(3, 1, 123);
            enrolments.style(3, 1).format("00000").set();
            enrolments.value(4, 0, 202700001234.0);
            enrolments.value(4, 1, "1E5");
            Worksheet exams = sheet(book, "Exams", "exam,title,duration\n00123,=1+1\n1E5,<b>日本語");
            exams.value(1, 2, 1.5 / 24);
            exams.style(1, 2).format("[h]:mm").set();
            exams.value(2, 2, 120);
            Worksheet slots = sheet(book, "Slots", "date,start,minutes");
            slots.value(1, 0, LocalDate.of(2027, 4, 3));
            slots.style(1, 0).format("dd/mm/yyyy").set();
            slots.value(1, 1, 0.5624999999);
            slots.style(1, 1).format("h:mm AM/PM").set();
            slots.value(1, 2, 180);
            slots.style(1, 2).format("0 \"min days\"").set();
            sheet(book, "Rooms", "room,seats\nHall,100");
            sheet(book, "Rules", "rule,exams,value\nonly-rooms,1E5,Hall");
        });
        Problem problem = read(file);
        assertEquals("202700001234=00123+1E5", students(problem));
        assertEquals("00123|=1+1|90|; 1E5|<b>日本語|120|", exams(problem));
        assertEquals("2027-04-03 13:30 180", slots(problem));
        assertEquals("only-rooms 1E5 Hall", rules(problem));
    }

    @Test
    void datesOfAWorkbookThatCountsFrom1904() throws Exception {
        Path file = workbook("mac.xlsx", book -> {
            sheet(book, "enrolments", "student,exam\n1,A");
            Worksheet slots = sheet(book, "slots", "date,start,minutes\n,9:00,60");
            slots.value(1, 0, 366);
            slots.style(1, 0).format("d-mmm-yy").set();
        });
        Path changed = rewrite(file, xml -> xml.replace("date1904=\"false\"", "date1904=\"true\""));
        assertEquals("1905-01-01 09:00 60", slots(read(changed)));
    }

    @Test
    void severalSheetsOfEnrolmentsAreNotGuessedBetween() throws Exception {
        Path file = workbook("faculties.xlsx", book -> {
            sheet(book, "Arts", "student,exam\n1,A");
            sheet(book, "Science", "exam,student\nB,1");
            sheet(book, "Old", "student,exam\n9,Z").setVisibilityState(VisibilityState.HIDDEN);
        });
        assertRefused(() -> read(file), 0, "Arts, Science", "--sheet");
        ImportResult both = ProblemFiles.read(file, DEFAULTS.withSheets(List.of("arts", "Science")), null);
        assertEquals("1=A+B", students(both.problem()));
        assertMentions(both.report().warnings(), "hidden sheet \"Old\"");
        assertEquals(List.of("Science"), SourcePreview.of(file, DEFAULTS, null).similarSheets());
    }

    @Test
    void anErrorNamesTheSheetAndRow() throws Exception {
        Path file = workbook("a.xlsx", book -> {
            sheet(book, "Sheet1", "student,exam\n1,A");
            sheet(book, "rooms", "room,seats\n\nHall,lots");
        });
        assertRefused(() -> read(file), 3, "a.xlsx", "Sheet rooms", "\"lots\"");
    }

    @Test
    void aFormulaThatCannotBeWorkedOutIsNotTakenForACodeInSilence() throws Exception {
        Path file = workbook("a.xlsx", book -> sheet(book, "Sheet1", "student,exam\n1").formula(1, 1, "Codes"));
        assertMentions(ProblemFiles.read(file, DEFAULTS, null).report().warnings(), "never calculated");
    }

    @Test
    void theContentDecidesOverTheName() throws Exception {
        assertEquals("1=A", students(read(workbook("a.csv", book -> sheet(book, "Sheet1", "student,exam\n1,A")))));
        assertEquals("1=A", students(read(write("b.xls", "student\texam\n1\tA\n"))));
    }

    @Test
    void anOverCompressedWorkbookIsRefusedEvenIfItUnderstatesItsSize() throws Exception {
        Path file = rewrite(simple(), xml -> xml.replace("<sheetData>", "<sheetData>" + " ".repeat(20 << 20)));
        assertRefused(() -> read(file), 0, "100 times its size");
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < bytes.limit() - 28; at++) {
            if (bytes.getInt(at) == ZipFile.CENSIG) {
                bytes.putInt(at + ZipFile.CENLEN, 100);
            }
        }
        Files.write(file, bytes.array());
        assertRefused(() -> read(file), 0, "100 times its size");
    }

    @Test
    void anExternalEntityIsNotRead() throws Exception {
        String doctype = "<!DOCTYPE sst [<!ENTITY e SYSTEM \"" + write("other.txt", "ELSEWHERE").toUri() + "\">]><sst";
        Path file = rewrite(simple(), xml -> xml.replace("<sst", doctype).replace(">A<", ">&e;<"));
        assertRefused(() -> read(file), 0, "damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"r=\"ZZZZZZ2\"", " r='ZZZZ2'"})
    void aCellFarOutsideTheGridIsRefused(String address) throws Exception {
        Path file = rewrite(simple(), xml -> xml.replace("r=\"B2\"", address));
        assertRefused(() -> read(file), 0, "damaged");
    }

    @Test
    void aWorkbookThatIsCutShortIsRefused() throws Exception {
        Path file = simple();
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 900));
        assertRefused(() -> read(file), 0, "damaged");
    }

    private Path simple() throws IOException {
        return workbook("simple.xlsx", book -> sheet(book, "Sheet1", "student,exam\n1,A"));
    }
}
