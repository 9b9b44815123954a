package org.respite.cli.internal;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.example.Example;
import org.respite.io.DateOrder;
import org.respite.io.ImportOptions;
import org.respite.io.ImportReport;
import org.respite.io.ImportResult;
import org.respite.io.InputException;
import org.respite.io.ProblemFiles;
import org.respite.model.Slots;

import picocli.CommandLine.Option;

/** The options that say how to read a problem from its files. */
final class ReadingOptions {

    /** Stands for the built-in example wherever no file has this name. */
    static final String EXAMPLE = "example";
    static final String PROBLEM_HELP = "A .problem; a Toronto .stu or .crs; an ITC 2007 .exam; a table of enrolments"
            + " (.csv, .tsv, .xlsx, .xls, .ods); a folder or workbook of tables; or the word " + EXAMPLE + ".";

    @Option(names = "--slots", paramLabel = "N", converter = Values.Positive.class,
            description = "The number of slots, for a problem that has no calendar.")
    int slots;

    @Option(names = "--slots-per-day", paramLabel = "K", converter = Values.Positive.class,
            description = "How many of those slots a day has (default 3).")
    int slotsPerDay = Slots.DEFAULT_PER_DAY;

    @Option(names = "--table", paramLabel = "KIND=FILE", description = "The file of a table, as in rooms=halls.csv or"
            + " slots=plan.xlsx#May. KIND is enrolments, exams, slots, timetable, rooms, rules, travel, staff"
            + " or students.")
    List<String> tables = new ArrayList<>();

    @Option(names = "--column", paramLabel = "ROLE=HEADER",
            description = "The column that holds something, by header or position, as in student=Candidate.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "A sheet or file that holds enrolments.")
    List<String> sheets = new ArrayList<>();

    @Option(names = "--header-row", paramLabel = "N", converter = Values.NotNegative.class,
            description = "The line of the enrolments' header; 0 if they have none.")
    @Nullable Integer headerRow;

    @Option(names = "--skip-status", paramLabel = "STATUS", split = ",",
            description = "Leave out enrolments with these statuses.")
    List<String> skippedStatuses = new ArrayList<>();

    @Option(names = "--keep-status", paramLabel = "STATUS", split = ",",
            description = "Leave out enrolments with any other status.")
    List<String> keptStatuses = new ArrayList<>();

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "How to read a date such as 03/04/2027.")
    DateOrder dateOrder = DateOrder.AUTO;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The text encoding, if it is not detected.")
    @Nullable Charset encoding;

    @Option(names = "--delimiter", paramLabel = "C", description = "What separates columns: a character, or tab.")
    @Nullable Character delimiter;

    static boolean isExample(Path source) {
        return EXAMPLE.equals(source.toString()) && !Files.exists(source);
    }

    ImportResult read(Path source) throws InputException {
        return isExample(source) ? example() : ProblemFiles.read(source, toImportOptions(), null);
    }

    ImportResult example() throws InputException {
        if (!tables.isEmpty()) {
            throw Subcommand.misuse("The built-in example has its own tables.",
                    "Leave out --table, or name the enrolments that it is meant for.");
        }
        if (slots > 0) {
            throw Subcommand.misuse("The built-in example has its own calendar.",
                    "Leave out --slots, or name the problem that it is meant for.");
        }
        return new ImportResult(Example.create(), new ImportReport(List.of(), 0, 0));
    }

    /** The options that bear on any table, such as a timetable, and not on enrolments alone. */
    ImportOptions forOtherTables() {
        return ImportOptions.defaults().withDateOrder(dateOrder);
    }

    ImportOptions toImportOptions() throws InputException {
        if (slotsPerDay > Slots.MOST_PER_DAY) {
            throw Subcommand.misuse("--slots-per-day is " + slotsPerDay + ".",
                    "Use a number from 1 to " + Slots.MOST_PER_DAY + ".");
        }
        ImportOptions options = forOtherTables().withSlots(slots, slotsPerDay).withEncoding(encoding)
                .withSheets(sheets).withKeptStatuses(keptStatuses);
        if (!skippedStatuses.isEmpty()) {
            options = options.withSkippedStatuses(skippedStatuses);
        }
        if (delimiter != null) {
            options = options.withDelimiter(delimiter);
        }
        if (headerRow != null) {
            options = options.withHeaderRow(headerRow);
        }
        for (String column : columns) {
            options = options.withColumn(column);
        }
        for (String table : tables) {
            options = options.withTable(table);
        }
        return options;
    }
}
