package org.respite.publish.internal.pdf;

import java.util.List;
import java.util.stream.Collectors;

/** One line of text, ready to be drawn. */
public final class Line {

    /** A cluster at its place in the line. Readers expect right-to-left characters from left to right, too. */
    record Piece(Cluster cluster, boolean rightToLeft) {
    }

    final List<Piece> pieces;
    final float size;
    private final List<Cluster> asTyped;
    private final float width;

    Line(List<Piece> pieces, List<Cluster> asTyped, float size) {
        this.asTyped = asTyped;
        this.pieces = pieces;
        this.size = size;
        this.width = size * (float) pieces.stream().mapToDouble(piece -> piece.cluster().advance()).sum();
    }

    String text() {
        return asTyped.stream().map(Cluster::text).collect(Collectors.joining());
    }

    boolean isReordered() {
        return pieces.stream().anyMatch(Piece::rightToLeft);
    }

    /** In points. */
    public float width() {
        return width;
    }
}
