package org.respite.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CompletionException;

import org.junit.jupiter.api.Test;
import org.respite.cli.Cli;

class RootCommandTest {

    @Test
    void aWorkerThatRunsOutOfMemoryIsNoFaultOfOurs() {
        StringWriter err = new StringWriter();
        int exitCode = RootCommand.failed(new CompletionException(new OutOfMemoryError()), new PrintWriter(err));
        assertTrue(err.toString().contains("not enough memory"), err.toString());
        assertEquals(Cli.BAD_INPUT, exitCode);
    }
}
