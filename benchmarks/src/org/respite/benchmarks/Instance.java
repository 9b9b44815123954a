package org.respite.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A public benchmark instance.
 *
 * @param file what is solved: the original, or a renumbered copy
 * @param published its row in the table of best known results
 */
public record Instance(String name, Path file, Map<String, String> published) {

    public static final List<String> ALL = List.of("all");

    /** @param standard the instances to take when the user names none */
    public static List<Instance> toronto(Options options, List<String> standard) throws IOException {
        return load(options, standard, "toronto", ".stu");
    }

    public static List<Instance> itc(Options options) throws IOException {
        return load(options, ALL, "itc2007", ".exam");
    }

    private static List<Instance> load(Options options, List<String> standard, String set, String extension)
            throws IOException {
        List<String> wanted = options.instances(standard);
        List<Instance> instances = new ArrayList<>();
        for (Map<String, String> row : rows(options.shared("data/" + set + "-best.csv"))) {
            String name = row.get("instance");
            if (wanted.equals(ALL) || wanted.stream().anyMatch(name::contains)) {
                Instance original = new Instance(name, options.shared("data/" + set + "/" + name + extension), row);
                instances.add(options.renumbering().isEmpty() ? original
                        : original.renumbered(options.renumbering().getAsLong()));
            }
        }
        if (instances.isEmpty()) {
            throw new BenchmarkException("No " + set + " instance has a name with " + String.join(" or ", wanted));
        }
        return instances;
    }

    /** The rows of a table of published figures, which holds no quoted cell, by heading. */
    static List<Map<String, String>> rows(Path table) throws IOException {
        List<String[]> lines = Files.readAllLines(table).stream().filter(line -> !line.isBlank())
                .map(line -> line.strip().split(",")).toList();
        List<Map<String, String>> rows = new ArrayList<>();
        for (String[] line : lines.subList(1, lines.size())) {
            Map<String, String> row = new HashMap<>();
            for (int column = 0; column < line.length; column++) {
                row.put(lines.get(0)[column], line[column]);
            }
            rows.add(row);
        }
        return rows;
    }

    Instance renumbered(long seed) throws IOException {
        return new Instance(name, new Renumbering(seed).copy(file), published);
    }

    public double figure(String heading) {
        return Double.parseDouble(published.get(heading));
    }

    public boolean isToronto() {
        return published.containsKey("slots");
    }

    /** The arguments that name this problem to the command line. */
    public List<String> arguments() {
        return isToronto() ? List.of(file.toString(), "--slots", published.get("slots")) : List.of(file.toString());
    }
}
