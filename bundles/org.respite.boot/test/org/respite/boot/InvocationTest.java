package org.respite.boot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;

class InvocationTest {
    @Test
    void noArgumentsOpenTheWorkbench() throws StartException {
        assertInstanceOf(Invocation.Workbench.class, Invocation.of(List.of()));
    }

    @Test
    void theWorkspaceIsRelativeToTheCaller() throws StartException {
        Invocation expected = new Invocation.Workbench(Path.of("my sessions").toAbsolutePath(), List.of());
        assertEquals(expected, Invocation.of(List.of("--workspace", "my sessions")));
        assertEquals(expected, Invocation.of(List.of("--workspace=my sessions")));
    }

    @Test
    void aWorkspaceOptionWithoutExactlyOneFolderIsRefused() {
        assertThrows(StartException.class, () -> Invocation.of(List.of("--workspace")));
        assertThrows(StartException.class, () -> Invocation.of(List.of("--workspace", "a", "solve")));
    }

    @Test
    void respitesOwnFilesOpenInTheWorkbench() throws StartException {
        Path file = Path.of("Summer.PROBLEM").toAbsolutePath();
        assertEquals(new Invocation.Workbench(Host.home().resolve("Respite"), List.of(file)),
                Invocation.of(List.of("Summer.PROBLEM")));
        assertEquals(new Invocation.Workbench(file.resolveSibling("a"), List.of(file)),
                Invocation.of(List.of("--workspace", "a", "Summer.PROBLEM")));
        assertInstanceOf(Invocation.Command.class, Invocation.of(List.of("solve", "Summer.problem")));
    }

    @Test
    void anythingElseIsACommand() throws StartException {
        List<String> arguments = List.of("solve", "-clean", "--workspace", "x");
        assertEquals(new Invocation.Command(arguments), Invocation.of(arguments));
    }
}
