package org.respite.publish.internal.pdf;

import java.awt.geom.PathIterator;
import java.io.IOException;

import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** One font, and the way to put its glyphs on a page so that the reader needs no font of their own. */
abstract sealed class Face {

    private final TrueTypeFont font;
    private final CmapLookup glyphs;

    private Face(TrueTypeFont font) throws IOException {
        this.font = font;
        this.glyphs = font.getUnicodeCmapLookup();
    }

    static Face of(PDDocument document, TrueTypeFont font) throws IOException {
        if (font instanceof OpenTypeFont openType && openType.isPostScript()) {
            return new Outlined(openType);
        }
        return new Embedded(document, font);
    }

    final boolean has(int codePoint) {
        return glyph(codePoint) != 0;
    }

    final int glyph(int codePoint) {
        return glyphs.getGlyphId(codePoint);
    }

    final float width(String text, float size) throws IOException {
        float units = 0;
        for (int codePoint : text.codePoints().toArray()) {
            units += font.getAdvanceWidth(glyph(codePoint));
        }
        return units * size / font.getUnitsPerEm();
    }

    abstract void draw(PDPageContentStream page, String text, float size, float x, float y) throws IOException;

    /** A TrueType font, of which the glyphs in use are embedded. */
    private static final class Embedded extends Face {

        private final PDType0Font embedded;

        Embedded(PDDocument document, TrueTypeFont font) throws IOException {
            super(font);
            this.embedded = PDType0Font.load(document, font, true);
        }

        @Override
        void draw(PDPageContentStream page, String text, float size, float x, float y) throws IOException {
            page.beginText();
            page.setFont(embedded, size);
            page.newLineAtOffset(x, y);
            page.showText(text);
            page.endText();
        }
    }

    /** A font with PostScript outlines, as many East Asian ones are. PDFBox cannot embed it, so it is drawn. */
    static final class Outlined extends Face {

        private final OpenTypeFont font;

        private Outlined(OpenTypeFont font) throws IOException {
            super(font);
            this.font = font;
        }

        @Override
        void draw(PDPageContentStream page, String text, float size, float x, float y) throws IOException {
            float scale = size / font.getUnitsPerEm();
            page.saveGraphicsState();
            page.transform(new Matrix(scale, 0, 0, scale, x, y));
            for (int codePoint : text.codePoints().toArray()) {
                int glyph = glyph(codePoint);
                fill(page, font.getCFF().getFont().getType2CharString(glyph).getPath().getPathIterator(null));
                page.transform(Matrix.getTranslateInstance(font.getAdvanceWidth(glyph), 0));
            }
            page.restoreGraphicsState();
        }

        private static void fill(PDPageContentStream page, PathIterator outline) throws IOException {
            if (outline.isDone()) {
                return;
            }
            float[] at = new float[6];
            for (; !outline.isDone(); outline.next()) {
                switch (outline.currentSegment(at)) {
                    case PathIterator.SEG_MOVETO -> page.moveTo(at[0], at[1]);
                    case PathIterator.SEG_LINETO -> page.lineTo(at[0], at[1]);
                    case PathIterator.SEG_CUBICTO -> page.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
                    default -> page.closePath();
                }
            }
            page.fill();
        }
    }
}
