package org.respite.io.internal.importing;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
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
import org.respite.io.internal.text.Details;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.WhenList;
import org.respite.io.internal.text.Words;
import org.respite.model.RuleKinds;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.Student;
import org.respite.model.problem.WorkloadLimit;

/** Reads a table of rules, into a problem that already has its slots and rooms. */
final class RuleReader {

    private static final String CROSS_LISTED = "cross-listed";
    private static final List<String> SESSION_RULES = List.of("max-exams", "invigilators", "fewest-days", "split-exams",
            "time-zone");
    private static final Set<RuleKind> SEPARATING = EnumSet.of(RuleKind.DIFFERENT_SLOT, RuleKind.BEFORE,
            RuleKind.IMMEDIATELY_BEFORE, RuleKind.DAYS_APART, RuleKind.DIFFERENT_DAY);

    private final Table table;
    private final Problem problem;
    private final Catalogue catalogue;
    private final StudentReader students;
    private final Map<String, String> programmes;
    private final Notes notes;
    private final DateOrder order;
    private final Set<String> settings = new HashSet<>();
    private final CodeIndex<Room> rooms;
    private final Map<List<Exam>, List<Rule>> earlier;

    RuleReader(Table table, Problem problem, Catalogue catalogue, StudentReader students, ImportOptions options,
            Notes notes) {
        this.table = table;
        this.problem = problem;
        this.catalogue = catalogue;
        this.students = students;
        programmes = table.has(Column.FOR) ? students.programmes() : Map.of();
        this.notes = notes;
        order = WhenList.orderOf(table.mapping().values(Column.VALUE).values(), options.dateOrder());
        earlier = problem.getRules().stream().collect(Collectors.groupingBy(rule -> List.copyOf(rule.getExams())));
        rooms = CodeIndex.ofRooms(problem.getRooms());
    }

