package org.respite.fuzzy.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.fuzzy.FuzzyFormatException;
import org.respite.fuzzy.ShapeType;

/**
 * What the two formats call a family of shapes. FLL has the numbers in our order.
 *
 * @param fisOrder for each number in a {@code .fis} file, its place among ours
 */
record Notation(ShapeType type, String fll, String fis, int... fisOrder) {
    static final List<Notation> ALL = Stream.of(ShapeType.values()).map(Notation::of).toList();

    static Notation of(ShapeType type) {
        return switch (type) {
            case TRIANGLE -> new Notation(type, "Triangle", "trimf", 0, 1, 2);
            case TRAPEZOID -> new Notation(type, "Trapezoid", "trapmf", 0, 1, 2, 3);
            case GAUSSIAN -> new Notation(type, "Gaussian", "gaussmf", 1, 0);
            case BELL -> new Notation(type, "Bell", "gbellmf", 1, 2, 0);
            case SIGMOID -> new Notation(type, "Sigmoid", "sigmf", 1, 0);
            case SSHAPE -> new Notation(type, "SShape", "smf", 0, 1);
            case ZSHAPE -> new Notation(type, "ZShape", "zmf", 0, 1);
            case PI_SHAPE -> new Notation(type, "PiShape", "pimf", 0, 1, 2, 3);
            case TWO_GAUSSIANS -> new Notation(type, "GaussianProduct", "gauss2mf", 1, 0, 3, 2);
        };
    }

    /**
     * @param spelling {@link #fll} or {@link #fis}
     * @param others the further shapes that the format's reader takes, for the message
     */
    static Notation named(String name, Function<Notation, String> spelling, Line line, String others)
            throws FuzzyFormatException {
        return ALL.stream().filter(each -> spelling.apply(each).equalsIgnoreCase(name)).findFirst()
                .orElseThrow(() -> line.unsupported("The shape " + Line.quote(name),
                        "Use " + String.join(", ", ALL.stream().map(spelling).toList()) + ", " + others + "."));
    }

    double[] toFis(double[] ours) {
        return IntStream.of(fisOrder).mapToDouble(place -> ours[place]).toArray();
    }

    double[] fromFis(double[] theirs) {
        double[] ours = new double[theirs.length];
        for (int i = 0; i < theirs.length; i++) {
            ours[fisOrder[i]] = theirs[i];
        }
        return ours;
    }
}
