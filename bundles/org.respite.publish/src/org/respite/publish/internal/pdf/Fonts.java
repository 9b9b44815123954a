package org.respite.publish.internal.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

import org.apache.fontbox.ttf.TTFParser;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.respite.publish.internal.Resources;

/** Picks a font for each character: one that ships with Respite if it can, or else one of the computer's. */
final class Fonts implements Closeable {

    private final Map<String, Face> builtIn = new HashMap<>();
    private final SystemFonts fallback;
    private final SortedSet<Integer> missing = new TreeSet<>();

    Fonts(SystemFonts fallback) {
        this.fallback = fallback;
    }

    Face plain(boolean bold) throws IOException {
        return builtIn(bold ? "DejaVuSans-Bold" : "DejaVuSans");
    }

    /** Empty if no font has the character. */
    Optional<Face> with(int codePoint, boolean bold) throws IOException {
        // DejaVu has most Arabic letters but not those of Urdu, and letters join only within one font.
        Face preferred = Shaper.isArabic(codePoint) ? builtIn(bold ? "NotoSansArabic-Bold" : "NotoSansArabic-Regular")
                : plain(bold);
        if (preferred.has(codePoint)) {
            return Optional.of(preferred);
        }
        if (plain(false).has(codePoint)) {
            return Optional.of(plain(false));
        }
        Optional<Face> found = missing.contains(codePoint) ? Optional.empty() : fallback.faceWith(codePoint);
        if (found.isEmpty()) {
            missing.add(codePoint);
        }
        return found;
    }

    /** The characters that no font had. */
    SortedSet<Integer> missing() {
        return missing;
    }

    private Face builtIn(String name) throws IOException {
        Face face = builtIn.get(name);
        if (face == null) {
            try (InputStream in = Resources.open(Fonts.class, "fonts/" + name + ".ttf")) {
                face = new Face(new TTFParser().parse(new RandomAccessReadBuffer(in)));
            }
            builtIn.put(name, face);
        }
        return face;
    }

    @Override
    public void close() throws IOException {
        fallback.close();
        for (Face face : builtIn.values()) {
            face.font().close();
        }
    }
}
