package org.respite.ui.timetable.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

import org.eclipse.swt.widgets.Control;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.explain.SlotOption;
import org.respite.ui.Latest;

/** Carries out the move that is being considered, as one undoable step. */
public final class Mover {

    private final TimetableEditor editor;
    private final Focus focus;
    private final Latest weigher;
    private final List<IntConsumer> refusalListeners = new ArrayList<>();

    public Mover(Control owner, TimetableEditor editor, Focus focus) {
        this.editor = editor;
        this.focus = focus;
        weigher = new Latest(owner, "Moving exams");
    }

    /** Tells the listener the slot whenever a drop is refused. */
    public void onRefusal(IntConsumer listener) {
        refusalListeners.add(listener);
    }

    /** Makes the move unless it breaks a rule: the reasons then stay up. */
    public void drop() {
        move(false);
    }

    /** Makes the move whatever it breaks. */
    public void insist() {
        move(true);
    }

    private void move(boolean anyway) {
        focus.relocation().ifPresentOrElse(move -> focus.option(move.slot()).ifPresentOrElse(
                option -> finish(move, move.plan().schedule(), option, anyway),
                () -> weigh(move, move.plan().schedule(), anyway)), () -> focus.consider(Focus.NONE));
    }

    private void weigh(Relocation move, Schedule from, boolean anyway) {
        weigher.compute(() -> move.weigh(from), option -> finish(move, from, option, anyway));
    }

    private void finish(Relocation move, Schedule from, SlotOption option, boolean anyway) {
        Schedule now = editor.getAdapter(Schedule.class);
        if (now == null || editor.getAdapter(Session.class) != move.plan().session()) {
            return;
        }
        boolean stillConsidered = focus.target() == move.slot() && focus.selection().equals(move.exams());
        if (!now.equals(from)) {
            // An edit came between, which the option's schedule would undo.
            weigh(move, now, anyway);
        } else if (anyway || option.allowed()) {
            editor.edit("Move " + move.plan().name(move.exams()), unchanged -> option.result());
            if (stillConsidered) {
                focus.consider(Focus.NONE);
            }
        } else if (stillConsidered) {
            refusalListeners.forEach(listener -> listener.accept(move.slot()));
        }
    }
}
