package org.respite.boot;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** What the user's arguments ask for. */
sealed interface Invocation {
    String WORKSPACE_OPTION = "--workspace";

    record Workbench(Path workspace) implements Invocation {
    }

    record Command(List<String> arguments) implements Invocation {
    }

    static Invocation of(List<String> arguments) throws StartException {
        if (arguments.isEmpty()) {
            return new Workbench(Path.of(System.getProperty("user.home"), "Respite"));
        }
        String first = arguments.get(0);
        if (first.equals(WORKSPACE_OPTION)) {
            return workbenchIn(arguments.size() == 2 ? arguments.get(1) : "");
        }
        if (first.startsWith(WORKSPACE_OPTION + "=")) {
            return workbenchIn(arguments.size() == 1 ? first.substring(WORKSPACE_OPTION.length() + 1) : "");
        }
        return new Command(arguments);
    }

    private static Workbench workbenchIn(String folder) throws StartException {
        if (folder.isBlank()) {
            throw new StartException("--workspace takes one folder and nothing else: respite --workspace DIR");
        }
        try {
            return new Workbench(Path.of(folder).toAbsolutePath().normalize());
        } catch (InvalidPathException e) {
            throw new StartException("The workspace \"" + folder + "\" is not a valid path: " + e.getReason());
        }
    }
}
