package org.respite.io.internal.columns;

import static org.respite.io.Column.DATE;
import static org.respite.io.Column.END;
import static org.respite.io.Column.EXAM;
import static org.respite.io.Column.GRID;
import static org.respite.io.Column.MINUTES;
import static org.respite.io.Column.SITTING;
import static org.respite.io.Column.SLOT;
import static org.respite.io.Column.START;
import static org.respite.io.Column.SUBJECT;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import org.respite.io.Column;
import org.respite.io.TableKind;
import org.respite.io.internal.text.Words;

/** Settles from their values the columns that say when, in calendars and in timetables, long or grid. */
final class TimeGuess {

    private final Mapping mapping;
    private final Sample sample;
    private final Clues clues;

    private TimeGuess(Mapping mapping, Clues clues) {
        this.mapping = mapping;
        this.clues = clues;
        sample = mapping.sample();
    }

    static void complete(Mapping mapping, Clues clues) {
        TimeGuess guess = new TimeGuess(mapping, clues);
        guess.findDays();
        guess.findSittings();
        if (mapping.kind() == TableKind.SLOTS) {
            guess.findNumbering();
            ListGuess.guess(mapping, MINUTES, at -> mapping.has(START) && !mapping.has(END) && !mapping.isEvident()
                    && !mapping.gloss(at).whole() && guess.sample.column(at).share(Shapes::isDuration) == 1);
        } else if (!mapping.has(SUBJECT) && !mapping.isChosen(EXAM)) {
            guess.findExams();
        }
    }

    private void findDays() {
        List<Integer> dates = mapping.free(at -> sample.column(at).mostly(Shapes::isDate));
        if (!dates.isEmpty() && !mapping.isChosen(DATE) && mapping.values(DATE).mostly(Days::isUndated)) {
            mapping.release(DATE);
        }
        if (!mapping.values(START).mostly(Shapes::isDate)) {
            ListGuess.guess(mapping, DATE, dates::contains);
        }
        ListGuess.guess(mapping, DATE, at -> sample.column(at).mostly(value -> Days.weekday(value).isPresent())
                && !mapping.values(START).mostly(Shapes::isDate));
    }

    /** "Slot" and "Session" head the numbers of slots, a day's sittings, times, and labels that say nothing. */
    private void findSittings() {
        for (Column role : List.of(SLOT, SITTING, START)) {
            Profile values = mapping.values(role);
            if (mapping.isChosen(role) || values.filled() == 0) {
                continue;
            }
            if (values.mostly(Shapes::isTime)) {
                move(role, START);
            } else if (values.mostly(value -> Sittings.partOfDay(value).isPresent())) {
                move(role, SITTING);
            } else if (role == SITTING && !mapping.has(DATE) && !mapping.has(START)) {
                move(role, SLOT);
            } else if (role == SLOT && mapping.has(DATE) && !mapping.has(SITTING) && numbersEachDay(values)) {
                move(role, SITTING);
            } else if (role == SLOT && values.share(Shapes::isWhole) == 0 && mapping.has(DATE)) {
                mapping.release(role);
            }
        }
        IntPredicate times = at -> sample.column(at).mostly(Shapes::isTime) && !mapping.gloss(at).has(Topic.DURATION);
        ListGuess.guess(mapping, START, times);
        ListGuess.guess(mapping, END, at -> mapping.isGuessed(START) && times.test(at) && sample.rows().stream()
                .allMatch(row -> Sittings.endsAfter(row.cell(mapping.position(START)), row.cell(at))));
        ListGuess.guess(mapping, SITTING, at -> !mapping.has(START)
                && sample.column(at).mostly(value -> Sittings.partOfDay(value).isPresent()));
    }

