package org.respite.ui.tests.driver;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Sends mouse and key events through the X server, as a person's would come. On GTK, {@code Display.post} only imitates
 * them, and cannot start a native drag.
 */
final class Input {
    private Input() {
    }

    /** Returns once the server has the events. The arguments are xdotool's. */
    static void send(Object... arguments) {
        List<String> command = new ArrayList<>(List.of("xdotool"));
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        try {
            Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new AssertionError(command + " failed: " + output);
            }
        } catch (IOException e) {
            throw new AssertionError("UI tests need xdotool on the PATH", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("Interrupted while sending " + command, e);
        }
    }
}
