package org.respite.io.internal.columns;

import static org.respite.io.Column.CLASS_LIST;
import static org.respite.io.Column.DEPARTMENT;
import static org.respite.io.Column.EXAM;
import static org.respite.io.Column.HEAD_COUNT;
import static org.respite.io.Column.MINUTES;
import static org.respite.io.Column.STUDENT;
import static org.respite.io.Column.SUBJECT;
import static org.respite.io.Column.TICK;
import static org.respite.io.Column.TITLE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.io.Column;

/** Finds the layouts of enrolments that spread over many columns: ticks, a list for each exam, and rows that run on. */
final class WideGuess {

    /** A list of exams may have so many columns of yes and no, which are no students. */
    private static final int FEW_FLAGS = 4;

    private final Mapping mapping;
    private final Sample sample;
    private final Pairing pairing;

    WideGuess(Mapping mapping, Pairing pairing) {
        this.mapping = mapping;
        this.pairing = pairing;
        sample = mapping.sample();
    }

    /** Whether the table has one of these layouts, whose columns it has then been given. */
    boolean find() {
        return findTicks() || findClassLists() || findRagged() || findWide();
    }

    /** Columns of marks: a column for each exam, or, where the rows are exams, for each student. */
    private boolean findTicks() {
        Marks marks = new Marks(sample, mapping.free(at -> true));
        IntPredicate isMarks = at -> marks.fill(sample.column(at));
        if (mapping.positions(EXAM).size() > 1 && !mapping.isChosen(EXAM)
                && mapping.positions(EXAM).stream().allMatch(isMarks::test)) {
            mapping.release(EXAM);
        }
        boolean byExam = mapping.has(EXAM) || mapping.has(SUBJECT);
        if (!mapping.lacks(TICK) || byExam && (mapping.has(STUDENT) || mapping.has(HEAD_COUNT))) {
            return mapping.has(TICK);
        }
        boolean headed = !mapping.header().cells().isEmpty();
        List<Integer> ticks = mapping.free(at -> isMarks.test(at) && (!headed || !mapping.header().cell(at).isEmpty()
                && Schema.meaningOf(Headers.key(mapping.header().cell(at)).replaceAll("\\d", "x")).isEmpty()
                && (Shapes.hasDigit(mapping.header().cell(at)) || !mapping.gloss(at).whole()
                        || !mapping.gloss(at).hasAny(Set.of(Topic.TERM, Topic.NEEDS, Topic.ASIDE)))));
        if (ticks.stream().filter(at -> sample.column(at).filled() > 0).count() < Math.min(2, sample.rows().size())
                || ticks.size() < 2 || !mapping.has(STUDENT) && !byExam && 2 * ticks.size() < sample.width()) {
            return false;
        }
        if (!byExam && headsStudents(ticks)) {
            mapping.guess(EXAM, List.of(0));
            byExam = true;
        }
        if (!byExam) {
            mapping.recognise(TICK, ticks);
        } else if (ticks.size() > FEW_FLAGS || ticks.stream().allMatch(at -> Shapes.hasDigit(mapping.header()
                .cell(at)))) {
            mapping.guess(TICK, ticks);
        } else {
            return false;
        }
        if (!byExam) {
            Stream.of(TITLE, MINUTES, DEPARTMENT).filter(column -> !mapping.isChosen(column))
                    .forEach(mapping::release);
        }
        if (byExam) {
            mapping.infer(true, "each row was taken for an exam, and each column of marks for a student.");
        } else if (mapping.lacks(STUDENT) && !mapping.has(HEAD_COUNT)) {
            mapping.free(at -> at < ticks.get(0) && sample.column(at).isFull() && sample.column(at).isUnique())
                    .stream().max(Comparator.comparingDouble(pairing::asStudent))
                    .ifPresent(at -> mapping.guess(STUDENT, List.of(at)));
            mapping.infer(true, "each column of marks was taken for an exam, and each row for a student"
                    + (mapping.has(STUDENT) ? "." : ", who is called after its line."));
        }
        return true;
    }

    /** Whether a table with no known header has long ids across its top, and fewer exams down its side. */
    private boolean headsStudents(List<Integer> ticks) {
        Predicate<String> isId = value -> value.chars().filter(Character::isDigit).count() > 4;
        return mapping.lacks(STUDENT) && mapping.lacks(EXAM) && !mapping.has(HEAD_COUNT) && mapping.isFree(0)
                && ticks.get(0) > 0 && ticks.size() > sample.rows().size() && sample.column(0).isUnique()
                && !sample.column(0).isSerial() && sample.column(0).share(isId) == 0
                && ticks.stream().map(mapping.header()::cell).allMatch(isId);
    }

