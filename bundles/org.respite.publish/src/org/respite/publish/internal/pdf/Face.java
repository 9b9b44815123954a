package org.respite.publish.internal.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.GeneralPath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.ttf.gsub.GsubWorker;
import org.apache.fontbox.ttf.gsub.GsubWorkerFactory;
import org.apache.fontbox.ttf.model.GsubData;
import org.eclipse.jdt.annotation.Nullable;

/** One font, with every measure in ems. It belongs to no document, so it is read once for any number of them. */
final class Face {

    private static final int NO_EMBEDDING = OS2WindowsMetricsTable.FSTYPE_BITMAP_ONLY
            | OS2WindowsMetricsTable.FSTYPE_NO_SUBSETTING;

    private final TrueTypeFont font;
    private final CmapLookup glyphs;
    private final float em;
    private @Nullable GsubWorker conjuncts;
    private @Nullable GsubData arabicForms;

    Face(TrueTypeFont font) throws IOException {
        this.font = font;
        this.glyphs = font.getUnicodeCmapLookup();
        this.em = font.getUnitsPerEm();
        int licence = font.getOS2Windows() == null ? 0 : font.getOS2Windows().getFsType();
        if (embeds() && ((licence & 0xF) == OS2WindowsMetricsTable.FSTYPE_RESTRICTED
                || (licence & NO_EMBEDDING) != 0)) {
            throw new IOException(font.getName() + " may not be embedded");
        }
    }

    TrueTypeFont font() {
        return font;
    }

    /** A font with PostScript outlines, as many East Asian ones have, cannot be subset, so it is drawn instead. */
    boolean embeds() {
        return !(font instanceof OpenTypeFont openType && openType.isPostScript());
    }

    boolean has(int codePoint) {
        return glyph(codePoint) != 0;
    }

    int glyph(int codePoint) {
        return glyphs.getGlyphId(codePoint);
    }

    /** @param feature the OpenType name of a letter's place in its word: init, medi or fina */
    int joined(int glyph, String feature) throws IOException {
        if (arabicForms == null && font.getGsub() != null) {
            arabicForms = font.getGsub().getGsubData("arab");
        }
        GsubData forms = arabicForms;
        return forms != null && forms.isFeatureSupported(feature)
                && forms.getFeature(feature).canReplaceGlyphs(List.of(glyph))
                        ? forms.getFeature(feature).getReplacementForGlyphs(List.of(glyph)) : glyph;
    }

    /** The glyphs of a word in an Indian script, reordered and combined. */
    List<Integer> conjoined(String word) throws IOException {
        GsubWorker worker = conjuncts;
        if (worker == null) {
            worker = new GsubWorkerFactory().getGsubWorker(glyphs, font.getGsubData());
            conjuncts = worker;
        }
        return worker.applyTransforms(new ArrayList<>(word.codePoints().map(this::glyph).boxed().toList()));
    }

    float advance(int glyph) throws IOException {
        return font.getAdvanceWidth(glyph) / em;
    }

    GeneralPath outline(int glyph) throws IOException {
        GeneralPath path = new GeneralPath();
        if (embeds()) {
            GlyphData data = font.getGlyph().getGlyph(glyph);
            if (data != null) {
                path.append(data.getPath(), false);
            }
        } else {
            path.append(((OpenTypeFont) font).getCFF().getFont().getType2CharString(glyph).getPath(), false);
        }
        path.transform(AffineTransform.getScaleInstance(1 / em, 1 / em));
        return path;
    }
}
