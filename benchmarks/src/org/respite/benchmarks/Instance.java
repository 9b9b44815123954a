package org.respite.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.ProblemFiles;
import org.respite.model.Slots;
import org.respite.model.problem.Problem;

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
        return some(load(options, standard, "toronto", ".stu"));
    }

    public static List<Instance> itc(Options options) throws IOException {
        return some(load(options, ALL, "itc2007", ".exam"));
    }

    public static List<Instance> everyPublic(Options options, List<String> standard) throws IOException {
        return some(Stream.concat(load(options, standard, "toronto", ".stu").stream(),
                load(options, standard, "itc2007", ".exam").stream()).toList());
    }

    private static List<Instance> some(List<Instance> instances) {
        if (instances.isEmpty()) {
            throw new BenchmarkException("No instance of this suite has such a name.");
        }
        return instances;
    }

    private static List<Instance> load(Options options, List<String> standard, String set, String extension)
            throws IOException {
        List<String> wanted = options.instances(standard);
        List<Instance> instances = new ArrayList<>();
        for (Map<String, String> row : rows(Options.root().resolve("benchmarks/published/" + set + ".csv"))) {
            String name = row.get("instance");
            if (wanted.equals(ALL) || wanted.stream().anyMatch(name::contains)) {
                Path file = options.shared("data/" + set + "/" + row.getOrDefault("file", name) + extension);
                Instance original = new Instance(name,
                        row.containsKey("frontLoad") ? withFrontLoad(file, row.get("frontLoad")) : file, row);
                instances.add(options.renumbering().isEmpty() ? original
                        : original.renumbered(options.renumbering().getAsLong()));
            }
        }
        return instances;
    }

    /** Set 8 circulates with two front loads, and each published score is of one of them. */
    private static Path withFrontLoad(Path file, String figures) throws IOException {
        return Files.writeString(Options.scratch().resolve(file.getFileName()),
                Files.readString(file).replaceFirst("FRONTLOAD.*", "FRONTLOAD," + figures.replace(' ', ',')));
    }

    /** The rows of a table of published figures, which holds no quoted cell, by heading. */
    static List<Map<String, String>> rows(Path table) throws IOException {
        List<String[]> lines = Files.readAllLines(table).stream().filter(line -> !line.isBlank())
                .map(line -> line.strip().split(",")).toList();
        List<Map<String, String>> rows = new ArrayList<>();
        for (String[] line : lines.subList(1, lines.size())) {
            Map<String, String> row = new HashMap<>();
            for (int column = 0; column < line.length; column++) {
                if (!line[column].isEmpty()) {
                    row.put(lines.get(0)[column], line[column]);
                }
            }
            rows.add(row);
        }
        return rows;
    }

    Instance renumbered(long seed) throws IOException {
        return new Instance(name, new Renumbering(seed).copy(file), published);
    }

    /** NaN if none is published. */
    public double figure(String heading) {
        return Double.parseDouble(published.getOrDefault(heading, "NaN"));
    }

    /** A run's figure as the literature gives it: Carter's cost for each student, or the competition's score. */
    public double cost(Scored run) {
        return isToronto() ? run.get("carter") / figure("students") : run.get("itc2007");
    }

    /** In percent, to the best known. */
    public double gap(double cost) {
        return 100 * (cost / figure("bestKnown") - 1);
    }

    /** The options of solve that aim at {@link #cost}. */
    public String[] objective() {
        return new String[] {"--objective", isToronto() ? "carter" : "itc2007"};
    }

    public boolean isToronto() {
        return published.containsKey("slots");
    }

    public Problem read() throws InputException {
        return ProblemFiles.read(file, isToronto() ? ImportOptions.defaults()
                .withSlots((int) figure("slots"), Slots.DEFAULT_PER_DAY) : ImportOptions.defaults(), null).problem();
    }

    /** The arguments that name this problem to the command line. */
    public List<String> arguments() {
        return isToronto() ? List.of(file.toString(), "--slots", published.get("slots")) : List.of(file.toString());
    }

    public Scored check(Path timetable) throws IOException, InterruptedException {
        return Scored.run(file, timetable, Stream.of(List.of("check"), arguments(),
                List.of(timetable.toString(), "--json")).flatMap(List::stream).toList());
    }
}
