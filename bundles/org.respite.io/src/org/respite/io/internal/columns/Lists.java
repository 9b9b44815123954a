package org.respite.io.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.respite.io.internal.text.Words;

/** Lists within a cell, and ranges of roll numbers. */
public final class Lists {

    /** No class is larger, so two numbers further apart are one id with a hyphen. */
    private static final int LONGEST_RANGE = 5_000;
    private static final Pattern SEPARATOR = Pattern.compile("[;,|\n\u060C\u3001\uFF0C\uFF1B]");
    private static final Pattern SURE_SEPARATOR = Pattern.compile("[;\n]");
    private static final Pattern BRACKETED = Pattern.compile("(?s)^[\\[{]|[\\]}];*$");
    private static final Pattern QUOTED = Pattern.compile("(['\"])(.*)\\1");
    private static final Pattern THROUGH = Pattern.compile("(?iu) ?\\.{2,3} ?|" + Words.THROUGH);
    private static final Pattern SPELT_OUT = Pattern.compile("(?iu)\\.\\.| [-\u2013\u2014] |[~\u301C\uFF5E]|"
            + Words.UP_TO);
    private static final Pattern YEAR = Pattern.compile("20[0-3]\\d");
    private static final Pattern SIGN = Pattern.compile(" ?[/+&] ?");
    private static final Pattern THOUSANDS = Pattern.compile("\\d{1,3}(?:[, ]\\d{3}){1,3}");
    private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,18})(\\D{0,4})");

    private Lists() {
    }

    /** The items of a cell that is known to be a list, however they are parted, bracketed or quoted. */
    public static List<String> items(String cell) {
        String inner = BRACKETED.matcher(cell).replaceAll("");
        boolean sure = inner.indexOf(';') >= 0 && !inner.endsWith(";");
        List<String> items = new ArrayList<>();
        for (String part : (sure ? SURE_SEPARATOR : SEPARATOR).split(inner)) {
            String item = Words.trim(part);
            Matcher quoted = QUOTED.matcher(item);
            String bare = quoted.matches() ? quoted.group(2) : item;
            List<String> joined = signed(bare);
            items.addAll(joined.size() > 2 ? joined : spaced(bare));
        }
        items.removeIf(String::isEmpty);
        return items;
    }

    /** Whether a cell can hardly be anything but a list of codes. */
    public static boolean isOfCodes(String cell) {
        List<String> items = items(cell);
        return items.size() > 2 && items.stream().allMatch(Shapes::hasDigit) && !THOUSANDS.matcher(cell).matches()
                || (items.size() > 1 || cell.startsWith("[")) && items.stream().allMatch(item -> item.length() > 1
                && Shapes.hasDigit(item) && (item.length() > 3 || !Words.isDigits(item)));
    }

    /** The ids of a range such as 21A001-21A030 or 21A001 to 030; none if it is not one. */
    public static List<String> range(String text) {
        Matcher through = THROUGH.matcher(text);
        while (text.length() < 100 && through.find()) {
            List<String> ids = range(text.substring(0, through.start()), text.substring(through.end()));
            if (ids.size() > 1) {
                return ids;
            }
        }
        return List.of();
    }

    /** The ids from one to another, which may give only its last digits; none if they make no range. */
    public static List<String> range(String first, String last) {
        Matcher from = NUMBERED.matcher(first);
        Matcher to = NUMBERED.matcher(last);
        if (!from.matches() || !to.matches()) {
            return List.of();
        }
        String digits = from.group(2);
        String end = to.group(2);
        if (Words.isDigits(last) && end.length() < digits.length()) {
            end = digits.substring(0, digits.length() - end.length()) + end;
        } else if (!Words.isDigits(last)
                && !(from.group(1).equalsIgnoreCase(to.group(1)) && from.group(3).equalsIgnoreCase(to.group(3)))) {
            return List.of();
        }
        long start = Long.parseLong(digits);
        long count = Long.parseLong(end) - start + 1;
        List<String> ids = new ArrayList<>();
        for (int at = 0; at < count && count <= LONGEST_RANGE; at++) {
            String number = String.valueOf(start + at);
            ids.add(from.group(1) + "0".repeat(Math.max(0, digits.length() - number.length())) + number
                    + from.group(3));
        }
        return ids;
    }

    /** Whether a range spells out one scheme at both ends, as no single id with a hyphen does. */
    public static boolean isPlainRange(String text) {
        List<String> ids = range(text);
        return !ids.isEmpty() && (SPELT_OUT.matcher(text).find()
                || !Words.isDigits(ids.get(0)) && text.endsWith(ids.get(ids.size() - 1)));
    }

    /** The codes that slashes or plus signs join, unless they are too short or unlike to be more than parts of one. */
    public static List<String> signed(String item) {
        if (item.indexOf('/') < 0 && item.indexOf('+') < 0 && item.indexOf('&') < 0) {
            return List.of(item);
        }
        List<String> parts = List.of(SIGN.split(item));
        return parts.size() > 1 && !YEAR.matcher(parts.get(0)).matches()
                && parts.stream().allMatch(part -> Shapes.hasDigit(part) && part.length() > 3
                && Words.isDigits(part) == Words.isDigits(parts.get(0))
                && (!Words.isDigits(part) || part.length() == parts.get(0).length())) ? parts : List.of(item);
    }

    /** One list's items come again in other lists, and in other company, as the halves of names seldom all do. */
    public static boolean shareItems(Profile cells) {
        List<List<String>> lists = cells.values().stream().distinct().limit(500).map(Lists::items).toList();
        return lengthsVary(cells) && lists.stream().flatMap(List::stream).distinct().count() * 10
                <= lists.stream().mapToLong(List::size).sum() * 9;
    }

    public static boolean lengthsVary(Profile cells) {
        return cells.values().stream().limit(500).map(cell -> items(cell).size()).distinct().count() > 1;
    }

    /** Spaces part only codes that each have a number and cannot be the halves of one. */
    private static List<String> spaced(String item) {
        if (item.indexOf(' ') < 0) {
            return List.of(item);
        }
        List<String> words = List.of(item.split(" +"));
        boolean codes = words.stream().allMatch(Shapes::hasDigit) && (words.size() > 2
                ? !THOUSANDS.matcher(item).matches() : words.stream().noneMatch(Words::isDigits)
                        || item.length() > 8 && words.get(0).length() == words.get(1).length());
        return codes ? words : List.of(item);
    }
}
