package org.respite.io.internal.text;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.respite.io.Limits;
import org.respite.model.ExtraTime;
import org.respite.model.RuleKinds;
import org.respite.model.Strength;

/** Reads the cells that describe people, rooms and wishes. */
public final class Details {

    private static final Set<String> NOTHING = Set.of("", "no", "n", "none", "na", "nil", "null", "false", "0");
    private static final Pattern SHARE = Pattern.compile("(\\d{1,4}(?:[.,]\\d+)?|[.,]\\d+) ?(%)?");
    private static final Pattern MULTIPLE = Pattern.compile("([xX\u00D7] ?)?([1-9](?:[.,]\\d{1,2})?)( ?[xX\u00D7])?");
    private static final int MOST_SHARE = 100;

    private Details() {
    }

    /** Whether a cell is one of the ways in which people leave it empty. */
    public static boolean isNothing(String cell) {
        return NOTHING.contains(Words.key(cell));
    }

    /** The features in a list, each once in whatever letter case. */
    public static List<String> features(String cell) {
        Map<String, String> items = new LinkedHashMap<>();
        Stream.of(cell.split("[;,\n]")).map(Words::code).filter(item -> !isNothing(item))
                .forEach(item -> items.putIfAbsent(Words.fold(item), item));
        return List.copyOf(items.values());
    }

    /** As {@link #features}, with the usual ways to ask for a room alone. */
    public static List<String> needs(String cell) {
        return features(cell).stream().map(need -> Set.of("own", "ownroom", "alone").contains(Words.key(need))
                ? RuleKinds.OWN_ROOM_NEED : need).distinct().toList();
    }

    /** The text to keep; empty for none. The header may say that a bare number is a percentage. */
    public static String extraTime(String cell, String header) throws BadValue {
        if (isNothing(cell)) {
            return "";
        }
        String text = asPercentage(Numbers.plain(Words.code(cell)), header);
        try {
            return ExtraTime.parse(text).equals(ExtraTime.NONE) ? "" : text;
        } catch (IllegalArgumentException e) {
            String[] sentences = String.valueOf(e.getMessage()).split("(?<=\\.) ", 2);
            throw new BadValue(sentences[0], sentences[1]);
        }
    }

    /** A multiple such as 1.5x, or a bare number under a header of percentages; any other text as it is. */
    private static String asPercentage(String text, String header) throws BadValue {
        Matcher multiple = MULTIPLE.matcher(text);
        if (multiple.matches() && (multiple.group(1) == null) != (multiple.group(3) == null)) {
            return new BigDecimal(multiple.group(2).replace(',', '.')).subtract(BigDecimal.ONE).movePointRight(2)
                    .toBigInteger() + "%";
        }
        if (!text.matches("[\\d.,]+") || !header.contains("%") && !Words.key(header).contains("percent")) {
            return text;
        }
        if (text.matches("[01]?[.,]\\d*[1-9]\\d*")) {
            throw new BadValue("The extra time is too small for a percentage.",
                    "For a quarter more time, write 25% or 1.25x.");
        }
        return text + "%";
    }

    /** The points of a wish; empty for a hard rule. */
    public static OptionalInt weight(String cell) throws BadValue {
        String key = Words.key(cell);
        for (Strength strength : Strength.values()) {
            if (key.equals(Words.key(strength.words()))) {
                return OptionalInt.of(strength.points());
            }
        }
        if (cell.chars().anyMatch(Character::isDigit)) {
            return OptionalInt.of(Numbers.whole(cell.replaceFirst("(?i) ?points?$", ""), "The weight", 0,
                    Limits.WEIGHT));
        }
        return switch (key) {
            case "", "hard", "must", "always", "usual" -> OptionalInt.empty();
            case "soft", "wish" -> OptionalInt.of(Strength.PREFERABLY.points());
            default -> throw new BadValue(Words.quote(cell) + " is not a weight.", "Leave it empty for a hard rule, "
                    + "or write a number of points or one of " + Stream.of(Strength.values()).map(Strength::words)
                            .collect(Collectors.joining(", ")) + ".");
        };
    }

    /** A share of the invigilation; 1 for an empty cell. */
    public static double share(String cell) throws BadValue {
        Matcher match = SHARE.matcher(cell.isEmpty() ? "1" : Numbers.plain(cell));
        double share = !match.matches() ? -1
                : Double.parseDouble(match.group(1).replace(',', '.')) / (match.group(2) == null ? 1 : 100);
        if (share < 0 || share > MOST_SHARE) {
            throw new BadValue(Words.quote(cell) + " is not a share of the invigilation.",
                    "Write 1 for a full share, 0.5 or 50% for half, or 0 for none.");
        }
        return share;
    }

    /** The numbers of some of a room's seats, from a list such as 3;10-12. */
    public static List<Integer> seats(String cell, int seats) throws BadValue {
        BitSet numbers = new BitSet();
        for (String item : features(cell)) {
            String[] ends = item.split("(?<=\\d) ?[-\u2013] ?", 2);
            int first = Numbers.whole(ends[0], "The number of a seat", 1, seats);
            numbers.set(first, Numbers.whole(ends[ends.length - 1], "The end of a range of seats", first, seats) + 1);
        }
        return numbers.stream().boxed().toList();
    }
}
