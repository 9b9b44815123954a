package org.respite.publish.internal.pdf;

import java.awt.geom.GeneralPath;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * Characters that are set as one, such as a letter with its vowel marks. Measures are in ems.
 *
 * @param text as it was typed, which is what searching and copying must give
 * @param glyph what is shown as text; {@link #NO_GLYPH} if all of it is drawn
 * @param drawn shapes that are filled in, since placing them as text would split the word for a reader's search
 */
record Cluster(String text, Face face, int glyph, float advance, List<GeneralPath> drawn) {

    static final int NO_GLYPH = -1;

    static Cluster of(String text, Face face, int glyph) throws IOException {
        return face.embeds() ? new Cluster(text, face, glyph, face.advance(glyph), List.of())
                : new Cluster(text, face, NO_GLYPH, face.advance(glyph), List.of(face.outline(glyph)));
    }

    /** The same, with more characters and the shapes that they add. */
    Cluster with(String more, List<GeneralPath> shapes) {
        return new Cluster(text + more, face, glyph, advance,
                Stream.concat(drawn.stream(), shapes.stream()).toList());
    }
}
