package org.respite.io.internal.columns;

import static org.respite.io.Column.EXAM;
import static org.respite.io.Column.STUDENT;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.respite.io.Column;
import org.respite.io.ImportReport.Note;
import org.respite.io.Layout;
import org.respite.io.TableKind;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.text.Words;

/** A header and the roles of the columns under it, as far as they have been worked out. */
public final class Mapping {

    private final TableKind kind;
    private final Row header;
    private final List<Row> rows;
    private final List<Gloss> glosses;
    private final Map<Column, List<Integer>> found = new EnumMap<>(Column.class);
    /** The roles that the user has spoken for, even if only to say that no column has them. */
    private final Set<Column> chosen = EnumSet.noneOf(Column.class);
    private final Set<Column> guessed = EnumSet.noneOf(Column.class);
    private final BitSet taken = new BitSet();
    private final List<String> unmatched = new ArrayList<>();
    private final List<Note> inferences = new ArrayList<>();
    private Optional<Sample> sample = Optional.empty();
    private Layout layout = Layout.COLUMNS;
    private int recognised;

    /** @param rows the first rows of the sheet, from its top */
    Mapping(TableKind kind, Row header, List<Row> rows) {
        this.kind = kind;
        this.header = header;
        this.rows = rows;
        glosses = header.cells().stream().map(Headers::gloss).toList();
    }

    public TableKind kind() {
        return kind;
    }

    /** Its line is 0 when no row stands above all the data. */
    public Row header() {
        return header;
    }

    public Layout layout() {
        return layout;
    }

    public Sample sample() {
        if (sample.isEmpty()) {
            sample = Optional.of(new Sample(header, rows));
        }
        return sample.get();
    }

    /** Positions from 0, for each role that was found. */
    public Map<Column, List<Integer>> columns() {
        return found;
    }

    /** The role at each position that has one. */
    public Map<Integer, Column> roles() {
        Map<Integer, Column> roles = new TreeMap<>();
        found.forEach((column, positions) -> positions.forEach(at -> roles.put(at, column)));
        return roles;
    }

    public boolean has(Column column) {
        return found.containsKey(column);
    }

    public List<Integer> positions(Column column) {
        return found.getOrDefault(column, List.of());
    }

    /** The first position with a role; -1 when there is none. */
    public int position(Column column) {
        List<Integer> positions = positions(column);
        return positions.isEmpty() ? -1 : positions.get(0);
    }

    /** The values under a role; none if no column has it. */
    public Profile values(Column column) {
        return sample().column(position(column));
    }

    /** A column that the table needs and lacks. */
    public Optional<Column> missing() {
        if (layout != Layout.COLUMNS) {
            return has(STUDENT) ? Optional.empty() : Optional.of(STUDENT);
        }
        boolean rowAStudent = kind == TableKind.ENROLMENTS && header.cells().isEmpty() && positions(EXAM).size() > 1;
        return rowAStudent ? Optional.empty() : Schema.of(kind).missing(found.keySet());
    }

    /** The headers that the user named and that this row lacks. */
    public List<String> unmatched() {
        return unmatched;
    }

    /** What was taken from the values, for want of a header or a choice that said it. */
    public List<Note> inferences() {
        return inferences;
    }

    /** Whether the values alone gave a role its column. */
    public boolean isGuessed(Column column) {
        return guessed.contains(column);
    }

    public boolean isChosen(Column column) {
        return chosen.contains(column);
    }

    /** Whether the user has spoken for every role, so that any column left over was left on purpose. */
    public boolean isComplete() {
        return chosen.containsAll(Schema.of(kind).columns());
    }

    /** Whether its headers alone show it to be a table of its kind. */
    public boolean isEvident() {
        return recognised > 0 && Schema.of(kind).missing(found.keySet().stream().filter(column -> !isGuessed(column))
                .collect(Collectors.toSet())).isEmpty();
    }

    public Gloss gloss(int position) {
        return position >= 0 && position < glosses.size() ? glosses.get(position) : Gloss.of("");
    }

    /** Whether any header speaks of one of these. */
    public boolean mentions(Topic... topics) {
        return glosses.stream().anyMatch(gloss -> gloss.hasAny(Set.of(topics)));
    }

    /** What a report calls a column. */
    public String nameOf(int position) {
        return header.cell(position).isEmpty() ? "column " + (position + 1) : Words.quote(header.cell(position));
    }

    public String namesOf(List<Integer> positions) {
        return Words.list(positions.stream().map(this::nameOf).toList());
    }

    /** How much the row looks like a header; 0 when not at all. */
    int score() {
        return recognised == 0 ? 0 : recognised + (missing().isEmpty() ? 100_000 : 0);
    }

    /** The columns that have no role yet and pass a test. */
    List<Integer> free(IntPredicate test) {
        return IntStream.range(0, sample().width()).filter(this::isFree).filter(test).boxed().toList();
    }

    /** As {@link #free}, with the columns that were left to be names, and could still tell students apart. */
    List<Integer> freeOrNaming(IntPredicate test) {
        return IntStream.range(0, sample().width()).filter(at -> isFree(at) || at == position(Column.NAME)
                || at == position(Column.EMAIL)).filter(test).boxed().toList();
    }

    boolean isFree(int position) {
        return !taken.get(position);
    }

    /** Whether a role is still to be given. */
    boolean lacks(Column column) {
        return !has(column) && !isChosen(column);
    }

    void choose(Column column, List<Integer> positions) {
        chosen.add(column);
        assign(column, positions);
    }

    /** Gives a role on the word of a header. */
    void recognise(Column column, List<Integer> positions) {
        assign(column, positions);
        recognised += positions.isEmpty() ? 0 : 1;
    }

    void countHeader() {
        recognised++;
    }

    /** Gives a role on the evidence of the values. */
    void guess(Column column, List<Integer> positions) {
        guessed.add(column);
        assign(column, positions);
    }

    /** Gives a role, in place of any columns that had it. */
    void assign(Column column, List<Integer> positions) {
        release(column);
        if (!positions.isEmpty()) {
            found.put(column, positions);
            positions.forEach(taken::set);
        }
    }

    /** Gives the columns of one role to another. */
    void recast(Column from, Column to) {
        List<Integer> positions = positions(from);
        release(from);
        assign(to, positions);
    }

    void release(Column column) {
        positions(column).forEach(taken::clear);
        found.remove(column);
    }

    /** Keeps a column from every role. */
    void withhold(int position) {
        taken.set(position);
    }

    void lay(Layout as) {
        layout = as;
    }

    /** @param doubtful whether the user should check it */
    void infer(boolean doubtful, String sentence) {
        inferences.add(new Note(doubtful, sentence));
    }
}
