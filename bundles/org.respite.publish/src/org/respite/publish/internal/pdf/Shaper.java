package org.respite.publish.internal.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.GeneralPath;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.Bidi;

/**
 * Turns text into clusters of glyphs, in the order typed and losing no character. Letters of the Arabic script join by
 * their Unicode joining types and take their forms from the font, so every language that uses the script is served.
 */
final class Shaper {

    private static final int REPLACEMENT = 0xFFFD;
    private static final int SHADDA = 0x0651;
    private static final int LAM = 0x0644;
    /** In the order of their ligatures with lam, each of which has an isolated form and then a final one. */
    private static final String ALEFS = "\u0622\u0623\u0625\u0627";
    private static final int FIRST_LAM_ALEF = 0xFEF5;
    private static final Set<Integer> CONJOINING = Set.of(UScript.DEVANAGARI, UScript.BENGALI, UScript.GUJARATI);
    private static final float MARK_GAP = 0.06f;

    private final Fonts fonts;
    private final boolean bold;
    private final String text;
    private final Bidi directions;
    private final List<Cluster> clusters = new ArrayList<>();

    private Shaper(Fonts fonts, boolean bold, String text, Bidi directions) {
        this.fonts = fonts;
        this.bold = bold;
        this.text = text;
        this.directions = directions;
    }

    static List<Cluster> shape(Fonts fonts, boolean bold, String text, Bidi directions) throws IOException {
        Shaper shaper = new Shaper(fonts, bold, text, directions);
        for (int at = 0; at < text.length();) {
            at += shaper.add(at);
        }
        return shaper.clusters;
    }

    static boolean isArabic(int codePoint) {
        return codePoint >= 0x600 && UScript.hasScript(codePoint, UScript.ARABIC)
                && Character.getType(codePoint) != Character.FORMAT && !isGeneralPunctuation(codePoint);
    }

    private static boolean isGeneralPunctuation(int codePoint) {
        return Character.UnicodeBlock.of(codePoint) == Character.UnicodeBlock.GENERAL_PUNCTUATION;
    }

    /** Returns how many chars it took. */
    private int add(int at) throws IOException {
        int codePoint = text.codePointAt(at);
        String typed = Character.toString(codePoint);
        if (isInvisible(codePoint)) {
            clusters.add(clusters.isEmpty() ? new Cluster(typed, fonts.plain(bold), Cluster.NO_GLYPH, 0, List.of())
                    : clusters.remove(clusters.size() - 1).with(typed, List.of()));
            return typed.length();
        }
        boolean rightToLeft = directions.getLevelAt(at) % 2 == 1;
        int shown = rightToLeft ? UCharacter.getMirror(codePoint) : codePoint;
        Optional<Face> found = fonts.with(shown, bold);
        if (found.isEmpty()) {
            clusters.add(Cluster.of(typed, fonts.plain(bold), fonts.plain(bold).glyph(REPLACEMENT)));
        } else if (rightToLeft && isMark(codePoint) && !clusters.isEmpty()) {
            return addMarks(at, found.get());
        } else if (CONJOINING.contains(UScript.getScript(codePoint))) {
            return addConjoinedWord(at, found.get());
        } else if (isArabic(codePoint)) {
            addArabic(at, found.get());
        } else {
            clusters.add(Cluster.of(typed, found.get(), found.get().glyph(shown)));
        }
        return typed.length();
    }

    private void addArabic(int at, Face face) throws IOException {
        int letter = text.codePointAt(at);
        int before = neighbour(at, -1);
        int ligature = FIRST_LAM_ALEF + 2 * ALEFS.indexOf(letter);
        if (ligature >= FIRST_LAM_ALEF && before >= 0 && text.charAt(before) == LAM && face.has(ligature)) {
            Cluster lam = clusters.remove(clusters.size() - 1);
            Cluster both = Cluster.of(lam.text(), face, face.glyph(ligature + (joinsBack(before) ? 1 : 0)));
            // The lam is the right-hand stroke, and its marks stay above it.
            lam.drawn().forEach(mark -> move(mark, both.advance() - lam.advance(), 0));
            clusters.add(both.with(Character.toString(letter), lam.drawn()));
            return;
        }
        int after = neighbour(at, 1);
        boolean back = joinsBack(at);
        boolean on = after >= 0 && joinsBack(after);
        int glyph = face.glyph(letter);
        clusters.add(Cluster.of(Character.toString(letter), face,
                back || on ? face.joined(glyph, back && on ? "medi" : back ? "fina" : "init") : glyph));
    }

