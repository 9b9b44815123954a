package org.respite.io.internal.xmi;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.TextFile;
import org.respite.io.internal.text.Words;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads one native file: checks its kind and version, migrates it if it is old, and loads it. */
public final class XmiReader {

    private final Path file;
    private final List<Migration> migrations;
    private final LoadingResource resource;

    public XmiReader(Path file) {
        this(file, Migration.ALL);
    }

    XmiReader(Path file, List<Migration> migrations) {
        this(file, migrations, Census.toEdit());
    }

    private XmiReader(Path file, List<Migration> migrations, Census census) {
        resource = new LoadingResource(census);
        this.file = file;
        this.migrations = migrations;
    }

    /** A reader that stops at the stated limits, which a file that is only opened for editing may pass. */
    public static XmiReader withinLimits(Path file) {
        return new XmiReader(file, Migration.ALL, Census.toUse());
    }

    public <T extends EObject> T read(Class<T> type) throws InputException {
        // A text editor may save in another encoding and leave the declaration as it was, so the bytes decide.
        TextFile text = TextFile.of(file, ImportOptions.defaults(), new Notes());
        try {
            String namespace = rootNamespace(text);
            Format format = formatOf(namespace, type);
            int version = Format.versionOf(namespace);
            if (version == format.version()) {
                try (Reader reader = text.open()) {
                    resource.load(new InputSource(reader), Map.of());
                }
            } else {
                resource.load(new InputSource(migrated(text, format, version)), Map.of());
            }
            if (resource.getContents().size() != 1 || resource.getContents().get(0).eClass() != format.root()) {
                throw damaged(0, "it does not hold " + format.description());
            }
            return type.cast(resource.getContents().remove(0));
        } catch (LoadingResource.Refusal e) {
            throw e.fault.at(file, e.line);
        } catch (SAXException e) {
            throw malformed(e);
        } catch (IOException e) {
            throw e.getCause() instanceof SAXException cause ? malformed(cause) : InputException.unreadable(file, e);
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IllegalStateException("The JDK's XML support is unusable", e);
        }
    }

    /** The line of a placement that was read; 0 for any other object. */
    public int lineOf(EObject placement) {
        return resource.placementLines().getOrDefault(placement, 0);
    }

    private Format formatOf(String namespace, Class<?> type) throws InputException {
        String wanted = Format.ofType(type).description();
        Format format = Format.ofNamespace(namespace).orElseThrow(() -> new InputException(file, 0,
                "This is XML, but not a Respite file.", "Choose " + wanted + " that Respite saved."));
        if (!type.isAssignableFrom(format.root().getInstanceClass())) {
            throw new InputException(file, 0, "This is " + format.description() + ", not " + wanted + ".",
                    "Choose another file.");
        }
        if (Format.versionOf(namespace) > format.version()) {
            throw new InputException(file, 0, "It was saved by a newer version of Respite (format "
                    + Format.versionOf(namespace) + "; this version reads up to " + format.version() + ").",
                    "Update Respite to open it.");
        }
        return format;
    }

    private InputStream migrated(TextFile text, Format format, int from)
            throws InputException, IOException, SAXException, ParserConfigurationException, TransformerException {
        Document document;
        try (Reader reader = text.open()) {
            document = SafeXml.builder().parse(new InputSource(reader));
        }
        Element root = document.getDocumentElement();
        for (int version = from; version < format.version(); version++) {
            step(format, version).change().accept(root);
        }
        int colon = root.getTagName().indexOf(':');
        root.setAttribute(colon < 0 ? "xmlns" : "xmlns:" + root.getTagName().substring(0, colon), format.namespace());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        TransformerFactory.newDefaultInstance().newTransformer()
                .transform(new DOMSource(document), new StreamResult(bytes));
        return new ByteArrayInputStream(bytes.toByteArray());
    }

    private Migration step(Format format, int version) throws InputException {
        return migrations.stream().filter(step -> step.format() == format && step.fromVersion() == version).findFirst()
                .orElseThrow(() -> damaged(0, "no version of Respite wrote format " + version));
    }

    private static String rootNamespace(TextFile text) throws IOException, SAXException, ParserConfigurationException {
        try (Reader reader = text.open()) {
            SafeXml.parser(true).parse(new InputSource(reader), new RootFinder());
            return "";
        } catch (RootFound root) {
            return root.getMessage();
        }
    }

    private InputException malformed(SAXException error) {
        String message = Words.code(String.valueOf(error.getMessage()));
        return damaged(error instanceof SAXParseException place ? Math.max(0, place.getLineNumber()) : 0,
                message.contains("DOCTYPE") ? "it has a DOCTYPE, which Respite neither writes nor reads"
                        : "it is cut short, or is not XML. " + message);
    }

    private InputException damaged(int line, String cause) {
        return new InputException(file, line, "The file is damaged: " + cause, LoadingResource.REPAIR);
    }

    /** SAX can only be stopped by an exception. */
    private static final class RootFound extends SAXException {
        RootFound(String namespace) {
            super(namespace);
        }
    }

    @NonNullByDefault({})
    private static final class RootFinder extends DefaultHandler {
        @Override
        public void startElement(String namespace, String localName, String name, Attributes attributes)
                throws RootFound {
            throw new RootFound(namespace);
        }
    }
}
