package org.respite.publish;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.respite.core.Session;
import org.respite.io.InputException;
import org.respite.publish.internal.Edition;
import org.respite.publish.internal.EditionRecord;
import org.respite.publish.internal.Logo;
import org.respite.publish.internal.Sitting;

/**
 * What has been published of one session, kept in a {@code .editions} file in the folder of its timetables. It is not
 * in a timetable, which each solve replaces, nor in the problem, which may be the registry's own spreadsheet.
 * <p>
 * Give it to {@link ExportOperation#withEditions}, which brings it and its file up to date. It serves one thread.
 */
public final class Editions {

    private static final String EXTENSION = ".editions";
    private static final int LONGEST_NAME = 60;

    private final Path file;
    private final boolean recorded;
    private EditionRecord record;
    private Imprint imprint;
    private int chosenNumber;

    private Editions(Path file, EditionRecord record, boolean recorded) {
        this.file = file;
        this.recorded = recorded;
        this.record = record;
        this.imprint = Imprint.NONE.withInstitution(record.institution()).withNotes(record.notes())
                .withLogo(record.logo().isEmpty() ? null : file.resolveSibling(record.logo()))
                .withLanguage(Objects.requireNonNullElse(record.language(), ""));
    }

    /** Finds the session's record beside one of its timetables, or begins one. Nothing is written yet. */
    public static Editions beside(Path timetable, Session session) throws InputException {
        Path folder = timetable.toAbsolutePath().normalize().getParent();
        List<Path> files = recordsIn(folder);
        List<Editions> all = new ArrayList<>();
        for (Path each : files) {
            all.add(new Editions(each, EditionRecord.read(each), true));
        }
        Optional<Editions> known = all.stream().filter(each -> each.record.likeness(session) > 0)
                .max(Comparator.comparingDouble(each -> each.record.likeness(session)));
        if (known.isPresent()) {
            return known.get();
        }
        // The file is named in ASCII, which every system can hold whatever its locale.
        String stem = Normalizer.normalize(session.name(), Normalizer.Form.NFKD).replaceAll("\\p{M}", "")
                .replaceAll("[^\\w-]+", " ").strip();
        stem = stem.isEmpty() ? "session" : stem.substring(0, Math.min(stem.length(), LONGEST_NAME)).strip();
        for (int copy = 1;; copy++) {
            String suffix = copy == 1 ? "" : " " + copy;
            String name = stem + suffix + EXTENSION;
            if (files.stream().noneMatch(each -> each.getFileName().toString().equalsIgnoreCase(name))) {
                String key = EditionRecord.keyOf(session);
                boolean taken = all.stream().anyMatch(each -> each.record.key().equals(key));
                return new Editions(folder.resolve(name), EditionRecord.blank(taken ? key + " " + name : key), true);
            }
        }
    }

    /** For an export that keeps no record. */
    static Editions unrecorded(Session session) {
        return new Editions(Path.of(""), EditionRecord.blank(EditionRecord.keyOf(session)), false);
    }

    private static List<Path> recordsIn(Path folder) throws InputException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(each -> each.getFileName().toString().matches("[^.].*\\" + EXTENSION)
                    && Files.isRegularFile(each)).sorted().toList();
        } catch (IOException e) {
            throw InputException.unreadable(folder, e);
        }
    }

    public Path file() {
        return file;
    }

    /** Such as "Edition 2, 3 May 2027"; empty if nothing has been published. */
    public Optional<String> latest() {
        return record.number() == 0 ? Optional.empty()
                : Optional.of(Edition.label(record.number(), LocalDate.parse(record.date())));
    }

    /** That of the latest export, until another is set. */
    public Imprint imprint() {
        return imprint;
    }

    public void setImprint(Imprint next) {
        imprint = next;
    }

    /** @param number for the next export alone; 0 to have the number rise when the timetable has changed */
    public void setNumber(int number) {
        if (number < 0) {
            throw new IllegalArgumentException("An edition cannot be numbered " + number);
        }
        chosenNumber = number;
    }

    /**
     * The record as it will be once the timetable is published.
     *
     * @param sequence that of the calendar being written; 0 for any other format
     */
    EditionRecord next(Session session, List<Sitting> sittings, LocalDate today, int sequence) {
        return next(session, sittings, Optional.empty(), today, sequence);
    }

    /** @param seats the digest of what a pack tells each person */
    EditionRecord next(Session session, List<Sitting> sittings, Optional<String> seats, LocalDate today, int sequence) {
        return record.next(session, sittings, seats, imprint, imprint.logo().map(this::relative).orElse(""),
                chosenNumber, today, sequence);
    }

    /** The same for every edition of the session. */
    String key() {
        return record.key();
    }

    int lastSequence() {
        return record.sequence();
    }

    /** Reads the logo, so call it once for all the documents of a publication. */
    Edition editionOf(EditionRecord next) throws InputException {
        Optional<Path> logo = imprint.logo();
        return new Edition(recorded ? next.number() : 0, LocalDate.parse(next.date()), next.institution(),
                logo.isPresent() ? Optional.of(Logo.read(logo.get())) : Optional.empty(), next.notes(),
                imprint.language());
    }

    /**
     * Call it once the publication is written, so that a failed one uses up no number.
     *
     * @return a warning, if the record could not be saved
     */
    Optional<String> keep(EditionRecord next) {
        try {
            if (recorded && !(next.equals(record) && Files.exists(file))) {
                next.write(file);
            }
            return Optional.empty();
        } catch (InputException refused) {
            return Optional.of("This edition could not be recorded in " + file + ". " + refused.problem() + " The next"
                    + " may get the same number, and calendar events will not keep their UIDs if the session is"
                    + " renamed. Keep the timetable in a folder that you may write to.");
        } finally {
            record = next;
            chosenNumber = 0;
        }
    }

    /** A logo in the same folder or below moves with it. */
    private String relative(Path logo) {
        return logo.startsWith(file.getParent())
                ? file.getParent().relativize(logo).toString().replace(File.separatorChar, '/') : logo.toString();
    }
}
