package org.respite.io.internal.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.BitSet;

import org.eclipse.jdt.annotation.Nullable;

/** A sheet as its file stores it. Damage shows as an IOException, or as an unchecked exception of a library. */
interface StoredSheet {

    /** Rows from the top. Those that hold nothing may be left out. */
    interface Rows extends Closeable {
        @Nullable StoredRow next() throws IOException;

        @Override
        default void close() throws IOException {
        }
    }

    String name();

    boolean isHidden();

    /** Known once a row has been read. */
    BitSet hiddenColumns();

    Merges merges() throws IOException;

    Rows rows() throws IOException;
}
