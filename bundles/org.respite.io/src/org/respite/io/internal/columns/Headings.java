package org.respite.io.internal.columns;

import static org.respite.io.Column.CLASS_LIST;
import static org.respite.io.Column.EXAM;
import static org.respite.io.Column.HEAD_COUNT;
import static org.respite.io.Column.STUDENT;
import static org.respite.io.Column.TICK;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.respite.io.Layout;
import org.respite.io.TableKind;
import org.respite.io.TextFiles.Row;

/** Reports in which an exam stands on a line of its own, with its students on the next line or lines. */
public final class Headings {

    private static final Pattern LABEL = Pattern.compile("^[^:\\d]{2,30}: *");
    private static final Pattern TITLED = Pattern.compile("(.+?)(?: [-\u2013] |: | \\(| (?=\\p{L}{3})).*");

    private final Set<String> studentShapes = new HashSet<>();
    private final boolean listed;
    private final boolean alternates;
    private final int position;

    /** @param position the column of the students, where they have a row each */
    public Headings(List<Row> rows, int position) {
        this.position = position;
        List<Row> lists = rows.stream().filter(Headings::isList).toList();
        long afterLone = IntStream.range(1, rows.size())
                .filter(at -> isList(rows.get(at)) && (isLone(rows.get(at - 1))
                        || isTitled(rows.get(at - 1), rows.get(at)))).count();
        listed = afterLone > 0 && 2 * afterLone > lists.size();
        List<Row> wide = rows.stream().filter(row -> !isLone(row)).toList();
        if (listed) {
            lists.forEach(row -> items(row).forEach(item -> studentShapes.add(Shapes.of(item))));
        } else if (3 * wide.size() > rows.size()) {
            wide.forEach(row -> studentShapes.add(Shapes.of(row.cell(position))));
        } else {
            rows.stream().collect(Collectors.groupingBy(row -> Shapes.of(row.cell(position)), TreeMap::new,
                    Collectors.counting())).entrySet().stream().max(Map.Entry.comparingByValue())
                    .ifPresent(commonest -> studentShapes.add(commonest.getKey()));
        }
        alternates = listed && rows.stream().filter(Headings::isLone).filter(this::isShapedAsStudent).count()
                >= afterLone;
    }

    /** The mapping of such a report, if the user or the rows say that this is one. */
    static Optional<Mapping> find(Mapping plain, List<Row> rows, Clues clues) {
        Optional<Layout> chosen = clues.choice().layout();
        if (chosen.isPresent() ? chosen.get() != Layout.HEADINGS
                : plain.isEvident() && plain.has(STUDENT) || plain.has(HEAD_COUNT)
                        || plain.isChosen(EXAM) || plain.isChosen(TICK) || plain.isChosen(CLASS_LIST)) {
            return Optional.empty();
        }
        // The first exam stands above any header, so no line is the header, and the rows like it are repeats.
        Row header = new Row(0, plain.score() > 0 && plain.has(STUDENT) ? plain.header().cells() : List.of());
        Mapping mapping = new Mapping(TableKind.ENROLMENTS, header, rows);
        int position = plain.has(STUDENT) ? plain.position(STUDENT) : idColumn(mapping.sample());
        if (chosen.isEmpty() && !new Headings(mapping.sample().rows(), position).explains(mapping.sample().rows())) {
            return Optional.empty();
        }
        mapping.lay(Layout.HEADINGS);
        mapping.guess(STUDENT, List.of(position));
        if (chosen.isEmpty()) {
            mapping.infer(true, "each line that stands alone was taken for an exam, and what follows it for its "
                    + "students.");
        }
        return Optional.of(mapping);
    }

    /** Whether every cell of a row of students is one, or several. */
    public boolean isListed() {
        return listed;
    }

    /** @param afterHeading whether the row before was one */
    public boolean isHeading(Row row, boolean afterHeading) {
        return isLone(row) ? alternates ? !afterHeading : !isShapedAsStudent(row)
                : listed && isTitled(row) && !isShapedAsStudent(row);
    }

    /** The exam of a heading such as "Course: MATH101 - Algebra". */
    public static String examIn(Row heading) {
        List<String> cells = Rows.filled(heading);
        String text = unlabelled(cells.get(isTitled(heading) ? 0 : cells.size() - 1)).replaceFirst("[;:,]+$", "");
        Matcher titled = TITLED.matcher(text);
        return titled.matches() && Shapes.isCode(titled.group(1)) ? titled.group(1) : text;
    }

    /** A cell without the "Students:" or the like that begins it. */
    public static String unlabelled(String cell) {
        return cell.indexOf(':') < 0 ? cell : LABEL.matcher(cell).replaceFirst("");
    }

    /** Whether the rows fall into groups, each under a heading of its own. */
    private boolean explains(List<Row> rows) {
        Set<String> exams = new HashSet<>();
        int groups = 0;
        int headings = 0;
        int orphans = 0;
        boolean afterHeading = false;
        for (int at = 0; at < rows.size(); at++) {
            boolean heading = isHeading(rows.get(at), afterHeading);
            if (heading) {
                // Any number of titles may stand above the first exam.
                headings = groups == 0 ? 1 : headings + 1;
            } else if (afterHeading) {
                groups++;
                exams.add(examIn(rows.get(at - 1)));
            } else if (groups == 0) {
                orphans++;
            }
            afterHeading = heading;
        }
        return orphans == 0 && (exams.size() > 1 || listed && rows.size() == 2) && 2 * groups > headings
                && 2 * exams.size() > groups;
    }

    private boolean isShapedAsStudent(Row row) {
        String cell = listed ? unlabelled(row.cell(0)) : row.cell(position);
        return !cell.isEmpty() && studentShapes.contains(Shapes.of(cell));
    }

    private static int idColumn(Sample sample) {
        return IntStream.range(0, sample.width()).filter(at -> sample.column(at)
                .share(value -> Shapes.hasDigit(value) && !Shapes.isShortNumber(value)) >= 0.5).findFirst().orElse(0);
    }

    /** One cell that is no list, perhaps after a label such as "Course:". */
    private static boolean isLone(Row row) {
        List<String> cells = Rows.filled(row);
        return cells.size() == 1 ? !isList(row) : cells.size() == 2 && cells.get(0).endsWith(":");
    }

    /** A code, its title, and perhaps one thing more. */
    private static boolean isTitled(Row row) {
        return row.cells().size() <= 3 && Shapes.isCode(row.cell(0)) && !Shapes.isCode(row.cell(1))
                && row.cell(1).chars().filter(Character::isLetter).count() > 2 && !isList(row);
    }

    private static boolean isTitled(Row row, Row list) {
        return isTitled(row) && items(list).stream().noneMatch(item -> Shapes.of(item).equals(Shapes.of(row.cell(0))));
    }

    private static boolean isList(Row row) {
        List<String> items = items(row);
        return row.cell(0).startsWith("[") || items.size() > 1 && items.stream().allMatch(Shapes::hasDigit)
                && items.stream().map(Shapes::of).distinct().count() <= 1 + items.size() / 4
                || items.size() == 1 && Lists.isPlainRange(items.get(0));
    }

    private static List<String> items(Row row) {
        return row.cells().stream().flatMap(cell -> Lists.items(unlabelled(cell)).stream()).toList();
    }
}
