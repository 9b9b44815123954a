package org.respite.publish.internal.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.core.runtime.IProgressMonitor;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.seating.Allocation;
import org.respite.core.seating.Bookings;
import org.respite.core.seating.Notice;
import org.respite.core.seating.Notices;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.timetable.Timetable;
import org.respite.solver.instance.Seats;

/** What people were last told: a pack, or a timetable that stands for one. */
public final class Earlier {

    public static final String TIMETABLE = PackFolder.STAFF + "/as-published.timetable";

    private final Path source;
    private final Timetable timetable;
    private final Optional<Roll> roll;

    private Earlier(Path source, Timetable timetable, Optional<Roll> roll) {
        this.source = source;
        this.timetable = timetable;
        this.roll = roll;
    }

    public static boolean isPack(Path folder) {
        return Files.isRegularFile(folder.resolve(TIMETABLE)) && Files.isRegularFile(folder.resolve(Roll.FILE));
    }

    public static boolean isPackOf(Path folder, String key) {
        return isPack(folder) && Roll.hasKey(folder.resolve(Roll.FILE), key);
    }

    /** The pack in a folder, if it can be read and is of the session that has this key. */
    public static Optional<Earlier> ofSession(Path folder, String key) {
        try {
            return isPackOf(folder, key) ? Optional.of(ofPack(folder)) : Optional.empty();
        } catch (InputException damaged) {
            return Optional.empty();
        }
    }

    /** A pack's folder, or the timetable in it. Empty for any other file. */
    public static Optional<Earlier> named(Path path) throws InputException {
        Path whole = path.toAbsolutePath().normalize();
        Path folder = whole.endsWith(TIMETABLE) ? whole.getParent().getParent() : path;
        if (isPack(folder)) {
            return Optional.of(ofPack(folder));
        }
        if (Files.isDirectory(path)) {
            throw new InputException(path, 0, "This folder holds no pack to compare with.",
                    "Give the folder that has public and staff in it, or the timetable that was published.");
        }
        return Optional.empty();
    }

    private static Earlier ofPack(Path folder) throws InputException {
        return new Earlier(folder, NativeFiles.load(folder.resolve(TIMETABLE), Timetable.class),
                Optional.of(Roll.read(folder.resolve(Roll.FILE))));
    }

    /** The latest pack of a timetable, in a folder or beside it. Only a pack knows for sure who was told what. */
    public static Optional<Earlier> packOf(Timetable timetable, Session session, Path folder, String key) {
        Schedule schedule = Timetables.bind(session, timetable).schedule();
        Bookings saved = Bookings.of(timetable);
        Path whole = folder.toAbsolutePath().normalize();
        try (Stream<Path> near = Files.list(whole.getParent() == null ? whole : whole.getParent())) {
            return near.filter(Earlier::isPack)
                    .sorted(Comparator.comparingLong(pack -> -pack.resolve(Roll.FILE).toFile().lastModified()))
                    .flatMap(pack -> ofSession(pack, key).stream()).filter(pack -> pack.isOf(session, schedule)
                            && (!saved.hasSeats() || saved.seats().equals(pack.bookings().seats()))
                            && (saved.duties().isEmpty() || saved.duties().equals(pack.bookings().duties())))
                    .findFirst();
        } catch (IOException unlisted) {
            return Optional.empty();
        }
    }

    /** Seats and duties that the timetable lacks are made as publishing it made them, if the problem still fits it. */
    public static Earlier ofTimetable(Path file, Timetable timetable, Session session, Consumer<String> warnings,
            IProgressMonitor monitor) {
        Bookings saved = Bookings.of(timetable);
        boolean lacksDuties = saved.duties().isEmpty() && !session.people().staff().isEmpty()
                && !session.rooms().isEmpty();
        if (!saved.hasSeats() || lacksDuties) {
            Timetables.Binding binding = Timetables.bind(session, timetable);
            String lack = file.getFileName() + " holds no " + (saved.hasSeats() ? "duties" : "seats");
            String fix = " For an exact list, compare with the folder of the earlier pack.";
            if (binding.outOfDate().isEmpty()) {
                Bookings made = Allocation.complete(session, binding.schedule(), saved, monitor).bookings();
                (saved.hasSeats() ? saved.withDuties(made.duties()) : made).writeTo(timetable);
                if (!session.rooms().isEmpty()) {
                    warnings.accept(lack + ", so they were worked out again from today's people and rooms." + fix);
                }
            } else {
                warnings.accept(lack + ", and the problem has changed since it was made. They were given afresh, so"
                        + " the changes may be incomplete: send everyone their timetable." + fix);
            }
        }
        return new Earlier(file, timetable, Optional.empty());
    }

    /** Whether it has every exam in the same slot, and in the same rooms where the schedule gives any. */
    public boolean isOf(Session session, Schedule schedule) {
        Schedule own = Timetables.bind(session, timetable).schedule();
        return IntStream.range(0, session.exams().size()).allMatch(exam -> own.slot(exam) == schedule.slot(exam)
                && rooms(own, exam).containsAll(rooms(schedule, exam)));
    }

    private static List<Integer> rooms(Schedule schedule, int exam) {
        return schedule.seats(exam).stream().map(Seats::room).toList();
    }

    public Bookings bookings() {
        return Bookings.of(timetable);
    }

    public List<Notice> noticesTo(Allocation now) {
        return Notices.between(timetable, now);
    }

    /** "edition 2 in May pack", or the name of a file. */
    public String label() {
        return roll.filter(known -> known.edition() > 0).map(known -> "edition " + known.edition() + " in ").orElse("")
                + source.toAbsolutePath().normalize().getFileName();
    }

    /** Whether its calendar events have the UIDs that are made from a key, as far as can be told. */
    public boolean hasKey(String key) {
        return roll.map(known -> known.key().equals(key)).orElse(true);
    }

    Optional<Roll> roll() {
        return roll;
    }
}
