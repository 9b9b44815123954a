package org.respite.cli.internal;

import picocli.CommandLine.ArgGroup;

/** A command that reads a problem, and so takes the options for reading it and adding rules to it. */
abstract class ProblemCommand extends Subcommand {

    @ArgGroup(validate = false, order = 10, heading = "%nRules added to the problem:%n")
    RuleOptions rules = new RuleOptions();

    @ArgGroup(validate = false, order = 11, heading = "%nReading the problem:%n")
    ReadingOptions reading = new ReadingOptions();
}
