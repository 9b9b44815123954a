package org.respite.io;

import java.nio.file.Path;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.io.internal.text.FileNames;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Progress;

/** One reading of a source, as an {@link Importer} is given it. */
public final class ImportJob {
    final Notes notes = new Notes();
    final Progress progress;
    /** False when only the enrolments and exams are wanted. */
    final boolean whole;
    private final Path source;
    private final ImportOptions options;
    private final IProgressMonitor monitor;

    ImportJob(Path source, ImportOptions options, @Nullable IProgressMonitor monitor, boolean whole) {
        this.source = source;
        this.options = options;
        this.monitor = monitor == null ? new NullProgressMonitor() : monitor;
        this.whole = whole;
        progress = new Progress(monitor, "Reading " + FileNames.name(source));
    }

    public Path source() {
        return source;
    }

    public ImportOptions options() {
        return options;
    }

    /** Once this is true, the importer should throw an OperationCanceledException. */
    public boolean isCancelled() {
        return monitor.isCanceled();
    }

    /** Adds a sentence to the report that the user is shown. */
    public void warn(String warning) {
        notes.warn(warning);
    }
}