    /** Cross-listing comes first, so that any other rule may use any code of an exam. */
    void read() throws InputException {
        List<Row> rows = table.rows(Limits.RULES, "rules");
        table.forEach(rows.stream().filter(row -> is(row, CROSS_LISTED)).toList(), row -> {
            checkTakes(row, CROSS_LISTED, Details.weight(table.cell(row, Column.WEIGHT)).isEmpty(), false);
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
        OptionalInt weight = Details.weight(table.cell(row, Column.WEIGHT));
        if (weight.equals(OptionalInt.of(0))) {
            table.skip(row, true, "the weight is 0; leave it empty for a hard rule");
            return;
        }
        for (RuleKind kind : RuleKind.VALUES) {
            if (is(row, kind.getLiteral())) {
                readRule(meant(kind, row), row, weight.orElse(0));
                return;
            }
        }
        for (String name : SESSION_RULES) {
            if (is(row, name)) {
                readSessionRule(name, row, weight.orElse(0));
                return;
            }
        }
        String name = table.cell(row, Column.RULE);
        throw new BadValue(name.isEmpty() ? "The rule is missing."
                : "There is no rule called " + Words.quote(name) + ".",
                "Use one of " + RuleKind.VALUES.stream().map(RuleKind::getLiteral).collect(Collectors.joining(", "))
                        + ", " + CROSS_LISTED + ", " + String.join(", ", SESSION_RULES) + ".");
    }

    /** Two kinds also go by the name of another. */
    private RuleKind meant(RuleKind named, Row row) {
        String value = table.peek(row, Column.VALUE);
        return named == RuleKind.SEAT_LIMIT && RuleValues.isDaily(value) ? RuleKind.DAILY_SEAT_LIMIT
                : named == RuleKind.EARLY && table.peek(row, Column.EXAM).isEmpty() && !value.isEmpty()
                        ? RuleKind.LARGE_FIRST : named;
    }

    private void readRule(RuleKind kind, Row row, int weight) throws BadValue {
        if (kind == RuleKind.SEAT_LIMIT && weight == 0) {
            readSessionRule(kind.getLiteral(), row, weight);
            return;
        }
        int least = RuleKinds.leastExams(kind);
        List<Exam> named = exams(row, kind.getLiteral(), least);
        List<Exam> exams = named.stream().distinct().toList();
        if (exams.size() < named.size() && SEPARATING.contains(kind)) {
            throw new BadValue("This " + kind + " rule names one exam twice, or by two cross-listed codes, and no exam "
                    + "can be kept apart from itself.", "Remove the second mention.");
        }
        if (exams.size() < least) {
            table.skip(row, false, "the rule ties an exam to itself");
            return;
        }
        checkTakes(row, kind.getLiteral(), RuleKinds.takesWeight(kind) || weight == 0, kind == RuleKind.MIN_GAP);
        Rule rule = ProblemFactory.eINSTANCE.createRule();
        rule.setKind(kind);
        rule.setWeight(weight);
        rule.setNote(table.cell(row, Column.NOTE));
        ((InternalEList<Exam>) rule.getExams()).addAllUnique(exams);
        readAudience(row, rule.getProgrammes(), rule.getStudents());
        readValue(rule, row);
        if (earlier.getOrDefault(exams, List.of()).stream().anyMatch(old -> EcoreUtil.equals(old, rule))) {
            table.skip(row, false, "the problem has the rule already");
        } else {
            problem.getRules().add(rule);
        }
    }

    private void readValue(Rule rule, Row row) throws BadValue {
        RuleKind kind = rule.getKind();
        String value = table.list(row, Column.VALUE);
        switch (kind) {
            case DAYS_APART -> rule.setDays(RuleValues.days(value));
            case ONLY_SLOTS, NEVER_SLOTS -> readTimes(rule, value, row);
            case ONLY_ROOMS -> {
                for (String name : rooms.split(value)) {
                    rule.getRooms().add(room(name));
                }
                require(rule.getRooms(), kind, "room names, parted by semicolons");
            }
            case MIN_GAP -> rule.setAmount(RuleValues.gap(value));
            case SEAT_LIMIT, DAILY_SEAT_LIMIT -> rule.setAmount(RuleValues.seats(value));
            case LARGE_FIRST -> {
                RuleValues.Large large = RuleValues.large(value);
                rule.setAmount(large.size());
                if (!large.times().isEmpty()) {
                    readTimes(rule, large.times(), row);
                }
            }
            default -> {
                if (!value.isEmpty()) {
                    throw new BadValue("A " + kind + " rule takes no value, but has " + Words.quote(value) + ".",
                            "List all its exams in one cell, parted by semicolons; put remarks under \"note\".");
                }
            }
        }
    }

    /** Times to avoid are kept even if the calendar has none of them yet. */
    private void readTimes(Rule rule, String list, Row row) throws BadValue {
        WhenList when = WhenList.parse(list, order);
        rule.setWhen(SlotReader.named(when, rule.getSlots(), table, row, problem, notes));
        if (rule.getKind() != RuleKind.NEVER_SLOTS || rule.getWhen().isEmpty()) {
            require(when.slots(problem), rule.getKind(), "slots or times of the calendar, such as 1;7-9;Fri");
        }
    }

    private void readAudience(Row row, List<String> named, List<Student> people) throws BadValue {
        for (String item : table.list(row, Column.FOR).split("[;\n]")) {
            String name = Words.code(item);
            String programme = programmes.get(Words.programme(name));
            Student student = name.isEmpty() || programme != null && Words.fold(programme).equals(Words.fold(name))
                    ? null : students.find(name);
            if (student != null) {
                people.add(student);
            } else if (programme != null && !named.contains(programme)) {
                named.add(programme);
            } else if (programme == null && !name.isEmpty()) {
                throw new BadValue("There is no programme or student " + Words.quote(name) + ".",
                        students.advice(name, programmes.isEmpty() ? "Correct the id, or give students their "
                                + "\"programme\"." : "Use an id, or one of " + Words.list(programmes.values()) + "."));
            }
        }
    }

    private void checkTakes(Row row, String rule, boolean weightFits, boolean takesAudience) throws BadValue {
        if (!weightFits) {
            throw new BadValue("The " + rule + " rule cannot be missed, so it takes no weight.", "Leave it empty.");
        }
        if (!takesAudience && !table.peek(row, Column.FOR).isEmpty()) {
            throw new BadValue("The " + rule + " rule is for everyone.",
                    "Leave \"for\" empty: only max-exams and min-gap take it.");
        }
    }

    private void readSessionRule(String name, Row row, int weight) throws BadValue {
        boolean isWorkload = name.equals("max-exams");
        exams(row, name, 0);
        checkTakes(row, name, isWorkload || weight == 0, isWorkload);
        if (!isWorkload && !settings.add(name)) {
            table.skip(row, true, "of setting " + name + " a second time");
            return;
        }
        String value = table.list(row, Column.VALUE);
        switch (name) {
            case "seat-limit" -> problem.setSeatLimit(RuleValues.seats(value));
            case "invigilators" -> RuleValues.setInvigilators(problem, value);
            case "max-exams" -> {
                WorkloadLimit limit = RuleValues.workloadLimit(value, weight);
                readAudience(row, limit.getProgrammes(), limit.getStudents());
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

    private List<Exam> exams(Row row, String rule, int least) throws BadValue {
        if (least == 0 && !table.cell(row, Column.EXAM).isEmpty()) {
            throw new BadValue("The " + rule + " rule is for the whole session, so it takes no exams.",
                    "Leave the exams empty, and put the setting under \"value\".");
        }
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
