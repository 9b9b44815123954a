package org.respite.fuzzy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Runs fuzzylite and Octave on files in a folder. A test that needs one that is missing is skipped. */
record Tools(Path folder) {
    /** Octave fails where no rule fires, so there the script answers NaN. */
    private static final String OCTAVE_SCRIPT = """
            warning('off', 'all');
            for n = 0:%d
              system = readfis(sprintf('%%d.fis', n));
              points = dlmread(sprintf('%%d.fld', n));
              for row = 1:rows(points)
                try
                  printf('%%.15g ', evalfis(points(row, :), system));
                catch
                  printf('NaN ');
                end
              end
              printf('\\n');
            end
            """;

    double[] fuzzylite(String text, FuzzyFormat format, double[]... points) throws IOException, InterruptedException {
        assumeTrue(isInstalled("fuzzylite"), "fuzzylite is not installed");
        String file = "system." + format.extension();
        Files.writeString(folder.resolve(file), text);
        write("points.fld", points);
        return numbers(run("fuzzylite", "-i", file, "-of", "fld", "-d", "points.fld", "-decimals", "12", "-dheader",
                "false", "-dinputs", "false"), text);
    }

    /** The outputs of each {@code .fis} text at its points, from one start of Octave. */
    List<double[]> octave(List<String> texts, List<double[][]> points) throws IOException, InterruptedException {
        assumeTrue(isInstalled("octave-cli"), "Octave is not installed");
        for (int n = 0; n < texts.size(); n++) {
            Files.writeString(folder.resolve(n + ".fis"), texts.get(n));
            write(n + ".fld", points.get(n));
        }
        Files.writeString(folder.resolve("judge.m"), "try pkg load fuzzy-logic-toolkit; catch disp('missing'); exit; "
                + "end\n" + OCTAVE_SCRIPT.formatted(texts.size() - 1));
        String printed = run("octave-cli", "--norc", "--no-history", "--quiet", "judge.m");
        assumeTrue(!printed.startsWith("missing"), "Octave's fuzzy-logic-toolkit is not installed");
        return printed.lines().map(line -> numbers(line, "")).toList();
    }

    private void write(String name, double[][] points) throws IOException {
        Files.write(folder.resolve(name), Stream.of(points)
                .map(row -> String.join(" ", DoubleStream.of(row).mapToObj(Double::toString).toList())).toList());
    }

    private String run(String... command) throws IOException, InterruptedException {
        Path out = folder.resolve("out.txt");
        Path errors = folder.resolve("errors.txt");
        Process process = new ProcessBuilder(command).directory(folder.toFile()).redirectOutput(out.toFile())
                .redirectError(errors.toFile()).start();
        try {
            assertTrue(process.waitFor(5, TimeUnit.MINUTES), command[0] + " did not end");
        } finally {
            process.destroyForcibly();
        }
        assertEquals(0, process.exitValue(), Files.readString(out) + Files.readString(errors));
        return Files.readString(out);
    }

    private static double[] numbers(String printed, String source) {
        assertTrue(printed.matches("[-+.\\deNnAa\\s]+"), printed + source);
        return Stream.of(printed.strip().replace("nan", "NaN").split("\\s+")).mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static boolean isInstalled(String program) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(directory -> new File(directory, program).canExecute());
    }
}
