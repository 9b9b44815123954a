package org.respite.ui.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Orders text as people do: without regard to case or accents, and with "Room 9" before "Room 10". */
record NaturalKey(String folded) implements Comparable<NaturalKey> {

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

    NaturalKey {
        folded = fold(folded);
    }

    static String fold(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) > 127) {
                String apart = Normalizer.normalize(text, Normalizer.Form.NFD);
                return ACCENTS.matcher(apart).replaceAll("").toLowerCase(Locale.ROOT);
            }
        }
        return text.toLowerCase(Locale.ROOT);
    }

    @Override
    public int compareTo(NaturalKey other) {
        String theirs = other.folded;
        int left = 0;
        int right = 0;
        while (left < folded.length() && right < theirs.length()) {
            if (isDigit(folded, left) && isDigit(theirs, right)) {
                left = skipZeros(folded, left);
                right = skipZeros(theirs, right);
                int firstDifference = 0;
                for (; isDigit(folded, left) && isDigit(theirs, right); left++, right++) {
                    if (firstDifference == 0) {
                        firstDifference = folded.charAt(left) - theirs.charAt(right);
                    }
                }
                int longer = Boolean.compare(isDigit(folded, left), isDigit(theirs, right));
                if (longer != 0 || firstDifference != 0) {
                    return longer != 0 ? longer : firstDifference;
                }
            } else if (folded.charAt(left++) != theirs.charAt(right++)) {
                return folded.charAt(left - 1) - theirs.charAt(right - 1);
            }
        }
        return Boolean.compare(left < folded.length(), right < theirs.length());
    }

    private static int skipZeros(String text, int from) {
        int index = from;
        while (isDigit(text, index) && text.charAt(index) == '0') {
            index++;
        }
        return index;
    }

    private static boolean isDigit(String text, int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }
}
