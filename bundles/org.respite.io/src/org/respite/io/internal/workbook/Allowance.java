package org.respite.io.internal.workbook;

import org.respite.io.internal.text.Progress;

/** Bounds the memory and the work that one workbook may take, since a small file can ask for any amount of either. */
final class Allowance {

    /** Unchecked, because it passes through the library's calculations. */
    static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exceeded(String problem) {
            super(problem, null, false, false);
        }
    }

    private static final long BYTES = 400L << 20;
    private static final long STEPS = 50_000_000;

    private final Progress progress;
    private long bytes;
    private long steps;

    /** @param progress hears of all that is held, so that a workbook that is read whole can be cancelled */
    Allowance(Progress progress) {
        this.progress = progress;
    }

    void hold(long more) {
        progress.row();
        bytes += more;
        if (bytes > BYTES) {
            throw new Exceeded("The workbook holds more than Respite can keep in memory.");
        }
    }

    void hold(String text) {
        hold(48 + 2L * text.length());
    }

    /** A step is about the work of looking at one cell. */
    void calculate(int more) {
        steps += more;
        if (steps > STEPS) {
            throw new Exceeded("The workbook has too many formulas that were never calculated.");
        }
    }
}
