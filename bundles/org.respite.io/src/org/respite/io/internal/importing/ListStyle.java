package org.respite.io.internal.importing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

import org.respite.io.Column;
import org.respite.io.Layout;
import org.respite.io.internal.columns.Headers;
import org.respite.io.internal.columns.Lists;
import org.respite.io.internal.columns.Mapping;
import org.respite.io.internal.columns.Profile;
import org.respite.io.internal.table.Table;

/** Whether the cells of a table of enrolments are single codes, lists or ranges. Its sample decides, once for all. */
final class ListStyle {

    private final boolean listsStudents;
    private final boolean studentsRunOn;
    private final boolean listsExams;
    private final boolean examsRunOn;
    private final boolean signsPart;
    private final boolean spacesPart;
    private final boolean plainRanges;
    private final boolean anyRanges;

    ListStyle(Table table) {
        Mapping mapping = table.mapping();
        Profile students = mapping.values(Column.STUDENT);
        Profile exams = mapping.values(Column.EXAM);
        boolean headed = mapping.layout() == Layout.HEADINGS;
        boolean rowAnExam = headed || exams.isUnique() && mapping.positions(Column.EXAM).size() == 1;
        boolean rowAStudent = students.isUnique() || !mapping.has(Column.STUDENT);
        boolean spills = mapping.sample().width() > table.header().cells().size();
        studentsRunOn = rowAnExam && spills && table.isLast(Column.STUDENT) && !headed;
        listsStudents = mapping.positions(Column.STUDENT).size() == 1 && (studentsRunOn
                || rowAnExam && (isPlural(table, Column.STUDENT) || Lists.shareItems(students))
                || students.share(Lists::isOfCodes) > 0 && (rowAnExam || Lists.lengthsVary(students)));
        listsExams = isPlural(table, Column.EXAM) || rowAStudent && !listsStudents
                && (exams.share(Lists::isOfCodes) > 0 || Lists.shareItems(exams));
        List<Integer> columns = mapping.positions(Column.EXAM);
        examsRunOn = !columns.isEmpty() && columns.get(columns.size() - 1) >= table.header().cells().size() - 1
                && (columns.size() > 1 || listsExams || rowAStudent && !table.header().cells().isEmpty()
                        && mapping.sample().column(table.header().cells().size()).share(exams::contains) > 0);
        List<String> cells = (listsStudents ? students : exams).values().stream().limit(500).toList();
        signsPart = cells.stream().anyMatch(cell -> cell.matches("[^,;|\n]*") && Lists.signed(cell).size() > 2);
        spacesPart = !signsPart && cells.stream()
                .anyMatch(cell -> cell.matches("[^,;|\n]*") && Lists.items(cell).size() > 2);
        List<List<String>> lists = students.values().stream().limit(500).map(Lists::items).toList();
        plainRanges = mapping.has(Column.CLASS_LIST) || lists.stream().flatMap(List::stream)
                .anyMatch(Lists::isPlainRange);
        anyRanges = (rowAnExam || listsStudents || isPlural(table, Column.STUDENT) && plainRanges)
                && lists.stream().allMatch(ListStyle::hyphensAreRanges);
    }

    boolean listsStudents() {
        return listsStudents;
    }

    /** Whether the cells beyond the last column are more of its students. */
    boolean studentsRunOn() {
        return studentsRunOn;
    }

    boolean listsExams() {
        return listsExams;
    }

    boolean examsRunOn() {
        return examsRunOn;
    }

    /** The items of a list. Where spaces part the longer lists, they part short numbers and plain words as well. */
    List<String> items(String cell) {
        List<String> items = Lists.items(cell);
        if (signsPart) {
            return items.stream().flatMap(item -> Lists.signed(item).stream()).toList();
        }
        return spacesPart && items.size() == 1 && !Lists.isPlainRange(items.get(0))
                ? List.of(items.get(0).split(" +")) : items;
    }

    /** The ids that an item stands for, if it is a range in this table; otherwise none. */
    List<String> range(String item) {
        return anyRanges || plainRanges && Lists.isPlainRange(item) ? Lists.range(item) : List.of();
    }

    private static boolean isPlural(Table table, Column column) {
        String key = Headers.key(table.peek(table.header(), column));
        return key.endsWith("s") && !key.endsWith("ss") && !key.equals("nis");
    }

    /** Ids such as 2021-2345 would make ranges that overlap, or none at all. */
    private static boolean hyphensAreRanges(List<String> items) {
        Set<String> seen = new HashSet<>();
        return items.stream().filter(item -> item.contains("-")).map(Lists::range)
                .allMatch(ids -> !ids.isEmpty() && ids.stream().allMatch(seen::add));
    }
}
