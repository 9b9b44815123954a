package org.respite.ui.alternatives.internal;

import java.nio.file.Files;
import java.nio.file.Path;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.timetable.Timetable;
import org.respite.ui.Siblings;

/** Gives an alternative a file of its own beside its result, so that it can be edited and exported like any other. */
final class AlternativeFiles {
    private AlternativeFiles() {
    }

    /** Reuses the file from an earlier opening, but never overwrites one that has been changed or is of another run. */
    static Path write(Path result, int index, Timetable alternative) throws InputException {
        String name = result.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        Path wanted = result.resolveSibling(name + " - alternative " + (index + 1) + Candidate.EXTENSION);
        if (Files.exists(wanted) && holds(wanted, alternative)) {
            return wanted;
        }
        Path file = Siblings.unused(wanted);
        NativeFiles.save(alternative, file);
        return file;
    }

    private static boolean holds(Path file, Timetable alternative) {
        try {
            return EcoreUtil.equals(NativeFiles.load(file, Timetable.class).getPlacements(),
                    alternative.getPlacements());
        } catch (InputException damaged) {
            return false;
        }
    }
}
