package org.respite.publish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

import javax.imageio.ImageIO;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.io.InputException;

class EditionsTest {

    private static final Consumer<Editions> AS_BEFORE = editions -> { };

    private final AwkwardSession awkward = new AwkwardSession();

    @TempDir
    Path folder = Path.of("");

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "html", "xlsx", "ics"})
    void everyFormatForPeopleCarriesTheEditionAndTheRememberedImprint(String extension) throws Exception {
        Path logo = logo(1500, 300);
        publish("first.html", editions -> editions.setImprint(Imprint.NONE.withInstitution("Écoles <i>")
                .withLogo(logo).withNotes("=Bring a pen\r\nNo phones")));
        String text = publish("t." + extension, AS_BEFORE).replace("&lt;", "<").replace("&gt;", ">");
        for (String part : List.of("Edition 1", "Écoles <i>", "=Bring a pen", "No phones")) {
            assertTrue(text.contains(part), part);
        }
        switch (extension) {
            case "pdf" -> assertTrue(Judge.run(folder, "pdfimages", "-list", "t.pdf")
                    .matches("(?s).*image +500 +100 .*"));
            case "html" -> assertTrue(Files.readString(folder.resolve("t.html"))
                    .contains("alt=\"Logo of Écoles &lt;i&gt;\" src=\"data:image/png;base64,"));
            case "xlsx" -> assertTrue(text.contains("IHDR"));
            default -> assertFalse(text.contains("base64"));
        }
    }

    @Test
    void theNumberRisesOnlyWhenAReaderWouldNeedTheNewEdition() throws Exception {
        assertEdition(1, AS_BEFORE);
        awkward.schedule = awkward.schedule.withPin(1, true);
        awkward.problem.setName("Renamed");
        assertEdition(1, AS_BEFORE);
        awkward.schedule = awkward.schedule.with(3, 3, awkward.schedule.seats(3));
        assertEdition(2, AS_BEFORE);
        awkward.schedule = awkward.schedule.with(3, 3, awkward.schedule.seats(2));
        assertEdition(3, AS_BEFORE);
        awkward.problem.getStudents().get(0).getExams().remove(0);
        assertEdition(4, AS_BEFORE);
        assertEdition(5, editions -> editions.setImprint(Imprint.NONE.withNotes("New")));
        assertEdition(1, editions -> editions.setNumber(1));
        assertEdition(1, AS_BEFORE);
        assertFalse(Files.readString(folder.resolve("Ete 2027.editions")).contains(AwkwardSession.STUDENT_PREFIX));
    }

    @Test
    void anUnchangedEditionKeepsItsDate() throws Exception {
        assertEdition(1, AS_BEFORE);
        Path record = folder.resolve("Ete 2027.editions");
        Files.writeString(record, Files.readString(record).replaceFirst("(\"date\": \")[^\"]*", "$12020-02-03"));
        assertTrue(publish("t.html", AS_BEFORE).contains("Edition 1, 3 February 2020"));
    }

    @Test
    void resitsAndOtherFacultiesInTheSameFolderAreOtherSessions() throws Exception {
        assertEdition(7, editions -> editions.setNumber(7));
        awkward.problem.getExams().forEach(exam -> exam.setCode(exam.getCode() + "L"));
        assertEdition(1, AS_BEFORE);
        assertEdition(4, editions -> editions.setNumber(4));
        awkward.problem.getSlots().forEach(slot -> slot.setDate(slot.getDate().plusMonths(5)));
        awkward.problem.setName("Resits");
        assertEdition(1, AS_BEFORE);
        assertEquals(Set.of("Ete 2027.editions", "Ete 2027 2.editions", "Resits.editions", "t.html"),
                Set.of(folder.toFile().list()));
    }

    @Test
    void aGreyLogoKeepsItsShade() throws Exception {
        BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster().setSample(0, 0, 0, 0x40);
        Path logo = folder.resolve("grey.png");
        ImageIO.write(grey, "png", logo.toFile());
        String page = publish("t.html", editions -> editions.setImprint(Imprint.NONE.withLogo(logo)));
        byte[] shown = Base64.getDecoder().decode(page.split("base64,")[1].split("\"")[0]);
        assertEquals(0xFF404040, ImageIO.read(new ByteArrayInputStream(shown)).getRGB(0, 0));
    }

    @Test
    void aBadLogoIsRefusedAndUsesUpNoNumber() throws Exception {
        Path cut = Files.write(folder.resolve("cut.png"), Arrays.copyOf(Files.readAllBytes(logo(90, 90)), 60));
        for (Path bad : List.of(cut, Files.writeString(folder.resolve("a.svg"), "<svg/>"), folder.resolve("gone"))) {
            assertEquals(bad, assertThrows(InputException.class,
                    () -> publish("t.html", editions -> editions.setImprint(Imprint.NONE.withLogo(bad)))).file());
        }
        assertEquals(Set.of("cut.png", "a.svg", "logo.png"), Set.of(folder.toFile().list()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{}", "[1", "null"})
    void aDamagedRecordIsNamedAndKept(String content) throws Exception {
        Path record = Files.writeString(folder.resolve("a.editions"), content);
        assertEquals(record, assertThrows(InputException.class, () -> publish("t.html", AS_BEFORE)).file());
        assertEquals(content, Files.readString(record));
    }

    @Test
    void aRecordThatCannotBeSavedIsAWarning() throws Exception {
        Files.createDirectory(folder.resolve("Ete 2027.editions"));
        assertTrue(awkward.publish(new Audience.Everyone(), folder.resolve("t.ics"), AS_BEFORE).get(0)
                .contains("will not keep their UIDs"));
        assertTrue(Files.exists(folder.resolve("t.ics")));
    }

    private void assertEdition(int number, Consumer<Editions> choices) throws Exception {
        assertEquals(Integer.toString(number), publish("t.html", choices).split("<bdi>Edition ")[1].split(",")[0]);
    }

    private String publish(String name, Consumer<Editions> choices) throws Exception {
        awkward.publish(new Audience.Everyone(), folder.resolve(name), choices);
        return Exported.text(folder.resolve(name));
    }

    private Path logo(int width, int height) throws IOException {
        Path file = folder.resolve("logo.png");
        ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), "png", file.toFile());
        return file;
    }
}
