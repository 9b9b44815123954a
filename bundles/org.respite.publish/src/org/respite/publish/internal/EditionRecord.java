package org.respite.publish.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.io.AtomicFiles;
import org.respite.io.InputException;
import org.respite.publish.Imprint;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;

/**
 * The content of a {@code .editions} file, which is this as JSON. It names no student.
 *
 * @param key what the UIDs of the session's events are made from; it never changes
 * @param number of the latest edition; 0 if there is none
 * @param digest of what that edition said
 * @param seatsDigest of the seats, duties and own times in its pack; null if it has had no pack
 * @param sequence the highest that a calendar has had
 * @param language of the titles and notes; null or empty if none has been given
 * @param exams every exam that has been published, by code, including those that have since left the session
 */
public record EditionRecord(String key, String session, String firstDay, String lastDay, int number, String date,
        String digest, @Nullable String seatsDigest, int sequence, String institution, String logo, String notes,
        @Nullable String language, Map<String, Exam> exams) {

    private static final Gson JSON = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    /** An exam with the last time that it was given, which is empty if it has had none. */
    public record Exam(String title, String start, String end, boolean removed) {

        public Exam {
            Objects.requireNonNull(title);
            if (!start.isEmpty() || !end.isEmpty()) {
                Stream.of(start, end).forEach(LocalDateTime::parse);
            }
        }
    }

    /** Refuses what a damaged file may hold, so that nothing fails later. */
    public EditionRecord {
        Stream.of(key, session, digest, institution, notes).forEach(Objects::requireNonNull);
        Stream.of(firstDay, lastDay, date).forEach(LocalDate::parse);
        exams = new TreeMap<>(Map.copyOf(exams));
        Path.of(logo);
        Imprint.NONE.withLanguage(Objects.requireNonNullElse(language, ""));
    }

    public static EditionRecord blank(String key) {
        String never = LocalDate.EPOCH.toString();
        return new EditionRecord(key, "", never, never, 0, never, "", null, 0, "", "", "", "", Map.of());
    }

    /** As release 1 made it, so that the events which it published keep their UIDs. */
    public static String keyOf(Session session) {
        return session.name() + "\n" + (session.slots().isEmpty() ? 0 : firstDay(session).getYear());
    }

    public static EditionRecord read(Path file) throws InputException {
        try {
            return Objects.requireNonNull(JSON.fromJson(new String(Files.readAllBytes(file), StandardCharsets.UTF_8),
                    EditionRecord.class));
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        } catch (RuntimeException damaged) {
            throw new InputException(file, 0, "This record of what has been published is damaged.",
                    "Restore it from a copy, or delete it to start again from edition 1.");
        }
    }

    public void write(Path file) throws InputException {
        AtomicFiles.write(file, out -> out.write((JSON.toJson(this) + "\n").getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * How surely this records a session; 0 if it does not. A session may be renamed, or moved, or gain and lose exams,
     * and still be the same. Resits have its exams but neither its days nor its name, and another faculty has its days
     * but not its exams.
     */
    public double likeness(Session other) {
        long shared = other.exams().stream().filter(exam -> exams.containsKey(exam.code())).count();
        long current = exams.values().stream().filter(exam -> !exam.removed()).count();
        double share = shared / (double) Math.max(1, Math.max(current, other.exams().size()));
        if (session.equals(other.name()) && LocalDate.parse(firstDay).getYear() == firstDay(other).getYear()) {
            return 2 * shared >= Math.min(current, other.exams().size()) ? 1 + share : 0;
        }
        boolean sameDays = other.isDated() && !firstDay(other).isAfter(LocalDate.parse(lastDay))
                && !lastDay(other).isBefore(LocalDate.parse(firstDay));
        return sameDays && share >= 0.5 ? share : 0;
    }

    /**
     * @param seats the digest of what a pack tells each person; empty for an export, which has no seats
     * @param chosenNumber 0 to keep the number unless something that a reader relies on has changed
     */
    public EditionRecord next(Session now, List<Sitting> sittings, Optional<String> seats, Imprint imprint,
            String newLogo, int chosenNumber, LocalDate today, int newSequence) {
        Map<String, Exam> known = new TreeMap<>();
        exams.forEach((code, exam) -> known.put(code, new Exam(exam.title(), exam.start(), exam.end(), true)));
        StringBuilder said = new StringBuilder(Timetables.digest(now)).append(imprint.notes());
        for (Sitting sitting : sittings) {
            Exam last = known.getOrDefault(sitting.code(), new Exam("", "", "", false));
            known.put(sitting.code(), sitting.placed()
                    ? new Exam(sitting.title(), sitting.when().start().toString(), sitting.when().end().toString(),
                            false)
                    : new Exam(sitting.title(), last.start(), last.end(), false));
            said.append(List.of(sitting.codes(), sitting.title(), sitting.department(), sitting.when().day(),
                    sitting.when().time(), sitting.roomNames()));
        }
        String newDigest = UUID.nameUUIDFromBytes(said.toString().getBytes(StandardCharsets.UTF_8)).toString();
        boolean changed = !newDigest.equals(digest)
                || seatsDigest != null && seats.isPresent() && !seats.get().equals(seatsDigest);
        int newNumber = chosenNumber > 0 ? chosenNumber : number + (changed ? 1 : 0);
        return new EditionRecord(key, now.name(), firstDay(now).toString(), lastDay(now).toString(), newNumber,
                changed || newNumber != number ? today.toString() : date, newDigest,
                seats.isPresent() ? seats.get() : changed ? null : seatsDigest, Math.max(sequence, newSequence),
                imprint.institution(), newLogo, imprint.notes(), imprint.language(), known);
    }

    private static LocalDate firstDay(Session session) {
        return session.slots().isEmpty() ? LocalDate.EPOCH : session.slots().get(0).date();
    }

    private static LocalDate lastDay(Session session) {
        return session.slots().isEmpty() ? LocalDate.EPOCH : session.slots().get(session.slots().size() - 1).date();
    }
}
