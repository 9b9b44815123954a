package org.respite.solver;

import java.util.Locale;

/** A search would not fit in the memory that is free. It is thrown before the search begins. */
public final class TooLargeException extends RuntimeException {
    private static final double BYTES_PER_GIGABYTE = 1 << 30;

    private final long shortfall;

    public TooLargeException(long neededBytes, long freeBytes) {
        super(String.format(Locale.ROOT, "Solving this needs about %.1f GB of memory, and %.1f GB is free.",
                Math.ceil(10 * neededBytes / BYTES_PER_GIGABYTE) / 10,
                Math.floor(10 * freeBytes / BYTES_PER_GIGABYTE) / 10));
        shortfall = neededBytes - freeBytes;
    }

    /** The size of a heap that would do, in whole gigabytes. */
    public long gigabytesOfHeap() {
        return (long) Math.ceil((Runtime.getRuntime().maxMemory() + (double) shortfall) / BYTES_PER_GIGABYTE + 0.1);
    }
}
