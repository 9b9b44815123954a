package org.respite.ui.timetable.internal.suggest;

import java.util.function.Consumer;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.respite.core.explain.SlotOption;
import org.respite.core.suggest.Question;
import org.respite.ui.Toolkit;
import org.respite.ui.timetable.internal.Focus;
import org.respite.ui.timetable.internal.grid.TimetableGrid;

/** The ways to ask about the exam in hand: a drop on a red slot, a button, the context menu and the S key. */
public final class Asking {

    private final Focus focus;
    private final Consumer<Question> ask;

    public Asking(Focus focus, Consumer<Question> ask) {
        this.focus = focus;
        this.ask = ask;
    }

    /** @param examPanel gets the button, above its last control */
    public void attach(TimetableGrid grid, Composite examPanel) {
        grid.onRefusedDrop(slot -> {
            if (canAsk()) {
                ask.accept(new Question.ToSlot(focus.exam(), slot));
            }
        });
        grid.addToExamMenu((menu, exam) -> {
            Action action = new Action(isBlocked() ? "Find &Ways to Make Room Here" : "&Suggest the Best Slots") {
                @Override
                public void run() {
                    askNow();
                }
            };
            action.setEnabled(canAsk());
            menu.add(action);
        });
        grid.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == 's' && (event.stateMask & SWT.MODIFIER_MASK) == 0) {
                askNow();
            }
        });
        Control last = examPanel.getChildren()[examPanel.getChildren().length - 1];
        Button button = Toolkit.button(examPanel, "", null, this::askNow);
        // At the very foot, a second click on it would land on the suggestions' "Move here anyway".
        button.moveAbove(last);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(button);
        Toolkit.show(button, false);
        focus.onChange(() -> {
            button.setText(isBlocked() ? "Find ways to make room" : "Suggest the best slots");
            Toolkit.show(button, canAsk());
        });
    }

    /** A suggestion is for one exam, and chooses its rooms itself. */
    private boolean canAsk() {
        return focus.selection().size() == 1 && focus.targetRooms().isEmpty();
    }

    private boolean isBlocked() {
        return focus.target() != Focus.NONE && focus.option(focus.target()).filter(SlotOption::allowed).isEmpty();
    }

    private void askNow() {
        if (canAsk()) {
            ask.accept(isBlocked() ? new Question.ToSlot(focus.exam(), focus.target())
                    : new Question.BestSlots(focus.exam()));
        }
    }
}
