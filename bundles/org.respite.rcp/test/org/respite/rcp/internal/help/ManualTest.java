package org.respite.rcp.internal.help;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.respite.rcp.internal.help.Manual.Section;
import org.w3c.dom.Element;

/** Holds the manual that the build has just made to docs/, and the help topics to both it and the workbench. */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("respite.root"));
    private static final Path BUILT = ROOT.resolve("bundles/org.respite.rcp/manual");

    private static Manual manual;

    @BeforeAll
    static void read() throws IOException {
        try (InputStream xml = Files.newInputStream(BUILT.resolve("manual.xml"))) {
            manual = new Manual(xml);
        }
    }

    @Test
    void everyPageOfTheDocsIsInTheContents() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
            assertEquals(List.of(), files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".md")
                    && manual.section(new Address(name, "")).filter(top -> top.level() == 1).isEmpty()).toList());
        }
    }

    @Test
    void everyTopicNamesAPageAndHeadingThatExist() {
        assertFalse(Topics.ALL.isEmpty());
        assertEquals(List.of(), Topics.ALL.values().stream().filter(to -> manual.section(to).isEmpty()).toList());
    }

    @Test
    void everyTopicIsOfAPackageAndClassThatExist() throws IOException {
        List<Path> sources;
        try (Stream<Path> bundles = Files.list(ROOT.resolve("bundles"))) {
            sources = bundles.map(bundle -> bundle.resolve("src/org/respite")).toList();
        }
        for (String key : Topics.ALL.keySet()) {
            String[] parts = key.split("/");
            if (!parts[0].equals(Topics.PLATFORM)) {
                Path area = sources.stream().map(root -> root.resolve(parts[0].equals("rcp") ? "" : "ui")
                        .resolve(parts[0])).filter(Files::exists).findFirst().orElseGet(() -> fail(key));
                try (Stream<Path> files = Files.walk(area)) {
                    assertTrue(files.anyMatch(file -> parts.length == 1 || file.endsWith(parts[1] + ".java")), key);
                }
            }
        }
    }

    @Test
    void noLinkOrPictureIsBroken() {
        assertEquals(List.of(), broken(manual));
    }

    @Test
    void eachKindOfBreakIsFound() throws IOException {
        assertEquals(List.of("a.md: #gone", "a.md: b.md", "a.md: ../gone", "a.md: images/gone.png"), broken(parse("""
                <manual><page name="a.md"><h1 id="a">A</h1><p><a href="#a"/><a href="a.md"/><a href="../LICENSE"/>
                <a href="#gone"/><a href="b.md"/><a href="../gone"/><img src="images/gone.png"/></p></page></manual>
                """)));
    }

    @Test
    void aSearchFindsTheSectionsThatHaveEveryWord() throws IOException {
        Manual small = parse("""
                <manual><page name="a.md"><h1 id="a">Rooms</h1><p>Seats</p>
                <h2 id="b">Closing</h2><p>A <em>room</em> with no seats</p><h2 id="c">Seats</h2></page></manual>
                """);
        assertEquals(List.of("Rooms", "Closing"), small.sections().stream()
                .filter(section -> section.mentions("SEATS room")).map(Section::title).toList());
    }

    @Test
    void aDamagedManualSaysSo() {
        assertTrue(assertThrows(IOException.class, () -> parse("<manual>")).getMessage().contains("damaged"));
    }

    private static Manual parse(String xml) throws IOException {
        return new Manual(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)));
    }

    private static List<String> broken(Manual pages) {
        return pages.sections().stream().filter(section -> section.level() == 1)
                .flatMap(top -> within(pages.page(top)).filter(element -> !leadsSomewhere(pages, top, element))
                        .map(element -> top.address().page() + ": " + element.getAttribute("href")
                                + element.getAttribute("src")))
                .toList();
    }

    private static boolean leadsSomewhere(Manual pages, Section from, Element element) {
        String link = element.getAttribute("href");
        if (element.hasAttribute("src")) {
            return Files.isRegularFile(BUILT.resolve(element.getAttribute("src")));
        }
        if (Address.isInTheSources(link)) {
            return Files.exists(ROOT.resolve("docs").resolve(link.split("#")[0]));
        }
        return link.isEmpty() || Address.isOnTheWeb(link) || pages.section(from.address().resolve(link)).isPresent();
    }

    private static Stream<Element> within(Element parent) {
        return Manual.elements(parent).stream().flatMap(child -> Stream.concat(Stream.of(child), within(child)));
    }
}
