package org.respite.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Runs the suite that the first argument names. */
public final class Main {

    private static final Path CPU_INFO = Path.of("/proc/cpuinfo");

    private Main() {
    }

    public static void main(String[] arguments) throws Exception {
        Locale.setDefault(Locale.ENGLISH);
        Options options = new Options();
        CommandLine line = new CommandLine(options);
        try {
            line.parseArgs(Arrays.copyOfRange(arguments, 1, arguments.length));
            if ("list".equals(arguments[0]) || line.isUsageHelpRequested()) {
                line.usage(System.out);
                list(arguments[0]);
                return;
            }
            Suite suite = suite(arguments[0]);
            System.out.printf("`./benchmark %s`%n%n%s%n%n%s%n%n", String.join(" ", arguments), suite.description(),
                    machine());
            suite.run(options);
        } catch (ParameterException | BenchmarkException failure) {
            System.err.println("benchmark: " + failure.getMessage());
            System.exit(2);
        }
        // A library under test may leave threads behind.
        System.exit(0);
    }

    private static Suite suite(String name) throws ReflectiveOperationException {
        String type = Arrays.stream(name.split("-"))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1)).collect(Collectors.joining());
        return Class.forName("org.respite.benchmarks.suites." + type + "Suite").asSubclass(Suite.class)
                .getConstructor().newInstance();
    }

    private static void list(String asked) throws IOException, ReflectiveOperationException {
        if (!"list".equals(asked)) {
            System.out.println("\n" + suite(asked).description());
            return;
        }
        System.out.println("\nSuites:");
        for (String type : fileNames("benchmarks/src/org/respite/benchmarks/suites", "Suite.java")) {
            String name = type.replaceAll("(?<=.)([A-Z])", "-$1").toLowerCase(Locale.ROOT);
            System.out.printf("  %-16s%s%n", name, suite(name).description());
        }
        for (String name : fileNames("benchmarks", ".sh")) {
            System.out.printf("  %-16sSee benchmarks/%s.sh.%n", name, name);
        }
    }

    private static List<String> fileNames(String folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(Options.root().resolve(folder))) {
            return files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(ending))
                    .map(name -> name.substring(0, name.length() - ending.length())).sorted().toList();
        }
    }

    private static String machine() throws IOException {
        String processor = System.getProperty("os.arch");
        if (Files.isReadable(CPU_INFO)) {
            processor = Files.readAllLines(CPU_INFO).stream().filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip()).findFirst().orElse(processor);
        }
        return "%s, %d cores, %s, Java %s, heap %d MB.".formatted(processor, Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"), System.getProperty("java.version"),
                Runtime.getRuntime().maxMemory() >> 20);
    }
}
