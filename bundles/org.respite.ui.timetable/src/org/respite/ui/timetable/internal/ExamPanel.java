package org.respite.ui.timetable.internal;

import static org.respite.ui.Words.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.respite.core.Assessment.Violation;
import org.respite.core.Session;
import org.respite.core.Session.ExamInfo;
import org.respite.core.explain.SlotOption;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.timetable.internal.grid.GridBar;
import org.respite.ui.timetable.internal.grid.TimetableGrid;
import org.respite.ui.timetable.internal.grid.Verdict;

/** Finds an exam, describes the one in hand, and answers "why not here?" for any slot. */
final class ExamPanel extends Composite {

    private static final String HELP = """
            Click an exam, and every slot shows what moving it there would do. Then drag it. Ctrl+click takes several.

            Minus, green: better
            Plus, amber: worse
            "clash" or "no", red: breaks a rule
            Framed: shares its students

            Under each slot are its exams, its students and how full it is. Click a date to see that day.

            """ + TimetableGrid.KEYS;
    private static final int MOST_REASONS = 20;
    private static final int MOST_CODES = 5;

    private final Focus focus;
    private final Text find;
    private final Composite chosen;
    private final Label heading;
    private final Label facts;
    private final Button pin;
    private final Button rooms;
    private final Combo slots;
    private final Label verdict;
    private final Text reasons;
    private final Button move;
    private Session listed;

