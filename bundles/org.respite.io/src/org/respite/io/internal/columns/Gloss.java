package org.respite.io.internal.columns;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

import org.respite.io.internal.text.Words;

/**
 * What the words of a header or a name speak of, in whichever language and however they are run together.
 *
 * @param whole whether every word was known
 */
public record Gloss(Set<Topic> topics, boolean whole) {

    private static final Gloss NONE = new Gloss(Set.of(), false);
    private static final int LONGEST_TEXT = 100;
    private static final int LONGEST_WORD = 20;
    /** Shorter Latin words begin too many others to be taken for a stem. */
    private static final int SHORTEST_STEM = 4;
    private static final Set<String> ENDINGS = Set.of("s", "es", "e", "en", "n", "i", "a", "o", "u", "y", "er", "ler",
            "lar", "si", "ow");
    private static final Set<Topic> ABBREVIATED = EnumSet.of(Topic.STUDENT, Topic.EXAM, Topic.COURSE, Topic.ID,
            Topic.NAME, Topic.SEATS, Topic.END, Topic.DAY);
    private static final Pattern BREAK = Pattern.compile(
            "[^\\p{L}\\p{M}]+|[\u00BA\u00AA]|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu}{2})(?=\\p{Lu}\\p{Ll}{2})");
    private static final Map<String, Set<Topic>> WORDS = load();

    /** Digits are passed over. */
    public static Gloss of(String text) {
        if (text.length() > LONGEST_TEXT) {
            return NONE;
        }
        StringBuilder letters = new StringBuilder();
        BitSet ends = new BitSet();
        for (String token : BREAK.split(text)) {
            ends.set(letters.append(key(token)).length());
        }
        return letters.isEmpty() ? NONE : of(letters.toString(), ends);
    }

    public boolean has(Topic topic) {
        return topics.contains(topic);
    }

    public boolean hasAny(Set<Topic> some) {
        return !Collections.disjoint(topics, some);
    }

    /** Takes the most tokens that divide into known words, and failing that the known word that begins one. */
    private static Gloss of(String letters, BitSet ends) {
        List<Optional<Set<Topic>>> divisions = new ArrayList<>(Collections.nCopies(letters.length(), Optional.empty()));
        for (int from = letters.length() - 1; from >= 0; from--) {
            divisions.set(from, divide(letters, ends, from, divisions));
        }
        Set<Topic> topics = EnumSet.noneOf(Topic.class);
        boolean whole = true;
        int from = 0;
        while (from < letters.length()) {
            int end = ends.nextSetBit(from + 1);
            int phrase = phraseEnd(letters, ends, from);
            Optional<Set<Topic>> known = phrase > end ? Optional.of(WORDS.get(letters.substring(from, phrase)))
                    : divisions.get(from);
            topics.addAll(known.isPresent() ? known.get() : within(letters.substring(from, end)));
            whole &= known.isPresent();
            from = Math.max(end, phrase);
        }
        topics.remove(Topic.FILLER);
        return new Gloss(topics, whole);
    }

    /** The end of the longest known word that spans whole tokens from here; 0 when there is none. */
    private static int phraseEnd(String letters, BitSet ends, int from) {
        for (int end = ends.previousSetBit(from + LONGEST_WORD); end > from; end = ends.previousSetBit(end - 1)) {
            if (WORDS.containsKey(letters.substring(from, end))) {
                return end;
            }
        }
        return 0;
    }

    /** The topics of the rest of a token, if it is known words and endings throughout. */
    private static Optional<Set<Topic>> divide(String letters, BitSet ends, int from,
            List<Optional<Set<Topic>>> later) {
        int end = ends.nextSetBit(from + 1);
        for (int to = Math.min(end, from + LONGEST_WORD); to > from; to--) {
            String word = letters.substring(from, to);
            Set<Topic> topics = WORDS.get(word);
            boolean alone = to == end && (from == 0 || ends.get(from));
            if (topics == null || !alone && isLatin(word) && !joinsOthers(word, topics)) {
                continue;
            }
            for (int next = to; next <= Math.min(end, to + 3); next++) {
                if (next > to && !takesEnding(word, letters.substring(to, next), next == end)) {
                    continue;
                }
                Optional<Set<Topic>> rest = next == end ? Optional.of(Set.of()) : later.get(next);
                if (rest.isPresent()) {
                    Set<Topic> all = EnumSet.copyOf(topics);
                    all.addAll(rest.get());
                    return Optional.of(all);
                }
            }
        }
        return Optional.empty();
    }

    /** Short words turn up inside others by chance, so only the usual abbreviations count there. */
    private static boolean joinsOthers(String word, Set<Topic> topics) {
        return word.length() >= SHORTEST_STEM || word.length() > 1 && ABBREVIATED.containsAll(topics)
                && topics.size() == 1;
    }

    private static boolean takesEnding(String word, String ending, boolean last) {
        if (isLatin(word)) {
            return word.length() >= SHORTEST_STEM && ENDINGS.contains(ending)
                    || last && word.length() > 1 && ending.equals("s");
        }
        return last && word.length() >= SHORTEST_STEM && !WORDS.containsKey(ending);
    }

    /** The topics of the known words that begin and end a token whose rest is not known. */
    private static Set<Topic> within(String token) {
        Set<Topic> topics = EnumSet.noneOf(Topic.class);
        int shortest = isLatin(token) ? SHORTEST_STEM : Character.isIdeographic(token.charAt(0)) ? 2 : 3;
        for (int length = shortest; length < token.length(); length++) {
            if (token.length() - length >= shortest || !isLatin(token)) {
                topics.addAll(WORDS.getOrDefault(token.substring(0, length), Set.of()));
                topics.addAll(WORDS.getOrDefault(token.substring(token.length() - length), Set.of()));
            }
        }
        return topics;
    }

    private static boolean isLatin(String word) {
        return word.charAt(0) <= 'z';
    }

    /** These three letters have no accent to drop, but are typed without their stroke or with a dot. */
    private static String key(String word) {
        return Words.key(word).replace('\u0131', 'i').replace('\u0111', 'd').replace('\u0142', 'l');
    }

    private static Map<String, Set<Topic>> load() {
        Map<String, Set<Topic>> words = new HashMap<>();
        try (InputStream in = Gloss.class.getResourceAsStream("words.txt")) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("(?m)^#.*", "").strip();
            for (String entry : text.split("\\R(?=\\S)")) {
                List<String> parts = List.of(entry.strip().split("\\s+"));
                Set<Topic> topics = Topic.allOf(parts.get(0));
                parts.stream().skip(1).forEach(word -> words.putIfAbsent(key(word), topics));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return words;
    }
}
