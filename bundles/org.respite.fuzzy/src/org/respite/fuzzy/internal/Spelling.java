package org.respite.fuzzy.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** How the writers spell numbers and names. */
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

    /** Respells each name, adding a number where two would come out the same. */
    static List<String> distinct(List<String> names, UnaryOperator<String> respell) {
        List<String> result = new ArrayList<>();
        for (String name : names) {
            String plain = respell.apply(name);
            String candidate = plain;
            for (int n = 2; result.contains(candidate); n++) {
                candidate = plain + "_" + n;
            }
            result.add(candidate);
        }
        return result;
    }
}