    private boolean joinsBack(int at) {
        int before = neighbour(at, -1);
        return before >= 0 && joinsBothWays(before)
                && (joinsBothWays(at) || joiningType(at) == UCharacter.JoiningType.RIGHT_JOINING);
    }

    private boolean joinsBothWays(int at) {
        return joiningType(at) == UCharacter.JoiningType.DUAL_JOINING
                || joiningType(at) == UCharacter.JoiningType.JOIN_CAUSING;
    }

    /** The nearest character on one side that is not a mark; -1 if there is none. */
    private int neighbour(int at, int step) {
        int next = at + step;
        while (next >= 0 && next < text.length() && joiningType(next) == UCharacter.JoiningType.TRANSPARENT) {
            next += step;
        }
        return next < text.length() ? next : -1;
    }

    private int joiningType(int at) {
        return UCharacter.getIntPropertyValue(text.charAt(at), UProperty.JOINING_TYPE);
    }

    /** FontBox reads no anchors, so an Arabic mark is centred just clear of all that its letter has so far. */
    private int addMarks(int at, Face face) throws IOException {
        int[] marks = text.substring(at).codePoints().takeWhile(each -> isMark(each) && face.has(each)).toArray();
        Cluster base = clusters.remove(clusters.size() - 1);
        List<GeneralPath> shapes = new ArrayList<>();
        // A shadda lies nearest to its letter, whichever was typed first.
        for (int codePoint : IntStream.of(marks).boxed().sorted(Comparator.comparing(each -> each != SHADDA))
                .toList()) {
            GeneralPath mark = face.outline(face.glyph(codePoint));
            if (isArabic(codePoint) && base.glyph() != Cluster.NO_GLYPH) {
                Rectangle2D letter = base.face().outline(base.glyph()).getBounds2D();
                shapes.forEach(earlier -> letter.add(earlier.getBounds2D()));
                Rectangle2D own = mark.getBounds2D();
                move(mark, letter.getCenterX() - own.getCenterX(), own.getCenterY() > 0
                        ? letter.getMaxY() + MARK_GAP - own.getMinY() : letter.getMinY() - MARK_GAP - own.getMaxY());
            }
            shapes.add(mark);
        }
        String typed = new String(marks, 0, marks.length);
        clusters.add(base.with(typed, shapes));
        return typed.length();
    }

    private static boolean isMark(int codePoint) {
        return Character.getType(codePoint) == Character.NON_SPACING_MARK;
    }

    private int addConjoinedWord(int at, Face face) throws IOException {
        int script = UScript.getScript(text.codePointAt(at));
        int end = text.offsetByCodePoints(at, 1);
        while (end < text.length() && UScript.getScript(text.charAt(end)) == script && face.has(text.charAt(end))) {
            end++;
        }
        List<GeneralPath> shapes = new ArrayList<>();
        float pen = 0;
        for (int glyph : face.conjoined(text.substring(at, end))) {
            shapes.add(move(face.outline(glyph), pen, 0));
            pen += face.advance(glyph);
        }
        clusters.add(new Cluster(text.substring(at, end), face, Cluster.NO_GLYPH, pen, shapes));
        return end - at;
    }

    private static GeneralPath move(GeneralPath shape, double x, double y) {
        shape.transform(AffineTransform.getTranslateInstance(x, y));
        return shape;
    }

    /** Joiners, direction marks and variation selectors have no glyph of their own. */
    private static boolean isInvisible(int codePoint) {
        return Character.getType(codePoint) == Character.FORMAT
                || UCharacter.hasBinaryProperty(codePoint, UProperty.VARIATION_SELECTOR);
    }
}