    /** Numbered days and sittings: each number comes again and again, and no pair of them twice. */
    private void findNumbering() {
        List<Integer> numbered = mapping.free(at -> !sample.column(at).isUnique() && !mapping.gloss(at)
                .has(Topic.DURATION)
                && sample.column(at).share(value -> Sittings.ordinal(value) > 0) == 1);
        if (mapping.has(START) || numbered.isEmpty()) {
            return;
        }
        int sitting = mapping.has(SITTING) ? mapping.position(SITTING)
                : mapping.has(SLOT) && !mapping.values(SLOT).isUnique() ? mapping.position(SLOT)
                        : numbered.get(numbered.size() - 1);
        int day = mapping.has(DATE) ? mapping.position(DATE) : numbered.get(0);
        if (day != sitting && sample.column(day).pairsWith(sample.column(sitting)) == sample.rows().size()) {
            if (sitting == mapping.position(SLOT)) {
                move(SLOT, SITTING);
            }
            ListGuess.guess(mapping, DATE, at -> at == day);
            ListGuess.guess(mapping, SITTING, at -> at == sitting);
        }
    }

    /** Whether the same few numbers or letters come again on different days. */
    private boolean numbersEachDay(Profile slots) {
        int pairs = slots.pairsWith(mapping.values(DATE));
        return slots.mostly(value -> Sittings.ordinal(value) > 0) && pairs > slots.distinct()
                && (!mapping.has(START) || pairs > 2 && 2 * pairs >= 3 * slots.distinct());
    }

    private void move(Column from, Column to) {
        if (from != to && mapping.lacks(to)) {
            mapping.recast(from, to);
        } else if (from != to) {
            mapping.release(from);
        }
    }

    private void findExams() {
        if (findGrid()) {
            return;
        }
        if (mapping.values(EXAM).share(this::namesExams) == 0) {
            mapping.free(at -> sample.column(at).share(this::namesExams) >= 0.5).stream()
                    .max(Comparator.comparingInt(at -> sample.column(at).distinct())).ifPresent(at -> {
                        mapping.guess(EXAM, List.of(at));
                        mapping.infer(false, mapping.nameOf(at) + " was taken for the exam, since it has their codes.");
                    });
        }
    }

    /** Days down the side and sittings across the top, or the other way round. */
    private boolean findGrid() {
        if (!mapping.lacks(GRID) || mapping.values(EXAM).filled() > 0 && !isSitting(mapping.position(EXAM))) {
            return mapping.has(GRID);
        }
        List<Integer> all = IntStream.range(0, mapping.header().cells().size()).boxed().toList();
        List<Integer> days = all.stream().filter(at -> Shapes.isDate(mapping.header().cell(at))
                || Days.isUndated(mapping.header().cell(at)) && !Words.isDigits(mapping.header().cell(at))).toList();
        List<Integer> grid = days;
        if (days.isEmpty() && mapping.has(DATE)) {
            grid = all.stream().filter(at -> at != mapping.position(DATE) && !sample.column(at).mostly(Shapes::isTime)
                    && (isSitting(at) || sample.column(at).share(this::namesExams) >= 0.5)).toList();
            if (grid.size() < 2 && grid.stream().noneMatch(this::isSitting) || mapping.has(START)
                    && !grid.contains(mapping.position(START))) {
                return false;
            }
        } else if (days.isEmpty() || days.get(0) == 0) {
            return false;
        } else if (!mapping.has(START) && !mapping.has(SITTING)) {
            mapping.release(SLOT);
            mapping.guess(SITTING, List.of(0));
        }
        Map<Integer, Column> roles = mapping.roles();
        grid.stream().filter(roles::containsKey).forEach(at -> mapping.release(roles.get(at)));
        mapping.release(SLOT);
        mapping.recognise(GRID, grid);
        mapping.infer(false, days.isEmpty() ? "it was read as a grid, with a row a day and a column a sitting."
                : "it was read as a grid, with a column a day and a row a sitting.");
        return true;
    }

    private boolean isSitting(int position) {
        String header = mapping.header().cell(position);
        return Sittings.partOfDay(header).isPresent() || !Sittings.timeIn(header).isEmpty()
                || Sittings.ordinal(header) > 0 && (Words.isDigits(header) || mapping.gloss(position).has(Topic.SLOT));
    }

    private boolean namesExams(String cell) {
        return clues.isExam(cell) || Lists.items(cell).stream().anyMatch(clues::isExam);
    }
}
