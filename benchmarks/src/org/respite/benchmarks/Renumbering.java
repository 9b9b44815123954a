package org.respite.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes the same problem under another name, with its exams and students in another order. */
final class Renumbering {

    private final Random random;

    Renumbering(long seed) {
        this.random = new Random(seed);
    }

    Path copy(Path original) throws IOException {
        List<String> lines = Files.readAllLines(original).stream().map(String::strip).filter(line -> !line.isEmpty())
                .toList();
        boolean toronto = original.toString().endsWith(".stu");
        return Files.write(Options.scratch().resolve(toronto ? "session.stu" : "session.exam"),
                toronto ? toronto(lines) : itc(lines));
    }

    private List<String> toronto(List<String> lines) {
        List<int[]> students = new ArrayList<>(lines.stream()
                .map(line -> Arrays.stream(line.split("\\s+")).mapToInt(Integer::parseInt).toArray()).toList());
        List<Integer> newNumber = permutation(students.stream().flatMapToInt(Arrays::stream).max().orElse(0));
        Collections.shuffle(students, random);
        return students.stream().map(exams -> Arrays.stream(exams).map(exam -> newNumber.get(exam - 1) + 1).sorted()
                .mapToObj("%04d"::formatted).collect(Collectors.joining(" "))).toList();
    }

    /** Front load breaks ties between equal exams by number, so the best score may differ by a few penalties. */
    private List<String> itc(List<String> lines) {
        int exams = Integer.parseInt(lines.get(0).replaceAll("\\D", ""));
        List<Integer> newNumber = permutation(exams);
        List<String> copy = new ArrayList<>(lines);
        for (int exam = 0; exam < exams; exam++) {
            copy.set(1 + newNumber.get(exam), lines.get(1 + exam));
        }
        Map<String, String> newStudent = new HashMap<>();
        String section = "";
        for (int index = 0; index < copy.size(); index++) {
            String[] cells = copy.get(index).split("\\s*,\\s*");
            section = cells[0].startsWith("[") ? cells[0] : section;
            for (int cell = 0; cell < cells.length; cell++) {
                if (section.startsWith("[Exams") && cell > 0) {
                    newStudent.putIfAbsent(cells[cell], Integer.toString(newStudent.size()));
                    cells[cell] = newStudent.get(cells[cell]);
                } else if (section.endsWith("HardConstraints]") && cells[cell].matches("\\d+")) {
                    cells[cell] = newNumber.get(Integer.parseInt(cells[cell])).toString();
                }
            }
            copy.set(index, String.join(", ", cells));
        }
        return copy;
    }

    private List<Integer> permutation(int size) {
        List<Integer> numbers = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(numbers, random);
        return numbers;
    }
}
