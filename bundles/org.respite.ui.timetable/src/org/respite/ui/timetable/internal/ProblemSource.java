package org.respite.ui.timetable.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Control;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.solve.RunRecords;
import org.respite.io.ImportResult;
import org.respite.io.InputException;
import org.respite.io.ProblemFiles;
import org.respite.model.problem.Problem;
import org.respite.model.timetable.Timetable;
import org.respite.model.timetable.TimetableFactory;
import org.respite.ui.Banner;
import org.respite.ui.Errors;
import org.respite.ui.Latest;
import org.respite.ui.Words;
import org.respite.ui.editor.FileWatch;

/** Reads the problem that a timetable names, in the background, and again whenever that file changes. */
final class ProblemSource {

    /** The problem, with what its importer warned of, or else why there is none. */
    record Reading(Problem problem, Session session, List<String> warnings, String fault) {
        static Reading failed(String fault) {
            return new Reading(null, null, List.of(), fault);
        }

        /** A problem that is read from tables may have lost something on the way, which no score would show. */
        void showWarnings(Banner banner) {
            List<String> plain = warnings.stream().map(InputException::withoutOptions).toList();
            if (plain.isEmpty()) {
                banner.hide();
            } else if (plain.size() == 1) {
                banner.show(Banner.Tone.WARNING, plain.get(0), banner.dismiss());
            } else {
                banner.show(Banner.Tone.WARNING, plain.get(0), new Banner.Choice("Show all " + plain.size()
                        + " warnings", () -> MessageDialog.openWarning(banner.getShell(), "Reading the problem",
                                Words.literal(String.join("\n\n", plain)))), banner.dismiss());
            }
        }
    }

    private record Address(Optional<Path> file, int slots, int slotsPerDay) {
    }

    private final Control owner;
    private final Latest reader;
    private final Consumer<Reading> listener;
    private Address address;
    private Timetable record = TimetableFactory.eINSTANCE.createTimetable();
    private FileWatch watch;

    ProblemSource(Control owner, Consumer<Reading> listener) {
        this.owner = owner;
        this.listener = listener;
        reader = new Latest(owner, "Reading the problem");
        owner.addDisposeListener(event -> stopWatching());
    }

    /** Starts reading, unless the timetable still names the problem that it did, and is of the same run. */
    void follow(Timetable timetable, Path timetableFile) {
        Address named = new Address(problemFile(timetable, timetableFile), timetable.getSlots(),
                timetable.getSlotsPerDay());
        if (!named.equals(address) || !EcoreUtil.equals(timetable.getRun(), record.getRun())) {
            address = named;
            record = TimetableFactory.eINSTANCE.createTimetable();
            record.setSlots(named.slots());
            record.setSlotsPerDay(named.slotsPerDay());
            record.setRun(EcoreUtil.copy(timetable.getRun()));
            read();
        }
    }

    Optional<Path> file() {
        return address.file();
    }

    /** A copy of the timetable with only its number of slots and the record of its run, which any thread may read. */
    Timetable record() {
        return record;
    }

    private static Optional<Path> problemFile(Timetable timetable, Path timetableFile) {
        try {
            return Timetables.problemOf(timetable, timetableFile);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    void read() {
        stopWatching();
        Address wanted = address;
        if (wanted.file().isEmpty()) {
            reader.compute(() -> Reading.failed("This timetable does not say which problem it is for."),
                    listener);
            return;
        }
        Path file = wanted.file().get();
        watch = new FileWatch(file, FileWatch.Stamp.of(file), owner.getDisplay(), stamp -> read());
        Timetable run = record;
        reader.compute(() -> read(file, run), listener);
    }

    private static Reading read(Path file, Timetable record) {
        try {
            ImportResult read = ProblemFiles.read(file, Timetables.importOptions(record), null);
            return new Reading(read.problem(), RunRecords.scoring(Session.of(read.problem()), record),
                    read.report().warnings(), null);
        } catch (InputException | RuntimeException e) {
            return Reading.failed("The problem of this timetable cannot be read. " + Errors.explain(e));
        }
    }

    private void stopWatching() {
        if (watch != null) {
            watch.close();
        }
    }
}
