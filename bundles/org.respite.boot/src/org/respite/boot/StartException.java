package org.respite.boot;

/** Respite cannot start, for a reason that the message explains to the user in one sentence. */
final class StartException extends Exception {
    private static final long serialVersionUID = 1L;

    StartException(String message) {
        super(message);
    }

    StartException(String message, Throwable cause) {
        super(message, cause);
    }
}
