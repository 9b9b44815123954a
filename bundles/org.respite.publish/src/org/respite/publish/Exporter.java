package org.respite.publish;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.eclipse.core.runtime.IProgressMonitor;
import org.respite.core.Assessment;
import org.respite.io.AtomicFiles;
import org.respite.io.InputException;

/** The service that writes a timetable in one format. {@link ExportFormat} holds Respite's own. */
public interface Exporter {

    /** One for each file extension, in the order in which to offer them. An extension's replaces a built-in one. */
    static List<Exporter> all() {
        return Exporters.all();
    }

    /** The one that a file's extension stands for, in any letter case. */
    static Optional<Exporter> forFile(Path file) {
        return all().stream().filter(exporter -> Exporters.names(file, exporter)).findFirst();
    }

    /** In lower case, and without the dot. */
    String extension();

    /** The format's name in the export wizard. */
    String title();

    /** What it is for, in a few words. */
    String purpose();

    /** Whether it honours {@link Audience.OneStudent}. If not, it is never asked to. */
    default boolean suitsOneStudent() {
        return false;
    }

    /** Whether it shows an edition and an imprint, and so takes {@link ExportOperation#editions()}. */
    default boolean hasEditions() {
        return false;
    }

    /**
     * Writes the export's file through {@link AtomicFiles}. It may say who sits an exam, or list a room that
     * is only for students with needs, only to
     * {@link Audience.Staff}.
     *
     * @return what the user should know before handing the file out
     */
    List<String> write(ExportOperation export, Assessment assessment, IProgressMonitor monitor) throws InputException;
}
