package org.respite.io;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.io.internal.columns.Schema;
import org.respite.io.internal.text.FileNames;
import org.respite.io.internal.text.Words;
import org.respite.model.Slots;

/** What the user says about a source, where the source does not say it itself. Immutable. */
public final class ImportOptions {

    /** A slot of a calendar that is given apart from the source. */
    public record Sitting(LocalDate date, LocalTime start, int minutes) {
    }

    private static final ImportOptions DEFAULTS = new ImportOptions();

    private int slots;
    private int slotsPerDay = Slots.DEFAULT_PER_DAY;
    private List<Sitting> calendar = List.of();
    private Optional<Charset> encoding = Optional.empty();
    private Optional<Character> delimiter = Optional.empty();
    private DateOrder dateOrder = DateOrder.AUTO;
    private List<String> sheets = List.of();
    private OptionalInt headerRow = OptionalInt.empty();
    private Map<Column, List<String>> columns = Map.of();
    private Optional<List<String>> skippedStatuses = Optional.empty();
    private List<String> keptStatuses = List.of();
    private Set<TableKind> omitted = Set.of();
    private List<Path> files = List.of();
    private Map<SheetId, SheetChoice> choices = Map.of();

    private ImportOptions() {
    }

    public static ImportOptions defaults() {
        return DEFAULTS;
    }

    /**
     * Gives a source with no calendar so many undated slots. A source that has a calendar keeps its first so many.
     * A count of 0 leaves the slots as they are.
     */
    public ImportOptions withSlots(int count, int perDay) {
        return with(copy -> {
            copy.slots = count;
            copy.slotsPerDay = perDay;
        });
    }

    /** Gives these dated slots to a source that has no calendar. */
    public ImportOptions withCalendar(List<Sitting> sittings) {
        return with(copy -> copy.calendar = List.copyOf(sittings));
    }

    /** The encoding of text that has no byte-order mark; null to detect it. */
    public ImportOptions withEncoding(@Nullable Charset charset) {
        return with(copy -> copy.encoding = charset == null ? Optional.empty() : Optional.of(charset));
    }

    public ImportOptions withDelimiter(char character) {
        return with(copy -> copy.delimiter = Optional.of(character));
    }

    public ImportOptions withDateOrder(DateOrder order) {
        return with(copy -> copy.dateOrder = order);
    }

    /** The sheets of a workbook, or files of a folder, that hold the enrolments. */
    public ImportOptions withSheets(List<String> names) {
        return with(copy -> copy.sheets = List.copyOf(names));
    }

    /** The line of the enrolments' header, counted from 1; 0 when they have none. */
    public ImportOptions withHeaderRow(int line) {
        return with(copy -> copy.headerRow = OptionalInt.of(line));
    }

    /**
     * Says which columns hold something. A header applies to every table that has it. A number ({@code 3} or
     * {@code #3}) is always a position. That, and an empty list, which means "none", apply to the enrolments alone if
     * they can have such a column.
     */
    public ImportOptions withColumn(Column column, List<String> headers) {
        Map<Column, List<String>> changed = new EnumMap<>(Column.class);
        changed.putAll(columns);
        changed.put(column, List.copyOf(headers));
        return with(copy -> copy.columns = Collections.unmodifiableMap(changed));
    }

    /** Adds a column as the command line names it: {@code student=Candidate}, or {@code status=} for none. */
    public ImportOptions withColumn(String assignment) throws InputException {
        String[] parts = assignment.split("=", 2);
        for (Column column : Column.values()) {
            if (parts.length == 2 && Words.key(column.key()).equals(Words.key(parts[0]))) {
                List<String> headers = new ArrayList<>(columns.getOrDefault(column, List.of()));
                if (!parts[1].isBlank()) {
                    headers.add(parts[1].strip());
                }
                return withColumn(column, headers);
            }
        }
        throw new InputException(null, 0, "--column " + assignment + " is not understood.",
                "Write ROLE=HEADER, where ROLE is one of "
                        + Arrays.stream(Column.values()).map(Column::key).collect(Collectors.joining(", ")));
    }

    /** Leaves out the enrolments with these statuses, in place of those that plainly mean "dropped". */
    public ImportOptions withSkippedStatuses(List<String> statuses) {
        return with(copy -> copy.skippedStatuses = Optional.of(List.copyOf(statuses)));
    }

