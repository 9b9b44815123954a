package org.respite.io.internal.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tidying the text that is read, and phrasing the text that is reported. */
public final class Words {

    /** A pattern for the words that stand between the ends of a range. */
    public static final String UP_TO = "(?: (?:to|a|à|al|até|hasta|bis|tot|t/m|till|do|s/d|sampai|до|по|إلى) "
            + "| ?[至到] ?)";
    /** A pattern for those words, and for the signs that do the same. */
    public static final String THROUGH = " ?[-\u2013\u2014~\u301C\uFF5E] ?|" + UP_TO;

    private static final int LONGEST_QUOTATION = 60;
    private static final int MOST_LISTED = 8;
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\uFEFF\\u200B\\u00AD]");
    private static final String MARKS = "[ .,:/()'\u2019_\\p{Pd}]++";
    private static final Pattern PUNCTUATION = Pattern.compile("(?<!\\d)" + MARKS + "|" + MARKS + "(?!\\d)");
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Words() {
    }

    /** Without the spaces, visible or not, at either end. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** A code as it is kept: single spaces, and one spelling of each accent. */
    public static String code(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) <= ' ' || text.charAt(at) > '~') {
                String visible = INVISIBLE.matcher(text).replaceAll("");
                return Normalizer.normalize(SPACES.matcher(trim(visible)).replaceAll(" "), Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** A code without its letter case, or the width or script of its digits. */
    public static String fold(String text) {
        return narrow(code(text)).toUpperCase(Locale.ROOT);
    }

    /** As {@link #fold}, without spaces or punctuation but between two digits: B.Sc. Law is BSc Law. */
    public static String programme(String text) {
        String bare = PUNCTUATION.matcher(fold(text)).replaceAll("");
        return bare.isEmpty() ? fold(text) : bare;
    }

    /** With full-width letters and signs, and the digits of every script, as ASCII has them. */
    public static String narrow(String text) {
        char[] chars = text.toCharArray();
        boolean changed = false;
        for (int at = 0; at < chars.length; at++) {
            char c = chars[at];
            if (c > '~' && (Character.isDigit(c) || c >= '\uFF01' && c <= '\uFF5E')) {
                chars[at] = (char) (Character.isDigit(c) ? '0' + Character.digit(c, 10) : c - '\uFF01' + '!');
                changed = true;
            }
        }
        return changed ? new String(chars) : text;
    }

    /** A header or keyword as it is compared: its letters and digits, in lower case and without accents. */
    public static String key(String text) {
        String plain = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD);
        return NOT_ALPHANUMERIC.matcher(plain).replaceAll("");
    }

    public static boolean isDigits(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) < '0' || text.charAt(at) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** 0012 as 12; anything but digits as it is. */
    public static String withoutLeadingZeros(String text) {
        int from = 0;
        if (isDigits(text)) {
            while (from < text.length() - 1 && text.charAt(from) == '0') {
                from++;
            }
        }
        return text.substring(from);
    }

    /** The user's text inside a message: on one line, and cut short if it is long. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }

    public static String number(long number) {
        return String.format(Locale.UK, "%,d", number);
    }

    /** For a noun whose plural adds an s. */
    public static String count(long number, String noun) {
        return number(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** The first few, and how many more there are. */
    public static String list(Collection<String> items) {
        return list(items, items.size());
    }

    static String list(Collection<String> first, int total) {
        String shown = first.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        int more = total - Math.min(first.size(), MOST_LISTED);
        return more > 0 ? shown + " and " + number(more) + " more" : shown;
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B');
    }
}
