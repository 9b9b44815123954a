package org.respite.rcp.internal.help;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;

import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** The pages that the build made from docs/, each a list of XHTML blocks. */
final class Manual {
    static final String FOLDER = "/manual/";

    /** A heading, with all the words from it to the next. Level 1 is a page's title. */
    record Section(Address address, int level, String title, String words) {
        boolean mentions(String sought) {
            return Stream.of(sought.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(words::contains);
        }
    }

    private final Map<String, Element> pages = new LinkedHashMap<>();
    private final List<Section> sections = new ArrayList<>();

    Manual(InputStream xml) throws IOException {
        try {
            for (Element page : elements(DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(xml)
                    .getDocumentElement())) {
                pages.put(page.getAttribute("name"), page);
                index(page);
            }
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException("The manual is damaged. Install Respite again.", e);
        }
    }

    static Manual bundled() throws IOException {
        try (InputStream xml = Manual.class.getResourceAsStream(FOLDER + "manual.xml")) {
            if (xml == null) {
                throw new IOException("This copy of Respite was built without its manual. The same pages are in the "
                        + "docs folder of its sources.");
            }
            return new Manual(xml);
        }
    }

    List<Section> sections() {
        return sections;
    }

    Optional<Section> section(Address address) {
        return sections.stream().filter(section -> section.address().page().equals(address.page())
                && (address.anchor().isEmpty() || section.address().equals(address))).findFirst();
    }

    Element page(Section section) {
        return pages.get(section.address().page());
    }

    static List<Node> children(Node parent) {
        return IntStream.range(0, parent.getChildNodes().getLength()).mapToObj(parent.getChildNodes()::item).toList();
    }

    static List<Element> elements(Node parent) {
        return children(parent).stream().filter(Element.class::isInstance).map(Element.class::cast).toList();
    }

    /** 0 for a block that is no heading. */
    static int level(Element block) {
        return block.getTagName().matches("h\\d") ? block.getTagName().charAt(1) - '0' : 0;
    }

    private void index(Element page) {
        for (Element heading : elements(page)) {
            if (level(heading) > 0) {
                StringBuilder words = new StringBuilder(heading.getTextContent());
                for (Node next = heading.getNextSibling();
                        next != null && !(next instanceof Element block && level(block) > 0);
                        next = next.getNextSibling()) {
                    words.append(next.getTextContent());
                }
                sections.add(new Section(new Address(page.getAttribute("name"), heading.getAttribute("id")),
                        level(heading), heading.getTextContent(), words.toString().toLowerCase(Locale.ROOT)));
            }
        }
    }
}
