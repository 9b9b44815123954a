package org.respite.ui.alternatives.internal;

import java.nio.file.Files;
import java.nio.file.Path;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.problem.Problem;
import org.respite.model.timetable.Timetable;
import org.respite.ui.Siblings;

/** Gives an alternative a file of its own beside its result, so that it can be edited and exported like any other. */
final class AlternativeFiles {
    private AlternativeFiles() {
    }

    static Path write(Path result, int index, Timetable alternative) throws InputException {
        return keep(result, "alternative " + (index + 1), alternative);
    }

    /**
     * Saves a timetable or a problem under the name of another file and a few words. Reuses the file from an earlier
     * time, but never overwrites one that has been changed or is of another run.
     */
    static Path keep(Path beside, String words, EObject model) throws InputException {
        String name = beside.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        Path wanted = beside
                .resolveSibling(name + " - " + words + (model instanceof Problem ? ".problem" : Candidate.EXTENSION));
        if (Files.exists(wanted) && holds(wanted, model)) {
            return wanted;
        }
        Path file = Siblings.unused(wanted);
        NativeFiles.save(model, file);
        return file;
    }

    private static boolean holds(Path file, EObject model) {
        try {
            return EcoreUtil.equals(model instanceof Problem ? NativeFiles.load(file, Problem.class)
                    : NativeFiles.load(file, Timetable.class), model);
        } catch (InputException damaged) {
            return false;
        }
    }
}
