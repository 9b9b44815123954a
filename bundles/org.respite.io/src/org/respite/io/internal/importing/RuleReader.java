package org.respite.io.internal.importing;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.respite.io.Column;
import org.respite.io.DateOrder;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.Limits;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.CodeIndex;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.WhenList;
import org.respite.io.internal.text.Words;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.WorkloadLimit;

/** Reads a table of rules, into a problem that already has its slots and rooms. */
final class RuleReader {

    private static final String CROSS_LISTED = "cross-listed";
    private static final List<String> SESSION_RULES = List.of("seat-limit", "max-exams", "fewest-days", "split-exams",
            "time-zone");
    /** Rules that any exam keeps with itself, so that naming one twice does no harm. */
    private static final Set<RuleKind> REFLEXIVE = EnumSet.of(RuleKind.SAME_SLOT, RuleKind.SAME_DAY,
            RuleKind.ACCEPT_CLASH);
    private static final Set<RuleKind> SEPARATING = EnumSet.of(RuleKind.DIFFERENT_SLOT, RuleKind.BEFORE,
            RuleKind.IMMEDIATELY_BEFORE, RuleKind.DAYS_APART);
    private static final Pattern WORKLOAD = Pattern.compile("(\\d{1,9})(?: exams?)?(?: (?:in any|in|per|a))?"
            + "(?: (\\d{1,9}))?(?: days?)?(?: (hard|soft))?");
    private static final int MOST_DAYS = 366;

    private final Table table;
    private final Problem problem;
    private final Catalogue catalogue;
    private final Notes notes;
    private final DateOrder order;
    private final Set<String> settings = new HashSet<>();
    private final CodeIndex<Room> rooms;
    private final Map<List<Exam>, List<Rule>> earlier;

    RuleReader(Table table, Problem problem, Catalogue catalogue, ImportOptions options, Notes notes) {
        this.table = table;
        this.problem = problem;
        this.catalogue = catalogue;
        this.notes = notes;
        order = WhenList.orderOf(table.mapping().values(Column.VALUE).values(), options.dateOrder());
        earlier = problem.getRules().stream().collect(Collectors.groupingBy(rule -> List.copyOf(rule.getExams())));
        rooms = CodeIndex.ofRooms(problem.getRooms());
    }

    /** Cross-listing comes first, so that any other rule may use any code of an exam. */
    void read() throws InputException {
        List<Row> rows = table.rows(Limits.RULES, "rules");
        table.forEach(rows.stream().filter(row -> is(row, CROSS_LISTED)).toList(), row -> {
            List<Exam> group = exams(row, CROSS_LISTED, 2).stream().distinct().toList();
            if (group.stream().mapToInt(Exam::getMinutes).filter(minutes -> minutes > 0).distinct().count() > 1) {
                notes.tally(true, table.sheet().label(), "cross-listing exams of different durations; the longest "
                        + "was kept", row.line(), group.get(0).getCode());
            }
            catalogue.crossList(group);
        });
        table.forEach(rows.stream().filter(row -> !is(row, CROSS_LISTED)).toList(), this::read);
    }

    private void read(Row row) throws BadValue {
        for (RuleKind kind : RuleKind.VALUES) {
            if (is(row, kind.getLiteral())) {
                readRule(kind, row);
                return;
            }
        }
        for (String name : SESSION_RULES) {
            if (is(row, name)) {
                readSessionRule(name, row);
                return;
            }
        }
        String name = table.cell(row, Column.RULE);
        throw new BadValue(name.isEmpty() ? "The rule is missing."
                : "There is no rule called " + Words.quote(name) + ".",
                "Use one of " + RuleKind.VALUES.stream().map(RuleKind::getLiteral).collect(Collectors.joining(", "))
                        + ", " + CROSS_LISTED + ", " + String.join(", ", SESSION_RULES) + ".");
    }

