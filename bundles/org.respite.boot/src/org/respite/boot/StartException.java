package org.respite.boot;

/** Respite cannot start, for a reason that the message explains to the user. */
final class StartException extends Exception {
    private static final long serialVersionUID = 1L;

    StartException(String message) {
        super(message);
    }
}
