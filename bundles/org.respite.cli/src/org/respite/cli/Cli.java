package org.respite.cli;

import java.io.PrintWriter;

import org.respite.cli.internal.RootCommand;

/** Runs one command of the command line in this process, inside OSGi or outside it. */
public final class Cli {

    public static final int SUCCESS = 0;
    /** The timetable breaks a hard rule, or none was found. */
    public static final int NO_TIMETABLE = 1;
    public static final int BAD_INPUT = 2;
    /** Respite itself, or an extension, has failed. */
    public static final int INTERNAL_ERROR = 3;

    private Cli() {
    }

    /**
     * @param out takes results
     * @param err takes progress, warnings and errors
     * @return the exit code
     */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return RootCommand.execute(out, err, arguments);
    }
}
