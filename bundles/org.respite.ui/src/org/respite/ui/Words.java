package org.respite.ui;

import java.util.List;

/** Numbers and lists as they are written on screen. */
public final class Words {

    private Words() {
    }

    public static String number(long value) {
        return org.respite.core.Words.number(value);
    }

    /** A change, with its sign. */
    public static String signed(long change) {
        return (change > 0 ? "+" : change < 0 ? "\u2212" : "") + number(Math.abs(change));
    }

    /** A criterion's value, which need not be whole. */
    public static String value(double value) {
        return org.respite.core.Words.value(value);
    }

    /** A change in a criterion's value, with its sign. */
    public static String change(double change) {
        return (change > 0 ? "+" : change < 0 ? "\u2212" : "") + value(Math.abs(change));
    }

    /** "1 exam", "2,419 exams". */
    public static String count(long value, String noun) {
        return org.respite.core.Words.count(value, noun);
    }

    /** The first few items, and how many more there are. */
    public static String some(List<String> items, int most) {
        String shown = String.join(", ", items.subList(0, Math.min(most, items.size())));
        return items.size() > most ? shown + " and " + number(items.size() - most) + " more" : shown;
    }

    /** The user's text for a label, button or tool tip, where a lone ampersand would vanish. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }
}
