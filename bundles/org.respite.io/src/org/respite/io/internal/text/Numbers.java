package org.respite.io.internal.text;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whole numbers, lists of slot numbers and answers of yes or no. */
public final class Numbers {

    /** Three digits after a separator are thousands: nothing that is counted here has decimals. */
    private static final Pattern WHOLE = Pattern.compile(
            "([+-]?(?:[1-9]\\d{0,2}(?:[,.' \u2019]\\d{3}){1,3}|\\d{1,12}))(?:[.,]0{1,2})?");
    private static final Pattern SEPARATORS = Pattern.compile("[^\\d-]");
    private static final Pattern EXPONENT = Pattern.compile("\\d(?:[.,]\\d{1,20})?[eE]\\+\\d\\d");
    private static final Pattern RANGE = Pattern.compile("(\\d+)-(\\d+)");
    private static final Set<String> YES = Set.of("yes", "y", "true", "t", "1", "x", "on", "\u2713", "\u2714",
            "1.0", "1.00", "1,0", "1,00", "\u221A", "\u00D7", "\u25CB", "\u0445", "+", "*", "si", "s\u00ED", "sim",
            "oui", "ja", "evet", "ya", "wahr", "vrai", "verdadero", "\u0434\u0430", "\u662F", "tak", "igen",
            "kyllä", "так", "ναι", "نعم", "có", "예", "はい");
    private static final Set<String> NO = Set.of("no", "n", "false", "f", "0", "off", "-", "0.0", "0.00", "0,0",
            "0,00", "n\u00E3o", "non", "nein", "nee", "hay\u0131r", "tidak", "falsch", "faux", "falso",
            "\u043D\u0435\u0442", "\u5426", "nie", "ne", "nem", "nej", "nei", "ei", "ні", "όχι", "لا", "không",
            "아니오", "いいえ");

    private Numbers() {
    }

    /** @param what names the value at the start of a sentence, as in "The number of seats" */
    public static int whole(String text, String what, int least, int most) throws BadValue {
        Matcher matcher = WHOLE.matcher(plain(text));
        if (matcher.matches()) {
            long value = Long.parseLong(SEPARATORS.matcher(matcher.group(1)).replaceAll(""));
            if (value >= least && value <= most) {
                return (int) value;
            }
        }
        throw new BadValue(what + (text.isEmpty() ? " is missing." : " cannot be " + Words.quote(text) + "."),
                "Give a whole number " + (most == Integer.MAX_VALUE ? "of " + least + " or more."
                        : "from " + least + " to " + Words.number(most) + "."));
    }

    /** A number with the digits of another script or an exponent, without them; any other text as it is. */
    public static String plain(String text) {
        String narrow = Words.narrow(Normalizer.normalize(text, Normalizer.Form.NFKC));
        return EXPONENT.matcher(narrow).matches()
                ? new BigDecimal(narrow.replace(',', '.')).stripTrailingZeros().toPlainString() : narrow;
    }

    /** Numbers from 1 and ranges of them, such as 1;4-6, each once and in the order given. */
    public static List<Integer> slots(String text, int slotCount) throws BadValue {
        Set<Integer> numbers = new LinkedHashSet<>();
        for (String part : plain(Words.code(text)).replaceAll(" ?(?:[-\u2013]|\\.\\.|to) ?", "-").split("[;,| ]+")) {
            if (part.isEmpty()) {
                continue;
            }
            if (slotCount == 0) {
                throw new BadValue("This names slot " + Words.quote(part) + ", but there is no calendar.",
                        "Add a table of slots, or give their number (--slots).");
            }
            Matcher range = RANGE.matcher(part);
            boolean isRange = range.matches();
            int first = whole(isRange ? range.group(1) : part, "A slot number", 1, slotCount);
            int last = isRange ? whole(range.group(2), "The end of a range of slots", first, slotCount) : first;
            for (int number = first; number <= last; number++) {
                numbers.add(number);
            }
        }
        return new ArrayList<>(numbers);
    }

    public static boolean isAnswer(String text) {
        return YES.contains(answer(text)) || NO.contains(answer(text));
    }

    public static boolean isYes(String text) {
        return YES.contains(answer(text));
    }

    public static boolean yes(String text, boolean whenEmpty) throws BadValue {
        if (!text.isEmpty() && !isAnswer(text)) {
            throw new BadValue(Words.quote(text) + " is neither yes nor no.", "Write yes or no.");
        }
        return text.isEmpty() ? whenEmpty : YES.contains(answer(text));
    }

    private static String answer(String text) {
        boolean isPlain = text.length() > 10 || text.length() == 1 && text.charAt(0) <= 'z';
        return (isPlain ? text : plain(text)).toLowerCase(Locale.ROOT);
    }
}
