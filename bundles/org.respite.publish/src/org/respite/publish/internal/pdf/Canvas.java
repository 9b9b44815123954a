package org.respite.publish.internal.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.GeneralPath;
import java.awt.geom.PathIterator;
import java.io.IOException;

import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.pdmodel.PDPage;
import org.respite.publish.internal.Logo;

/** One page, measured in points from its bottom left corner. Colours are 0xRRGGBB. */
public final class Canvas {

    final PDPage page;
    /** The tag of each marked part of the content, in order. */
    final COSArray owners = new COSArray();
    final StringBuilder content = new StringBuilder();
    private final Document document;

    Canvas(Document document, PDPage page) {
        this.document = document;
        this.page = page;
    }

    public void box(int colour, float x, float y, float width, float height) {
        begin(Tag.DECORATION);
        fillWith(colour);
        put("re f EMC", x, y, width, height);
    }

    public void logo(Tag figure, Logo logo, float x, float y, float width, float height) throws IOException {
        begin(figure);
        put("q");
        put("cm /" + document.nameOf(logo) + " Do Q EMC", width, 0, 0, height, x, y);
    }

    /** @param y of the baseline */
    public void text(Tag tag, Line line, int colour, float x, float y) throws IOException {
        if (line.pieces.isEmpty()) {
            return;
        }
        begin(tag);
        tag.addLine(line);
        fillWith(colour);
        put("BT");
        put("Td", x, y);
        Subset current = null;
        for (Line.Piece piece : line.pieces) {
            Cluster cluster = piece.cluster();
            Face face = cluster.face().embeds() && (cluster.glyph() != Cluster.NO_GLYPH || cluster.face().has(' '))
                    ? cluster.face() : document.fonts.plain(false);
            Subset subset = document.subset(face);
            if (subset != current) {
                content.append(current == null ? "/" : "> Tj /").append(subset.name).append(' ');
                put("Tf", line.size);
                content.append('<');
                current = subset;
            }
            characters(piece, face, subset);
        }
        put("> Tj ET");
        float pen = x;
        for (Line.Piece piece : line.pieces) {
            for (GeneralPath shape : piece.cluster().drawn()) {
                fill(shape.getPathIterator(new AffineTransform(line.size, 0, 0, line.size, pen, y)));
            }
            pen += line.size * Math.round(piece.cluster().advance() * Subset.EM) / Subset.EM;
        }
        put("EMC");
    }

    /**
     * Each character typed gets a code of its own and a share of the width. The first shows the glyph and the others
     * are blank. Readers then agree on the text, which they do not for a ligature or a label in right-to-left text.
     */
    private void characters(Line.Piece piece, Face face, Subset subset) {
        Cluster cluster = piece.cluster();
        int[] typed = cluster.text().length() == 1 ? new int[] {cluster.text().charAt(0)}
                : cluster.text().codePoints().toArray();
        int width = Math.round(cluster.advance() * Subset.EM);
        for (int index = 0; index < typed.length; index++) {
            content.append(subset.code(index == 0 && cluster.glyph() != Cluster.NO_GLYPH ? cluster.glyph()
                    : face.glyph(' '), width / typed.length + (index == 0 ? width % typed.length : 0),
                    typed[piece.rightToLeft() ? typed.length - 1 - index : index]));
        }
    }

    private void fill(PathIterator outline) {
        if (outline.isDone()) {
            return;
        }
        float[] at = new float[6];
        float x = 0;
        float y = 0;
        for (; !outline.isDone(); outline.next()) {
            int end = 0;
            switch (outline.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> put("m", at[0], at[1]);
                case PathIterator.SEG_LINETO -> put("l", at[0], at[1]);
                case PathIterator.SEG_QUADTO -> {
                    put("c", (x + 2 * at[0]) / 3, (y + 2 * at[1]) / 3, (at[2] + 2 * at[0]) / 3,
                            (at[3] + 2 * at[1]) / 3, at[2], at[3]);
                    end = 2;
                }
                case PathIterator.SEG_CUBICTO -> {
                    put("c", at);
                    end = 4;
                }
                default -> put("h");
            }
            x = at[end];
            y = at[end + 1];
        }
        put("f");
    }

    private void begin(Tag tag) {
        if (tag == Tag.DECORATION) {
            put("/Artifact BMC");
        } else {
            put("/" + tag.role + " <</MCID " + owners.size() + ">> BDC");
            tag.addContent(page, owners.size());
            owners.add(tag.element);
        }
    }

    private void fillWith(int rgb) {
        put("rg", (rgb >> 16) / 255f, (rgb >> 8 & 0xFF) / 255f, (rgb & 0xFF) / 255f);
    }

    private void put(String operator, float... operands) {
        for (float operand : operands) {
            int hundredths = Math.round(Math.abs(operand) * 100);
            content.append(operand < 0 ? "-" : "").append(hundredths / 100).append('.').append(hundredths / 10 % 10)
                    .append(hundredths % 10).append(' ');
        }
        content.append(operator).append('\n');
    }
}
