package org.respite.ui.rulebase.internal.design;

import java.util.Arrays;
import java.util.List;

import org.respite.fuzzy.Shape;

/** A family of shapes, seen as a row of named numbers. */
public enum ShapeKind {
    TRIANGLE("Triangle", "Start", "Peak", "End"),
    TRAPEZOID("Trapezoid", "Start", "Top from", "Top to", "End"),
    GAUSSIAN("Gaussian", "Centre", "Deviation");

    /** How many deviations from its mean a Gaussian has fallen to one half. */
    public static final double HALF_HEIGHT = Math.sqrt(2 * Math.log(2));

    private final String label;
    private final List<String> parameterNames;

    ShapeKind(String label, String... parameterNames) {
        this.label = label;
        this.parameterNames = List.of(parameterNames);
    }

    public static ShapeKind of(Shape shape) {
        if (shape instanceof Shape.Triangle) {
            return TRIANGLE;
        }
        return shape instanceof Shape.Trapezoid ? TRAPEZOID : GAUSSIAN;
    }

    public static double[] parameters(Shape shape) {
        if (shape instanceof Shape.Triangle t) {
            return new double[] {t.left(), t.peak(), t.right()};
        }
        if (shape instanceof Shape.Trapezoid t) {
            return new double[] {t.left(), t.leftTop(), t.rightTop(), t.right()};
        }
        Shape.Gaussian bell = (Shape.Gaussian) shape;
        return new double[] {bell.mean(), bell.deviation()};
    }

    /** The middle of the shape's top. */
    public static double centre(Shape shape) {
        double[] v = parameters(shape);
        return of(shape) == GAUSSIAN ? v[0] : (v[1] + v[v.length - 2]) / 2;
    }

    /** Sets one number. A corner pushes along any that it passes, so that no drag is ever stuck. */
    public static Shape with(Shape shape, int parameter, double value) {
        double[] v = parameters(shape);
        for (int i = 0; i < v.length && of(shape) != GAUSSIAN; i++) {
            v[i] = i < parameter ? Math.min(v[i], value) : Math.max(v[i], value);
        }
        v[parameter] = value;
        return of(shape).create(v);
    }

    /** The Gaussian with the shape's centre that has fallen to one half at {@code x}. */
    public static Shape withHalfHeightAt(Shape shape, double x) {
        double reach = Math.abs(x - centre(shape));
        return GAUSSIAN.around(centre(shape), reach, reach);
    }

    public static Shape shifted(Shape shape, double distance) {
        double[] v = parameters(shape);
        for (int i = 0; i < (of(shape) == GAUSSIAN ? 1 : v.length); i++) {
            v[i] = tidy(v[i] + distance);
        }
        return of(shape).create(v);
    }

    /** Drops the digits that arithmetic leaves and nobody would type. */
    static double tidy(double value) {
        return Math.rint(value * 1e4) / 1e4 + 0.0;
    }

    public String label() {
        return label;
    }

    public List<String> parameterNames() {
        return parameterNames;
    }

    public Shape create(double... v) {
        return switch (this) {
            case TRIANGLE -> new Shape.Triangle(v[0], v[1], v[2]);
            case TRAPEZOID -> new Shape.Trapezoid(v[0], v[1], v[2], v[3]);
            case GAUSSIAN -> new Shape.Gaussian(v[0], v[1]);
        };
    }

    /** The shape of this kind with the same centre that is about as wide at half height. */
    public Shape resembling(Shape shape) {
        if (of(shape) == this) {
            return shape;
        }
        double[] v = parameters(shape);
        double centre = centre(shape);
        if (of(shape) == GAUSSIAN) {
            return around(centre, HALF_HEIGHT * v[1], HALF_HEIGHT * v[1]);
        }
        return around(centre, centre - (v[0] + v[1]) / 2, (v[v.length - 2] + v[v.length - 1]) / 2 - centre);
    }

    /** The shape that is 1 at the centre, and one half at the given distances to its left and right. */
    Shape around(double centre, double left, double right) {
        double[] v = switch (this) {
            case TRIANGLE -> new double[] {centre - 2 * left, centre, centre + 2 * right};
            case TRAPEZOID -> new double[] {centre - 1.5 * left, centre - left / 2, centre + right / 2,
                centre + 1.5 * right};
            case GAUSSIAN -> new double[] {centre, Math.max(0.001, Math.max(left, right) / HALF_HEIGHT)};
        };
        return create(Arrays.stream(v).map(ShapeKind::tidy).toArray());
    }
}
