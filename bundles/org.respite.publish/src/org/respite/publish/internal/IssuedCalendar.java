package org.respite.publish.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a calendar that is about to be replaced has told its readers. It alone knows that a student once had an exam.
 *
 * @param id whose calendar it was; empty if it does not say
 * @param sequence the highest of its events
 */
public record IssuedCalendar(String id, Set<String> uids, int sequence) {

    public static final IssuedCalendar NONE = new IssuedCalendar("", Set.of(), 0);

    private static final Instant SEQUENCE_EPOCH = Instant.parse("2025-01-01T00:00:00Z");
    private static final long MOST_BYTES = 64 << 20;
    private static final Pattern SEQUENCE = Pattern.compile("\\d{1,10}");

    /** Only lines that Respite writes are of use, and those are never folded. Any other file counts as none. */
    public static IssuedCalendar at(Path file) {
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
                return NONE;
            }
            List<String> lines = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
            return new IssuedCalendar(values(lines, CalendarFile.ID).findFirst().orElse(""),
                    values(lines, "UID").collect(Collectors.toSet()),
                    values(lines, "SEQUENCE").filter(SEQUENCE.asMatchPredicate()).mapToLong(Long::parseLong)
                            .filter(each -> each < Integer.MAX_VALUE / 2).mapToInt(Math::toIntExact).max().orElse(0));
        } catch (IOException unreadable) {
            return NONE;
        }
    }

    /**
     * Calendar programs replace an event only with one of a higher sequence. It follows the clock, so that it rises
     * where nothing was recorded, and passes all that is known, so that it rises where the clock is wrong.
     */
    public int nextSequence(int recorded, Instant now) {
        return (int) Math.max(Math.max(recorded, sequence) + 1L, Duration.between(SEQUENCE_EPOCH, now).toSeconds());
    }

    private static Stream<String> values(List<String> lines, String property) {
        return lines.stream().filter(line -> line.startsWith(property + ":"))
                .map(line -> line.substring(property.length() + 1));
    }
}