    private void readRule(RuleKind kind, Row row) throws BadValue {
        boolean relates = REFLEXIVE.contains(kind) || SEPARATING.contains(kind);
        List<Exam> named = exams(row, kind.getLiteral(), relates ? 2 : 1);
        List<Exam> exams = named.stream().distinct().toList();
        if (exams.size() < named.size() && SEPARATING.contains(kind)) {
            throw new BadValue("This " + kind + " rule names one exam twice, or by two cross-listed codes, and no exam "
                    + "can be kept apart from itself.", "Remove the second mention.");
        }
        if (relates && exams.size() < 2) {
            table.skip(row, false, "the rule ties an exam to itself");
            return;
        }
        Rule rule = ProblemFactory.eINSTANCE.createRule();
        rule.setKind(kind);
        rule.setNote(table.cell(row, Column.NOTE));
        ((InternalEList<Exam>) rule.getExams()).addAllUnique(exams);
        String value = table.list(row, Column.VALUE);
        switch (kind) {
            case DAYS_APART -> rule.setDays(Numbers.whole(value.replaceFirst("(?i) ?days?$", ""),
                    "The least number of days", 0, MOST_DAYS));
            case ONLY_SLOTS, NEVER_SLOTS -> {
                rule.getSlots().addAll(SlotReader.named(table, row, Column.VALUE, problem, order, notes));
                if (rule.getSlots().isEmpty() && kind == RuleKind.NEVER_SLOTS && !value.isEmpty()) {
                    table.skip(row, true, "the rule names no slot of the calendar");
                    return;
                }
                require(rule.getSlots(), kind, "slots or times of the calendar, such as 1;7-9;Fri");
            }
            case ONLY_ROOMS -> {
                for (String name : rooms.split(value)) {
                    rule.getRooms().add(room(name));
                }
                require(rule.getRooms(), kind, "room names, parted by semicolons");
            }
            default -> {
                if (!value.isEmpty()) {
                    throw new BadValue("A " + kind + " rule takes no value, but has " + Words.quote(value) + ".",
                            "List all its exams in one cell, parted by semicolons; put remarks under \"note\".");
                }
            }
        }
        if (earlier.getOrDefault(exams, List.of()).stream().anyMatch(old -> EcoreUtil.equals(old, rule))) {
            table.skip(row, false, "the problem has the rule already");
        } else {
            problem.getRules().add(rule);
        }
    }

    private void readSessionRule(String name, Row row) throws BadValue {
        if (!table.cell(row, Column.EXAM).isEmpty()) {
            throw new BadValue("A " + name + " rule is for the whole session, so it takes no exams.",
                    "Leave the exams empty, and put the setting under \"value\".");
        }
        if (!name.equals("max-exams") && !settings.add(name)) {
            table.skip(row, true, "of setting " + name + " a second time");
            return;
        }
        String value = table.list(row, Column.VALUE);
        switch (name) {
            case "seat-limit" -> problem.setSeatLimit(Numbers.whole(value, "The seat limit", 1, Limits.STUDENTS));
            case "max-exams" -> {
                WorkloadLimit limit = workloadLimit(value);
                if (problem.getWorkloadLimits().stream().noneMatch(old -> EcoreUtil.equals(old, limit))) {
                    problem.getWorkloadLimits().add(limit);
                }
            }
            case "fewest-days" -> problem.setFewestDays(Numbers.yes(value, true));
            case "split-exams" -> problem.setSplitExams(Numbers.yes(value, true));
            default -> {
                try {
                    problem.setTimeZone(ZoneId.of(value).getId());
                } catch (DateTimeException e) {
                    throw new BadValue(Words.quote(value) + " is not a time zone.", "Write one such as Europe/London.");
                }
            }
        }
    }

    private static WorkloadLimit workloadLimit(String value) throws BadValue {
        Matcher matcher = WORKLOAD.matcher(Words.code(value.toLowerCase(Locale.ROOT).replaceAll("[;,/()]", " ")));
        if (!matcher.matches()) {
            throw new BadValue(Words.quote(value) + " is not a workload limit.",
                    "Write it as \"3 in 5 days\" or \"1 a day\", and add \"soft\" if it is only a wish.");
        }
        WorkloadLimit limit = ProblemFactory.eINSTANCE.createWorkloadLimit();
        limit.setMaxExams(Numbers.whole(matcher.group(1), "The number of exams", 1, Limits.EXAMS));
        limit.setDays(matcher.group(2) == null ? 1 : Numbers.whole(matcher.group(2), "The run of days", 1, MOST_DAYS));
        limit.setHard(!"soft".equals(matcher.group(3)));
        return limit;
    }

    private List<Exam> exams(Row row, String rule, int least) throws BadValue {
        List<Exam> exams = new ArrayList<>();
        for (String code : catalogue.numbers().split(table.cell(row, Column.EXAM))) {
            Integer number = catalogue.numbers().find(code);
            if (number == null) {
                throw new BadValue("There is no exam " + Words.quote(code) + ".", catalogue.numbers().advice(code,
                        "Correct the code, or add the exam to the enrolments or the table of exams."));
            }
            exams.add(catalogue.byNumber().get(number));
        }
        if (exams.size() < least) {
            throw new BadValue("A " + rule + " rule needs " + (least == 1 ? "an exam." : "two exams or more."),
                    "List them in one cell under \"exams\", parted by semicolons.");
        }
        return exams;
    }

    private Room room(String name) throws BadValue {
        Room room = rooms.find(name);
        if (room == null) {
            throw new BadValue("There is no room " + Words.quote(name) + ".",
                    rooms.advice(name, "Correct the name, or add the room to the table of rooms."));
        }
        return room;
    }

    private static void require(List<?> values, RuleKind kind, String wanted) throws BadValue {
        if (values.isEmpty()) {
            throw new BadValue("This " + kind + " rule has no value.", "Give it " + wanted + ".");
        }
    }

    private boolean is(Row row, String rule) {
        return Words.key(table.cell(row, Column.RULE)).equals(rule.replace("-", ""));
    }
}
