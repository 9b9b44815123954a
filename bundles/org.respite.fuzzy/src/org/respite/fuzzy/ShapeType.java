package org.respite.fuzzy;

import java.util.stream.Stream;

/** The families of {@link Shape}, each seen as a row of numbers in the order of its record's components. */
public enum ShapeType {
    TRIANGLE(Shape.Triangle.class, 3),
    TRAPEZOID(Shape.Trapezoid.class, 4),
    GAUSSIAN(Shape.Gaussian.class, 2),
    BELL(Shape.Bell.class, 3),
    SIGMOID(Shape.Sigmoid.class, 2),
    SSHAPE(Shape.SShape.class, 2),
    ZSHAPE(Shape.ZShape.class, 2),
    PI_SHAPE(Shape.PiShape.class, 4),
    TWO_GAUSSIANS(Shape.TwoGaussians.class, 4);

    private final Class<? extends Shape> type;
    private final int parameterCount;

    ShapeType(Class<? extends Shape> type, int parameterCount) {
        this.type = type;
        this.parameterCount = parameterCount;
    }

    public static ShapeType of(Shape shape) {
        return Stream.of(values()).filter(each -> each.type.isInstance(shape)).findFirst().orElseThrow();
    }

    public static double[] parameters(Shape shape) {
        if (shape instanceof Shape.Triangle s) {
            return new double[] {s.left(), s.peak(), s.right()};
        } else if (shape instanceof Shape.Trapezoid s) {
            return new double[] {s.left(), s.leftTop(), s.rightTop(), s.right()};
        } else if (shape instanceof Shape.Gaussian s) {
            return new double[] {s.mean(), s.deviation()};
        } else if (shape instanceof Shape.Bell s) {
            return new double[] {s.centre(), s.width(), s.slope()};
        } else if (shape instanceof Shape.Sigmoid s) {
            return new double[] {s.inflection(), s.slope()};
        } else if (shape instanceof Shape.SShape s) {
            return new double[] {s.left(), s.right()};
        } else if (shape instanceof Shape.ZShape s) {
            return new double[] {s.left(), s.right()};
        } else if (shape instanceof Shape.PiShape s) {
            return new double[] {s.left(), s.leftTop(), s.rightTop(), s.right()};
        }
        Shape.TwoGaussians s = (Shape.TwoGaussians) shape;
        return new double[] {s.leftMean(), s.leftDeviation(), s.rightMean(), s.rightDeviation()};
    }

    public int parameterCount() {
        return parameterCount;
    }

    /** @throws FuzzyException if the numbers make no such shape */
    public Shape create(double... v) {
        if (v.length != parameterCount) {
            throw new FuzzyException("A shape has " + v.length + " numbers. Give it " + parameterCount + ".");
        }
        return switch (this) {
            case TRIANGLE -> new Shape.Triangle(v[0], v[1], v[2]);
            case TRAPEZOID -> new Shape.Trapezoid(v[0], v[1], v[2], v[3]);
            case GAUSSIAN -> new Shape.Gaussian(v[0], v[1]);
            case BELL -> new Shape.Bell(v[0], v[1], v[2]);
            case SIGMOID -> new Shape.Sigmoid(v[0], v[1]);
            case SSHAPE -> new Shape.SShape(v[0], v[1]);
            case ZSHAPE -> new Shape.ZShape(v[0], v[1]);
            case PI_SHAPE -> new Shape.PiShape(v[0], v[1], v[2], v[3]);
            case TWO_GAUSSIANS -> new Shape.TwoGaussians(v[0], v[1], v[2], v[3]);
        };
    }
}
