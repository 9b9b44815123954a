package org.respite.io.internal.text;

import java.nio.file.Path;

import org.respite.io.InputException;

/** A fault in a row or line, raised by code that does not know where it is. The loop over the rows adds that. */
public final class BadValue extends Exception {

    private static final long serialVersionUID = 1L;

    private final String fix;

    public BadValue(String problem, String fix) {
        super(problem, null, false, false);
        this.fix = fix;
    }

    /** Refuses a count that is past one of the stated limits. */
    public static void checkLimit(long count, int limit, String things) throws BadValue {
        if (count > limit) {
            throw new BadValue("There are more than " + Words.number(limit) + " " + things
                    + ", which is the most that Respite reads.",
                    "Check that this is the right file, or divide the session into parts.");
        }
    }

    public String fix() {
        return fix;
    }

    public InputException at(Path file, int line) {
        return new InputException(file, line, getMessage(), fix);
    }
}
