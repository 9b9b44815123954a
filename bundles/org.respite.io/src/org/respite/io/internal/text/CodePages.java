package org.respite.io.internal.text;

import java.lang.Character.UnicodeScript;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;

/**
 * Guesses the code page of text that is not Unicode. ICU's detector wants prose, and a table has only names among its
 * codes. So a reading is judged first by whether it spells words in the alphabet of one language, as ICU lists them,
 * and the detector chooses among those that do.
 */
final class CodePages {

    /** @param usual what the page starts with, against the detector's 0 to 100, for being the commoner */
    private record Page(String charset, int usual, String languages, String detectedAs) {
    }

    private static final List<Page> PAGES = List.of(
            new Page("windows-1252", 12, "fr de es pt it nl sv da fi ca sq et", "ISO-8859-1"),
            // Icelandic comes after Turkish, whose letters take the places of its own.
            new Page("windows-1252", 2, "is", "ISO-8859-1"),
            new Page("windows-1254", 4, "tr", "ISO-8859-9"),
            new Page("windows-1250", 3, "pl cs sk hu ro hr sl", "ISO-8859-2"),
            new Page("windows-1251", 12, "ru uk bg sr mk be", ""),
            new Page("GB18030", 8, "zh", ""),
            new Page("windows-1256", 6, "ar fa ur", ""),
            new Page("windows-1253", 4, "el", "ISO-8859-7"),
            new Page("windows-1255", 4, "he", "ISO-8859-8-I"),
            new Page("windows-31j", 4, "ja", "Shift_JIS"),
            new Page("x-windows-950", 4, "zh_Hant", "Big5"),
            new Page("EUC-KR", 4, "ko", ""),
            // Most Chinese is valid in this rare page too, so only kana can speak for it.
            new Page("EUC-JP", -50, "ja", ""),
            new Page("x-windows-874", 0, "th", ""),
            new Page("windows-1257", 0, "lt lv", ""),
            new Page("ISO-8859-2", 0, "pl cs sk hr sl", ""),
            new Page("KOI8-R", 0, "ru", ""),
            new Page("IBM866", 0, "ru", ""));
    /** What any language has between its words, and Romanian's and Persian's stand-ins in these pages. */
    private static final UnicodeSet NEUTRAL = new UnicodeSet(
            "[\\u00A0\\u00AB\\u00BB\\u00B0\\u00BA\\u00AA\\u2013\\u2014\\u2018\\u2019\\u201C-\\u201E\\u2026\\u2116"
            + "\\u060C\\u200C\\u3000-\\u3011\\u30FB\\uFF01-\\uFF5E]").freeze();
    private static final Map<String, String> STAND_INS = Map.of("ro", "\u015E\u015F\u0162\u0163", "fa", "\u064A\u0643");
    private static final Set<UnicodeScript> WITHOUT_SPACES = Set.of(UnicodeScript.HAN, UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA, UnicodeScript.HANGUL);
    private static final int LONGEST_ALPHABET = 1000;
    private static final UnicodeSet RUSSIAN_AND_GREEK = new UnicodeSet("[\\u0391-\\u03C9\\u0401-\\u0451]").freeze();
    /** A reading that is all nonsense loses more than the detector can give. */
    private static final int NONSENSE = 200;
    /** A wrong page next to never spells a header, so one outweighs being the commoner page. */
    private static final int KNOWN_WORD = 20;
    private static final int WORDS_OF_HEADER = 40;

    private CodePages() {
    }

    /**
     * @param sample the distinct cells that are not ASCII, with spaces between them
     * @param isKnown tells the words that such a file is expected to have
     */
    static Optional<Charset> likeliest(byte[] sample, Predicate<String> isKnown) {
        Map<String, Integer> confidence = new HashMap<>();
        for (CharsetMatch match : new CharsetDetector().setText(sample).detectAll()) {
            confidence.merge(match.getName(), match.getConfidence(), Math::max);
        }
        Optional<Charset> best = Optional.empty();
        double bestScore = Double.NEGATIVE_INFINITY;
        for (Page page : PAGES) {
            Optional<String> text = decode(sample, page.charset());
            if (text.isPresent()) {
                int detected = Math.max(confidence.getOrDefault(page.charset(), 0),
                        confidence.getOrDefault(page.detectedAs(), 0));
                double score = page.usual() + detected * trust(sample) - NONSENSE * nonsense(text.get(), page)
                        + KNOWN_WORD * knownWords(text.get(), isKnown);
                if (score > bestScore) {
                    bestScore = score;
                    best = Optional.of(Charset.forName(page.charset()));
                }
            }
        }
        return best;
    }

