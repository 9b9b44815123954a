package org.respite.io.internal.columns;

import static org.respite.io.Column.DEPARTMENT;
import static org.respite.io.Column.EXAM;
import static org.respite.io.Column.HEAD_COUNT;
import static org.respite.io.Column.LAST_STUDENT;
import static org.respite.io.Column.NUMBER;
import static org.respite.io.Column.STUDENT;
import static org.respite.io.Column.SUBJECT;
import static org.respite.io.Column.TITLE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.io.Layout;
import org.respite.io.internal.text.Words;

/** Finds from their values the columns of enrolments that the headers did not give. */
final class EnrolmentGuess {

    static final String ADVICE = " If that is wrong, say which column is which (--column).";

    private static final int FEW_ROWS = 4;

    private final Mapping mapping;
    private final Sample sample;
    private final Pairing pairing;

    private EnrolmentGuess(Mapping mapping, Clues clues) {
        this.mapping = mapping;
        sample = mapping.sample();
        pairing = new Pairing(mapping, clues);
    }

    static void complete(Mapping mapping, Clues clues) {
        EnrolmentGuess guess = new EnrolmentGuess(mapping, clues);
        if (mapping.layout() == Layout.ONE_EXAM) {
            guess.findClass();
        } else if (!mapping.sample().rows().isEmpty()) {
            guess.complete();
        }
    }

    private void complete() {
        findRange();
        findHeadCounts();
        if (!new WideGuess(mapping, pairing).find()) {
            doubtSections();
            doubtRowNumbers();
            if (mapping.missing().isPresent()) {
                pairing.best(false).ifPresent(this::take);
            }
            doubtDegrees();
        }
        joinNames();
    }

    /** A section's 1 or A names no exam, if a code stands in another column, or in two. */
    private void doubtSections() {
        int exam = mapping.position(EXAM);
        boolean isSection = mapping.gloss(exam).has(Topic.SECTION) && !mapping.gloss(exam).has(Topic.EXAM)
                && mapping.values(EXAM).mostly(value -> value.length() < 3);
        if (mapping.isChosen(EXAM) || mapping.has(SUBJECT) || exam >= 0 && !isSection) {
            return;
        }
        boolean hasWhole = !mapping.free(at -> pairing.couldBeExam(at) && sample.column(at).mostly(Shapes::isCode)
                && (mapping.has(STUDENT) || !sample.column(at).isUnique())).isEmpty();
        OptionalInt subject = IntStream.range(0, sample.width() - 1).filter(at -> pairing.areHalves(at, at + 1)
                && (mapping.isFree(at) || at == mapping.position(DEPARTMENT) && !mapping.isChosen(DEPARTMENT)))
                .findFirst();
        if (hasWhole && mapping.has(STUDENT)) {
            mapping.release(EXAM);
        } else if (subject.isPresent()) {
            List<Integer> halves = List.of(subject.getAsInt(), subject.getAsInt() + 1);
            mapping.release(EXAM);
            mapping.release(mapping.roles().getOrDefault(halves.get(0), EXAM));
            mapping.guess(SUBJECT, halves.subList(0, 1));
            mapping.guess(NUMBER, halves.subList(1, 2));
            mapping.infer(true, "the values suggest " + mapping.namesOf(halves) + " for the two parts of the exam's "
                    + "code." + ADVICE);
        }
    }

    /** "ID" as often numbers the rows, or the enrolments, as it names the student. */
    private void doubtRowNumbers() {
        List<Integer> weak = mapping.isChosen(STUDENT) || mapping.gloss(mapping.position(STUDENT)).has(Topic.STUDENT)
                || mapping.positions(EXAM).size() > 1 || !mapping.values(STUDENT).isSerial()
                        ? List.of() : mapping.positions(STUDENT);
        if (!weak.isEmpty()) {
            mapping.release(STUDENT);
            mapping.withhold(weak.get(0));
            pairing.best(true).ifPresentOrElse(this::take, () -> mapping.assign(STUDENT, weak));
            if (mapping.positions(STUDENT).equals(weak) && mapping.values(EXAM).isUnique()
                    && mapping.values(EXAM).share(Lists::isOfCodes) == 0 && sample.rows().size() > FEW_ROWS) {
                mapping.infer(true, mapping.nameOf(weak.get(0)) + " was taken for the student, but it counts the rows "
                        + "and no exam comes twice. This may be a list of exams.");
            }
        }
    }

    /** In many countries a student's one "course" is their degree, and another column has the exams. */
    private void doubtDegrees() {
        Profile students = mapping.values(STUDENT);
        if (mapping.positions(EXAM).size() != 1 || mapping.isChosen(EXAM) || mapping.isGuessed(EXAM)
                || 3 * students.distinct() > 2 * students.filled() || !students.determines(mapping.values(EXAM))) {
            return;
        }
        List<Integer> others = mapping.free(at -> pairing.couldBeExam(at) && !students.determines(sample.column(at))
                && (mapping.gloss(at).has(Topic.EXAM) || sample.column(at).mostly(Shapes::isCode)));
        int degree = mapping.position(EXAM);
        others.stream().max(Comparator.comparingDouble(pairing::asExam)).ifPresent(at -> {
            mapping.guess(EXAM, List.of(at));
            mapping.infer(true, "each student has only one " + mapping.nameOf(degree) + ", so " + mapping.nameOf(at)
                    + " was taken for the exam." + ADVICE);
        });
    }

