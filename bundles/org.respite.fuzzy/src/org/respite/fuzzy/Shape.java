package org.respite.fuzzy;

/** A membership function. */
public sealed interface Shape {
    /** How well a value fits, from 0 to 1. */
    double membership(double x);

    /** Rises from {@code left} to {@code peak} and falls to {@code right}. Corners may coincide. */
    record Triangle(double left, double peak, double right) implements Shape {
        public Triangle {
            if (!(left <= peak && peak <= right && Double.isFinite(right - left))) {
                throw new FuzzyException("A triangle has the corners " + left + ", " + peak + " and " + right
                        + ". Give three finite numbers from lowest to highest.");
            }
        }

        @Override
        public double membership(double x) {
            return ramps(x, left, peak, peak, right);
        }
    }

    /** Is 1 from {@code leftTop} to {@code rightTop}. A side that never falls has both its corners at infinity. */
    record Trapezoid(double left, double leftTop, double rightTop, double right) implements Shape {
        public Trapezoid {
            boolean leftSound = Double.isFinite(leftTop - left) || leftTop == Double.NEGATIVE_INFINITY;
            boolean rightSound = Double.isFinite(right - rightTop) || rightTop == Double.POSITIVE_INFINITY;
            if (!(left <= leftTop && leftTop <= rightTop && rightTop <= right && leftSound && rightSound)) {
                throw new FuzzyException("A trapezoid has the corners " + left + ", " + leftTop + ", " + rightTop
                        + " and " + right + ". Give four numbers from lowest to highest.");
            }
        }

        @Override
        public double membership(double x) {
            return ramps(x, left, leftTop, rightTop, right);
        }
    }

    /** A bell around {@code mean}, with a standard deviation of {@code deviation}. */
    record Gaussian(double mean, double deviation) implements Shape {
        public Gaussian {
            if (!(Double.isFinite(mean) && Double.isFinite(deviation) && deviation > 0)) {
                throw new FuzzyException("A Gaussian has the mean " + mean + " and the deviation " + deviation
                        + ". Give finite numbers, with a deviation above 0.");
            }
        }

        @Override
        public double membership(double x) {
            double z = (x - mean) / deviation;
            return Double.isNaN(z) ? 0 : Math.exp(-z * z / 2);
        }
    }

    private static double ramps(double x, double left, double leftTop, double rightTop, double right) {
        if (x < leftTop) {
            return x > left ? (x - left) / (leftTop - left) : 0;
        }
        if (x <= rightTop) {
            return 1;
        }
        return x < right ? (right - x) / (right - rightTop) : 0;
    }
}
