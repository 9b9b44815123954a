package org.respite.io.internal.columns;

import static org.respite.io.Column.COHORT;
import static org.respite.io.Column.DEPARTMENT;
import static org.respite.io.Column.EXAM;
import static org.respite.io.Column.HEAD_COUNT;
import static org.respite.io.Column.NUMBER;
import static org.respite.io.Column.STUDENT;
import static org.respite.io.Column.SUBJECT;
import static org.respite.io.Column.TICK;
import static org.respite.io.Column.TITLE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

import org.respite.io.Column;
import org.respite.io.Layout;
import org.respite.io.SheetChoice;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.Words;

/**
 * Weighs which two columns are the student and the exam. In a list of enrolments the two together name each row once,
 * neither determines the other, and a student has few rows while an exam has many. A header or a match with another
 * table counts 4 or 5 points, the way that the values repeat up to 6, and their look 1 or 2.
 */
public final class Pairing {

    record Pair(int student, int exam) {
    }

    /** No student sits more exams than this in a session, whereas most exams have more students. */
    static final int MOST_EXAMS_EACH = 20;
    private static final int MOST_CANDIDATES = 12;
    /** Among more columns than this, some two will look like enrolments by chance. */
    private static final int WIDEST_UNKNOWN = 60;
    /** Settles ties: keys tend to stand to the left, and the student before the exam. */
    private static final double LEFT_FIRST = 0.01;
    private static final int MOST_RIVALS = 3;
    private static final Set<Topic> EXAMS = EnumSet.of(Topic.EXAM, Topic.COURSE, Topic.SECTION);
    private static final Set<Topic> NEITHER = EnumSet.complementOf(EnumSet.of(Topic.STUDENT, Topic.EXAM, Topic.COURSE,
            Topic.SECTION, Topic.ID, Topic.NAME, Topic.PERSON, Topic.ENROLMENT, Topic.MORNING, Topic.AFTERNOON,
            Topic.EVENING, Topic.START, Topic.END));

    private final Mapping mapping;
    private final Sample sample;
    private final Clues clues;
    private final Map<Integer, Profile> itemised = new HashMap<>();

    Pairing(Mapping mapping, Clues clues) {
        this.mapping = mapping;
        this.clues = clues;
        sample = mapping.sample();
    }

    /**
     * Other roles for the columns that a reasonable person might have meant, and under which the sample has other
     * counts: a name for an id, a section for a course, or the student and the exam exchanged.
     */
    public static List<Map<Integer, Column>> rivals(Mapping mapping) {
        if (mapping.layout() != Layout.COLUMNS || mapping.positions(STUDENT).size() != 1 || !mapping.has(EXAM)
                && !mapping.has(SUBJECT) && !mapping.has(TICK)) {
            return List.of();
        }
        return new Pairing(mapping, Clues.of(SheetChoice.automatic(), Map.of())).rivals();
    }

    /** @param mustRepeat whether only a student who has several exams will do */
    Optional<Pair> best(boolean mustRepeat) {
        int exam = mapping.has(EXAM) ? mapping.position(EXAM) : mapping.position(NUMBER);
        int student = mapping.has(STUDENT) ? mapping.position(STUDENT) : mapping.position(HEAD_COUNT);
        List<Integer> students = student >= 0 ? List.of(student)
                : candidates(STUDENT, this::couldBeStudent, this::asStudent);
        List<Integer> exams = exam >= 0 ? List.of(exam) : candidates(EXAM, this::couldBeExam, this::asExam);
        Map<Pair, Double> scores = new LinkedHashMap<>();
        for (int one : students) {
            exams.stream().filter(other -> other != one).map(other -> new Pair(one, other))
                    .filter(pair -> mustRepeat ? repeats(pair) && isPersonal(one) : isCredible(pair))
                    .forEach(pair -> scores.put(pair, score(pair)));
        }
        return scores.keySet().stream().max(Comparator.comparing(scores::get));
    }

