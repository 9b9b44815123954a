package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.TextFile;

/** A few names among many codes are all that there is to go by. */
@NonNullByDefault({})
class CodePagesTest extends FileFixture {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1252 | Zoë
            windows-1252 | Müller;Größe;Prüfung
            windows-1252 | Hélène;Français;Économie
            windows-1252 | Muñoz;Matemáticas;Física
            windows-1252 | Conceição;João;Álgebra
            windows-1252 | Søren;Åse;Næss
            windows-1252 | Niccolò;Università
            windows-1252 | O’Brien;Maths – paper 1
            windows-1252 | José;Müller;François;Søren;Muñoz
            windows-1252 | Hämäläinen;Pääkkönen
            windows-1250 | Wiśniewski;Język;Łukasz
            windows-1250 | Dvořák;Čeština;Němec
            windows-1250 | Győző;Szűcs;Művészet
            ISO-8859-2   | Wiśniewski;Dąbrowski;Łukasz
            windows-1254 | Yılmaz;Şahin;Türkçe;Doğan
            windows-1254 | Öğrenci;İktisat
            windows-1257 | Kazlauskienė;Šarūnas;Žemaitė
            windows-1251 | Физика
            windows-1251 | Иванов;Математика;История
            windows-1251 | ИВАНОВ;МАТЕМАТИКА;ИСТОРИЯ РОССИИ
            windows-1251 | Українська мова;Хімія
            KOI8-R       | Иванов;Математика;История
            IBM866       | Иванов;Математика;История
            windows-1253 | Μαθηματικά;Φυσική;Ιστορία
            windows-1255 | מתמטיקה;פיזיקה;היסטוריה של עם ישראל
            windows-1256 | الرياضيات;الفيزياء;محمد علي
            GBK          | 高等数学;大学英语A;张伟
            GBK          | 俄语;Русский язык;张婷;刘鑫
            Big5         | 高等數學;大學英語;張偉
            Shift_JIS    | 線形代数;英語コミュニケーション;田中
            EUC-JP       | 線形代数;英語コミュニケーション;田中
            EUC-KR       | 미적분학;대학영어;김민수
            TIS-620      | คณิตศาสตร์;ฟิสิกส์;ภาษาอังกฤษ
            """)
    void aCodePageIsToldFromAFewWordsAndOneIsShown(String charset, String words) throws Exception {
        String text = "student,exam,title\n" + "s1,MATH101,\n".repeat(500)
                + Stream.of(words.split(";")).map(word -> "s2,X1," + word + "\n").collect(Collectors.joining());
        Notes notes = new Notes();
        TextFile file = TextFile.of(Files.write(folder.resolve("a.csv"), text.getBytes(charset)), DEFAULTS, notes);
        try (BufferedReader reader = file.open()) {
            assertEquals(text.lines().skip(501).toList(), reader.lines().skip(501).toList());
        }
        assertMentions(notes.toReport().warnings(), '"' + words.split("[; ]")[0] + "\" on line 502 looks wrong");
    }

    @Test
    void aStrayByteDoesNotTurnUtf8IntoACodePage() throws Exception {
        Path file = write("a.csv", "student,exam\ns1,Théâtre français ");
        Files.write(file, new byte[] {(byte) 0xE9, '\n'}, StandardOpenOption.APPEND);
        assertRefused(() -> read(file), 2, "mixture");
    }

    @ParameterizedTest
    @CsvSource({"a.csv,as CSV", "a.fll,export it again as text"})
    void aBinaryFileGetsAdviceThatSuitsItsKind(String name, String advice) throws Exception {
        Path file = write(name, "ELF\0\0 and more than a few bytes that are text");
        assertRefused(() -> TextFiles.readString(file), 0, advice);
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,Физика", "windows-1252,Café", "GBK,高等数学"})
    void aMixtureWithUtf8IsRefused(String charset, String word) throws Exception {
        Path file = write("a.csv", "student,exam\ns1," + word + "\n");
        Files.write(file, ("s2," + word + "\n").getBytes(charset), StandardOpenOption.APPEND);
        assertRefused(() -> read(file), 3, "mixture");
    }
}
