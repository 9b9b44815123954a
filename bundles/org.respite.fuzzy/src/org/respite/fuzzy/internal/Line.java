package org.respite.fuzzy.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

import org.respite.fuzzy.Constant;
import org.respite.fuzzy.FuzzyException;
import org.respite.fuzzy.FuzzyFormatException;
import org.respite.fuzzy.Input;

/** A line of a file, or the value on one, that knows its number so that every error can give it. */
record Line(int number, String text) {
    /** Stands for the file as a whole. */
    static final Line NONE = new Line(0, "");

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)(e[+-]?\\d++)?");
    private static final int QUOTED_LENGTH = 40;

    /** The lines that are not blank, stripped, with no byte-order mark and with accents in one spelling. */
    static List<Line> split(String text) {
        List<Line> lines = new ArrayList<>();
        int number = 0;
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
        for (String line : composed.replace("\uFEFF", "").replace('\u00A0', ' ').lines().toList()) {
            number++;
            if (!line.isBlank()) {
                lines.add(new Line(number, line.strip()));
            }
        }
        return lines;
    }

    static String quote(String text) {
        String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cntrl}", "?") + "'";
    }

    Line with(String part) {
        return new Line(number, part.strip());
    }

    String lowerCase() {
        return text.toLowerCase(Locale.ROOT);
    }

    List<String> words() {
        return text.isEmpty() ? List.of() : List.of(text.split("\\s+"));
    }

    FuzzyFormatException error(String reason) {
        return new FuzzyFormatException(number, reason);
    }

    FuzzyFormatException unsupported(String what, String fix) {
        return error(what + " is not supported. " + fix);
    }

    /** Builds a part of the system, and blames this line if the part refuses its values. */
    <T> T build(Supplier<T> part) throws FuzzyFormatException {
        try {
            return part.get();
        } catch (FuzzyException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    double toNumber() throws FuzzyFormatException {
        return switch (lowerCase()) {
            case "nan" -> Double.NaN;
            case "inf", "+inf" -> Double.POSITIVE_INFINITY;
            case "-inf" -> Double.NEGATIVE_INFINITY;
            default -> {
                if (!DECIMAL.matcher(lowerCase()).matches()) {
                    throw error(quote(text) + " is not a number. Write numbers with a decimal point, as in 0.25.");
                }
                yield Double.parseDouble(text);
            }
        };
    }

    double[] toNumbers() throws FuzzyFormatException {
        List<String> words = words();
        double[] numbers = new double[words.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = with(words.get(i)).toNumber();
        }
        return numbers;
    }

    /** @param what the thing that the numbers describe, to begin the message */
    double[] toNumbers(int count, String what) throws FuzzyFormatException {
        double[] numbers = toNumbers();
        if (numbers.length != count) {
            throw error(what + " takes " + count + (count == 1 ? " number" : " numbers") + ", but there are "
                    + numbers.length + ". Separate numbers with spaces, and use a decimal point.");
        }
        return numbers;
    }

    /** An output's range changes nothing unless it is locked, so some tools leave its two ends equal. */
    double[] toOutputRange(boolean locked) throws FuzzyFormatException {
        double[] range = toNumbers(2, "A range");
        return range[0] == range[1] && !locked ? new double[] {range[0] - 1, range[1] + 1} : range;
    }

    /** An output term from a slope for each input and then a constant, which may be left out. */
    Constant toLinear(String name, List<Input> inputs) throws FuzzyFormatException {
        double[] numbers = words().size() == inputs.size() ? Arrays.copyOf(toNumbers(), inputs.size() + 1)
                : toNumbers(inputs.size() + 1, "A linear term, with a slope for each input and a constant,");
        Map<String, Double> slopes = new HashMap<>();
        for (int i = 0; i < inputs.size(); i++) {
            slopes.put(inputs.get(i).name(), numbers[i]);
        }
        return build(() -> new Constant(name, numbers[inputs.size()], slopes));
    }

    boolean toBoolean() throws FuzzyFormatException {
        return switch (lowerCase()) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw error(quote(text) + " is not understood here. Write true or false.");
        };
    }
}