    /** With no id, half a name would make one student of many. */
    private void joinNames() {
        IntPredicate isHalf = at -> mapping.gloss(at).whole() && mapping.gloss(at)
                .hasAny(Set.of(Topic.PERSON, Topic.NAME))
                && !mapping.gloss(at).hasAny(Set.of(Topic.EXAM, Topic.COURSE, Topic.STAFF))
                && sample.column(at).mostly(value -> !Shapes.hasDigit(value) && !value.contains("@"));
        int student = mapping.position(STUDENT);
        if (mapping.isGuessed(STUDENT) && isHalf.test(student)) {
            mapping.free(at -> Math.abs(at - student) == 1 && isHalf.test(at)
                    && (mapping.gloss(at).has(Topic.PERSON) || mapping.gloss(student).has(Topic.PERSON))).stream()
                    .findFirst().ifPresent(at -> mapping.guess(STUDENT, Stream.of(at, student).sorted().toList()));
        }
    }

    private void take(Pairing.Pair pair) {
        List<String> taken = new ArrayList<>();
        if (!mapping.has(STUDENT) && !mapping.has(HEAD_COUNT)) {
            mapping.guess(STUDENT, List.of(pair.student()));
            taken.add(mapping.nameOf(pair.student()) + " for the student");
        }
        if (!mapping.has(EXAM) && !mapping.has(SUBJECT)) {
            mapping.guess(EXAM, List.of(pair.exam()));
            taken.add(mapping.nameOf(pair.exam()) + " for the exam");
        }
        mapping.infer(true, "the values suggest " + String.join(" and ", taken) + "." + ADVICE);
        if (mapping.isGuessed(EXAM) && mapping.lacks(TITLE)) {
            Profile exams = mapping.values(EXAM);
            mapping.free(at -> exams.distinct() > 1 && !exams.isUnique() && ListGuess.isTitle(mapping, at)
                    && exams.determines(sample.column(at)) && sample.column(at).determines(exams)).stream().findFirst()
                    .ifPresent(at -> mapping.guess(TITLE, List.of(at)));
        }
    }

    /** The students of a sheet that is one exam: the column most like ids, or else names. */
    private void findClass() {
        if (mapping.lacks(STUDENT)) {
            mapping.free(at -> pairing.couldBeStudent(at) && sample.column(at).isFull()
                    && 10 * sample.column(at).distinct() >= 9 * sample.column(at).filled()).stream()
                    .max(Comparator.comparingDouble(pairing::asStudent))
                    .ifPresent(at -> mapping.guess(STUDENT, List.of(at)));
        }
        Stream.of(EXAM, SUBJECT, NUMBER).filter(column -> !mapping.isChosen(column)).forEach(mapping::release);
    }

    /** Two columns side by side that give the first and the last of a run of roll numbers. */
    private void findRange() {
        for (int at = 0; at + 1 < sample.width() && !mapping.isChosen(STUDENT) && mapping.lacks(LAST_STUDENT); at++) {
            int first = at;
            boolean said = mapping.gloss(at).has(Topic.START) && mapping.gloss(at + 1).has(Topic.END);
            boolean open = IntStream.of(at, at + 1)
                    .allMatch(one -> mapping.isFree(one) || one == mapping.position(STUDENT));
            if (!open || mapping.has(STUDENT) && !List.of(at, at + 1).contains(mapping.position(STUDENT))
                    || !said && (sample.width() > 4 || mapping.has(STUDENT) || !mapping.has(EXAM))
                    || !sample.column(at).mostly(value -> !Shapes.isDate(value) && !Shapes.isTime(value)
                            && (said || !Words.isDigits(value) || isRollNumber(value)))) {
                continue;
            }
            long ranges = sample.rows().stream().limit(100).filter(row -> row.cell(first + 1).isEmpty()
                    || !Lists.range(row.cell(first), row.cell(first + 1)).isEmpty()).count();
            if (sample.column(at + 1).isFull() && 10 * ranges >= (said ? 5 : 10) * Math.min(100,
                    sample.rows().size())) {
                mapping.release(STUDENT);
                if (said || !sample.column(at).mostly(Words::isDigits)) {
                    mapping.recognise(STUDENT, List.of(at));
                } else {
                    mapping.guess(STUDENT, List.of(at));
                }
                mapping.assign(LAST_STUDENT, List.of(at + 1));
                mapping.release(HEAD_COUNT);
                mapping.infer(!said, "each row was read as every roll number from " + mapping.nameOf(at) + " to "
                        + mapping.nameOf(at + 1) + ".");
            }
        }
    }

    /** Too long for a size, and unlike a time such as 0930 or a year. */
    private static boolean isRollNumber(String digits) {
        return digits.length() > 4 || digits.matches("(?!20[1-3]\\d)\\d{3}[1-46-9]");
    }

    /**
     * In other languages too, "students" over small numbers, beside exams or cohorts that never repeat, counts them.
     */
    private void findHeadCounts() {
        int at = mapping.position(STUDENT);
        if (at > mapping.position(EXAM) && mapping.has(EXAM) && !mapping.isChosen(STUDENT) && mapping.lacks(HEAD_COUNT)
                && !mapping.has(LAST_STUDENT) && Schema.meaningOf(mapping.header().cell(at)).isEmpty()
                && sample.rows().size() > 2 && mapping.values(EXAM).isUnique() && !mapping.values(STUDENT).isSerial()
                && sample.width() == mapping.header().cells().size()
                && mapping.values(STUDENT).share(Shapes::isShortNumber) == 1) {
            mapping.recast(STUDENT, HEAD_COUNT);
            mapping.infer(true, mapping.nameOf(at) + " was taken for head counts." + ADVICE);
        }
    }
}