    boolean couldBeStudent(int at) {
        return isOpen(at) && (!mapping.gloss(at).hasAny(EXAMS) || mapping.gloss(at).has(Topic.STUDENT));
    }

    boolean couldBeExam(int at) {
        Gloss gloss = mapping.gloss(at);
        return isOpen(at) && (gloss.hasAny(EXAMS) || !gloss.has(Topic.PERSON) && !gloss.has(Topic.STUDENT)
                && !sample.column(at).isSerial() && !sample.column(at).mostly(value -> value.contains("@"))
                && !sample.column(at).mostly(value -> Numbers.isAnswer(value) || value.equalsIgnoreCase("m")));
    }

    /** Whether two columns look like the MATH and the 101 of a code. */
    boolean areHalves(int subject, int number) {
        return mapping.isFree(number) && couldBeExam(number) && !sample.column(subject).isUnique()
                && sample.column(subject).mostly(value -> value.matches("\\p{Lu}{2,5}"))
                && sample.column(number).mostly(value -> value.matches("(?!19\\d\\d|20[1-3]\\d)\\d{3,4}\\p{L}?"))
                && !sample.column(number).isUnique();
    }

    double asStudent(int at) {
        Profile column = sample.column(at);
        Profile items = itemsOf(at);
        Gloss gloss = mapping.gloss(at);
        double said = (gloss.has(Topic.STUDENT) ? 4 : gloss.has(Topic.PERSON) ? 2 : 0)
                + 5 * items.share(clues::isStudent);
        double likeIds = items.share(value -> Shapes.hasDigit(value) && !Shapes.isShortNumber(value))
                + items.share(value -> value.chars().filter(Character::isDigit).count() > 4);
        double repeating = (listsMany(at) ? 4 : 0) - (column.isSerial() ? 2 : 0)
                - (items.mostRepeats() > MOST_EXAMS_EACH ? 2 : 0);
        return said + likeIds + repeating - at * LEFT_FIRST;
    }

    /** Whether the values of several columns are students, and their key an exam, and not the other way round. */
    boolean areStudents(List<Integer> many, int key) {
        return many.size() > MOST_EXAMS_EACH
                || asStudent(many.get(0)) + asExam(key) > asStudent(key) + asExam(many.get(0)) + 0.5;
    }

    double asExam(int at) {
        Profile items = itemsOf(at);
        double said = (mapping.gloss(at).hasAny(EXAMS) ? 4 : 0) + 5 * items.share(clues::isExam);
        double likeCodes = 2 * items.share(value -> Shapes.isCode(value) && value.length() > 3
                && Character.isLetter(value.charAt(1))) + items.share(Shapes::hasDigit) / 2;
        double likeMarks = items.share(Shapes::isShortNumber) + items.share(value -> value.length() < 3) / 2;
        return said + likeCodes - likeMarks - (listsMany(at) ? 4 : 0) - at * LEFT_FIRST / 2;
    }

    /** The values of a column, or the items in them if they are lists. */
    private Profile itemsOf(int at) {
        Profile column = sample.column(at);
        return itemised.computeIfAbsent(at, key -> column.share(Lists::isOfCodes) < 0.3 ? column
                : new Profile(column.values().stream().flatMap(cell -> Lists.items(cell).stream())
                        .map(item -> new Row(0, List.of(item))).toList(), 0));
    }

    private double score(Pair pair) {
        Profile students = sample.column(pair.student());
        Profile exams = sample.column(pair.exam());
        int pairs = students.pairsWith(exams);
        return asStudent(pair.student()) + asExam(pair.exam()) + 6.0 * pairs / sample.rows().size()
                + (repeats(pair) ? 2 : 0) + (pairs > exams.distinct() ? 1 : 0)
                + Math.max(-1.5, Math.min(1.5, Math.log((double) itemsOf(pair.student()).distinct()
                        / itemsOf(pair.exam()).distinct())))
                + (hasTwin(pair.exam()) ? 1 : 0);
    }

