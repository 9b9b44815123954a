package org.respite.fuzzy.internal;

import org.respite.fuzzy.Shape;
import org.respite.fuzzy.ShapeType;

/** Builds our shapes from the looser forms that files allow. */
final class Shapes {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private Shapes() {
    }

    /** Training can leave a width negative, which the formulas square. */
    static Shape of(ShapeType type, double[] v) {
        return switch (type) {
            case TRIANGLE -> triangle(v[0], v[1], v[2]);
            case TRAPEZOID -> trapezoid(v[0], v[1], v[2], v[3]);
            case GAUSSIAN -> type.create(v[0], Math.abs(v[1]));
            case BELL -> type.create(v[0], Math.abs(v[1]), v[2]);
            case TWO_GAUSSIANS -> type.create(v[0], Math.abs(v[1]), v[2], Math.abs(v[3]));
            case SIGMOID, SSHAPE, ZSHAPE, PI_SHAPE -> type.create(v);
        };
    }

    static Shape triangle(double left, double peak, double right) {
        return left == -INFINITY || right == INFINITY ? trapezoid(left, peak, peak, right)
                : new Shape.Triangle(left, peak, right);
    }

    /** A foot at infinity means that the side never falls. */
    static Shape trapezoid(double left, double leftTop, double rightTop, double right) {
        return new Shape.Trapezoid(left, left == -INFINITY ? left : leftTop, right == INFINITY ? right : rightTop,
                right);
    }

    /** A slope from 0 at {@code zero} to 1 at {@code one}, that stays at 1 beyond. */
    static Shape ramp(double zero, double one) {
        return zero <= one ? trapezoid(zero, one, INFINITY, INFINITY) : trapezoid(-INFINITY, -INFINITY, one, zero);
    }
}
