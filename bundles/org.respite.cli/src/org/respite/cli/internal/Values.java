package org.respite.cli.internal;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.respite.io.DateOrder;
import org.respite.mcdm.WeightingFunction;
import org.respite.model.settings.Method;
import org.respite.model.settings.Neighbourhood;
import org.respite.model.settings.Objective;
import org.respite.model.settings.TenureMode;
import org.respite.model.settings.ThresholdMode;
import org.respite.model.settings.Weighting;

import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. Each refusal says what would be accepted. */
final class Values {

    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern TENURE = Pattern.compile("fuzzy|(fixed|random)(?::(\\d{1,8}))?");
    private static final Pattern WORKLOAD = Pattern.compile("([1-9]\\d{0,3})(?:/([1-9]\\d{0,3})([hH])?)?");

    /** Numbers separated by commas. */
    record Numbers(List<Double> values) {
    }

    /** At most so many exams in any run of so many days, or of so many hours if those are above 0. */
    record Workload(int exams, int days, int hours) {
    }

    record Importance(String key, double value) {
    }

    /** @param counts empty unless the mode is custom */
    record Thresholds(ThresholdMode mode, Numbers counts) {
    }

    record TenureChoice(TenureMode mode, OptionalInt iterations) {
    }

    /** A whole number from 1. */
    @NonNullByDefault({})
    static final class Positive implements ITypeConverter<Integer> {

        @Override
        public Integer convert(String text) {
            return (int) whole(text, 1, Integer.MAX_VALUE);
        }
    }

    /** A whole number from 0. */
    @NonNullByDefault({})
    static final class NotNegative implements ITypeConverter<Integer> {

        @Override
        public Integer convert(String text) {
            return (int) whole(text, 0, Integer.MAX_VALUE);
        }
    }

    private Values() {
    }

    static void register(CommandLine line) {
        line.registerConverter(Double.class, Values::number);
        line.registerConverter(Long.class, text -> whole(text, Long.MIN_VALUE, Long.MAX_VALUE));
        line.registerConverter(Numbers.class, Values::numbers);
        line.registerConverter(Workload.class, Values::workload);
        line.registerConverter(Importance.class, Values::importance);
        line.registerConverter(Thresholds.class, Values::thresholds);
        line.registerConverter(TenureChoice.class, Values::tenure);
        line.registerConverter(Charset.class, Values::charset);
        line.registerConverter(ZoneId.class, Values::zone);
        line.registerConverter(Character.class, Values::delimiter);
        line.registerConverter(Method.class, oneOf(Method.values())::apply);
        line.registerConverter(Objective.class,
                oneOf(new Objective[] {Objective.COMPROMISE, Objective.CARTER, Objective.ITC2007, Objective.STRAIN})
                        ::apply);
        line.registerConverter(Neighbourhood.class, oneOf(Neighbourhood.values())::apply);
        line.registerConverter(Weighting.class, oneOf(Weighting.values())::apply);
        line.registerConverter(WeightingFunction.class, oneOf(WeightingFunction.values())::apply);
        line.registerConverter(DateOrder.class, oneOf(DateOrder.values())::apply);
    }

    static boolean isNumber(String text) {
        return DECIMAL.matcher(text).matches() && Double.isFinite(Double.parseDouble(text));
    }

    static double number(String text) {
        if (!isNumber(text.strip())) {
            throw new TypeConversionException("'" + text + "' is not a number. Write one such as 2 or 0.5.");
        }
        return Double.parseDouble(text);
    }

    static Numbers numbers(String text) {
        List<Double> values = new ArrayList<>();
        for (String part : text.split(",", -1)) {
            if (!isNumber(part.strip())) {
                throw new TypeConversionException("'" + text + "' is not a list of numbers. Separate them with"
                        + " commas, and use a point for decimals.");
            }
            values.add(number(part));
        }
        return new Numbers(values);
    }

    static long whole(String text, long least, long most) {
        String refusal = "'" + text + "' is not a whole number" + (least < 0 ? "." : " of " + least + " or more.");
        try {
            long value = Long.parseLong(text.strip());
            if (value < least || value > most) {
                throw new TypeConversionException(value < least ? refusal : text + " is too large.");
            }
            return value;
        } catch (NumberFormatException notWhole) {
            throw new TypeConversionException(refusal);
        }
    }

    private static Workload workload(String text) {
        Matcher match = WORKLOAD.matcher(text);
        if (!match.matches()) {
            throw new TypeConversionException("'" + text + "' is not a limit. Write 2 for two exams a day, 3/5"
                    + " for three in any five days, or 2/24h for two in any 24 hours.");
        }
        int exams = Integer.parseInt(match.group(1));
        int span = match.group(2) == null ? 1 : Integer.parseInt(match.group(2));
        return match.group(3) == null ? new Workload(exams, span, 0) : new Workload(exams, 1, span);
    }

    private static Importance importance(String text) {
        String[] parts = text.split("=", -1);
        if (parts.length != 2 || !isNumber(parts[1].strip()) || number(parts[1]) < 0 || number(parts[1]) > 1) {
            throw new TypeConversionException("'" + text + "' is not an importance. Write a key and a number from 0"
                    + " to 1, as in threeIn24Hours=0.8.");
        }
        return new Importance(parts[0].strip(), number(parts[1]));
    }

    private static Thresholds thresholds(String text) {
        if (text.matches("\\p{Alpha}+")) {
            return new Thresholds(oneOf(new ThresholdMode[] {ThresholdMode.AUTO, ThresholdMode.PAPER}).apply(text),
                    new Numbers(List.of()));
        }
        return new Thresholds(ThresholdMode.CUSTOM, numbers(text));
    }

    private static TenureChoice tenure(String text) {
        Matcher match = TENURE.matcher(text.matches("\\d+") ? "fixed:" + text : text.toLowerCase(Locale.ROOT));
        if (!match.matches()) {
            throw new TypeConversionException("'" + text + "' is not a tenure. Write fuzzy, a number of iterations"
                    + " such as 20, or random:20.");
        }
        return new TenureChoice(match.group(1) == null ? TenureMode.FUZZY : TenureMode.get(match.group(1)),
                match.group(2) == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(match.group(2))));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new TypeConversionException("'" + name + "' is not a known encoding. Try UTF-8 or windows-1252.");
        }
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException unknown) {
            throw new TypeConversionException("'" + name + "' is not a known time zone. Write it like Europe/Lisbon.");
        }
    }

    private static Character delimiter(String text) {
        if ("tab".equalsIgnoreCase(text) || "\\t".equals(text)) {
            return '\t';
        }
        if (text.length() != 1 || "\"\r\n".contains(text)) {
            throw new TypeConversionException("'" + text + "' cannot separate columns. Give one character, or tab.");
        }
        return text.charAt(0);
    }

    private static <E extends Enum<E>> Function<String, E> oneOf(E[] choices) {
        List<String> names = Arrays.stream(choices).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
        return text -> {
            int index = names.indexOf(text.toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw new TypeConversionException("'" + text + "' is not one of " + String.join(", ", names) + ".");
            }
            return choices[index];
        };
    }
}
