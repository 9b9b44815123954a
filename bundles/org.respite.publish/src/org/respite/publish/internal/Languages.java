package org.respite.publish.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

import com.ibm.icu.lang.UScript;

/** Tells a screen reader which voice to read a text in. */
public final class Languages {

    /** That of the headings and dates, which Respite writes. */
    public static final String OWN = "en-GB";

    private static final int FIRST_NOT_LATIN = 0x370;
    /** The scripts that go with one language. */
    private static final Map<Integer, String> BY_SCRIPT = Map.of(UScript.GREEK, "el", UScript.HEBREW, "he",
            UScript.ARMENIAN, "hy", UScript.GEORGIAN, "ka", UScript.THAI, "th", UScript.HANGUL, "ko",
            UScript.HIRAGANA, "ja", UScript.KATAKANA, "ja");
    /** Letters that a language adds to the Arabic script. Each also uses those of Persian, so that comes last. */
    private static final List<Map.Entry<String, String>> BY_LETTER = List.of(Map.entry("ٹڈڑںےہ", "ur"),
            Map.entry("ټځڅډړږښڼ", "ps"), Map.entry("ڕڵێ", "ckb"), Map.entry("پچژگکی", "fa"));

    private Languages() {
    }

    /**
     * Empty where the text is to be read like the rest of the document.
     *
     * @param stated the language that the user gave, or empty. It holds for text in a script of that language
     */
    public static Optional<String> of(String text, String stated) {
        int script = mainScript(text);
        if (!stated.isEmpty()) {
            int[] scripts = UScript.getCode(Locale.forLanguageTag(stated));
            if (scripts == null || Arrays.stream(scripts).anyMatch(each -> each == script)) {
                return Optional.of(stated);
            }
        }
        if (script == UScript.LATIN) {
            return Optional.empty();
        }
        if (script == UScript.ARABIC) {
            return Optional.of(BY_LETTER.stream().filter(own -> own.getKey().chars().anyMatch(
                    letter -> text.indexOf(letter) >= 0)).map(Map.Entry::getValue).findFirst().orElse("ar"));
        }
        // A script of many languages is named alone, which leaves the choice of voice to the reader's program.
        return Optional.of(BY_SCRIPT.getOrDefault(script, "und-" + UScript.getShortName(script)));
    }

    /** That of most of the letters; Latin if there are none. */
    private static int mainScript(String text) {
        if (text.chars().allMatch(each -> each < FIRST_NOT_LATIN || !Character.isLetter(each))) {
            return UScript.LATIN;
        }
        return text.codePoints().filter(Character::isLetter).map(UScript::getScript)
                .filter(script -> script != UScript.COMMON).boxed()
                .collect(Collectors.groupingBy(script -> script, TreeMap::new, Collectors.counting())).entrySet()
                .stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey).orElse(UScript.LATIN);
    }
}
