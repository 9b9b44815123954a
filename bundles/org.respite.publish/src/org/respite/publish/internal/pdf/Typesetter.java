package org.respite.publish.internal.pdf;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import com.ibm.icu.text.Bidi;
import com.ibm.icu.text.BreakIterator;

/** Turns text in any script into lines: shapes it, wraps it, and orders each line for display. */
final class Typesetter {

    private static final int REMEMBERED = 4_000;
    private static final Pattern LINE_END = Pattern.compile("\\R");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    /** Composing would reorder the vowel marks of Arabic and Hebrew, and a search for what was typed would fail. */
    private static final Pattern COMPOSABLE = Pattern.compile("[^\\u0591-\\u05C7\\u064B-\\u0652]+");

    private record Key(String paragraph, boolean bold) {
    }

    /** A shaped paragraph. The arrays say, for each cluster, its direction and whether a line may start with it. */
    private record Shaped(List<Cluster> clusters, byte[] levels, boolean[] startsWord) {
    }

    private final Fonts fonts;
    private final BreakIterator wordEnds = BreakIterator.getLineInstance();
    /** The same titles, rooms and times recur in document after document. */
    private final Map<Key, Shaped> remembered = new HashMap<>();

    Typesetter(Fonts fonts) {
        this.fonts = fonts;
    }

    /** Breaks text into lines no wider than given. */
    List<Line> lines(String text, Style style, float width) throws IOException {
        List<Line> lines = new ArrayList<>();
        for (String paragraph : LINE_END.split(text)) {
            Shaped shaped = shaped(new Key(paragraph, style.bold()));
            for (int start = 0; start < shaped.clusters().size();) {
                int end = lineEnd(shaped, start, width / style.size());
                lines.add(line(shaped, start, end, style));
                start = end;
            }
        }
        return lines;
    }

    private Shaped shaped(Key key) throws IOException {
        Shaped shaped = remembered.get(key);
        if (shaped == null) {
            if (remembered.size() == REMEMBERED) {
                remembered.clear();
            }
            String composed = COMPOSABLE.matcher(key.paragraph()).replaceAll(
                    part -> Matcher.quoteReplacement(Normalizer.normalize(part.group(), Normalizer.Form.NFC)));
            shaped = shape(CONTROL.matcher(composed).replaceAll(" ").strip(), key.bold());
            remembered.put(key, shaped);
        }
        return shaped;
    }

    private Shaped shape(String text, boolean bold) throws IOException {
        Bidi directions = new Bidi();
        directions.setPara(text, Bidi.LEVEL_DEFAULT_LTR, null);
        List<Cluster> clusters = Shaper.shape(fonts, bold, text, directions);
        Shaped shaped = new Shaped(clusters, new byte[clusters.size()], new boolean[clusters.size()]);
        wordEnds.setText(text);
        int at = 0;
        for (int index = 0; index < clusters.size(); index++) {
            shaped.levels()[index] = directions.getLevelAt(at);
            shaped.startsWord()[index] = wordEnds.isBoundary(at);
            at += clusters.get(index).text().length();
        }
        return shaped;
    }

    /** A word that is wider than the line is broken, but never between a letter and a mark, which has no width. */
    private static int lineEnd(Shaped shaped, int start, float ems) {
        int wordStart = start;
        float used = 0;
        for (int index = start; index < shaped.clusters().size(); index++) {
            Cluster cluster = shaped.clusters().get(index);
            wordStart = shaped.startsWord()[index] ? index : wordStart;
            used += cluster.advance();
            if (used > ems && index > start && cluster.advance() > 0 && !cluster.text().isBlank()) {
                return wordStart > start ? wordStart : index;
            }
        }
        return shaped.clusters().size();
    }

    private static Line line(Shaped shaped, int start, int end, Style style) {
        int last = end;
        while (last > start + 1 && shaped.clusters().get(last - 1).text().isBlank()) {
            last--;
        }
        byte[] levels = Arrays.copyOfRange(shaped.levels(), start, last);
        List<Line.Piece> pieces = new ArrayList<>();
        for (int index : Bidi.reorderVisual(levels)) {
            pieces.add(new Line.Piece(shaped.clusters().get(start + index), levels[index] % 2 == 1));
        }
        if (last < end) {
            // The space takes no room, but without it a screen reader runs two words together.
            pieces.add(new Line.Piece(new Cluster(" ", shaped.clusters().get(last).face(), Cluster.NO_GLYPH, 0,
                    List.of()), false));
        }
        return new Line(pieces, shaped.clusters().subList(start, end), style.size());
    }
}
