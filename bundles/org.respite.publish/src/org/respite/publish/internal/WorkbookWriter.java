package org.respite.publish.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.respite.publish.internal.Sheet.Amount;
import org.respite.publish.internal.Sheet.Cell;
import org.respite.publish.internal.Sheet.Column;
import org.respite.publish.internal.Sheet.Count;
import org.respite.publish.internal.Sheet.Day;
import org.respite.publish.internal.Sheet.Text;
import org.respite.publish.internal.Sheet.Time;
import org.respite.publish.internal.Sitting.RoomShare;
import org.respite.publish.internal.StaffReport.Figure;
import org.respite.publish.internal.StaffReport.HardPressed;
import org.respite.solver.criteria.Criterion;

/** Writes the formatted workbook. Only its "By exam" sheet has a Slot column: that is the one that is read back. */
public final class WorkbookWriter {

    private static final Cell EMPTY = new Text("");
    private static final String LIST_SEPARATOR = "; ";
    private static final String WARNING = "A3231B";
    private static final double LOGO_WIDTH = 190;
    private static final double LOGO_HEIGHT = 64;

    private static final Column<Sitting> CODES = text("Exam", each -> String.join(" / ", each.codes()));
    private static final Column<Sitting> TITLE = text("Title", Sitting::title);
    private static final Column<Sitting> DEPARTMENT = text("Department", Sitting::department);
    private static final Column<Sitting> STUDENTS = new Column<>("Students", each -> new Count(each.students()));
    private static final Column<Sitting> ROOMS = text("Rooms", each -> String.join(LIST_SEPARATOR, each.roomNames()));

    private record Booking(RoomShare share, Sitting sitting) {
    }

    private final Publication publication;
    private final Optional<StaffReport> report;

    public WorkbookWriter(Publication publication, Optional<StaffReport> report) {
        this.publication = publication;
        this.report = report;
    }

    public void write(OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Respite", "1.0");
        summary(workbook.newWorksheet("Summary"));
        sheet(workbook, "By day", listColumns(List.of(), true), publication.sittings(),
                each -> each.when().day());
        byExam(workbook);
        if (publication.hasRooms()) {
            byRoom(workbook);
        }
        if (publication.hasDepartments()) {
            sheet(workbook, "By department", listColumns(List.of(DEPARTMENT), false),
                    sorted(publication.sittings(), Sitting::department), Sitting::department);
        }
        if (report.isPresent()) {
            worstOff(workbook, report.get().ofStudents(), report.get().worstOff());
        }
        workbook.finish();
    }

    private void summary(Worksheet sheet) throws IOException {
        sheet.width(0, 70);
        sheet.width(1, 14);
        int row = masthead(sheet) + 1;
        if (!publication.notice().isEmpty()) {
            sheet.value(row, 0, publication.notice());
            sheet.style(row, 0).bold().fontColor(WARNING).set();
            row += 2;
        }
        if (report.isPresent()) {
            row = figures(sheet, row, report.get().figures());
            if (!report.get().wishes().isEmpty()) {
                sheet.value(++row, 0, "Wishes");
                sheet.style(row, 0).bold().set();
                sheet.value(row, 1, "Points");
                sheet.style(row++, 1).bold().horizontalAlignment("right").set();
                row = figures(sheet, row, report.get().wishes());
            }
            sheet.value(++row, 0, "For staff only: this workbook holds student ids.");
            sheet.style(row++, 0).bold().set();
            for (String broken : report.get().brokenRules()) {
                sheet.value(++row, 0, Sheet.escape(broken));
                sheet.style(row, 0).wrapText(true).fontColor(WARNING).set();
            }
        }
        Sheet.prepareForPrint(sheet, publication.edition());
        sheet.finish();
    }

    /** Returns the row after the last. */
    private static int figures(Worksheet sheet, int firstRow, List<Figure> figures) {
        int row = firstRow;
        for (Figure figure : figures) {
            sheet.value(row, 0, Sheet.escape(figure.name()));
            sheet.style(row, 0).wrapText(true).set();
            sheet.value(row, 1, figure.value());
            sheet.style(row++, 1).format(figure.value() == Math.rint(figure.value()) ? "#,##0" : "#,##0.00").set();
        }
        return row;
    }

    /** Returns how many rows it took. The title stays in the first cell, where a formula may look for it. */
    private int masthead(Worksheet sheet) {
        Edition edition = publication.edition();
        sheet.value(0, 0, Sheet.escape(publication.title()));
        sheet.style(0, 0).bold().fontSize(16).fontColor(Sheet.ACCENT).wrapText(true).set();
        int row = 1;
        for (String line : String.join("\n", publication.subtitle(), edition.label(), edition.institution(),
                edition.notes()).lines().filter(each -> !each.isBlank()).toList()) {
            sheet.value(row, 0, Sheet.escape(line));
            sheet.style(row++, 0).wrapText(true).set();
        }
        edition.logo().ifPresent(logo -> {
            double scale = Math.min(LOGO_WIDTH / logo.width(), LOGO_HEIGHT / logo.height());
            sheet.addImage(0, 2, logo.png(), (int) Math.ceil(scale * logo.width()),
                    (int) Math.ceil(scale * logo.height()));
        });
        return row;
    }

