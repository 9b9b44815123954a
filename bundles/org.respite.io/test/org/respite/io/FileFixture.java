package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.respite.model.Slots;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.problem.Slot;
import org.respite.model.problem.Student;
import org.respite.model.timetable.Timetable;

/** Files in a fresh folder, and models spelt out as short text to compare. */
@NonNullByDefault({})
public abstract class FileFixture {

    protected static final ImportOptions DEFAULTS = ImportOptions.defaults();

    @TempDir
    protected Path folder;

    protected Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    protected Path sample(String name) throws IOException {
        try (InputStream in = FileFixture.class.getResourceAsStream("samples/" + name)) {
            return Files.write(folder.resolve(Path.of(name).getFileName()), in.readAllBytes());
        }
    }

    protected Path workbook(String name, Consumer<Workbook> content) throws IOException {
        Path file = folder.resolve(name);
        try (OutputStream out = Files.newOutputStream(file)) {
            Workbook workbook = new Workbook(out, "Test", "1.0");
            content.accept(workbook);
            workbook.finish();
        }
        return file;
    }

    /** A copy of a workbook with the XML of each part edited. */
    protected Path rewrite(Path workbook, UnaryOperator<String> edit) throws IOException {
        Path copy = folder.resolve("edited.xlsx");
        try (ZipFile in = new ZipFile(workbook.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
            for (ZipEntry part : Collections.list(in.entries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write(edit.apply(new String(in.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8))
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return copy;
    }

    /** A sheet of text cells, from lines with commas. */
    protected static Worksheet sheet(Workbook workbook, String name, String rows) {
        Worksheet sheet = workbook.newWorksheet(name);
        String[] lines = rows.split("\n");
        for (int row = 0; row < lines.length; row++) {
            String[] cells = lines[row].split(",");
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
        return sheet;
    }

    protected ImportResult importText(String text) throws IOException, InputException {
        return importText(text, DEFAULTS);
    }

    protected ImportResult importText(String text, ImportOptions options) throws IOException, InputException {
        return ProblemFiles.read(write("table.csv", text), options, null);
    }

    protected static Problem read(Path source) throws InputException {
        return ProblemFiles.read(source, DEFAULTS, null).problem();
    }

    /** As "s1=A+B cohort*30=B". */
    protected static String students(Problem problem) {
        return join(problem.getStudents(), " ", student -> student.getCode()
                + (student.getHeadCount() == 1 ? "" : "*" + student.getHeadCount()) + "="
                + join(student.getExams(), "+", Exam::getCode));
    }

    /** Students, exams and enrolments. */
    protected static List<Long> counts(Problem problem) {
        return List.of(problem.getStudents().stream().mapToLong(Student::getHeadCount).sum(),
                (long) problem.getExams().size(),
                problem.getStudents().stream().mapToLong(one -> one.getHeadCount() * one.getExams().size()).sum());
    }

    protected static String exams(Problem problem) {
        return join(problem.getExams(), "; ", exam -> String.join("|", exam.getCode(), exam.getTitle(),
                String.valueOf(exam.getMinutes()), exam.getDepartment()));
    }

    protected static String slots(Problem problem) {
        return join(Slots.inOrder(problem), "; ", slot -> slot.getDate() + " " + slot.getStart() + " "
                + slot.getMinutes());
    }

    protected static String rooms(Problem problem) {
        return join(problem.getRooms(), "; ", room -> room.getName() + " " + room.getSeats()
                + (room.isShared() ? "" : " unshared")
                + join(named(room.getClosed(), room.getClosedWhen(), problem), "",
                        slot -> " -" + (Slots.inOrder(problem).indexOf(slot) + 1)));
    }

    protected static String rules(Problem problem) {
        return join(problem.getRules(), "; ", rule -> (rule.getKind() + " " + join(rule.getExams(), "+", Exam::getCode)
                + " " + join(named(rule.getSlots(), rule.getWhen(), problem), "+",
                        slot -> "" + (Slots.inOrder(problem).indexOf(slot) + 1))
                + join(rule.getRooms(), "+", Room::getName) + (rule.getDays() == 0 ? "" : rule.getDays())).strip());
    }

    /** As "A@1[Hall:30] B@2!", where the mark is a pin. */
    protected static String placements(Timetable timetable) {
        return join(timetable.getPlacements(), " ", placement -> placement.getExam() + "@" + placement.getSlot()
                + join(placement.getSeatings(), "", seating -> "[" + seating.getRoom() + ":" + seating.getSeats() + "]")
                + (placement.isPinned() ? "!" : ""));
    }

    /** Expects a refusal at a line, 0 for none, whose message holds each part. */
    protected static InputException assertRefused(Executable action, int line, String... parts) {
        InputException error = assertThrows(InputException.class, action);
        assertEquals(line, error.line(), error.getMessage());
        for (String part : parts) {
            assertTrue(error.getMessage().contains(part), error.getMessage());
        }
        return error;
    }

    protected static void assertMentions(List<String> lines, String part) {
        assertTrue(lines.stream().anyMatch(line -> line.contains(part)), () -> part + " is not in " + lines);
    }

    private static List<Slot> named(List<Slot> slots, String when, Problem problem) {
        return Stream.concat(slots.stream(), When.parse(when, DateOrder.AUTO).slots(problem).stream()).distinct()
                .toList();
    }

    private static <T> String join(List<T> items, String separator, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining(separator));
    }
}