    /** A column for each exam: under headers that are not known, lists of one kind of value, with none twice. */
    private boolean findClassLists() {
        if (!mapping.lacks(CLASS_LIST) || mapping.has(STUDENT) || mapping.has(HEAD_COUNT)
                || mapping.positions(EXAM).size() == 1 || mapping.isChosen(EXAM)) {
            return mapping.has(CLASS_LIST);
        }
        List<Integer> lists = IntStream.range(0, mapping.header().cells().size())
                .filter(at -> !mapping.header().cell(at).isEmpty() && !mapping.gloss(at).has(Topic.NOTE))
                .filter(at -> !(at == 0 && sample.column(0).isSerial()
                        && Shapes.isShortNumber(sample.column(0).values().get(0)) && !isShared(0, 1)))
                .boxed().toList();
        List<Integer> filled = lists.stream().filter(at -> sample.column(at).filled() > 0).toList();
        if (filled.size() < 2 || sample.width() > mapping.header().cells().size() || filled.stream().map(sample::column)
                .anyMatch(column -> 10 * column.distinct() < 9 * column.filled())) {
            return false;
        }
        Set<String> shapes = filled.stream().map(at -> Shapes.of(sample.column(at).values().get(0)))
                .collect(Collectors.toSet());
        List<Integer> sharing = filled.stream().filter(at -> filled.stream().limit(50)
                .anyMatch(other -> !other.equals(at) && isShared(at, other))).toList();
        boolean alike = !sharing.isEmpty() && filled.stream()
                .filter(at -> !sharing.contains(at) && !isAlike(at, sharing.get(0))).count() <= filled.size() / 8;
        boolean coded = filled.stream().filter(at -> !Shapes.hasDigit(mapping.header().cell(at))).count()
                <= filled.size() / 8;
        if (!alike && !(coded && shapes.size() <= 1 + filled.size() / 3)) {
            return false;
        }
        Stream.of(Column.values()).filter(column -> !mapping.isChosen(column)).forEach(mapping::release);
        mapping.guess(CLASS_LIST, lists);
        mapping.infer(true, "each header was taken for an exam, and the cells below it for its students."
                + EnrolmentGuess.ADVICE);
        return true;
    }

    /** With no header, rows of many lengths are lists: each after its student or exam, or else a student's alone. */
    private boolean findRagged() {
        if (!mapping.header().cells().isEmpty() || !mapping.columns().isEmpty()
                || sample.rows().stream().map(row -> row.cells().size()).distinct().count() < 3) {
            return false;
        }
        int key = sample.column(0).isUnique() ? 0 : -1;
        boolean numbered = sample.column(sample.width() - 1).mostly(Shapes::hasDigit);
        int first = key + 1;
        while (key == 0 && first < sample.width() - 2 && sample.column(first).isFull() && !isShared(first, first + 1)
                && (!numbered || !sample.column(first).mostly(Shapes::hasDigit))) {
            first++;
        }
        List<Integer> many = IntStream.range(first, sample.width()).boxed().toList();
        if (key == 0) {
            takeWide(key, many, pairing.areStudents(many, key));
        } else if (many.size() <= Pairing.MOST_EXAMS_EACH && isShared(0, 1)) {
            mapping.guess(EXAM, many);
            mapping.infer(true, "each row was taken for the exams of a student, who is called after its line.");
        }
        return mapping.has(EXAM);
    }

    /** A row for each student, or each exam: a column that never repeats, and several that share their values. */
    private boolean findWide() {
        List<Integer> keys = mapping.has(STUDENT) ? mapping.positions(STUDENT) : mapping.positions(EXAM).size() == 1
                ? mapping.positions(EXAM) : mapping.free(at -> sample.column(at).isFull() && sample.column(at)
                        .isUnique()
                        && !isShared(at, at + 1) && !isShared(at, at - 1)).stream()
                        .sorted(Comparator.comparingDouble(at -> -pairing.asStudent(at))).limit(1).toList();
        boolean byExam = keys.equals(mapping.positions(EXAM));
        if (keys.isEmpty() || mapping.missing().isEmpty() || mapping.isChosen(byExam ? STUDENT : EXAM)
                || !sample.column(keys.get(0)).isUnique()) {
            return false;
        }
        List<Integer> many = mapping.positions(EXAM).size() > 1 ? mapping.positions(EXAM) : sharedRun(keys.get(0));
        if (many.size() < 2 || 2 * many.size() < mapping.free(at -> true).size() - Pairing.MOST_EXAMS_EACH) {
            return false;
        }
        takeWide(keys.get(0), many,
                byExam || !mapping.has(STUDENT) && !mapping.has(EXAM) && pairing.areStudents(many, keys.get(0)));
        return true;
    }

    private void takeWide(int key, List<Integer> many, boolean byExam) {
        mapping.guess(byExam ? EXAM : STUDENT, List.of(key));
        mapping.guess(byExam ? CLASS_LIST : EXAM, many);
        mapping.infer(true, "the values suggest " + mapping.nameOf(key) + " for the "
                + (byExam ? "exam, and " : "student, and ") + mapping.namesOf(many) + " for "
                + (byExam ? "its students." : "their exams.") + EnrolmentGuess.ADVICE);
    }

    /** The longest run of columns after a key that hold one kind of value, some of it in common. */
    private List<Integer> sharedRun(int key) {
        List<Integer> longest = List.of();
        List<Integer> run = new ArrayList<>();
        for (int at : mapping.free(one -> one > key && sample.column(one).filled() > 0 && pairing.couldBeExam(one))) {
            if (!run.isEmpty() && run.stream().limit(10).noneMatch(other -> isShared(at, other)
                    || isAlike(at, other))) {
                run = new ArrayList<>();
            }
            run.add(at);
            longest = run.size() > longest.size() ? run : longest;
        }
        return longest;
    }

    private boolean isAlike(int one, int other) {
        String shape = Shapes.of(sample.column(one).values().get(0));
        return shape.contains("9") && sample.column(one).mostly(value -> !Shapes.isShortNumber(value))
                && sample.column(other).share(value -> Shapes.of(value).equals(shape)) > 0.3;
    }

    private boolean isShared(int one, int other) {
        return sample.column(one).share(sample.column(other)::contains) > 0;
    }
}
