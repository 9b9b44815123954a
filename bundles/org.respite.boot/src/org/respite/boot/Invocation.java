package org.respite.boot;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What the user's arguments ask for. The start scripts tell the two kinds apart in the same way. */
sealed interface Invocation {
    String WORKSPACE_OPTION = "--workspace";

    record Workbench(Path workspace, List<Path> files) implements Invocation {
    }

    record Command(List<String> arguments) implements Invocation {
    }

    static boolean isCommand(List<String> arguments) {
        if (arguments.isEmpty()) {
            return false;
        }
        String first = arguments.get(0);
        return !first.equals(WORKSPACE_OPTION) && !first.startsWith(WORKSPACE_OPTION + "=") && !isDocument(first);
    }

    static Invocation of(List<String> arguments) throws StartException {
        if (isCommand(arguments)) {
            return new Command(arguments);
        }
        List<String> rest = new ArrayList<>(arguments);
        String first = rest.isEmpty() ? "" : rest.get(0);
        String folder = Host.home().resolve("Respite").toString();
        if (first.equals(WORKSPACE_OPTION)) {
            rest.remove(0);
            folder = rest.isEmpty() ? "" : rest.remove(0);
        } else if (first.startsWith(WORKSPACE_OPTION + "=")) {
            folder = rest.remove(0).substring(WORKSPACE_OPTION.length() + 1);
        }
        if (folder.isBlank() || !rest.stream().allMatch(Invocation::isDocument)) {
            throw new StartException("The workbench takes one folder and Respite's own files, and nothing else: "
                    + "respite [--workspace DIR] [FILE...]");
        }
        List<Path> files = new ArrayList<>();
        for (String file : rest) {
            files.add(path(file));
        }
        return new Workbench(path(folder), files);
    }

    private static boolean isDocument(String argument) {
        return !argument.startsWith("-") && Stream.of(".problem", ".timetable", ".solver", ".rulebase")
                .anyMatch(argument.toLowerCase(Locale.ROOT)::endsWith);
    }

    private static Path path(String text) throws StartException {
        try {
            return Path.of(text).toAbsolutePath().normalize();
        } catch (InvalidPathException e) {
            throw new StartException("\"" + text + "\" is not a valid path: " + e.getReason() + ".");
        }
    }
}
