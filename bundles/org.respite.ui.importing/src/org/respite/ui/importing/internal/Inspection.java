package org.respite.ui.importing.internal;

import java.nio.file.Path;
import java.util.Optional;

import org.respite.io.ImportResult;
import org.respite.io.InputException;
import org.respite.io.ProblemFiles;
import org.respite.io.SourcePreview;

/**
 * What a look at a source found. It is made off the UI thread.
 *
 * @param first the preview before any remembered choices were applied
 * @param preview null after an error, and for a source that is not a table
 * @param message the error, or the size of a source that is not a table
 */
record Inspection(Choices choices, boolean recalled, SourcePreview first, SourcePreview preview, boolean hasCalendar,
        boolean failed, String message) {

    /** @param memory null once the user has made choices of their own */
    static Inspection of(Path path, Choices choices, Memory memory) {
        try {
            if (!ProblemFiles.isTabular(path)) {
                ImportResult result = ProblemFiles.read(path, choices.toOptions(), null);
                return new Inspection(choices, false, null, null, !result.problem().getSlots().isEmpty(), false,
                        result.report().lines().get(0));
            }
            SourcePreview first = SourcePreview.of(path, choices.toOptions(), null);
            Optional<Choices> recalled = memory == null ? Optional.empty() : memory.recall(path, first);
            SourcePreview preview = recalled.isEmpty() ? first : previewOr(first, path, recalled.get());
            return new Inspection(preview == first ? choices : recalled.get(), preview != first, first, preview,
                    preview.hasCalendar(), false, "");
        } catch (InputException e) {
            return new Inspection(choices, false, null, null, false, true, e.getMessage());
        }
    }

    /** Choices that no longer fit, such as an encoding, must not stand in the way. */
    private static SourcePreview previewOr(SourcePreview first, Path path, Choices recalled) {
        try {
            return SourcePreview.of(path, recalled.toOptions(), null);
        } catch (InputException e) {
            return first;
        }
    }

    boolean isReady() {
        return !failed && (preview == null || preview.missing().isEmpty() && !preview.rows().isEmpty());
    }
}
