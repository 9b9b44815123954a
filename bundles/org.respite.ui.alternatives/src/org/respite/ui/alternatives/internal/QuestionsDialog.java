package org.respite.ui.alternatives.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.respite.core.Session;
import org.respite.core.whatif.Question;
import org.respite.core.whatif.Questions;
import org.respite.core.whatif.WhatIfOperation;
import org.respite.io.InputException;
import org.respite.model.settings.SolverConfiguration;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;

/** Chooses the questions, from those that apply, and how long each search may take. */
final class QuestionsDialog extends Dialog {
    private static final int MOST_DAYS = 30;
    private static final int MOST_SEATS = 100_000;
    private static final int MINUTE = 60;
    private static final int MOST_RULES_SHOWN = 5;

    private final Inquiry inquiry;
    private final SolverConfiguration settings;
    private final Map<Button, Supplier<Question>> offers = new LinkedHashMap<>();
    private Toolkit toolkit;
    private Composite area;
    private Table rules;
    private Spinner limit;
    private Label outlook;
    private List<Question> questions = List.of();

    QuestionsDialog(Shell parent, Inquiry inquiry) {
        super(parent);
        this.inquiry = inquiry;
        settings = WhatIfOperation.settingsOf(inquiry.timetable());
    }

    List<Question> questions() {
        return questions;
    }

    SolverConfiguration settings() {
        return settings;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Ask What If");
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        toolkit = new Toolkit(parent.getDisplay());
        area = toolkit.createComposite(parent);
        area.addDisposeListener(event -> toolkit.dispose());
        GridLayoutFactory.fillDefaults().numColumns(2).margins(14, 12).spacing(12, 6).applyTo(area);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        wide().applyTo(toolkit.note(area, "Each question is tried by itself, starting from this timetable. Pinned "
                + "exams stay where they are, and nothing changes unless you adopt an answer."));
        offerChanges(Questions.usual(inquiry.problem()));
        offerRules(Questions.rules(inquiry.problem(), inquiry.session()));
        boolean timed = settings.getSeconds() > 0;
        String label = (timed ? "Seconds" : "Iterations") + " for each search";
        toolkit.createLabel(area, label);
        limit = spinner(label, (int) Math.ceil(timed ? settings.getSeconds() : settings.getIterations()),
                Integer.MAX_VALUE);
        outlook = toolkit.note(area, "");
        wide().hint(520, 40).applyTo(outlook);
        return area;
    }

    private static GridDataFactory wide() {
        return GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(520, SWT.DEFAULT);
    }

    private void offerChanges(List<Question> usual) {
        if (usual.contains(new Question.Days(1))) {
            offerNumber("More days, at the end", 1, MOST_DAYS, Question.Days::new);
        }
        if (usual.contains(new Question.Days(-1))) {
            long days = inquiry.session().slots().stream().map(Session.SlotInfo::date).distinct().count();
            offerNumber("Fewer days", 1, (int) days - 1, count -> new Question.Days(-count));
        }
        Button sitting = tick("Another sitting a day", usual.contains(new Question.Sitting("")));
        if (inquiry.problem().isDated()) {
            Text hours = toolkit.createText(area, Questions.nextSitting(inquiry.problem()));
            hours.setMessage("18:00-20:00");
            hours.addListener(SWT.Modify, event -> choose(sitting));
            field(hours, "Hours of the sitting");
            offers.put(sitting, () -> new Question.Sitting(hours.getText()));
        } else {
            GridDataFactory.swtDefaults().span(2, 1).applyTo(sitting);
            offers.put(sitting, () -> new Question.Sitting(""));
        }
        for (Question question : usual) {
            if (question instanceof Question.ExtraRoom room) {
                offerNumber("Another room, with seats for", room.seats(), MOST_SEATS, Question.ExtraRoom::new);
            }
        }
        if (inquiry.session().rooms().size() > 1) {
            Button without = tick("Without the room", false);
            Combo rooms = field(new Combo(area, SWT.READ_ONLY), "Room to do without");
            inquiry.session().rooms().forEach(room -> rooms.add(room.name()));
            rooms.select(0);
            rooms.addListener(SWT.Selection, event -> choose(without));
            offers.put(without, () -> new Question.WithoutRoom(rooms.getText()));
        }
    }

    private void offerNumber(String label, int first, int most, IntFunction<Question> question) {
        Button tick = tick(label, true);
        Spinner number = spinner(label, first, most);
        number.addListener(SWT.Modify, event -> choose(tick));
        offers.put(tick, () -> question.apply(number.getSelection()));
    }

    private void offerRules(Map<String, String> droppable) {
        if (droppable.isEmpty()) {
            return;
        }
        wide().applyTo(toolkit.createLabel(area, "Without a rule, each in turn"));
        rules = new Table(area, SWT.CHECK | SWT.BORDER);
        droppable.forEach((label, words) -> {
            TableItem item = new TableItem(rules, SWT.NONE);
            item.setText(label.matches("\\d+") ? label + ". " + words : words);
            item.setData(new Question.WithoutRule(label));
        });
        wide().grab(true, true).hint(520, rules.getItemHeight() * Math.min(MOST_RULES_SHOWN, droppable.size()))
                .applyTo(rules);
        rules.addListener(SWT.Selection, event -> update());
    }

    private Button tick(String label, boolean ticked) {
        Button tick = toolkit.createButton(area, label, SWT.CHECK);
        tick.setSelection(ticked);
        tick.addListener(SWT.Selection, event -> update());
        return tick;
    }

    private Spinner spinner(String name, int first, int most) {
        Spinner spinner = field(new Spinner(area, SWT.BORDER), name);
        spinner.setValues(first, 1, most, 0, 1, 10);
        spinner.addListener(SWT.Modify, event -> update());
        return spinner;
    }

    private static <T extends Control> T field(T control, String name) {
        control.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(control);
        return control;
    }

    private void choose(Button tick) {
        tick.setSelection(true);
        update();
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Ask", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        update();
    }

    private void update() {
        questions = Stream.concat(
                offers.keySet().stream().filter(Button::getSelection).map(tick -> offers.get(tick).get()),
                Stream.ofNullable(rules).flatMap(table -> Stream.of(table.getItems())).filter(TableItem::getChecked)
                        .map(item -> (Question) item.getData())).toList();
        String fault = questions.isEmpty() ? "Tick at least one question." : "";
        try {
            for (Question question : questions) {
                Questions.check(inquiry.problem(), question);
            }
        } catch (InputException e) {
            fault = e.getMessage();
        }
        outlook.setText(Words.literal(fault.isEmpty() ? outlook() : fault));
        outlook.setForeground((fault.isEmpty() ? Theme.MUTED : Theme.BAD).color());
        getButton(IDialogConstants.OK_ID).setEnabled(fault.isEmpty());
    }

    private String outlook() {
        long seconds = (long) WhatIfOperation.searches(questions.size()) * limit.getSelection();
        return (settings.getSeconds() <= 0 ? "" : "About " + (seconds < 2 * MINUTE ? Words.count(seconds, "second")
                : Words.count(Math.round((double) seconds / MINUTE), "minute")) + " in all. ")
                + "The problem as it is gets the same search, so that more searching is not taken for a gain.";
    }

    @Override
    protected void okPressed() {
        update();
        if (settings.getSeconds() > 0) {
            settings.setSeconds(limit.getSelection());
        } else {
            settings.setIterations(limit.getSelection());
        }
        super.okPressed();
    }
}
