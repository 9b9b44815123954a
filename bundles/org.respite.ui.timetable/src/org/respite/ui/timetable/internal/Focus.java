package org.respite.ui.timetable.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.eclipse.swt.widgets.Control;
import org.respite.core.Schedule;
import org.respite.core.explain.SlotOption;
import org.respite.ui.Latest;

/** The exam in hand, the slot that is being considered for it, and what is pointed out on the grid. */
public final class Focus {

    public static final int NONE = -1;

    private final Latest explorer;
    private final List<Runnable> listeners = new ArrayList<>();
    private Plan plan;
    private int exam = NONE;
    private int target = NONE;
    private List<SlotOption> options = List.of();
    private Set<Integer> marked = Set.of();
    private Preview preview;

    Focus(Control owner) {
        explorer = new Latest(owner, "Trying each slot");
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Null while there is none. */
    public Plan plan() {
        return plan;
    }

    public int exam() {
        return exam;
    }

    public int target() {
        return target;
    }

    public Set<Integer> marked() {
        return marked;
    }

    /** What moving the exam to a slot would do; empty until that has been worked out. */
    public Optional<SlotOption> option(int slot) {
        return slot >= 0 && slot < options.size() ? Optional.of(options.get(slot)) : Optional.empty();
    }

    /** Whether the exam in hand may move to a slot. Works it out now if it is not known yet. */
    public boolean allows(int slot) {
        return option(slot).orElseGet(() -> SlotOption.of(plan.session(), plan.schedule(), exam, slot, plan.judge()))
                .allowed();
    }

    void setPlan(Plan fresh) {
        if (fresh == plan) {
            return;
        }
        if (fresh == null || plan == null || fresh.session() != plan.session()) {
            exam = fresh == null || exam == NONE ? NONE : fresh.session().findExam(plan.exam(exam).code()).orElse(NONE);
            marked = Set.of();
            target = NONE;
        }
        plan = fresh;
        preview = null;
        explore();
    }

    public void select(int chosen) {
        target = NONE;
        marked = Set.of();
        if (chosen == exam) {
            changed();
        } else {
            exam = chosen;
            explore();
        }
    }

    public void consider(int slot) {
        if (slot != target) {
            target = slot;
            changed();
        }
    }

    public Optional<Preview> preview() {
        return Optional.ofNullable(preview);
    }

    /** Marks what another schedule would move, from where and to where, until that is ended or the plan changes. */
    public void preview(Schedule other) {
        preview = new Preview(plan.schedule(), other);
        changed();
    }

    public void endPreview() {
        if (preview != null) {
            preview = null;
            changed();
        }
    }

    /** Points out some exams, with none in hand. */
    void mark(Collection<Integer> exams) {
        exam = NONE;
        target = NONE;
        marked = new LinkedHashSet<>(exams);
        explore();
    }

    private void explore() {
        options = List.of();
        explorer.cancel();
        if (exam != NONE) {
            Plan from = plan;
            int moving = exam;
            explorer.compute(() -> SlotOption.all(from.session(), from.schedule(), moving, from.judge()), found -> {
                options = found;
                changed();
            });
        }
        changed();
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}
