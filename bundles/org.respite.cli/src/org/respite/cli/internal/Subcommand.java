package org.respite.cli.internal;

import java.util.concurrent.Callable;

import org.respite.io.InputException;

import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all commands share. Picocli fills in the annotated fields of a command before calling it. */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class Subcommand implements Callable<Integer> {

    @Option(names = {"-h", "--help"}, usageHelp = true, hidden = true)
    boolean help;

    @Spec
    CommandSpec spec = CommandSpec.create();

    /** Returns the exit code. */
    abstract int run(Terminal terminal) throws InputException;

    @Override
    public final Integer call() throws InputException {
        return run(new Terminal(spec.commandLine().getOut(), spec.commandLine().getErr()));
    }

    static InputException misuse(String problem, String fix) {
        return new InputException(null, 0, problem, fix);
    }
}
