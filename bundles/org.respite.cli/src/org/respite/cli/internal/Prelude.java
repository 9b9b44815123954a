package org.respite.cli.internal;

import java.nio.file.Path;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Has picocli read a command that means nothing. Its classes are too old for Java's archive, and take a fifth of a
 * command's start to load, so the launcher runs this on another thread while the framework starts. No service is there
 * yet, and it must touch no other bundle.
 */
@Command(name = "prelude")
public final class Prelude implements Runnable {
    @Option(names = "--help", usageHelp = true)
    boolean help;

    @Parameters
    Path file = Path.of("");

    @Override
    public void run() {
        new CommandLine(this).parseArgs("file");
    }
}
