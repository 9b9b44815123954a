package org.respite.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;

import org.eclipse.core.runtime.OperationCanceledException;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.respite.cli.Cli;
import org.respite.fuzzy.FuzzyException;
import org.respite.io.InputException;
import org.respite.mcdm.PreferenceException;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The table of commands, and the one place where a failure becomes a message and an exit code. */
@Command(name = "respite", versionProvider = RootCommand.Version.class, synopsisSubcommandLabel = "[COMMAND]",
        description = {"Builds exam timetables that give students more rest.",
            "With no command, or with a .problem or .timetable file, opens the workbench.",
            "--workspace DIR says where the workbench keeps its files."},
        footer = {"", "Try 'respite solve', which solves the built-in example, and 'respite COMMAND --help'.",
            "Exit codes: 0 success; 1 a hard rule is broken, or no timetable was found; 2 bad usage or input;",
            "3 Respite itself has failed."})
public final class RootCommand {
    private static final List<Class<?>> COMMANDS = List.of(SolveCommand.class, CheckCommand.class, ImportCommand.class,
            SeatCommand.class, RotaCommand.class, PublishCommand.class, ExportCommand.class, CompareCommand.class,
            SuggestCommand.class, WhatIfCommand.class, SweepCommand.class, RankCommand.class, FuzzyCommand.class,
            HelpCommand.class);

    private static final int HELP_WIDTH = 100;
    private static final int OPTION_COLUMN_WIDTH = 30;
    private static final String DEBUG_VARIABLE = "RESPITE_DEBUG";

    @Option(names = {"-h", "--help"}, usageHelp = true, description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    static final class Version implements IVersionProvider {

        @Override
        public String[] getVersion() {
            Bundle bundle = FrameworkUtil.getBundle(RootCommand.class);
            return new String[] {bundle == null ? "Respite" : "Respite " + bundle.getVersion()};
        }
    }

    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = parserFor(arguments);
        line.setOut(out).setErr(err).setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true).setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(OPTION_COLUMN_WIDTH)
                .setParameterExceptionHandler((error, given) -> badUsage(error, err))
                .setExecutionExceptionHandler((error, command, parsed) -> failed(error, err));
        if (!line.getSubcommands().isEmpty()) {
            // This starts the models' bundles, which takes a while.
            Values.register(line);
        }
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError full) {
            return outOfMemory(err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** With no arguments it has every command. */
    public static CommandLine parserFor(String... arguments) {
        CommandLine line = new CommandLine(new RootCommand());
        commandsFor(arguments).forEach(line::addSubcommand);
        return line;
    }

    /** Reading every command's options takes a good part of a start, so only those that can matter are read. */
    private static List<Class<?>> commandsFor(String... arguments) {
        if (arguments.length == 1 && arguments[0].equals("--version")) {
            return List.of();
        }
        List<Class<?>> named = COMMANDS.stream().filter(type -> type != HelpCommand.class && arguments.length > 0
                && Objects.requireNonNull(type.getAnnotation(Command.class)).name().equals(arguments[0])).toList();
        return named.isEmpty() ? COMMANDS : named;
    }

    private static int badUsage(ParameterException error, PrintWriter err) {
        String message = error.getMessage();
        if (error instanceof UnmatchedArgumentException unmatched) {
            message = unknown(unmatched);
        }
        err.println("respite: " + message + (message.endsWith(".") || message.endsWith("?") ? "" : ".") + " See '"
                + error.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Cli.BAD_INPUT;
    }

    private static String unknown(UnmatchedArgumentException error) {
        String word = error.getUnmatched().get(0);
        boolean wantsCommand = !error.getCommandLine().getSubcommands().isEmpty();
        if (!error.isUnknownOption() && !wantsCommand) {
            return "'" + word + "' is one argument too many. Put quotes around a name that has spaces.";
        }
        List<String> near = error.getSuggestions();
        return "There is no " + (error.isUnknownOption() ? "option" : "command") + " '" + word + "'."
                + (near.isEmpty() ? "" : " Did you mean " + String.join(" or ", near) + "?");
    }

    private static int outOfMemory(PrintWriter err) {
        err.println("respite: There is not enough memory for this. Allow more, as with JAVA_OPTS=-Xmx4g.");
        return Cli.BAD_INPUT;
    }

    static int failed(Exception error, PrintWriter err) {
        // The error of a worker thread arrives as a cause.
        if (error.getCause() instanceof OutOfMemoryError) {
            return outOfMemory(err);
        }
        if (error instanceof OperationCanceledException) {
            err.println("respite: Stopped before there was anything to keep.");
            return Cli.NO_TIMETABLE;
        }
        if (error instanceof InputException || error instanceof PreferenceException
                || error instanceof FuzzyException) {
            err.println("respite: " + error.getMessage());
            return Cli.BAD_INPUT;
        }
        err.println("respite: Respite itself has failed: " + error + ". Please report this; set " + DEBUG_VARIABLE
                + "=1 for the details.");
        if (System.getenv(DEBUG_VARIABLE) != null) {
            error.printStackTrace(err);
        }
        return Cli.INTERNAL_ERROR;
    }
}
