package org.respite.io.internal.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

import org.eclipse.emf.ecore.util.InternalEList;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.Limits;
import org.respite.io.internal.importing.Roll;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.FileNames;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.Progress;
import org.respite.io.internal.text.TextFile;
import org.respite.io.internal.text.Words;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;

/**
 * Reads Carter's format: a .stu file with one student's exams on each line and, if it is there, the .crs file that
 * lists the exams. A student's code is the number of the line.
 */
public final class TorontoReader {

    private final Notes notes;
    private final List<Exam> exams = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<Exam, Integer> statedSizes = new HashMap<>();
    private final Roll roll = new Roll();

    private TorontoReader(Notes notes) {
        this.notes = notes;
    }

    public static Problem read(Path given, ImportOptions options, Notes notes, Progress progress)
            throws InputException {
        FileNames.checkReadable(given);
        Path students = sibling(given, "stu");
        Path courses = sibling(given, "crs");
        if (!Files.exists(students)) {
            throw new InputException(students, 0, "There is no such file, and " + FileNames.name(given)
                    + " only lists the exams.", "Put the .stu file of the students beside it.");
        }
        TorontoReader reader = new TorontoReader(notes);
        if (Files.exists(courses)) {
            TextFile.of(courses, options, notes).forEachLine((number, line) -> reader.readCourse(words(line)));
        }
        TextFile.of(students, options, notes).forEachLine((number, line) -> {
            progress.row();
            reader.readStudent(number, words(line), courses);
        });
        if (reader.roll.isEmpty()) {
            throw new InputException(students, 0, "It holds no students.", "Give each student's exams on a line.");
        }
        return reader.toProblem(FileNames.stem(given), courses);
    }

    private void readCourse(List<String> words) throws BadValue {
        if (words.isEmpty()) {
            return;
        }
        if (words.size() > 2 || numbers.containsKey(key(words.get(0)))) {
            throw new BadValue(words.size() > 2 ? "The line has too many values."
                    : "Exam " + words.get(0) + " is listed twice.",
                    "Give each exam one line: its number and its size.");
        }
        Exam exam = exams.get(add(words.get(0)));
        statedSizes.put(exam, words.size() < 2 ? -1 : Numbers.whole(words.get(1), "The size", 0, Limits.STUDENTS));
    }

    private void readStudent(int line, List<String> codes, Path courses) throws BadValue {
        for (String code : codes) {
            Integer number = numbers.get(key(code));
            if (number == null && !statedSizes.isEmpty()) {
                throw new BadValue("There is no exam " + code + " in " + FileNames.name(courses) + ".",
                        "Correct the number, or add the exam to that file.");
            }
            roll.enrol(String.valueOf(line), number == null ? add(code) : number, 1);
        }
    }

    private Problem toProblem(String name, Path courses) {
        Problem problem = ProblemFactory.eINSTANCE.createProblem();
        problem.setName(name);
        List<Exam> ordered = new ArrayList<>(exams);
        if (statedSizes.isEmpty()) {
            ordered.sort(Comparator.comparingLong(exam -> Long.parseLong(exam.getCode())));
        }
        ((InternalEList<Exam>) problem.getExams()).addAllUnique(ordered);
        roll.addStudents(problem, exams, notes);
        Map<Exam, Integer> sizes = new HashMap<>();
        problem.getStudents().forEach(student -> student.getExams()
                .forEach(exam -> sizes.merge(exam, 1, Integer::sum)));
        List<String> differing = exams.stream().filter(exam -> statedSizes.getOrDefault(exam, -1) >= 0
                && !statedSizes.get(exam).equals(sizes.getOrDefault(exam, 0))).map(Exam::getCode).toList();
        if (!differing.isEmpty()) {
            notes.warn(FileNames.name(courses) + " gives other sizes than the students' file for exams "
                    + Words.list(differing) + ". The students' file was followed.");
        }
        return problem;
    }

    private int add(String code) throws BadValue {
        BadValue.checkLimit(exams.size() + 1L, Limits.EXAMS, "exams");
        Exam exam = ProblemFactory.eINSTANCE.createExam();
        exam.setCode(code);
        numbers.put(key(code), exams.size());
        exams.add(exam);
        return exams.size() - 1;
    }

    private static String key(String code) throws BadValue {
        if (!Words.isDigits(code) || code.length() > 18) {
            throw new BadValue(Words.quote(code) + " is not the number of an exam.",
                    "A Toronto file holds only numbers, parted by spaces. For other codes, use a .csv table.");
        }
        return Words.withoutLeadingZeros(code);
    }

    private static List<String> words(String line) {
        String text = Words.code(line);
        return text.isEmpty() ? List.of() : List.of(text.split(" "));
    }

    private static Path sibling(Path file, String extension) {
        if (FileNames.extension(file).equals(extension)) {
            return file;
        }
        Path upper = file.resolveSibling(FileNames.stem(file) + "." + extension.toUpperCase(Locale.ROOT));
        return Files.exists(upper) ? upper : file.resolveSibling(FileNames.stem(file) + "." + extension);
    }
}
