package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.respite.model.problem.Problem;

/**
 * Every cell is used or reported as unused. The judge of "used" knows nothing of the importer: it changes one cell, and
 * sees whether the problem changes.
 */
@NonNullByDefault({})
class AccountingPropertyTest extends FileFixture {

    /** @param other a value that the cell could as well have had, and that means something else */
    private record Cell(String text, String other) {
    }

    private static final int ROUNDS = Integer.getInteger("respite.rounds", 6);
    private static final Cell EMPTY = new Cell("", "");

    private Random random;

    @Test
    void aCellThatChangesNothingIsReportedAsUnused() throws Exception {
        int used = 0;
        int unused = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            random = new Random(seed * 7919L);
            Path place = Files.createDirectory(folder.resolve("round" + seed));
            Map<String, List<List<Cell>>> files = Map.of("enrolments.csv", litter(enrolments(seed)), "exams.csv",
                    litter(exams()), "slots.csv", litter(slots()), seed % 2 == 0 ? "rooms.csv" : "salas.csv",
                    litter(rooms()), "rules.csv", litter(rules()), "students.csv", litter(students()),
                    "staff.csv", litter(staff()), "more.csv", litter(List.of(header("a", "b", "c"),
                            List.of(new Cell("p", "q"), new Cell("r", "s"), new Cell("t", "u")))));
            for (String name : files.keySet()) {
                save(place.resolve(name), files.get(name), -1, -1);
            }
            Problem sound = read(place);
            for (String name : files.keySet()) {
                List<List<Cell>> rows = files.get(name);
                for (int row = 0; row < rows.size(); row++) {
                    for (int at = 0; at < rows.get(row).size(); at++) {
                        if (!rows.get(row).get(at).other().isEmpty()) {
                            save(place.resolve(name), rows, row, at);
                            boolean matters = check(place, name, row + 1, at, sound);
                            used += matters ? 1 : 0;
                            unused += matters ? 0 : 1;
                        }
                    }
                }
                save(place.resolve(name), rows, -1, -1);
            }
        }
        assertTrue(used > 20 * ROUNDS && unused > 5 * ROUNDS, used + " used and " + unused + " unused");
    }

    /** Whether the changed cell made a difference. If it made none, it must be reported. */
    private static boolean check(Path place, String name, int line, int position, Problem sound) throws Exception {
        ImportSurvey survey = ImportSurvey.of(List.of(place), DEFAULTS, null);
        if (survey.result().isEmpty() || !EcoreUtil.equals(sound, survey.result().get().problem())) {
            return true;
        }
        String report = String.join("\n", survey.result().get().report().lines());
        assertTrue(survey.unused().stream().anyMatch(one -> one.sheet().file().endsWith(name)
                && one.covers(line, position) && (report.contains(one.note().text()) || report.contains("Not used: "))),
                name + ", line " + line + ", cell " + (position + 1) + " of\n" + Files.readString(place.resolve(name))
                        + report);
        return false;
    }

    private List<List<Cell>> enrolments(int seed) {
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(switch (seed % 6) {
            case 0 -> header("student", "exam", "title", "minutes");
            case 1 -> header("student", "exam1", "exam2");
            case 2 -> header("student", "EX101", "EX102", "EX103");
            case 3 -> header("course", "students", "count");
            case 4 -> header("cohort", "exam", "head count");
            default -> header("aluno", "disciplina", "status");
        });
        for (int at = 1; at <= 3; at++) {
            Cell student = new Cell("ST00" + at, "ST999");
            Cell exam = new Cell("EX10" + at, "EX999");
            rows.add(switch (seed % 6) {
                case 0 -> List.of(student, exam, maybe("Title " + at, "Other"), maybe("60", "45"));
                case 1 -> List.of(student, exam, maybe("EX104", "EX998"));
                case 2 -> List.of(student, new Cell("1", "0"), at == 2 ? new Cell("?", "!") : new Cell("0", "1"),
                        new Cell("x", "-"));
                case 3 -> List.of(exam, new Cell("ST001;ST00" + (at + 1), "ST001;ST999"), maybe("2", "7"));
                case 4 -> List.of(student, exam, new Cell("12", "13"));
                default -> List.of(student, exam, at == 2 ? new Cell("dropped", "active")
                        : new Cell("active", "dropped"));
            });
        }
        return rows;
    }

    private List<List<Cell>> exams() {
        List<List<Cell>> rows = new ArrayList<>(List.of(header("exam", "title", "minutes", "department")));
        for (int at : List.of(1, 2, 3, 1)) {
            rows.add(List.of(new Cell("EX10" + at, "EX997"), maybe("Title " + at, "Another"), maybe("90", "75"),
                    maybe("Arts", "Law")));
        }
        return rows;
    }

    private List<List<Cell>> slots() {
        List<List<Cell>> rows = new ArrayList<>(List.of(header("slot", "date", "start", "minutes", "end", "session")));
        for (int at = 1; at <= 2; at++) {
            rows.add(List.of(new Cell("" + at, "9"), new Cell("2027-05-1" + at, "2027-05-2" + at),
                    new Cell("09:00", "08:00"), maybe("120", "60"), new Cell("11:00", "12:00"), maybe("1", "2")));
        }
        return rows;
    }

    private List<List<Cell>> rooms() {
        List<List<Cell>> rows = new ArrayList<>(List.of(header("room", "seats", "shared", "penalty", "capacity")));
        for (int at = 1; at <= 3; at++) {
            rows.add(List.of(new Cell("R" + at, "R9"), at == 1 ? new Cell("50", "51") : maybe("30", "31"),
                    maybe("no", "yes"), maybe("5", "6"), maybe("80", "81")));
        }
        return rows;
    }

    private List<List<Cell>> rules() {
        return List.of(header("rule", "exams", "value", "note"),
                List.of(new Cell("early", "own-room"), new Cell("EX101", "EX102"), EMPTY, maybe("Big", "Small")),
                List.of(new Cell("seat-limit", "max-exams"), EMPTY, new Cell("90", "80"), maybe("Fire", "Staff")),
                List.of(new Cell("seat-limit", "max-exams"), EMPTY, new Cell("70", "60")));
    }

    private List<List<Cell>> students() {
        List<List<Cell>> rows = new ArrayList<>(List.of(header("student", "name", "unavailable", "extra time")));
        for (int at : List.of(1, 3)) {
            rows.add(List.of(new Cell("ST00" + at, "ST998"), maybe("Name " + at, "Another"), maybe("Fri", "Tue"),
                    maybe("25%", "30")));
        }
        return rows;
    }

    private List<List<Cell>> staff() {
        return List.of(header("staff", "senior", "share", "duties a day"),
                List.of(new Cell("INV1", "INV9"), maybe("yes", "no"), maybe("0.5", "2"), maybe("2", "1")));
    }

    /** Adds what real files have: a title, a column of something else, a cell beyond the last, a total. */
    private List<List<Cell>> litter(List<List<Cell>> table) {
        List<List<Cell>> rows = table.stream().<List<Cell>>map(ArrayList::new).collect(Collectors.toList());
        if (random.nextBoolean()) {
            int position = 1 + random.nextInt(2);
            rows.forEach(row -> row.add(position, row == rows.get(0) ? new Cell("remark", "") : maybe("Seen", "Not")));
        }
        if (random.nextInt(3) == 0) {
            List<Cell> last = rows.get(rows.size() - 1);
            last.addAll(Collections.nCopies(rows.get(0).size() - last.size(), EMPTY));
            last.add(new Cell("ask Jo", "ask Al"));
        }
        if (random.nextInt(3) == 0) {
            rows.add(List.of(new Cell("Total", ""), new Cell("3", "4")));
        }
        if (random.nextInt(3) == 0) {
            rows.add(0, List.of(new Cell("Printed on a Monday", "Printed on a Friday")));
        }
        return rows;
    }

    private Cell maybe(String text, String other) {
        return random.nextInt(3) > 0 ? new Cell(text, other) : EMPTY;
    }

    private static List<Cell> header(String... names) {
        return Stream.of(names).map(name -> new Cell(name, "")).toList();
    }

    private static void save(Path file, List<List<Cell>> rows, int changedRow, int changedAt) throws IOException {
        Files.write(file, IntStream.range(0, rows.size()).mapToObj(row -> IntStream.range(0, rows.get(row).size())
                .mapToObj(at -> row == changedRow && at == changedAt ? rows.get(row).get(at).other()
                        : rows.get(row).get(at).text()).collect(Collectors.joining(","))).toList());
    }
}
