package org.respite.boot;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;

import org.xml.sax.SAXException;

/** Opens the workbench or runs a command, as the arguments say, and turns any failure into one sentence. */
public final class Main {
    private static final int CANNOT_START = 2;
    private static final int INTERNAL_ERROR = 3;
    /** What an Eclipse application returns to be started again. */
    private static final int RESTART = 23;
    private static final String DEBUG_VARIABLE = "RESPITE_DEBUG";
    /** Set by the start script when somebody is reading standard error. */
    private static final String TERMINAL_PROPERTY = "respite.terminal";

    private Main() {
    }

    public static void main(String[] args) {
        List<String> arguments = List.of(args);
        int code;
        try {
            code = run(arguments);
        } catch (StartException e) {
            tell(e.getMessage(), e, arguments);
            code = CANNOT_START;
        } catch (Exception | Error e) {
            tell("Respite itself has failed (" + e.toString().lines().findFirst().orElse("")
                    + "); please report this, and set " + DEBUG_VARIABLE + "=1 for the details.", e, arguments);
            code = INTERNAL_ERROR;
        }
        System.exit(code);
    }

    /** The command that starts Respite in a new process, with this Java. */
    static List<String> javaCommand(boolean windowed, List<String> options, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(Host.current().java(windowed).toString()));
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(arguments);
        return command;
    }

    private static int run(List<String> arguments) throws Exception {
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", "warn");
        VectorModule.announce();
        CompletableFuture<Void> prepared = CompletableFuture.runAsync(Main::prepare, work -> new Thread(work).start());
        Installation installation = installation();
        if (Invocation.of(arguments) instanceof Invocation.Workbench workbench) {
            prepared.join();
            int code = Workbench.run(installation, workbench);
            return code == RESTART ? restart(workbench.workspace()) : code;
        }
        Equinox.Ending ending = Equinox.run(installation, new Equinox.Application("command", "org.respite.cli", false,
                Map.of(), context -> prepared.join(), arguments));
        // A cache that is used only once, as in a container, would never repay an archive.
        if (ending.warm()) {
            ClassArchive.update(installation);
        }
        return ending.exitCode();
    }

    /** What bundles need and the framework does not, so that it can be done while the framework starts. */
    private static void prepare() {
        VectorModule.load();
        // Libraries' routine messages would mix with a command's progress.
        Logger.getLogger("").setLevel(Level.WARNING);
        try {
            // The first thing that the services' runtime does is to read XML.
            SAXParserFactory.newInstance().newSAXParser();
        } catch (ParserConfigurationException | SAXException unavailable) {
            // That runtime reports it.
        }
    }

    private static void tell(String sentence, Throwable failure, List<String> arguments) {
        System.err.println(sentence);
        if (Host.isSet(DEBUG_VARIABLE)) {
            failure.printStackTrace();
        }
        if (!Invocation.isCommand(arguments) && !Boolean.getBoolean(TERMINAL_PROPERTY)) {
            FailureDialog.show(sentence);
        }
    }

    /** This class is in a jar in the installation's plugins folder. */
    private static Installation installation() throws URISyntaxException {
        Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        return new Installation(jar.getParent().getParent());
    }

    /** SWT cannot be loaded twice in one process. */
    private static int restart(Path workspace) throws IOException, InterruptedException {
        List<String> options = new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
        if (Host.current() == Host.MAC) {
            options.add("-XstartOnFirstThread");
        }
        List<String> arguments = List.of(Invocation.WORKSPACE_OPTION, workspace.toString());
        return new ProcessBuilder(javaCommand(true, options, arguments)).inheritIO().start().waitFor();
    }
}
