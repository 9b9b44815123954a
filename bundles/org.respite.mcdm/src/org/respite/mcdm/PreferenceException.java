package org.respite.mcdm;

/** A preference or a cost is out of range. The message is for the user: it gives the value and the allowed range. */
public final class PreferenceException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public PreferenceException(String message) {
        super(message);
    }
}
