package org.respite.ui.alternatives.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.respite.core.whatif.Answer;
import org.respite.core.whatif.Answer.Verdict;
import org.respite.core.whatif.Answers;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.instance.Score;
import org.respite.ui.Banner;
import org.respite.ui.Icons;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;

/** The answers beside the present timetable: a row of figures and a sentence for each. */
final class AnswersPanel {
    private static final int MOST_ROWS_SHOWN = 7;

    /** @param answer empty for the present timetable */
    private record Row(String title, Optional<Answer> answer, Optional<Score> score) {
        static Row of(Answer answer) {
            return new Row(answer.title(), Optional.of(answer),
                    answer.found().map(found -> found.result().assessment().score()));
        }

        boolean isDecided() {
            return answer.filter(one -> one.verdict() == Verdict.BETTER || one.verdict() == Verdict.WORSE).isPresent();
        }
    }

    private final Answers answers;
    private final RowTable<Row> table;
    private final StyledText sentences;
    private final Button compare;
    private final Button adopt;

    AnswersPanel(Composite body, Toolkit toolkit, Inquiry inquiry, Answers answers) {
        this.answers = answers;
        Banner banner = new Banner(body);
        if (answers.stopped()) {
            banner.show(Banner.Tone.INFO,
                    "Stopped early, so some questions may be missing and the verdicts are less sure.",
                    banner.dismiss());
        }
        List<Row> rows = Stream.concat(Stream.of(new Row("The present timetable", Optional.empty(),
                Optional.of(answers.present().score()))), answers.all().stream().map(Row::of)).toList();
        table = new RowTable<>(body, toolkit, "timetable", columns());
        GridDataFactory.fillDefaults().grab(true, false).hint(400, table.computeSize(400, SWT.DEFAULT).y
                + table.table().getItemHeight() * Math.min(MOST_ROWS_SHOWN, rows.size())).applyTo(table);
        sentences = createSentences(body, toolkit);

        Composite foot = toolkit.grid(body, 4);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(foot);
        toolkit.note(foot, Words.literal("For " + inquiry.source().file().getFileName()
                + ". Lower is better. Choose an answer to compare or adopt it."));
        Adoption adoption = new Adoption(inquiry, answers, banner);
        Toolkit.button(foot, "Ask Again\u2026", null, () -> WhatIfView.ask(inquiry.source()));
        compare = Toolkit.button(foot, "Compare\u2026", null, () -> chosen().ifPresent(this::compare));
        compare.setToolTipText("See which exams would move, and how many students gain and lose");
        adopt = Toolkit.button(foot, "Adopt", Icons.OK, () -> chosen().ifPresent(adoption::adopt));
        adopt.setToolTipText("Take this problem and its timetable. It can be undone");
        table.onSelect(selection -> showSelection()).onOpen(row -> chosen().ifPresent(this::compare));
        table.setRows(rows);
        showSelection();
    }

    private List<Column<Row>> columns() {
        List<Column<Row>> columns = new ArrayList<>();
        columns.add(Column.text("What if", 165, Row::title));
        columns.add(Column.text("Verdict", 115, row -> row.answer().map(one -> one.verdict().words()).orElse("")));
        for (Criterion criterion : answers.session().criteria()) {
            columns.add(figure(criterion.name(),
                    score -> score.scores().has(criterion) ? score.scores().get(criterion) : 0));
        }
        if (answers.missWishes()) {
            columns.add(figure("Wishes", Score::wishPoints).withTip("The points for the wishes that are missed"));
        }
        return columns;
    }

    /** In colour against the yardstick, unless the difference may be chance. */
    private Column<Row> figure(String name, ToDoubleFunction<Score> value) {
        Optional<Score> yardstick = Row.of(answers.unchanged()).score();
        return Column.<Row>text(name, 30 + 6 * name.length(),
                row -> row.score().map(score -> Words.value(value.applyAsDouble(score))).orElse(""))
                .sortedBy(row -> row.score().map(score -> Math.round(1000 * value.applyAsDouble(score)))
                        .orElse(Long.MAX_VALUE))
                .right().coloured(row -> !row.isDecided() || yardstick.isEmpty() ? null : AlternativesPanel
                        .against(value.applyAsDouble(row.score().get()), value.applyAsDouble(yardstick.get())));
    }

    private StyledText createSentences(Composite body, Toolkit toolkit) {
        StyledText text = new StyledText(body, SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        toolkit.adapt(text, false, false);
        text.setAlwaysShowScrollBars(false);
        text.setLineSpacing(2);
        text.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = "The answers"));
        GridDataFactory.fillDefaults().grab(true, true).hint(400, 60).applyTo(text);
        for (Answer answer : answers.all()) {
            int start = text.getCharCount();
            text.append((answer.title() + ". " + (answer.change() + " " + answer.sentence()).strip())
                    .replaceAll("\\R", " ") + "\n");
            text.setStyleRange(new StyleRange(start, answer.title().length() + 1, null, null, SWT.BOLD));
        }
        return text;
    }

    private Optional<Answer> chosen() {
        List<Row> selection = table.selection();
        return selection.size() == 1 ? selection.get(0).answer().filter(answer -> answer.found().isPresent())
                : Optional.empty();
    }

    private void showSelection() {
        sentences.setLineBackground(0, sentences.getLineCount(), null);
        table.selection().stream().flatMap(row -> row.answer().stream()).map(answers.all()::indexOf).forEach(line -> {
            sentences.setLineBackground(line, 1, Theme.ACCENT_FILL.color());
            sentences.setSelection(sentences.getOffsetAtLine(line + 1) - 1);
        });
        compare.setEnabled(chosen().isPresent());
        adopt.setEnabled(chosen().isPresent());
    }

    private void compare(Answer answer) {
        Answer.Found found = answer.found().orElseThrow();
        Compared compared = new Compared(found.common(), found.fromPresent(), answer == answers.unchanged() ? List.of()
                : List.of("This includes what more searching alone would change. The verdict on the question itself: "
                        + answer.verdict().words().toLowerCase(Locale.UK) + "."));
        ComparisonDialog.show(table.getShell(), "From the present timetable to: " + answer.title(), compared);
    }
}
