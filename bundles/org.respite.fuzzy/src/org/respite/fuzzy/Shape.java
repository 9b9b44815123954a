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
            Checks.gaussian(mean, deviation);
        }

        @Override
        public double membership(double x) {
            return gaussian((x - mean) / deviation);
        }
    }

    /** Is 1 at {@code centre} and one half at {@code width} from it. A higher slope makes it squarer. */
    record Bell(double centre, double width, double slope) implements Shape {
        public Bell {
            if (!(Double.isFinite(centre + width + slope) && width > 0)) {
                throw new FuzzyException("A bell has the centre " + centre + ", the width " + width + " and the slope "
                        + slope + ". Give finite numbers, with a width above 0.");
            }
        }

        @Override
        public double membership(double x) {
            return Double.isNaN(x) ? 0 : 1 / (1 + Math.pow(Math.abs((x - centre) / width), 2 * slope));
        }
    }

    /** The logistic curve, one half at {@code inflection}. It rises if the slope is positive, and falls if not. */
    record Sigmoid(double inflection, double slope) implements Shape {
        public Sigmoid {
            if (!(Double.isFinite(inflection + slope) && slope != 0)) {
                throw new FuzzyException("A sigmoid has the inflection " + inflection + " and the slope " + slope
                        + ". Give finite numbers, with a slope other than 0.");
            }
        }

        @Override
        public double membership(double x) {
            return Double.isNaN(x) ? 0 : 1 / (1 + Math.exp(-slope * (x - inflection)));
        }
    }

    /** Rises smoothly from 0 at {@code left} to 1 at {@code right}, and stays there. */
    record SShape(double left, double right) implements Shape {
        public SShape {
            Checks.slope("An S shape", left, right);
        }

        @Override
        public double membership(double x) {
            return smooth(x, left, right);
        }
    }

    /** Is 1 up to {@code left}, and falls smoothly to 0 at {@code right}. */
    record ZShape(double left, double right) implements Shape {
        public ZShape {
            Checks.slope("A Z shape", left, right);
        }

        @Override
        public double membership(double x) {
            return smooth(x, right, left);
        }
    }

    /** An S shape, and then a Z shape. */
    record PiShape(double left, double leftTop, double rightTop, double right) implements Shape {
        public PiShape {
            Checks.slope("A side of a Pi shape", left, leftTop);
            Checks.slope("A side of a Pi shape", rightTop, right);
            if (leftTop > rightTop) {
                throw new FuzzyException("The top of a Pi shape runs from " + leftTop + " to " + rightTop
                        + ". Give four numbers from lowest to highest.");
            }
        }

        @Override
        public double membership(double x) {
            return smooth(x, left, leftTop) * smooth(x, right, rightTop);
        }
    }

    /** The rising half of one Gaussian, times the falling half of another. */
    record TwoGaussians(double leftMean, double leftDeviation, double rightMean, double rightDeviation)
            implements Shape {
        public TwoGaussians {
            Checks.gaussian(leftMean, leftDeviation);
            Checks.gaussian(rightMean, rightDeviation);
        }

        @Override
        public double membership(double x) {
            return gaussian(Math.min(0, x - leftMean) / leftDeviation)
                    * gaussian(Math.max(0, x - rightMean) / rightDeviation);
        }
    }

    private static double gaussian(double z) {
        return Double.isNaN(z) ? 0 : Math.exp(-z * z / 2);
    }

    /** Two parabolas that meet half way from {@code zero} to {@code one}. */
    private static double smooth(double x, double zero, double one) {
        double way = Math.min(1, (x - zero) / (one - zero));
        if (way > 0.5) {
            return 1 - 2 * (1 - way) * (1 - way);
        }
        return way > 0 ? 2 * way * way : 0;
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
