package org.respite.fuzzy;

/** A text could not be read as a fuzzy system, because it is damaged or uses something that is not supported. */
public final class FuzzyFormatException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final String reason;

    public FuzzyFormatException(int line, String reason) {
        super(line > 0 ? "Line " + line + ": " + reason : reason);
        this.line = line;
        this.reason = reason;
    }

    /** The line at fault, counted from 1, or 0 when it is the text as a whole. */
    public int line() {
        return line;
    }

    /** The cause and the likely fix, without the line. */
    public String reason() {
        return reason;
    }
}
