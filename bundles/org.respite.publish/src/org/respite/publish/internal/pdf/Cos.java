package org.respite.publish.internal.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;

import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Shorthand for PDF's own objects. */
final class Cos {

    private Cos() {
    }

    /** Keys and values in turn. A value is an object, a number, a truth value, or a String for a name. */
    static COSDictionary dictionary(Object... entries) {
        return fill(new COSDictionary(), entries);
    }

    static COSArray array(Object... items) {
        COSArray array = new COSArray();
        Stream.of(items).map(Cos::object).forEach(array::add);
        return array;
    }

    /** @param deflated from {@link #deflate} */
    static COSStream stream(PDDocument document, byte[] deflated, Object... entries) throws IOException {
        COSStream stream = fill(document.getDocument().createCOSStream(), entries);
        try (OutputStream out = stream.createRawOutputStream()) {
            out.write(deflated);
        }
        return fill(stream, "Filter", "FlateDecode");
    }

    static COSStream stream(PDDocument document, CharSequence text) throws IOException {
        return stream(document, deflate(text.toString().getBytes(StandardCharsets.US_ASCII)));
    }

    static byte[] deflate(byte[] bytes) throws IOException {
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(deflated)) {
            out.write(bytes);
        }
        return deflated.toByteArray();
    }

    static <T extends COSDictionary> T fill(T dictionary, Object... entries) {
        for (int index = 0; index < entries.length; index += 2) {
            dictionary.setItem((String) entries[index], object(entries[index + 1]));
        }
        return dictionary;
    }

    private static COSBase object(Object value) {
        if (value instanceof String name) {
            return COSName.getPDFName(name);
        }
        if (value instanceof Boolean truth) {
            return COSBoolean.getBoolean(truth);
        }
        return value instanceof Integer whole ? COSInteger.get(whole) : (COSBase) value;
    }
}
