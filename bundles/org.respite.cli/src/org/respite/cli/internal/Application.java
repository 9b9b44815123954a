package org.respite.cli.internal;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.respite.cli.Cli;

/** The headless Eclipse application. */
@NonNullByDefault({})
public final class Application implements IApplication {

    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        // Eclipse would otherwise announce an exit code other than zero.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        Charset charset = outputCharset();
        return Cli.run(new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset),
                arguments);
    }

    /** A terminal gets its own encoding. Files and pipes get UTF-8, which loses no name whatever the locale. */
    private static Charset outputCharset() {
        Console console = System.console();
        return console == null || StandardCharsets.US_ASCII.equals(console.charset()) ? StandardCharsets.UTF_8
                : console.charset();
    }

    @Override
    public void stop() {
        // A command ends by itself, or through Interruption.
    }
}
