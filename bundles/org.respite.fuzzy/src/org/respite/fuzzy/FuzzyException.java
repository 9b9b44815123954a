package org.respite.fuzzy;

/** A part of a fuzzy system makes no sense. The message is for the user: it gives the cause and the fix. */
public final class FuzzyException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public FuzzyException(String message) {
        super(message);
    }
}
