package org.respite.publish.internal.pdf;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.eclipse.jdt.annotation.Nullable;

/** Finds, among the fonts installed on the computer, one that has a character which the built-in font lacks. */
final class SystemFonts implements Closeable {

    private static final Pattern FONT_FILE = Pattern.compile(".*\\.(ttf|ttc|otf|otc)");
    private static final Pattern STYLED = Pattern.compile("bold|italic|oblique|light|thin|black|mono|serif");
    /** Plain text faces with wide coverage on Linux, Windows and macOS. */
    private static final Pattern WIDE = Pattern
            .compile("notosans|wqy|droid|msyh|malgun|yugoth|nirmala|leelaw|segoeui|arial unicode|pingfang|hiragino");
    private static final int END_OF_IDEOGRAPHS = 0x32400;

    private final List<Face> inUse = new ArrayList<>();
    private final List<Closeable> open = new ArrayList<>();
    /** What each file that has been read can draw, so that it is read again only to be used. */
    private final Map<File, BitSet> coverage = new HashMap<>();
    private @Nullable List<File> files;

    /** @param files the font files to choose from; null for all that are installed */
    SystemFonts(@Nullable List<File> files) {
        this.files = files;
    }

    Optional<Face> faceWith(int codePoint) {
        Optional<Face> known = inUse.stream().filter(face -> face.has(codePoint)).findFirst();
        if (known.isPresent()) {
            return known;
        }
        for (File file : files()) {
            if (coverage.containsKey(file) && !coverage.get(file).get(codePoint)) {
                continue;
            }
            try {
                Optional<Face> face = tryFile(file, codePoint);
                if (face.isPresent()) {
                    inUse.add(face.get());
                    return face;
                }
            } catch (IOException | RuntimeException unusable) {
                // Damaged, made of bitmaps, or licensed against embedding: another font may serve.
                coverage.put(file, new BitSet());
            }
        }
        return Optional.empty();
    }

    private Optional<Face> tryFile(File file, int codePoint) throws IOException {
        List<TrueTypeFont> fonts = new ArrayList<>();
        Closeable source = read(file, fonts);
        try {
            TrueTypeFont font = fonts.get(0);
            BitSet covered = coverageOf(font);
            coverage.put(file, covered);
            if (!covered.get(codePoint)) {
                return Optional.empty();
            }
            Face face = new Face(font);
            open.add(source);
            return Optional.of(face);
        } finally {
            if (!open.contains(source)) {
                source.close();
            }
        }
    }

    private static Closeable read(File file, List<TrueTypeFont> fonts) throws IOException {
        if (!name(file).endsWith("c")) {
            try (RandomAccessReadBufferedFile in = new RandomAccessReadBufferedFile(file)) {
                TrueTypeFont font = new OTFParser().parse(in);
                fonts.add(font);
                return font;
            }
        }
        // The fonts of a collection are variants of one design, so the first serves.
        TrueTypeCollection collection = new TrueTypeCollection(file);
        try {
            List<String> names = new ArrayList<>();
            TrueTypeCollection.processAllFontHeaders(file, headers -> names.add(headers.getName()));
            fonts.add(collection.getFontByName(names.get(0)));
            return collection;
        } finally {
            if (fonts.isEmpty()) {
                collection.close();
            }
        }
    }

    private static BitSet coverageOf(TrueTypeFont font) throws IOException {
        BitSet covered = new BitSet();
        boolean outlines = font.getTableMap().containsKey("glyf") || font.getTableMap().containsKey("CFF ");
        CmapLookup glyphs = font.getUnicodeCmapLookup();
        for (int codePoint = 0; outlines && codePoint < END_OF_IDEOGRAPHS; codePoint++) {
            covered.set(codePoint, glyphs.getGlyphId(codePoint) != 0);
        }
        return covered;
    }

    private List<File> files() {
        List<File> found = files;
        if (found == null) {
            found = new FontFileFinder().find().stream().map(File::new)
                    .filter(file -> FONT_FILE.matcher(name(file)).matches() && !name(file).contains("lastresort"))
                    .sorted(Comparator.comparing((File file) -> STYLED.matcher(name(file)).find())
                            .thenComparing(file -> !WIDE.matcher(name(file)).find())
                            .thenComparing(SystemFonts::name))
                    .toList();
            files = found;
        }
        return found;
    }

    private static String name(File file) {
        return file.getName().toLowerCase(Locale.ROOT);
    }

    @Override
    public void close() throws IOException {
        for (Closeable font : open) {
            font.close();
        }
    }
}
