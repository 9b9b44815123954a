package org.respite.ui.tests.driver;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test if an error has reached the platform log since the test before it ended. */
public final class PlatformLog implements AfterEachCallback {
    private static final List<IStatus> ERRORS = new ArrayList<>();

    static {
        Platform.addLogListener((status, bundle) -> {
            if (status.matches(IStatus.ERROR)) {
                synchronized (ERRORS) {
                    ERRORS.add(status);
                }
            }
        });
    }

    @Override
    public void afterEach(ExtensionContext context) {
        assertNoErrors();
    }

    /** Each error is reported once. */
    public static void assertNoErrors() {
        List<IStatus> errors;
        synchronized (ERRORS) {
            errors = List.copyOf(ERRORS);
            ERRORS.clear();
        }
        if (!errors.isEmpty()) {
            throw new AssertionError("Errors in the platform log: " + errors, errors.get(0).getException());
        }
    }
}
