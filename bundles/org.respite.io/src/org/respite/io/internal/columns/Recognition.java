package org.respite.io.internal.columns;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.io.Column;
import org.respite.io.TableKind;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.Words;

/** Finds the header of a table and the roles of its columns: by the headers first, and then by the values. */
public final class Recognition {

    private static final int MOST_TITLE_ROWS = 40;
    /** Enough rows to choose among the headers; the one that is chosen is judged on the whole sample. */
    private static final int ROWS_FOR_HEADER = 200;
    static final Row NO_HEADER = new Row(0, List.of());

    private final TableKind kind;
    private final List<Row> rows;
    private final List<Row> head;
    private final Clues clues;

    private Recognition(TableKind kind, List<Row> rows, Clues clues) {
        this.kind = kind;
        this.rows = rows;
        this.clues = clues;
        head = rows.subList(0, Math.min(rows.size(), ROWS_FOR_HEADER));
    }

    /** The best reading of the first rows of a sheet as a kind of table, even if columns are missing from it. */
    public static Mapping of(TableKind kind, List<Row> rows, Clues clues) {
        return new Recognition(kind, rows, clues).find();
    }

    private Mapping find() {
        OptionalInt stated = clues.choice().headerRow();
        Row header = stated.isEmpty() ? findHeader() : rows.stream().filter(row -> row.line() == stated.getAsInt())
                .findFirst().orElse(new Row(stated.getAsInt(), List.of()));
        Mapping mapping = ColumnFinder.find(kind, header, rows, clues);
        if (kind == TableKind.ENROLMENTS) {
            Optional<Mapping> headed = Headings.find(mapping, rows, clues);
            if (headed.isPresent()) {
                return headed.get();
            }
            Optional<Mapping> blocks = stated.isEmpty() ? findBlocks(mapping) : Optional.empty();
            if (blocks.isPresent()) {
                return blocks.get();
            }
            clues.choice().layout().ifPresent(mapping::lay);
        }
        if (stated.isEmpty() && header.line() == 0 && !rows.isEmpty()) {
            mapping.infer(false, "there is no header, for the first row is like those below it.");
        } else if (stated.isEmpty() && mapping.score() == 0 && !rows.isEmpty()) {
            mapping.infer(!standsOut(header), "line " + header.line() + " was taken as the header."
                    + (kind == TableKind.ENROLMENTS ? " If it is an enrolment, say that there is no header "
                            + "(--header-row 0)." : ""));
        }
        if (clues.choice().columns().isEmpty()) {
            switch (kind) {
                case ENROLMENTS -> {
                    EnrolmentGuess.complete(mapping, clues);
                    PeopleGuess.completeEnrolments(mapping);
                }
                case STUDENTS, STAFF -> PeopleGuess.complete(mapping);
                case EXAMS -> ListGuess.completeExams(mapping, clues);
                case ROOMS -> ListGuess.completeRooms(mapping);
                case RULES, TRAVEL -> ListGuess.completeInOrder(mapping);
                case SLOTS, TIMETABLE -> TimeGuess.complete(mapping, clues);
                default -> { }
            }
        }
        return mapping;
    }

    /** Lists side by side, each with the same headers, and with its exam in the row above them. */
    private Optional<Mapping> findBlocks(Mapping plain) {
        Row header = plain.header();
        int at = head.indexOf(header);
        if (at < 1 || !plain.has(Column.STUDENT) || plain.has(Column.EXAM) || plain.isChosen(Column.STUDENT)
                || clues.choice().layout().isPresent()) {
            return Optional.empty();
        }
        Row exams = head.get(at - 1);
        List<Integer> lists = IntStream.range(0, header.cells().size())
                .filter(one -> header.cell(one).equals(header.cell(plain.position(Column.STUDENT)))).boxed().toList();
        if (lists.size() < 2 || lists.stream().map(exams::cell).filter(exam -> !exam.isEmpty()).distinct().count()
                < lists.size()) {
            return Optional.empty();
        }
        Mapping mapping = new Mapping(kind, exams, rows);
        mapping.guess(Column.CLASS_LIST, lists);
        mapping.infer(true, "each of " + mapping.namesOf(lists) + " was taken for an exam, and the list below it for "
                + "its students.");
        return Optional.of(mapping);
    }

    private Row findHeader() {
        Row structural = firstFullRow();
        Mapping best = ColumnFinder.find(kind, structural, head, clues);
        int bestAt = head.indexOf(structural);
        for (int at = 0; at < Math.min(head.size(), MOST_TITLE_ROWS); at++) {
            if (head.get(at).cells().stream().allMatch(cell -> cell.length() < 2 && cell.compareTo("z") <= 0
                    || Words.isDigits(cell))) {
                continue;
            }
            Mapping candidate = ColumnFinder.find(kind, head.get(at), head, clues);
            // A title such as "Exams" fits as well as the header just below it. A header that is repeated further
            // down must not win, or the rows above it would be taken for titles.
            boolean tieWins = candidate.score() > 0 && (at < bestAt && head.get(at).cells().size() > 1
                    || at == bestAt + 1 && best.header().cells().size() == 1);
            if ((candidate.score() > best.score() || candidate.score() == best.score() && tieWins)
                    && couldBeHeader(candidate, structural)) {
                best = candidate;
                bestAt = at;
            }
        }
        boolean isData = best.score() == 0 ? isLikeTheRest(best.header()) : !best.isEvident() && recurs(best.header());
        return isData ? above(structural) : best.header();
    }

