package org.respite.ui.alternatives.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.respite.model.timetable.Placement;
import org.respite.model.timetable.Timetable;
import org.respite.model.timetable.TimetableFactory;

/**
 * A timetable that can be compared.
 *
 * @param snapshot called on the UI thread; gives a private copy of one that is held in an editor, or empty to have
 *        the file read
 */
record Candidate(String label, Path file, Supplier<Optional<Timetable>> snapshot) {
    static final String EXTENSION = ".timetable";

    static Candidate saved(Path file) {
        return new Candidate(file.getFileName().toString(), file, Optional::empty);
    }

    static Candidate unsaved(Path file, Timetable edited) {
        return new Candidate(file.getFileName() + " with your unsaved changes", file,
                () -> Optional.of(extract(edited, edited.getPlacements())));
    }

    /** @param index its place among the alternatives of the run, from 0 */
    static Candidate alternative(Path file, Timetable result, int index) {
        return new Candidate("Alternative " + (index + 1) + " of " + file.getFileName(), file,
                () -> Optional.of(extract(result, result.getAlternatives().get(index).getPlacements())));
    }

    /** A timetable of the same problem and run with these placements, fit to be saved in the same folder. */
    static Timetable extract(Timetable source, List<Placement> placements) {
        Timetable copy = TimetableFactory.eINSTANCE.createTimetable();
        copy.setProblem(source.getProblem());
        copy.setSlots(source.getSlots());
        copy.setSlotsPerDay(source.getSlotsPerDay());
        copy.setEnrolmentDigest(source.getEnrolmentDigest());
        copy.setRun(EcoreUtil.copy(source.getRun()));
        copy.getPlacements().addAll(EcoreUtil.copyAll(placements));
        return copy;
    }
}
