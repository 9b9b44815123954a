package org.respite.publish.internal.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.respite.publish.internal.Resources;

import com.ibm.icu.text.ArabicShaping;
import com.ibm.icu.text.ArabicShapingException;
import com.ibm.icu.text.Bidi;
import com.ibm.icu.text.BreakIterator;

/** Turns text in any script into lines of glyphs: joins Arabic letters, wraps, orders for display and picks fonts. */
final class Typesetter implements Closeable {

    private static final int REPLACEMENT = 0xFFFD;
    private static final String STAND_IN = "x";
    private static final int FIRST_VOWEL = 0x064B;
    private static final int FIRST_SPACING_VOWEL = 0xFE70;
    private static final Pattern SPACING_VOWEL = Pattern.compile("[\\uFE70-\\uFE7F]");

    record Style(float size, boolean bold) {
    }

    /** Glyphs of one font, left to right, and the text that they stand for. */
    private record Run(Face face, String shown, String meant) {
    }

    private final List<TrueTypeFont> builtIn = new ArrayList<>();
    private final Face regular;
    private final Face bold;
    private final SystemFonts fallback;
    private final SortedSet<Integer> missing = new TreeSet<>();
    private final BreakIterator wordEnds = BreakIterator.getLineInstance();
    private final BreakIterator characterEnds = BreakIterator.getCharacterInstance();

    Typesetter(PDDocument document, SystemFonts fallback) throws IOException {
        this.regular = load(document, "fonts/DejaVuSans.ttf");
        this.bold = load(document, "fonts/DejaVuSans-Bold.ttf");
        this.fallback = fallback;
    }

    private Face load(PDDocument document, String name) throws IOException {
        try (InputStream in = Resources.open(Typesetter.class, name)) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            // Ligatures would change the measured widths, and make "fi" unsearchable in some readers.
            font.setEnableGsub(false);
            builtIn.add(font);
            return Face.of(document, font);
        }
    }

    /** The characters that no font had. */
    SortedSet<Integer> missing() {
        return missing;
    }

    /** Breaks text into lines no wider than given. They are in display order, ready for {@link #draw}. */
    List<String> lines(String text, Style style, float width) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\\R")) {
            String rest = join(Normalizer.normalize(paragraph, Normalizer.Form.NFC).replaceAll("\\p{Cc}", " ")).strip();
            boolean rightToLeft = Bidi.getBaseDirection(rest) == Bidi.RTL;
            while (!rest.isEmpty()) {
                int end = lineEnd(rest, style, width);
                lines.add(displayOrder(rest.substring(0, end).strip(), rightToLeft));
                rest = rest.substring(end);
            }
        }
        return lines;
    }

    private int lineEnd(String text, Style style, float width) throws IOException {
        int end = lastFit(wordEnds, text, style, width);
        if (end == 0) {
            end = lastFit(characterEnds, text, style, width);
        }
        return end == 0 ? text.offsetByCodePoints(0, 1) : end;
    }

    private int lastFit(BreakIterator ends, String text, Style style, float width) throws IOException {
        ends.setText(text);
        int fits = 0;
        for (int end = ends.next(); end != BreakIterator.DONE; end = ends.next()) {
            if (width(text.substring(0, end).stripTrailing(), style) > width) {
                break;
            }
            fits = end;
        }
        return fits;
    }

    private static String join(String text) throws IOException {
        try {
            // Shaping gives each vowel mark two spacing forms. They go back to the mark that sits on its letter.
            return SPACING_VOWEL.matcher(new ArabicShaping(ArabicShaping.LETTERS_SHAPE).shape(text)).replaceAll(
                    form -> Character.toString(FIRST_VOWEL + (form.group().charAt(0) - FIRST_SPACING_VOWEL) / 2));
        } catch (ArabicShapingException e) {
            throw new IOException("Arabic text could not be laid out: " + text, e);
        }
    }

    private static String displayOrder(String line, boolean rightToLeft) {
        Bidi bidi = new Bidi();
        bidi.setPara(line, rightToLeft ? Bidi.RTL : Bidi.LTR, null);
        return bidi.writeReordered(Bidi.DO_MIRRORING | Bidi.REMOVE_BIDI_CONTROLS);
    }

    float width(String line, Style style) throws IOException {
        float width = 0;
        for (Run run : runs(line, style)) {
            width += run.face().width(run.shown(), style.size());
        }
        return width;
    }

    void draw(PDPageContentStream page, String line, Style style, float x, float y) throws IOException {
        float pen = x;
        for (Run run : runs(line, style)) {
            float width = run.face().width(run.shown(), style.size());
            if ((run.face() == regular || run.face() == bold) && run.shown().equals(run.meant())) {
                run.face().draw(page, run.shown(), style.size(), pen, y);
            } else {
                drawLabelled(page, run, style.size(), pen, y, width);
            }
            pen += width;
        }
    }

    /** Says what the glyphs mean, so that search and copy work where they are reordered, drawn or missing. */
    @SuppressWarnings("deprecation")
    private void drawLabelled(PDPageContentStream page, Run run, float size, float x, float y, float width)
            throws IOException {
        // The label is written in line, since Poppler ignores one that is a named resource, as PDFBox would make it.
        page.appendRawCommands("/Span <</ActualText <"
                + HexFormat.of().formatHex(run.meant().getBytes(StandardCharsets.UTF_16)) + "> >> BDC\n");
        run.face().draw(page, run.shown(), size, x, y);
        if (run.face() instanceof Face.Outlined) {
            // Readers attach the label to text only, so invisible text is stretched over the drawing.
            page.saveGraphicsState();
            page.setHorizontalScaling(100 * width / regular.width(STAND_IN, size));
            page.setRenderingMode(RenderingMode.NEITHER);
            regular.draw(page, STAND_IN, size, x, y);
            page.restoreGraphicsState();
        }
        page.endMarkedContent();
    }

    private List<Run> runs(String line, Style style) {
        List<Run> runs = new ArrayList<>();
        StringBuilder shown = new StringBuilder();
        StringBuilder meant = new StringBuilder();
        Face preferred = style.bold() ? bold : regular;
        Face current = preferred;
        for (int codePoint : line.codePoints().toArray()) {
            if (isInvisible(codePoint)) {
                continue;
            }
            Face face = codePoint == ' ' && current.has(' ') ? current : faceFor(codePoint, preferred);
            if (face != current && !shown.isEmpty()) {
                runs.add(new Run(current, shown.toString(), meant.toString()));
                shown.setLength(0);
                meant.setLength(0);
            }
            current = face;
            shown.appendCodePoint(face.has(codePoint) ? codePoint : REPLACEMENT);
            meant.appendCodePoint(codePoint);
        }
        if (!shown.isEmpty()) {
            runs.add(new Run(current, shown.toString(), meant.toString()));
        }
        return runs;
    }

    /** Joiners, direction marks and variation selectors have no glyph of their own. */
    private static boolean isInvisible(int codePoint) {
        return Character.getType(codePoint) == Character.FORMAT
                || Character.UnicodeBlock.of(codePoint) == Character.UnicodeBlock.VARIATION_SELECTORS;
    }

    private Face faceFor(int codePoint, Face preferred) {
        if (preferred.has(codePoint) || missing.contains(codePoint)) {
            return preferred;
        }
        if (regular.has(codePoint)) {
            return regular;
        }
        return fallback.faceWith(codePoint).orElseGet(() -> {
            missing.add(codePoint);
            return preferred;
        });
    }

    @Override
    public void close() throws IOException {
        for (TrueTypeFont font : builtIn) {
            font.close();
        }
    }
}