    /** One known word makes no header of a title, or of a row of data, such as that of a room called "Hall". */
    private boolean couldBeHeader(Mapping candidate, Row structural) {
        Row row = candidate.header();
        List<String> cells = Rows.filled(row);
        if (row.line() < structural.line() && cells.size() == 1) {
            return candidate.isEvident() && candidate.sample().width() == 1;
        }
        return candidate.isEvident() && cells.size() > 1 && cells.stream().filter(Schema::isAnyHeader).count() > 1
                || !recurs(row) && (candidate.isEvident() && candidate.score() % 100_000 > 1
                        || cells.stream().noneMatch(Shapes::hasDigit) && (standsOut(row) || candidate.isEvident()));
    }

    /** No header, but perhaps titles above the first row of data. */
    private Row above(Row first) {
        int at = head.indexOf(first);
        boolean titled = at > 0 && head.subList(0, at).stream().allMatch(row -> row.cell(0).contains(" "));
        return titled ? new Row(first.line() - 1, List.of()) : NO_HEADER;
    }

    /** Title rows fill few cells, so the first row that fills about as many as most do is the likeliest header. */
    private Row firstFullRow() {
        int[] sizes = head.stream().mapToInt(row -> Rows.filled(row).size()).sorted().toArray();
        int usual = sizes.length == 0 ? 0 : sizes[sizes.length / 2];
        int least = usual < 2 ? 1 : usual < 4 ? 2 : 3;
        return head.stream().limit(MOST_TITLE_ROWS).filter(row -> Rows.filled(row).size() >= least
                || Rows.filled(row).size() > 1 && Rows.filled(row).stream().allMatch(Schema::isAnyHeader)
                || Rows.filled(row).size() > 1 && row.cells().stream().noneMatch(cell -> cell.contains(" ")))
                .findFirst().orElse(head.isEmpty() ? NO_HEADER : head.get(0));
    }

    private boolean isLikeTheRest(Row row) {
        Sample below = new Sample(row, head);
        List<String> cells = Rows.filled(row);
        if (cells.stream().allMatch(Shapes::hasDigit) && below.rows().isEmpty()) {
            return true;
        }
        if (numbersColumns(row) || hangFrom(row, below)) {
            return false;
        }
        boolean numbered = cells.stream().anyMatch(Shapes::hasDigit);
        return recurs(row) || !standsOut(row) && (numbered && !below.rows().isEmpty() || clues.isExam(row.cell(0))
                || IntStream.range(0, row.cells().size()).anyMatch(at -> sharesWord(row.cell(at), below.column(at))));
    }

    /** As a program heads columns that have no names. */
    private static boolean numbersColumns(Row row) {
        return row.cells().size() > 2 && IntStream.of(0, 1).anyMatch(first -> IntStream.range(0, row.cells().size())
                .allMatch(at -> Numbers.plain(row.cell(at)).matches((first + at) + "(?:\\.0+)?")));
    }

    /** Whether the columns are lists of different lengths that hang from a row, with holes in rows and none in them. */
    private static boolean hangFrom(Row row, Sample below) {
        List<Row> rows = below.rows();
        return row.cells().size() == below.width() && rows.stream().anyMatch(one -> one.cells().contains(""))
                && IntStream.range(0, below.width()).map(at -> below.column(at).filled()).distinct().count() > 2
                && IntStream.range(0, below.width()).allMatch(at -> rows.stream().limit(below.column(at).filled())
                        .noneMatch(one -> one.cell(at).isEmpty()));
    }

    /** Names and titles have words in common with others in their column. A header that is known is no such thing. */
    private static boolean sharesWord(String cell, Profile column) {
        List<String> words = Stream.of(cell.split(" ")).filter(word -> word.length() > 3).toList();
        return cell.contains(" ") && !Gloss.of(cell).whole()
                && column.share(value -> !Collections.disjoint(words, List.of(value.split(" ")))) > 0;
    }

    /** Whether a cell of the row comes again in its column, as no header does. */
    private boolean recurs(Row row) {
        List<Row> others = head.stream().filter(other -> other.line() > row.line() && !Rows.repeats(row, other))
                .toList();
        return IntStream.range(0, row.cells().size()).anyMatch(at -> !row.cell(at).isEmpty()
                && others.stream().anyMatch(other -> other.cell(at).equals(row.cell(at)))) && !standsOut(row);
    }

    /** Whether some cell is unlike all those below it: a word over numbers, or a code over codes of another scheme. */
    private boolean standsOut(Row row) {
        Sample below = new Sample(row, head);
        int unlike = 0;
        for (int at = 0; at < row.cells().size(); at++) {
            String cell = row.cell(at);
            Profile column = below.column(at);
            if (cell.isEmpty() || column.filled() == 0) {
                continue;
            }
            if (!Shapes.hasDigit(cell) && column.share(Shapes::hasDigit) > 0.9
                    || !Numbers.isAnswer(cell) && !Words.isDigits(cell) && column.mostly(Numbers::isAnswer)) {
                return true;
            }
            unlike += Shapes.hasDigit(cell) && column.share(value -> Shapes.of(value).equals(Shapes.of(cell))
                    && Math.abs(value.length() - cell.length()) < 3) == 0 ? 1 : 0;
        }
        return 2 * unlike > Rows.filled(row).size();
    }
}