    /** Leaves out the enrolments with any other status. */
    public ImportOptions withKeptStatuses(List<String> statuses) {
        return with(copy -> copy.keptStatuses = List.copyOf(statuses));
    }

    /** Reads a further file or folder of tables with the source. */
    public ImportOptions withFile(Path file) {
        return withFiles(List.of(file));
    }

    public ImportOptions withFiles(List<Path> further) {
        return with(copy -> copy.files = Stream.concat(files.stream(), further.stream()).distinct().toList());
    }

    /** Says how to read a sheet, in place of any earlier choice for it. With no tab, it is a workbook's likeliest. */
    public ImportOptions withChoice(SheetId sheet, SheetChoice choice) {
        Map<SheetId, SheetChoice> changed = new LinkedHashMap<>(choices);
        changed.put(sheet, choice);
        return with(copy -> copy.choices = Collections.unmodifiableMap(changed));
    }

    /** Leaves out any table of a kind other than the enrolments, as to score a timetable that names no rooms. */
    public ImportOptions without(TableKind kind) {
        return with(copy -> copy.omitted = Stream.concat(omitted.stream(), Stream.of(kind))
                .filter(one -> one != TableKind.ENROLMENTS).collect(Collectors.toUnmodifiableSet()));
    }

    /**
     * Names the file of a table as the command line does: {@code rooms=halls.csv}, {@code rooms=estate.xlsx#Halls}, or
     * {@code rooms=} for none.
     */
    public ImportOptions withTable(String assignment) throws InputException {
        String[] parts = assignment.split("=", 2);
        for (TableKind kind : TableKind.values()) {
            if (parts.length == 2 && (kind.key().equals(Words.key(parts[0]))
                    || Schema.of(kind).names().contains(Words.key(parts[0])))) {
                if (parts[1].isBlank()) {
                    return without(kind);
                }
                int mark = Files.exists(Path.of(parts[1])) ? -1 : parts[1].lastIndexOf('#');
                Path file = Path.of(mark < 0 ? parts[1] : parts[1].substring(0, mark));
                FileNames.checkReadable(file);
                return withFile(file).withChoice(new SheetId(file, mark < 0 ? "" : parts[1].substring(mark + 1)),
                        SheetChoice.of(kind));
            }
        }
        throw new InputException(null, 0, "--table " + assignment + " is not understood.",
                "Write KIND=FILE, where KIND is one of "
                        + Arrays.stream(TableKind.values()).map(TableKind::key).collect(Collectors.joining(", ")));
    }

    public Set<TableKind> omitted() {
        return omitted;
    }

    public List<Path> files() {
        return files;
    }

    public Map<SheetId, SheetChoice> choices() {
        return choices;
    }

    public int slots() {
        return slots;
    }

    public int slotsPerDay() {
        return slotsPerDay;
    }

    public List<Sitting> calendar() {
        return calendar;
    }

    public Optional<Charset> encoding() {
        return encoding;
    }

    public Optional<Character> delimiter() {
        return delimiter;
    }

    public DateOrder dateOrder() {
        return dateOrder;
    }

    public List<String> sheets() {
        return sheets;
    }

    public OptionalInt headerRow() {
        return headerRow;
    }

    public Map<Column, List<String>> columns() {
        return columns;
    }

    public Optional<List<String>> skippedStatuses() {
        return skippedStatuses;
    }

    public List<String> keptStatuses() {
        return keptStatuses;
    }

    private ImportOptions with(Consumer<ImportOptions> change) {
        ImportOptions copy = new ImportOptions();
        copy.slots = slots;
        copy.slotsPerDay = slotsPerDay;
        copy.calendar = calendar;
        copy.encoding = encoding;
        copy.delimiter = delimiter;
        copy.dateOrder = dateOrder;
        copy.sheets = sheets;
        copy.headerRow = headerRow;
        copy.columns = columns;
        copy.skippedStatuses = skippedStatuses;
        copy.keptStatuses = keptStatuses;
        copy.omitted = omitted;
        copy.files = files;
        copy.choices = choices;
        change.accept(copy);
        return copy;
    }
}