    /** Some evidence is needed, or any two columns of any table would be enrolments. */
    private boolean isCredible(Pair pair) {
        Profile students = sample.column(pair.student());
        Profile exams = sample.column(pair.exam());
        boolean knownStudent = mapping.has(STUDENT) || mapping.gloss(pair.student()).has(Topic.STUDENT)
                || students.mostly(clues::isStudent);
        boolean knownExam = mapping.has(EXAM) || mapping.has(SUBJECT) || mapping.gloss(pair.exam()).hasAny(EXAMS)
                || exams.mostly(clues::isExam);
        if (mapping.has(HEAD_COUNT)) {
            return mapping.has(COHORT) && (knownExam || exams.mostly(Shapes::isCode) || exams.mostly(Lists::isOfCodes));
        }
        if (!knownStudent && !knownExam && sample.width() > WIDEST_UNKNOWN) {
            return false;
        }
        return knownStudent && knownExam || repeats(pair) && 3 * students.pairsWith(exams) > sample.rows().size()
                && (knownStudent || knownExam || !exams.isUnique() || exams.mostly(Shapes::isCode))
                || exams.share(Lists::isOfCodes) > 0.3 || students.share(Lists::isOfCodes) > 0.3
                || students.share(Lists::isPlainRange) > 0.3
                || students.isUnique() && exams.share(Lists::isOfCodes) > 0.1 && exams.mostly(Shapes::hasDigit)
                || knownExam && exams.isUnique() && Lists.shareItems(students)
                || knownExam && !exams.isUnique() && students.distinct() >= exams.distinct()
                || knownStudent && exams.mostly(Shapes::isCode) && !exams.isUnique()
                || sample.width() == 2 && exams.mostly(Shapes::isCode) && students.mostly(Shapes::hasDigit)
                        && !students.mostly(Shapes::isShortNumber);
    }

    private boolean listsMany(int at) {
        return sample.column(at).share(cell -> cell.length() > 2 * MOST_EXAMS_EACH
                && Lists.items(cell).size() > MOST_EXAMS_EACH) > 0;
    }

    private boolean repeats(Pair pair) {
        return !sample.column(pair.student()).determines(sample.column(pair.exam()));
    }

    /** Whether another column always goes with this one, as a title does with a code. */
    private boolean hasTwin(int at) {
        Profile column = sample.column(at);
        return !column.isUnique() && IntStream.range(0, Math.min(sample.width(), 40)).anyMatch(other -> other != at
                && sample.column(other).distinct() == column.distinct() && column.determines(sample.column(other)));
    }

    private boolean isPersonal(int at) {
        Gloss gloss = mapping.gloss(at);
        return gloss.hasAny(Set.of(Topic.STUDENT, Topic.PERSON, Topic.NAME)) || !gloss.whole()
                && sample.column(at).mostRepeats() <= MOST_EXAMS_EACH
                && sample.column(at).pairsWith(mapping.values(EXAM)) >= sample.rows().size() * 0.9;
    }

    private boolean isOpen(int at) {
        Profile column = sample.column(at);
        return (!mapping.gloss(at).hasAny(NEITHER) || column.mostly(clues::isExam)
                || !mapping.gloss(at).has(Topic.STAFF) && column.mostly(value -> value.contains("@")))
                && column.filled() > 0
                && !column.mostly(Shapes::isDate) && !column.mostly(Shapes::isTime)
                && !column.mostly(Shapes::isFraction);
    }

    private List<Integer> candidates(Column role, IntPredicate could, ToDoubleFunction<Integer> merit) {
        return mapping.isChosen(role) ? List.of() : mapping.freeOrNaming(at -> at < 100 && could.test(at)
                && 4 * sample.column(at).filled() >= sample.rows().size()).stream()
                .sorted(Comparator.comparingDouble(merit).reversed()).limit(MOST_CANDIDATES).toList();
    }