    ExamPanel(Composite parent, Toolkit toolkit, TimetableEditor editor, TimetableGrid grid) {
        super(parent, SWT.NONE);
        focus = grid.focus();
        toolkit.adapt(this);
        GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(this);
        GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT);
        find = toolkit.createText(this, "", SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        find.setMessage("Find an exam");
        wide.applyTo(find);
        find.addListener(SWT.Modify, event -> findFrom(0));
        find.addListener(SWT.DefaultSelection, event -> findFrom(focus.exam() + 1));
        find.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                event.doit = false;
                grid.setFocus();
            }
        });
        chosen = toolkit.grid(this, 2);
        wide.applyTo(chosen);
        heading = toolkit.note(chosen, "");
        heading.setFont(Theme.bold());
        heading.setForeground(Theme.TEXT.color());
        facts = toolkit.note(chosen, "");
        pin = toolkit.createButton(chosen, "Pinned", SWT.CHECK);
        pin.setToolTipText("A pinned exam stays in its slot when you solve again");
        pin.addListener(SWT.Selection, event -> editor.pin(focus.selection(), pin.getSelection()));
        rooms = Toolkit.button(chosen, "Rooms\u2026", null, () -> editor.chooseRooms(focus.exam()));
        GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(rooms);
        slots = new Combo(chosen, SWT.READ_ONLY);
        slots.addListener(SWT.Selection, event -> focus.consider(slots.getSelectionIndex() - 1));
        verdict = toolkit.note(chosen, "");
        verdict.setFont(Theme.bold());
        Stream.of(heading, facts, slots, verdict).forEach(wide.copy().span(2, 1)::applyTo);
        reasons = toolkit.readOnlyText(this);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 30).applyTo(reasons);
        move = Toolkit.button(this, "Move here", null, () -> {
            grid.mover().insist();
            grid.setFocus();
        });
        wide.applyTo(move);
        GridBar.name(find, () -> "Find an exam");
        GridBar.name(slots, () -> "Slot to consider");
        GridBar.name(reasons, () -> "Details");
        focus.onChange(this::refresh);
        refresh();
    }

    private void findFrom(int start) {
        String wanted = find.getText().strip().toLowerCase(Locale.ROOT);
        if (focus.plan() == null || wanted.isEmpty()) {
            return;
        }
        Session session = focus.plan().session();
        int count = session.exams().size();
        OptionalInt exact = start == 0 ? session.findExam(find.getText().strip()) : OptionalInt.empty();
        IntPredicate matches = exam -> session.exams().get(exam).allCodes().toLowerCase(Locale.ROOT).contains(wanted)
                || session.exams().get(exam).title().toLowerCase(Locale.ROOT).contains(wanted);
        focus.select(exact.orElseGet(() -> IntStream.range(start, start + count).map(exam -> exam % count)
                .filter(matches).findFirst().orElse(Focus.NONE)));
        if (focus.exam() == Focus.NONE) {
            reasons.setText("No exam has that in its code or title.");
        }
    }

    private void refresh() {
        Plan plan = focus.plan();
        int exam = focus.exam();
        Optional<SlotOption> option = focus.option(focus.target())
                .filter(each -> focus.relocation().isPresent());
        Toolkit.show(chosen, exam != Focus.NONE);
        Toolkit.show(move, option.isPresent());
        if (exam == Focus.NONE) {
            reasons.setText(plan == null ? "" : HELP);
            return;
        }
        describe(plan, exam);
        listSlots(plan);
        slots.select(focus.target() + 1);
        option.ifPresentOrElse(each -> explain(plan, each), () -> explainCurrent(plan, focus.selection()));
        verdict.requestLayout();
    }

    private void describe(Plan plan, int exam) {
        List<Integer> exams = focus.selection();
        ExamInfo info = plan.exam(exam);
        if (exams.size() == 1) {
            heading.setText(literal((info.allCodes() + " " + info.title()).strip()));
            facts.setText(literal(Words.count(info.students(), "student")
                    + (info.minutes() > 0 ? ", " + info.minutes() + " minutes" : "")
                    + (info.department().isEmpty() ? "" : ", " + info.department()) + "\n" + plan.when(exam)
                    + (plan.where(exam).isEmpty() ? "" : "\n" + plan.where(exam))));
        } else {
            heading.setText(plan.name(exams));
            facts.setText(literal(Words.some(exams.stream().map(each -> plan.exam(each).code()).toList(),
                    MOST_CODES)));
        }
        pin.setSelection(plan.arePinned(exams));
        pin.setEnabled(exams.stream().anyMatch(plan::isPlaced));
        rooms.setEnabled(exams.size() == 1 && plan.isPlaced(exam));
        rooms.setVisible(!plan.session().rooms().isEmpty());
    }

    private void listSlots(Plan plan) {
        if (listed != plan.session()) {
            listed = plan.session();
            slots.setItems(Stream.concat(Stream.of("Why not in\u2026?"), IntStream.range(0, listed.slots().size())
                    .mapToObj(plan::slotName)).toArray(String[]::new));
        }
    }

    private void explainCurrent(Plan plan, List<Integer> exams) {
        List<String> broken = plan.assessment().violations().stream()
                .filter(violation -> violation.breach().exams().stream().anyMatch(focus::isSelected))
                .map(Violation::message).toList();
        boolean one = exams.size() == 1;
        if (broken.isEmpty()) {
            List<String> lines = new ArrayList<>();
            if (!focus.shared().isEmpty()) {
                lines.add((one ? "Its" : "Their") + " students also sit " + Words.count(focus.shared().size(), "exam")
                        + ", framed on the grid.");
            }
            lines.add(one ? "The number on each slot is what the move would cost, weighed as this timetable's settings "
                    + "say. Click a slot for the details, or drag the exam to it."
                    : "Drag one of them to move them all to one slot, or click a slot to see what that would do.");
            say("No rule is broken here", Theme.GOOD, lines);
        } else if (one) {
            say(plan.isPlaced(exams.get(0)) ? "It breaks a rule here" : "It needs a slot", Theme.BAD, broken);
        } else {
            say("Rules are broken", Theme.BAD, broken);
        }
    }

    private void explain(Plan plan, SlotOption option) {
        Verdict judged = Verdict.of(option, Focus.NONE);
        MoveText text = new MoveText(plan, option);
        List<String> lines = new ArrayList<>(option.whyNot());
        if (option.allowed()) {
            lines.add(text.changes());
            List<Integer> tied = focus.selection().stream()
                    .flatMap(each -> plan.session().instance().coinciding(each).stream()).distinct().toList();
            if (tied.size() > focus.selection().size()) {
                lines.add(plan.session().codes(tied) + " move together.");
            }
        }
        say(switch (judged) {
            case BETTER, WORSE -> focus.selection().stream().allMatch(plan::isPlaced) ? text.headline()
                    : "Possible";
            case CLASH, BARRED, SAME, CURRENT -> judged.inWords(option);
        }, judged.ink(), lines);
        move.setText(option.allowed() ? "Move here" : "Move here anyway");
    }

    private void say(String headline, Theme colour, List<String> lines) {
        verdict.setText(headline);
        verdict.setForeground(colour.color());
        reasons.setText(lines.stream().limit(MOST_REASONS).collect(Collectors.joining("\n\n"))
                + (lines.size() > MOST_REASONS ? "\n\nAnd " + (lines.size() - MOST_REASONS) + " more." : ""));
    }
}
