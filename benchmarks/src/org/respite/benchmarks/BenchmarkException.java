package org.respite.benchmarks;

/** A benchmark cannot go on, or a result failed its check. No table is printed from unchecked figures. */
public final class BenchmarkException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public BenchmarkException(String message) {
        super(message);
    }
}