    private List<Map<Integer, Column>> rivals() {
        List<Map<Integer, Column>> rivals = new ArrayList<>();
        int student = mapping.position(STUDENT);
        Profile students = sample.column(student);
        if (mapping.positions(EXAM).size() == 1 && !mapping.isChosen(EXAM) || mapping.has(NUMBER)
                && !mapping.isChosen(NUMBER)) {
            addRivalExams(rivals);
        }
        for (int at : candidates(STUDENT, this::couldBeStudent, this::asStudent)) {
            Profile other = sample.column(at);
            Gloss gloss = mapping.gloss(at);
            boolean personal = gloss.has(Topic.STUDENT) || gloss.has(Topic.NAME) && !gloss.has(Topic.PERSON)
                    || !students.isUnique() && (students.determines(other) || other.determines(students));
            if (personal && other.distinct() != students.distinct() && 2 * other.distinct() >= students.distinct()
                    && (gloss.has(Topic.STUDENT) || !other.isUnique() && other.distinct() <= 2 * students.distinct())) {
                rivals.add(with(Set.of(STUDENT), Map.of(at, STUDENT)));
            }
        }
        int exam = mapping.position(EXAM);
        if (mapping.isGuessed(STUDENT) && mapping.isGuessed(EXAM) && mapping.positions(EXAM).size() == 1
                && score(new Pair(exam, student)) > score(new Pair(student, exam)) - 2.5) {
            rivals.add(0, with(Set.of(STUDENT, EXAM, TITLE), Map.of(exam, STUDENT, student, EXAM)));
        }
        return rivals.stream().limit(MOST_RIVALS).toList();
    }

    private void addRivalExams(List<Map<Integer, Column>> rivals) {
        int exam = mapping.has(EXAM) ? mapping.position(EXAM) : mapping.position(NUMBER);
        Profile exams = sample.column(exam);
        int count = mapping.has(EXAM) ? exams.distinct() : exams.pairsWith(mapping.values(SUBJECT));
        Set<Column> codes = Set.of(EXAM, SUBJECT, NUMBER);
        for (int at : mapping.free(one -> one < 100 && couldBeExam(one) && sample.column(one).isFull())) {
            Profile other = sample.column(at);
            boolean named = mapping.gloss(at).hasAny(EXAMS);
            boolean nested = other.distinct() > 1 && !other.isUnique() && (other.determines(exams)
                    || exams.determines(other) && mapping.isGuessed(EXAM) && 4 * other.distinct() > count);
            // What a student has only one of, such as a degree, is no exam.
            boolean ofStudents = !mapping.values(STUDENT).isUnique() && mapping.values(STUDENT).determines(other);
            if (other.distinct() != count && !ofStudents && (nested || named && other.distinct() > 1
                    && (other.determines(exams) || exams.determines(other) || !mapping.gloss(at).has(Topic.SECTION)))) {
                rivals.add(with(codes, Map.of(at, EXAM)));
            } else if (mapping.has(EXAM) && exams.pairsWith(other) > count
                    && (mapping.gloss(at).has(Topic.SECTION) || areHalves(exam, at))) {
                rivals.add(with(codes, Map.of(exam, SUBJECT, at, NUMBER)));
            }
        }
        // A number that has several titles, or stands beside several departments, may be only half of the code.
        for (Column half : List.of(DEPARTMENT, TITLE)) {
            if (mapping.has(EXAM) && mapping.has(half) && exams.pairsWith(mapping.values(half)) > count
                    && (half == TITLE || exams.mostly(Words::isDigits))) {
                rivals.add(with(Set.of(EXAM, half), Map.of(mapping.position(half), SUBJECT, exam, NUMBER)));
            }
        }
    }

    private Map<Integer, Column> with(Set<Column> dropped, Map<Integer, Column> added) {
        Map<Integer, Column> roles = mapping.roles();
        roles.values().removeIf(dropped::contains);
        roles.putAll(added);
        return roles;
    }
}
