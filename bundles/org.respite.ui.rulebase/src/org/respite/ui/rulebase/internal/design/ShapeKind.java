package org.respite.ui.rulebase.internal.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

import org.respite.fuzzy.FuzzyException;
import org.respite.fuzzy.Shape;
import org.respite.fuzzy.ShapeType;

/** A family of shapes, seen as a row of named numbers. */
public enum ShapeKind {
    TRIANGLE("Triangle", "xxx", "Start", "Peak", "End"),
    TRAPEZOID("Trapezoid", "xxxx", "Start", "Top from", "Top to", "End"),
    GAUSSIAN("Gaussian", "xw", "Centre", "Deviation"),
    BELL("Bell", "xw-", "Centre", "Width", "Slope"),
    SIGMOID("Sigmoid", "xs", "Half way", "Slope"),
    SSHAPE("S shape", "xx", "Start", "Top from"),
    ZSHAPE("Z shape", "xx", "Top to", "End"),
    PI_SHAPE("Pi shape", "xxxx", "Start", "Top from", "Top to", "End"),
    TWO_GAUSSIANS("Two Gaussians", "xwxw", "Top from", "Rise", "Top to", "Fall");

    /** The kinds that have a handle for each number, and that any term can be turned into. The rest come from files. */
    public static final List<ShapeKind> DRAWN = List.of(TRIANGLE, TRAPEZOID, GAUSSIAN);
    /** How many deviations from its mean a Gaussian has fallen to one half. */
    public static final double HALF_HEIGHT = Math.sqrt(2 * Math.log(2));

    /** A sigmoid is taken to have reached its top this far past its middle, in units of one over its slope. */
    private static final double SIGMOID_TOP = 4;

    private final String label;
    /** A letter for each number: x for a place, w for a width, s for a slope, and a dash for a pure number. */
    private final String dimensions;
    private final List<String> parameterNames;

    ShapeKind(String label, String dimensions, String... parameterNames) {
        this.label = label;
        this.dimensions = dimensions;
        this.parameterNames = List.of(parameterNames);
    }

    public static ShapeKind of(Shape shape) {
        return valueOf(ShapeType.of(shape).name());
    }

    /** The middle of the shape's top, or the near end of a top that goes on for ever. */
    public static double centre(Shape shape) {
        double[] v = ShapeType.parameters(shape);
        return switch (of(shape)) {
            case TRIANGLE, SSHAPE -> v[1];
            case TRAPEZOID, PI_SHAPE -> DoubleStream.of(v[1], v[2]).filter(Double::isFinite).average().orElse(0);
            case GAUSSIAN, BELL, ZSHAPE -> v[0];
            case SIGMOID -> v[0] + SIGMOID_TOP / v[1];
            case TWO_GAUSSIANS -> (v[0] + v[2]) / 2;
        };
    }

    /** How far to the left and to the right of its centre it is one half. A side that never falls mirrors the other. */
    private static double[] reach(Shape shape) {
        double[] v = ShapeType.parameters(shape);
        double centre = centre(shape);
        double[] reach = switch (of(shape)) {
            case TRIANGLE, TRAPEZOID, PI_SHAPE, SSHAPE, ZSHAPE -> new double[] {centre - (v[0] + v[1]) / 2,
                (v[v.length - 2] + v[v.length - 1]) / 2 - centre};
            case GAUSSIAN -> new double[] {HALF_HEIGHT * v[1], HALF_HEIGHT * v[1]};
            case BELL -> new double[] {v[1], v[1]};
            case SIGMOID -> new double[] {centre - v[0], centre - v[0]};
            case TWO_GAUSSIANS -> new double[] {centre - v[0] + HALF_HEIGHT * v[1], v[2] - centre + HALF_HEIGHT * v[3]};
        };
        double known = DoubleStream.of(reach).filter(Double::isFinite).findFirst().orElse(1);
        return DoubleStream.of(reach).map(side -> Math.abs(Double.isFinite(side) ? side : known)).toArray();
    }

    /** Sets one number. A corner pushes along any that it passes, so that no drag is ever stuck. */
    public static Shape with(Shape shape, int parameter, double value) {
        double[] v = ShapeType.parameters(shape);
        v[parameter] = value;
        if (of(shape) == TRIANGLE || of(shape) == TRAPEZOID) {
            Arrays.setAll(v, i -> i < parameter ? Math.min(v[i], value) : Math.max(v[i], value));
            // Where a corner of an endless side has been given a place, the other joins it.
            for (int side = 0; side < v.length; side += 2) {
                if (v.length == 4 && Double.isFinite(v[side]) != Double.isFinite(v[side + 1])) {
                    Arrays.fill(v, side, side + 2, value);
                }
            }
        }
        return of(shape).create(v);
    }

    /** The Gaussian with the shape's centre that has fallen to one half at {@code x}. */
    public static Shape withHalfHeightAt(Shape shape, double x) {
        double reach = Math.abs(x - centre(shape));
        return GAUSSIAN.around(centre(shape), reach, reach);
    }

    public static Shape shifted(Shape shape, double distance) {
        double[] v = ShapeType.parameters(shape);
        Arrays.setAll(v, i -> of(shape).dimensions.charAt(i) == 'x' ? tidy(v[i] + distance) : v[i]);
        try {
            return of(shape).create(v);
        } catch (FuzzyException tooNarrowToTidy) {
            return shape;
        }
    }

    /** A shape of the same kind and character, with this centre, that is about one half at this distance from it. */
    static Shape placed(Shape shape, double centre, double reach) {
        ShapeKind kind = of(shape);
        if (DRAWN.contains(kind)) {
            return kind.around(centre, reach, reach);
        }
        double scale = reach / DoubleStream.of(reach(shape)).average().orElseThrow();
        double[] v = ShapeType.parameters(shape);
        Arrays.setAll(v, i -> switch (kind.dimensions.charAt(i)) {
            case 'x' -> centre + (v[i] - centre(shape)) * scale;
            case 'w' -> v[i] * scale;
            case 's' -> v[i] / scale;
            default -> v[i];
        });
        return kind.create(DoubleStream.of(v).map(ShapeKind::significant).toArray());
    }

    /** Keeps seven digits, since fixed decimals could close up a narrow slope. */
    private static double significant(double value) {
        return Double.parseDouble(Float.toString((float) value));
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

    private Shape create(double... v) {
        return ShapeType.valueOf(name()).create(v);
    }

    /** The shape of this kind, one of {@link #DRAWN}, with the same centre that is about as wide at half height. */
    public Shape resembling(Shape shape) {
        return of(shape) == this ? shape : around(centre(shape), reach(shape)[0], reach(shape)[1]);
    }

    /** The shape that is 1 at the centre, and one half at the given distances to its left and right. */
    private Shape around(double centre, double left, double right) {
        double[] v = switch (this) {
            case TRIANGLE -> new double[] {centre - 2 * left, centre, centre + 2 * right};
            case TRAPEZOID -> new double[] {centre - 1.5 * left, centre - left / 2, centre + right / 2,
                centre + 1.5 * right};
            case GAUSSIAN -> new double[] {centre, Math.max(0.001, Math.max(left, right) / HALF_HEIGHT)};
            case BELL, SIGMOID, SSHAPE, ZSHAPE, PI_SHAPE, TWO_GAUSSIANS ->
                throw new IllegalStateException(label + " is not drawn from nothing");
        };
        return create(Arrays.stream(v).map(ShapeKind::tidy).toArray());
    }
}
