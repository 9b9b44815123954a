package org.respite.publish.internal.pack;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Names for people's files, which every system can hold and tell apart whatever its locale. A plain id is its own
 * name. Any other gets what is plain in it and a digest of the whole, so that it has the same name in the next pack.
 */
final class FileStems {

    private static final int LONGEST = 40;
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9]([\\w.-]{0," + (LONGEST - 2) + "}\\w)?");
    /** Windows keeps these for devices, whatever follows the first dot. */
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");
    private static final int DIGEST_DIGITS = 8;

    private FileStems() {
    }

    /** By id. No two differ in letter case alone. */
    static Map<String, String> of(Collection<String> ids) {
        Set<String> distinct = new TreeSet<>(ids);
        Map<String, Long> spellings = distinct.stream()
                .collect(Collectors.groupingBy(FileStems::folded, Collectors.counting()));
        Map<String, String> stems = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (String id : distinct) {
            boolean plain = PLAIN.matcher(id).matches() && !DEVICE.matcher(id).matches()
                    && spellings.getOrDefault(folded(id), 0L) == 1;
            String stem = plain ? id : marked(id, id);
            while (!taken.add(folded(stem))) {
                stem = marked(id, stem);
            }
            stems.put(id, stem);
        }
        return stems;
    }

    /** No plain id has a plus sign, and no name starts with one, which a spreadsheet would take for a formula. */
    private static String marked(String id, String seed) {
        String letters = Normalizer.normalize(id, Normalizer.Form.NFKD).replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
        return (letters.isEmpty() ? "id" : letters.substring(0, Math.min(letters.length(), LONGEST))) + "+"
                + UUID.nameUUIDFromBytes(seed.getBytes(StandardCharsets.UTF_8)).toString().substring(0, DIGEST_DIGITS);
    }

    private static String folded(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
