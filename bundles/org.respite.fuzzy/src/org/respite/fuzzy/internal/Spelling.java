package org.respite.fuzzy.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

import org.respite.fuzzy.Constant;
import org.respite.fuzzy.FuzzySystem;

/** How the writers spell numbers. */
final class Spelling {
    private Spelling() {
    }

    /** Separated by spaces, each with all the digits needed to read it back exactly. */
    static String numbers(double... values) {
        return Arrays.stream(values).mapToObj(Spelling::number).collect(Collectors.joining(" "));
    }

    private static String number(double value) {
        if (Double.isNaN(value)) {
            return "nan";
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? "inf" : "-inf";
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** The value of an output term, after its slopes if it has any. */
    static double[] coefficients(FuzzySystem system, Constant term) {
        return DoubleStream.concat(DoubleStream.of(term.slopes().isEmpty() ? new double[0] : system.slopes(term)),
                DoubleStream.of(term.value())).toArray();
    }
}
