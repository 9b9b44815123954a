package org.respite.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns the prose notes of Nottingham's registry into the tables of rules and rooms, as its exams officer would. */
final class RegistryNotes {

    private static final Pattern EXAM = Pattern.compile("\\b[A-Z][A-Z0-9]{5}E\\d\\b");
    private static final Pattern DATES = Pattern.compile("(\\d+)[a-z]{2}(?:-(\\d+)[a-z]{2})? (Jan|Feb)");
    private static final int SPREAD_DAYS = 2;

    final List<String> rules = new ArrayList<>(List.of("rule,exams,value,weight"));
    final List<List<String>> coincidences = new ArrayList<>();
    /** The notes that became no rule at all. */
    final List<String> unexpressed = new ArrayList<>();

    private final Path source;
    private final List<String> exams;
    private final List<String> rooms;
    private final List<LocalDateTime> slots;
    private final List<String> roomRows;

    RegistryNotes(Path source) throws IOException {
        this.source = source;
        this.exams = rows("exams.csv").stream().map(row -> row.split(",")[0]).toList();
        this.roomRows = new ArrayList<>(rows("rooms.csv"));
        this.rooms = roomRows.stream().map(row -> row.split(",")[0]).toList();
        this.slots = rows("slots.csv").stream().map(row -> row.split(","))
                .map(cells -> LocalDateTime.parse(cells[0] + "T" + cells[1])).sorted().toList();
        String notes = Files.readString(source.resolve("registry-notes.txt")).replace("\r", "");
        section(notes, "ROOM ASSIGNMENTS").replace("\n    then", " then").lines().forEach(this::roomAssignment);
        section(notes, "COINCIDENCES").lines().forEach(this::coincidence);
        section(notes, "EARLINESS").lines().filter(line -> EXAM.matcher(line).find()).forEach(this::earliness);
        Arrays.stream(section(notes, "MISC").split("\n\\s*\n")).forEach(this::miscellaneous);
    }

    /** Writes the whole session as a folder of tables. */
    Path writeTo(Path folder) throws IOException {
        for (String table : List.of("enrolments.csv", "exams.csv", "slots.csv")) {
            Files.copy(source.resolve(table), folder.resolve(table));
        }
        Files.write(folder.resolve("rules.csv"), rules);
        Files.writeString(folder.resolve("rooms.csv"), "room,seats,closed\n" + String.join("\n", roomRows));
        return folder;
    }

    private List<String> rows(String table) throws IOException {
        return Files.readAllLines(source.resolve(table)).stream().skip(1).toList();
    }

    /** The text between an underlined heading and the next. */
    private static String section(String notes, String heading) {
        return notes.split("(?m)^" + heading + ".*\n-+\n")[1].split("(?m)^.*\n---+$")[0].strip();
    }

    private void roomAssignment(String note) {
        List<String> named = rooms.stream().filter(note::contains).toList();
        if (!named.isEmpty()) {
            add("only-rooms", examsIn(note), String.join(";", named));
        } else if (!note.isBlank()) {
            unexpressed.add(note);
        }
        if (note.contains("on its own")) {
            add("own-room", examsIn(note), "");
        }
    }

    private void coincidence(String note) {
        List<String> together = examsIn(note);
        if (together.size() > 1) {
            coincidences.add(together);
            add("same-slot", together, "");
            if (note.contains("one room on their own")) {
                add("same-room", together, "");
                add("own-room", together, "");
            }
        } else {
            unexpressed.add(note);
        }
    }

    /** A priority is the points of each day's delay. An exam with none is held with the one before it. */
    private void earliness(String note) {
        Matcher priority = Pattern.compile("\\s(\\d{1,3})\\b").matcher(note);
        if (priority.find()) {
            add("early", examsIn(note), "," + priority.group(1));
        }
    }

    private void miscellaneous(String note) {
        List<String> named = examsIn(note);
        if (note.contains("unavailable morning")) {
            int room = IntStream.range(0, rooms.size()).filter(index -> note.contains(rooms.get(index))).findFirst()
                    .orElseThrow();
            roomRows.set(room, roomRows.get(room) + "," + slots(onDates(note).and(slot -> slot.getHour() < 12)));
        } else if (note.contains("gap between")) {
            // From the end of the morning slot to the start of the last. It is a wish, as other notes make exceptions.
            add("min-gap", List.of(), "270,200");
        } else if (named.isEmpty()) {
            unexpressed.add(note);
        } else if (note.contains("immediately followed")) {
            add("immediately-before", named, "");
        } else if (note.contains("different times")) {
            add("different-slot", named, "");
        } else if (note.contains("spread out")) {
            spread(note, named);
        } else if (note.contains("\\ before /")) {
            // Each line has an earlier exam on its left and a later one on its right.
            for (int first = 0; first < named.size(); first += 2) {
                for (int second = 1; second < named.size(); second += 2) {
                    add("before", List.of(named.get(first), named.get(second)), "");
                }
            }
        } else {
            note.lines().forEach(line -> add("only-slots", examsIn(line), slots(timeOf(line))));
        }
    }

    /** Exams in braces are held together, so the first of them stands for all. */
    private void spread(String note, List<String> named) {
        add("days-apart", examsIn(note.replaceAll("&[^}]*", "")), Integer.toString(SPREAD_DAYS));
        if (note.contains("mid-session")) {
            LocalDate first = slots.get(0).toLocalDate().plusDays(SPREAD_DAYS);
            LocalDate last = slots.get(slots.size() - 1).toLocalDate().minusDays(SPREAD_DAYS);
            add("never-slots", named, slots(slot -> slot.toLocalDate().isBefore(first)
                    || slot.toLocalDate().isAfter(last)));
        }
    }

    private Predicate<LocalDateTime> timeOf(String line) {
        if (line.contains("any am")) {
            return slot -> slot.getHour() < 12;
        }
        if (line.contains(" pm slot")) {
            DayOfWeek day = DayOfWeek.valueOf(line.replaceAll(".*any (\\w+) pm.*", "$1").toUpperCase(Locale.ROOT));
            return slot -> slot.getDayOfWeek() == day && slot.getHour() >= 12;
        }
        if (line.contains("before")) {
            LocalDateTime limit = slots.stream().filter(onDates(line)).findFirst().orElseThrow();
            return slot -> slot.isBefore(limit);
        }
        return onDates(line);
    }

    private static Predicate<LocalDateTime> onDates(String text) {
        MatchResult dates = DATES.matcher(text).results().findFirst().orElseThrow();
        int first = Integer.parseInt(dates.group(1));
        int last = dates.group(2) == null ? first : Integer.parseInt(dates.group(2));
        Month month = "Jan".equals(dates.group(3)) ? Month.JANUARY : Month.FEBRUARY;
        return slot -> slot.getMonth() == month && slot.getDayOfMonth() >= first && slot.getDayOfMonth() <= last;
    }

    private String slots(Predicate<LocalDateTime> wanted) {
        return IntStream.range(0, slots.size()).filter(index -> wanted.test(slots.get(index)))
                .mapToObj(index -> Integer.toString(index + 1)).collect(Collectors.joining(";"));
    }

    private List<String> examsIn(String text) {
        List<String> codes = EXAM.matcher(text).results().map(MatchResult::group).toList();
        codes.stream().filter(code -> !exams.contains(code)).forEach(code -> unexpressed.add("Unknown exam " + code));
        return codes.stream().filter(exams::contains).toList();
    }

    private void add(String rule, List<String> codes, String value) {
        rules.add(rule + "," + String.join(";", codes) + "," + value);
    }
}
