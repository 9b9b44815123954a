package org.respite.boot;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Opens the workbench or runs a command, as the arguments say. */
public final class Main {
    private static final int BAD_USAGE = 2;
    /** What an Eclipse application returns to be started again. */
    private static final int RESTART = 23;

    private Main() {
    }

    public static void main(String[] args) throws Exception {
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", "warn");
        // Libraries' routine messages would mix with a command's progress.
        Logger.getLogger("").setLevel(Level.WARNING);
        VectorModule.load();
        System.exit(run(List.of(args)));
    }

    private static int run(List<String> arguments) throws Exception {
        try {
            if (Invocation.of(arguments) instanceof Invocation.Workbench workbench) {
                int code = Equinox.run(installation(), workbenchIn(workbench.workspace()));
                return code == RESTART ? restart(arguments) : code;
            }
            return Equinox.run(installation(), command(arguments));
        } catch (StartException e) {
            System.err.println(e.getMessage());
            return BAD_USAGE;
        }
    }

    private static Equinox.Application command(List<String> arguments) {
        return new Equinox.Application("command", List.of("org.respite.cli"),
                Map.of("eclipse.application", "org.respite.cli.application", "osgi.instance.area", "@none"),
                arguments);
    }

    private static Equinox.Application workbenchIn(Path workspace) throws StartException {
        if (System.getProperty("os.name").equals("Linux") && isUnset("DISPLAY") && isUnset("WAYLAND_DISPLAY")) {
            throw new StartException("The workbench needs a graphical display, and there is none here. "
                    + "For the command line, see: respite --help");
        }
        try {
            Files.createDirectories(workspace);
        } catch (IOException e) {
            throw unusable(workspace);
        }
        if (!Files.isWritable(workspace)) {
            throw unusable(workspace);
        }
        return new Equinox.Application("workbench", List.of(),
                Map.of("eclipse.product", "org.respite.rcp.product", "osgi.instance.area", Equinox.location(workspace)),
                List.of());
    }

    private static StartException unusable(Path workspace) {
        return new StartException("Respite cannot keep its sessions in " + workspace
                + ", which is not a folder that you can write to. Choose another with --workspace DIR.");
    }

    private static boolean isUnset(String variable) {
        return System.getenv().getOrDefault(variable, "").isEmpty();
    }

    /** This class is in a jar in the installation's plugins folder. */
    private static Installation installation() throws URISyntaxException {
        Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        return new Installation(jar.getParent().getParent());
    }

    /** SWT cannot be loaded twice in one process. */
    private static int restart(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(ProcessHandle.current().info().command()
                .orElse(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        if (System.getProperty("os.name").startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(arguments);
        return new ProcessBuilder(command).inheritIO().start().waitFor();
    }
}