    /** Short words turn up by chance, but for those of scripts with a syllable to a character. */
    private static long knownWords(String text, Predicate<String> isKnown) {
        return Arrays.stream(text.split(" ")).limit(WORDS_OF_HEADER).filter(word -> word.length() > 3
                || word.length() > 1 && WITHOUT_SPACES.contains(UnicodeScript.of(word.charAt(0))))
                .filter(word -> word.chars().anyMatch(c -> c > '~')).filter(isKnown).limit(2).count();
    }

    /** On a word or two, one lucky run of letters makes the detector certain. */
    private static double trust(byte[] sample) {
        return Math.min(1, sample.length / 200.0);
    }

    private static Optional<String> decode(byte[] sample, String charset) {
        try {
            return Charset.isSupported(charset)
                    ? Optional.of(Charset.forName(charset).newDecoder().decode(ByteBuffer.wrap(sample)).toString())
                    : Optional.empty();
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** The share of the characters beyond ASCII that are out of place, in the language that suits them best. */
    private static double nonsense(String text, Page page) {
        List<UnicodeSet> alphabets = Arrays.stream(page.languages().split(" ")).map(language -> new UnicodeSet(
                LocaleData.getExemplarSet(new ULocale(language), UnicodeSet.CASE_INSENSITIVE))
                .addAll(STAND_INS.getOrDefault(language, "")).addAll(NEUTRAL)).toList();
        UnicodeSet any = new UnicodeSet();
        alphabets.forEach(any::addAll);
        if (alphabets.get(0).size() > LONGEST_ALPHABET) {
            // The East Asian pages hold these too, at pairs of bytes that other text next to never has.
            alphabets.forEach(alphabet -> alphabet.addAll(RUSSIAN_AND_GREEK));
            any.addAll(RUSSIAN_AND_GREEK);
        }
        double least = 1;
        for (UnicodeSet alphabet : alphabets) {
            double faults = 0;
            int count = 0;
            for (int at = 0; at < text.length(); at++) {
                char c = text.charAt(at);
                if (c > '~') {
                    count++;
                    // A university has names from the neighbouring countries too, and names have rare characters.
                    faults += isMisplaced(text, at) ? 1 : alphabet.contains(c) ? 0 : any.contains(c) ? 0.2
                            : UnicodeScript.of(c) == UnicodeScript.HAN ? 0.5 : 1;
                }
            }
            least = Math.min(least, faults / Math.max(1, count));
        }
        return least;
    }

    /** Whether a character breaks the habits of all writing, as the letters of a wrong code page soon do. */
    private static boolean isMisplaced(String text, int at) {
        char c = text.charAt(at);
        char before = at > 0 ? text.charAt(at - 1) : ' ';
        char after = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
        if (!Character.isLetter(c)) {
            return c != '\u2019' && c != '\u00A0' && c < '\u0E00' && Character.isLetter(before) && before <= '~'
                    && Character.isLetter(after);
        }
        UnicodeScript script = UnicodeScript.of(c);
        if (WITHOUT_SPACES.contains(script)) {
            return Character.isLowerCase(before) || Character.isLowerCase(after);
        }
        if (Character.isUpperCase(c) && Character.isLowerCase(before)
                || Character.isLowerCase(c) && c != '\u00DF' && Character.isUpperCase(after)) {
            return true;
        }
        if (script != UnicodeScript.LATIN) {
            return isPlainLetter(before) || isPlainLetter(after);
        }
        // Accented letters come among plain ones.
        return (Character.isLetter(before) || Character.isLetter(after))
                && text.substring(Math.max(0, at - 2), Math.min(text.length(), at + 3)).chars()
                .noneMatch(CodePages::isPlainLetter);
    }

    private static boolean isPlainLetter(int c) {
        return c <= '~' && Character.isLetter(c);
    }
}
