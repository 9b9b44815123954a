package org.respite.boot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks that the workbench can open, and opens it. */
final class Workbench {
    /** The workbench that has the workspace opens the files named in each request in this folder. */
    private static final String REQUESTS = "files-to-open";

    private Workbench() {
    }

    static int run(Installation installation, Invocation.Workbench invocation) throws Exception {
        if (!Host.current().hasDisplay()) {
            throw new StartException("The workbench needs a graphical display, and there is none here; "
                    + "for the command line, see: respite --help");
        }
        checkProcessor(installation.architectures(), System.getProperty("os.arch"));
        Optional<WorkspaceLocation> claimed = claim(invocation);
        if (claimed.isEmpty()) {
            if (invocation.files().isEmpty()) {
                throw new StartException("Respite is already open on the sessions in " + invocation.workspace()
                        + ", so switch to that window, or give --workspace another folder.");
            }
            return 0;
        }
        try (WorkspaceLocation workspace = claimed.get()) {
            return Equinox.run(installation, new Equinox.Application("workbench", "org.respite.rcp", true,
                    Map.of("eclipse.product", "org.respite.rcp.product"), workspace::register, List.of())).exitCode();
        } catch (Exception | Error e) {
            explain(e);
            throw e;
        }
    }

    static void checkProcessor(List<String> shipped, String javaName) throws StartException {
        String running = javaName.equals("amd64") ? "x86_64" : javaName;
        if (!shipped.isEmpty() && !shipped.contains(running)) {
            throw new StartException("This Respite is for " + String.join(" and ", shipped)
                    + " processors and this Java is for " + running
                    + ", so set JAVA_HOME to a Java that matches, or install the Respite that does.");
        }
    }

    private static Optional<WorkspaceLocation> claim(Invocation.Workbench invocation) throws StartException {
        for (Path file : invocation.files()) {
            if (!Files.isRegularFile(file)) {
                throw new StartException("There is no file " + file + ".");
            }
        }
        try {
            Optional<WorkspaceLocation> location = WorkspaceLocation.claim(invocation.workspace());
            if (!invocation.files().isEmpty()) {
                request(invocation);
            }
            return location;
        } catch (IOException e) {
            throw new StartException("Respite cannot keep its sessions in " + invocation.workspace()
                    + ", which is not a folder that you can write to, so choose another with --workspace DIR.", e);
        }
    }

    private static void request(Invocation.Workbench invocation) throws IOException {
        Path requests = invocation.workspace().resolve(WorkspaceLocation.METADATA).resolve(REQUESTS);
        Path draft = Files.createTempFile(Files.createDirectories(requests), "", ".draft");
        Files.write(draft, invocation.files().stream().map(file -> file.toUri().toString()).toList());
        Files.move(draft, Path.of(draft + ".request"), StandardCopyOption.ATOMIC_MOVE);
    }

    /** SWT tells of a missing library or an unreachable display only by the errors that it throws. */
    private static void explain(Throwable failure) throws StartException {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage());
            if (cause instanceof UnsatisfiedLinkError && message.contains("swt")) {
                throw new StartException("Respite cannot load its window library"
                        + (Host.current() == Host.LINUX ? ", so check that GTK 3 is installed."
                                : ", so install it again."), failure);
            }
            if (message.contains("gtk_init_check")) {
                throw new StartException("Respite cannot reach the display, so check DISPLAY; "
                        + "for the command line, see: respite --help", failure);
            }
        }
    }
}