    private List<Column<Sitting>> listColumns(List<Column<Sitting>> leading, boolean withDepartment) {
        List<Column<Sitting>> columns = new ArrayList<>(leading);
        columns.addAll(whenColumns());
        columns.add(CODES);
        if (publication.hasTitles()) {
            columns.add(TITLE);
        }
        if (withDepartment && publication.hasDepartments()) {
            columns.add(DEPARTMENT);
        }
        columns.add(STUDENTS);
        if (publication.hasRooms()) {
            columns.add(ROOMS);
        }
        return columns;
    }

    private List<Column<Sitting>> whenColumns() {
        if (!publication.dated()) {
            return List.of(text("Day", each -> each.when().day()), text("Time", each -> each.when().time()));
        }
        return List.of(ifPlaced("Date", each -> new Day(each.when().start().toLocalDate())),
                ifPlaced("Start", each -> new Time(each.when().start().toLocalTime())),
                ifPlaced("End", each -> new Time(each.when().end().toLocalTime())));
    }

    private void byExam(Workbook workbook) throws IOException {
        List<Column<Sitting>> columns = new ArrayList<>(List.of(text("Exam", Sitting::code),
                text("Other codes", each -> String.join(LIST_SEPARATOR, each.otherCodes())), TITLE, DEPARTMENT,
                ifPlaced("Slot", each -> new Count(each.when().slot()))));
        if (publication.dated()) {
            columns.addAll(whenColumns());
        }
        columns.add(new Column<>("Minutes", each -> each.minutes() > 0 ? new Count(each.minutes()) : EMPTY));
        columns.addAll(List.of(STUDENTS, ROOMS, text("Seats", WorkbookWriter::seats)));
        if (publication.sittings().stream().anyMatch(Sitting::pinned)) {
            columns.add(text("Pinned", each -> each.pinned() ? "yes" : ""));
        }
        sheet(workbook, "By exam", columns, sorted(publication.sittings(), Sitting::code), Sitting::department);
    }

    private static String seats(Sitting sitting) {
        return sitting.rooms().stream().allMatch(share -> share.seats() == 0) ? "" : sitting.rooms().stream()
                .map(share -> Integer.toString(share.seats())).collect(Collectors.joining(LIST_SEPARATOR));
    }

    private void byRoom(Workbook workbook) throws IOException {
        List<Booking> bookings = publication.sittings().stream()
                .flatMap(each -> each.rooms().stream().map(share -> new Booking(share, each))).toList();
        List<Column<Sitting>> ofSitting = new ArrayList<>(whenColumns());
        ofSitting.addAll(publication.hasTitles() ? List.of(CODES, TITLE) : List.of(CODES));
        List<Column<Booking>> columns = new ArrayList<>();
        columns.add(text("Room", each -> each.share().room()));
        for (Column<Sitting> column : ofSitting) {
            columns.add(new Column<>(column.heading(), each -> column.cell().apply(each.sitting())));
        }
        if (bookings.stream().anyMatch(each -> each.share().seats() > 0)) {
            columns.add(new Column<>("Seats", each -> new Count(each.share().seats())));
        }
        sheet(workbook, "By room", columns, sorted(bookings, each -> each.share().room()),
                each -> each.share().room());
    }

    private void worstOff(Workbook workbook, List<Criterion> criteria, List<HardPressed> students) throws IOException {
        List<Column<HardPressed>> columns = new ArrayList<>();
        columns.add(text("Student", HardPressed::student));
        if (students.stream().anyMatch(each -> each.headCount() > 1)) {
            columns.add(new Column<>("Head count", each -> new Count(each.headCount())));
        }
        columns.add(new Column<>("Clashes", each -> new Count(each.clashes())));
        for (Criterion criterion : criteria) {
            columns.add(new Column<>(criterion.name(), each -> criterion.unit() == 1
                    ? new Count(each.scores().steps(criterion)) : new Amount(each.scores().get(criterion))));
        }
        columns.add(text("Their exams", each -> each.sittings().stream()
                .map(exam -> exam.when().shortDay() + " " + exam.when().time() + "  " + exam.code())
                .collect(Collectors.joining("\n"))));
        sheet(workbook, "Worst-off students", columns, students, HardPressed::student);
    }

    private <T> void sheet(Workbook workbook, String name, List<Column<T>> columns, List<T> rows,
            Function<T, String> group) throws IOException {
        Sheet.write(workbook.newWorksheet(name), publication.edition(), columns, rows, group);
    }

    /** The sort is stable, so rows with one key stay in time order. */
    private static <T> List<T> sorted(List<T> rows, Function<T, String> key) {
        return rows.stream().sorted(Comparator.comparing(key, Alphabet.ORDER)).toList();
    }

    private static <T> Column<T> text(String heading, Function<T, String> text) {
        return new Column<>(heading, row -> new Text(text.apply(row)));
    }

    private static Column<Sitting> ifPlaced(String heading, Function<Sitting, Cell> cell) {
        return new Column<>(heading, each -> each.placed() ? cell.apply(each) : EMPTY);
    }
}
