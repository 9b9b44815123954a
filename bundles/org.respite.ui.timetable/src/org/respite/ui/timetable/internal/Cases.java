package org.respite.ui.timetable.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.core.ExamPair;
import org.respite.core.RoomUse;
import org.respite.core.RuleText;
import org.respite.core.Session;
import org.respite.solver.criteria.Cost;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Diary;
import org.respite.solver.criteria.PairCost;
import org.respite.solver.criteria.RoomCost;
import org.respite.solver.criteria.SlotCost;
import org.respite.solver.criteria.StudentCost;
import org.respite.solver.instance.Wish;
import org.respite.ui.Words;
import org.respite.ui.table.Column;

/** The kinds of thing that a card's figure is made of, each with its columns. */
enum Cases {
    PAIRS("pair", List.of(Column.text("First", 66, Case::first), Column.text("Then", 66, Case::second),
            amount("Students", 72))),
    STUDENTS("student", List.of(Column.text("Student", 76, Case::first), Column.text("Exams", 130, Case::second))),
    SITTINGS("sitting", List.of(Column.text("Room", 84, Case::first), Column.text("When", 122, Case::second))),
    EXAMS("exam", List.of(Column.text("Exam", 84, Case::first), Column.text("When", 122, Case::second))),
    WISHES("wish", List.of(Column.text("Wish", 150, Case::first), amount("Points", 56)));

    /**
     * One line of the list.
     *
     * @param amount what the list is ordered by
     * @param detail all of it, in words
     * @param exams those to mark on the grid
     */
    record Case(String first, String second, long amount, String detail, List<Integer> exams) {
    }

    private final String noun;
    private final List<Column<Case>> columns;

    Cases(String noun, List<Column<Case>> columns) {
        this.noun = noun;
        this.columns = columns;
    }

    private static Column<Case> amount(String title, int width) {
        return Column.number(title, width, Case::amount);
    }

    static Cases of(Cost cost) {
        return cost instanceof PairCost ? PAIRS : cost instanceof StudentCost ? STUDENTS
                : cost instanceof RoomCost ? SITTINGS : EXAMS;
    }

    String noun() {
        return noun;
    }

    List<Column<Case>> columns() {
        return columns;
    }

    boolean fallOnStudents() {
        return this == PAIRS || this == STUDENTS;
    }

    /** What adds to a criterion, the largest first. It does not belong on the UI thread. */
    static List<Case> behind(Plan plan, Criterion criterion) {
        Cost cost = criterion.cost(plan.session().instance());
        Stream<Case> found;
        if (cost instanceof StudentCost ofStudent) {
            found = students(plan, ofStudent);
        } else if (cost instanceof RoomCost ofRoom) {
            found = sittings(plan, ofRoom);
        } else if (cost instanceof SlotCost ofSlot) {
            found = exams(plan, ofSlot);
        } else {
            return ExamPair.behind(plan.session(), plan.schedule(), criterion).stream().map(pair -> pair(plan, pair))
                    .toList();
        }
        return found.sorted(Comparator.comparingLong(Case::amount).reversed()).toList();
    }

    static List<Case> wishes(Plan plan) {
        return plan.assessment().wishesWorthShowing().stream().map(tally -> {
            Wish wish = tally.wish();
            String text = RuleText.describe(plan.session(), wish);
            return new Case(text, "", tally.points(), text + ". " + (tally.missed() == 0
                    ? "It is met." : "Missed " + Words.count(tally.missed(), "time") + ", for "
                            + Words.count(tally.points(), "point") + "."),
                    wish.kind() == Wish.Kind.RULE ? plan.session().instance().constraints().get(wish.subject()).exams()
                            : List.of());
        }).toList();
    }

    private static Case pair(Plan plan, ExamPair pair) {
        List<Integer> exams = List.of(pair.first(), pair.second());
        return new Case(plan.exam(pair.first()).code(), plan.exam(pair.second()).code(), pair.students(),
                lines(exams, exam -> timed(plan, exam)), exams);
    }

    private static Stream<Case> students(Plan plan, StudentCost cost) {
        Diary diary = new Diary(plan.session().instance());
        List<Case> found = new ArrayList<>();
        for (int student = 0; student < plan.session().students().size(); student++) {
            int each = cost.kindOf(student) < 0 ? 0 : cost.of(diary.read(plan.schedule().assignment(), student));
            if (each > 0) {
                List<Integer> exams = culprits(plan, diary, cost, each);
                String code = plan.session().students().get(student);
                int heads = plan.session().instance().enrolments().headCount(student);
                found.add(new Case(code, plan.session().codes(exams), (long) each * heads,
                        code + (heads > 1 ? " (" + Words.count(heads, "student") + ")" : "") + "\n"
                                + lines(exams, exam -> timed(plan, exam)), exams));
            }
        }
        return found.stream();
    }

    /** Of the exams in a diary, some that cost as much as all do, and of which none can be spared. */
    private static List<Integer> culprits(Plan plan, Diary diary, StudentCost cost, int whole) {
        List<Integer> all = IntStream.range(0, diary.size()).mapToObj(diary::exam).toList();
        List<Integer> kept = all;
        for (int spared : all) {
            List<Integer> rest = kept.stream().filter(exam -> exam != spared).toList();
            diary.open(diary.student());
            rest.forEach(exam -> diary.add(exam, plan.schedule().slot(exam)));
            kept = cost.of(diary) == whole ? rest : kept;
        }
        return kept;
    }

    private static Stream<Case> sittings(Plan plan, RoomCost cost) {
        Session session = plan.session();
        return IntStream.range(0, session.slots().size()).boxed().flatMap(slot -> RoomUse
                .inSlot(session, plan.schedule(), slot).stream().filter(use -> !use.exams().isEmpty()
                        && cost.of(slot, use.room(), use.exams().stream().mapToInt(Integer::intValue).toArray()) > 0)
                .map(use -> {
                    String room = session.rooms().get(use.room()).name();
                    return new Case(room, plan.slotName(slot), use.exams().size(), room + ", " + plan.slotName(slot)
                            + "\n" + lines(use.exams(), exam -> plan.exam(exam).code() + ", "
                                    + Words.count(session.instance().length(exam, slot), "minute")), use.exams());
                }));
    }

    private static Stream<Case> exams(Plan plan, SlotCost cost) {
        return IntStream.range(0, plan.session().exams().size()).filter(plan::isPlaced).filter(cost::concerns)
                .mapToObj(exam -> new Case(plan.exam(exam).code(), plan.when(exam),
                        cost.of(exam, plan.schedule().slot(exam)), timed(plan, exam), List.of(exam)))
                .filter(each -> each.amount() > 0);
    }

    private static String timed(Plan plan, int exam) {
        return plan.exam(exam).code() + ", " + plan.when(exam);
    }

    private static String lines(List<Integer> exams, Function<Integer, String> line) {
        return exams.stream().map(line).collect(Collectors.joining("\n"));
    }
}
