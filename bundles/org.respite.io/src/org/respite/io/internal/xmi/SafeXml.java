package org.respite.io.internal.xmi;

import java.util.List;

import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;

import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The JDK's parsers, set to refuse a DOCTYPE. With none there are no entities, external or expanding. */
final class SafeXml {

    private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
    /** Lifted, since all that is left for them to count is escaped characters, and Java 24 allows only 100,000. */
    private static final List<String> ENTITY_LIMITS = List.of("jdk.xml.maxGeneralEntitySizeLimit",
            "jdk.xml.totalEntitySizeLimit");

    private SafeXml() {
    }

    static SAXParser parser(boolean namespaces) throws ParserConfigurationException, SAXException {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setNamespaceAware(namespaces);
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        factory.setFeature(NO_DOCTYPE, true);
        SAXParser parser = factory.newSAXParser();
        for (String limit : ENTITY_LIMITS) {
            parser.setProperty(limit, "0");
        }
        return parser;
    }

    static DocumentBuilder builder() throws ParserConfigurationException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        factory.setFeature(NO_DOCTYPE, true);
        ENTITY_LIMITS.forEach(limit -> factory.setAttribute(limit, "0"));
        DocumentBuilder builder = factory.newDocumentBuilder();
        // Without a handler the parser prints each error before throwing it.
        builder.setErrorHandler(new DefaultHandler());
        return builder;
    }
}
