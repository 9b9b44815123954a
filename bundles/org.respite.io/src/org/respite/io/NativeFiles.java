package org.respite.io;

import java.nio.file.Path;

import org.eclipse.emf.ecore.EObject;
import org.respite.io.internal.xmi.XmiReader;
import org.respite.io.internal.xmi.XmiWriter;

/** Reads and writes .problem, .timetable, .solver and .rulebase files. Any thread may call it. */
public final class NativeFiles {

    private NativeFiles() {
    }

    /** The root of a file, in no resource. A damaged file, or one of a newer version, is refused whole. */
    public static <T extends EObject> T load(Path file, Class<T> type) throws InputException {
        return new XmiReader(file).read(type);
    }

    /**
     * Saves atomically, and only what {@link #load} would open. The model is only read, so a root that is in a
     * resource stays in it.
     */
    public static void save(EObject root, Path file) throws InputException {
        AtomicFiles.write(file, out -> XmiWriter.write(root, out, file));
    }
}
