package org.respite.io.internal.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

import org.eclipse.jdt.annotation.Nullable;

import com.fasterxml.aalto.stax.InputFactoryImpl;

/** A cursor over a part of a workbook. Names are local, so Strict and Transitional files read alike. */
final class Xml implements Closeable {

    private static final int LONGEST_TEXT = 1 << 20;
    private static final int DEEPEST = 200;

    private final InputStream in;
    private final XMLStreamReader reader;
    private int depth;

    Xml(InputStream in) throws IOException {
        this.in = in;
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            reader = factory.createXMLStreamReader(in);
        } catch (XMLStreamException e) {
            in.close();
            throw new IOException(e);
        }
    }

    /** How many elements are open, with the one just started. */
    int depth() {
        return depth;
    }

    /** Moves to the next element at any depth within the one that is open at a depth, or past that one's end. */
    boolean nextWithin(int parent) throws IOException {
        return advance(parent, null);
    }

    /** As {@link #nextWithin}, keeping the text that is passed. */
    boolean advance(int parent, @Nullable StringBuilder text) throws IOException {
        try {
            while (depth >= parent && reader.hasNext()) {
                int event = reader.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    if (++depth > DEEPEST) {
                        throw new IOException("The elements are nested too deeply");
                    }
                    return true;
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                } else if (event == XMLStreamConstants.DTD) {
                    throw new IOException("A workbook has no document type");
                } else if (text != null && (event == XMLStreamConstants.CHARACTERS
                        || event == XMLStreamConstants.CDATA)) {
                    checkLength(text.append(reader.getText()));
                }
            }
            return false;
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    static void checkLength(CharSequence text) throws IOException {
        if (text.length() > LONGEST_TEXT) {
            throw new IOException("A cell is longer than any spreadsheet allows");
        }
    }

    String name() {
        return reader.getLocalName();
    }

    /** The text of the element just started, which is then over. */
    String text() throws IOException {
        StringBuilder text = new StringBuilder();
        int element = depth;
        while (advance(element, text)) {
            skip();
        }
        return text.toString();
    }

    /** Moves past the end of the element just started. */
    void skip() throws IOException {
        int element = depth;
        boolean inside = true;
        while (inside) {
            inside = nextWithin(element);
        }
    }

    /** Empty when there is none. */
    String attribute(String name) {
        for (int at = 0; at < reader.getAttributeCount(); at++) {
            if (reader.getAttributeLocalName(at).equals(name)) {
                return reader.getAttributeValue(at);
            }
        }
        return "";
    }

    int number(String attribute, int otherwise) {
        String text = attribute(attribute);
        return text.isEmpty() ? otherwise : Integer.parseInt(text.strip());
    }

    boolean flag(String attribute) {
        String text = attribute(attribute);
        return text.equals("1") || text.equals("true");
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
