package org.respite.ui.timetable.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.swt.widgets.Control;
import org.respite.core.Schedule;
import org.respite.core.explain.SlotOption;
import org.respite.ui.Latest;
import org.respite.ui.timetable.internal.grid.Verdict;

/** The exams in hand, the slot that is being considered for them, and what is pointed out on the grid. */
public final class Focus {

    public static final int NONE = -1;

    /** With more exams in hand than this, trying every slot takes too long, and only the target is tried. */
    private static final int MOST_TRIED_EVERYWHERE = 30;

    private final Latest explorer;
    private final Latest weigher;
    private final Latest sharing;
    private final List<Runnable> listeners = new ArrayList<>();
    private Plan plan;
    private int exam = NONE;
    private Set<Integer> selection = Set.of();
    private int target = NONE;
    private List<Integer> targetRooms = List.of();
    private SlotOption weighed;
    private Map<Integer, Integer> shared = Map.of();
    private List<SlotOption> options = List.of();
    private Set<Integer> marked = Set.of();
    private Preview preview;

    Focus(Control owner) {
        explorer = new Latest(owner, "Trying each slot");
        weigher = new Latest(owner, "Trying a move");
        sharing = new Latest(owner, "Finding shared students");
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Null while there is none. */
    public Plan plan() {
        return plan;
    }

    /** The exam that was last taken in hand. */
    public int exam() {
        return exam;
    }

    /** Every exam in hand. */
    public List<Integer> selection() {
        return List.copyOf(selection);
    }

    public boolean isSelected(int some) {
        return selection.contains(some);
    }

    /** The other exams that have students of those in hand, and how many; empty until that has been worked out. */
    public Map<Integer, Integer> shared() {
        return shared;
    }

    /** The slot that holds every exam in hand, if one does. */
    public int home() {
        return exam != NONE && selection.stream().allMatch(each -> plan.schedule().slot(each)
                == plan.schedule().slot(exam)) ? plan.schedule().slot(exam) : NONE;
    }

    /** The move that is being considered, unless it would change nothing. */
    public Optional<Relocation> relocation() {
        return exam == NONE || target == NONE ? Optional.empty()
                : Optional.of(new Relocation(plan, selection(), target, targetRooms))
                        .filter(Relocation::changesAnything);
    }

    /** Those that are being considered in the target slot; empty if any will do. */
    public List<Integer> targetRooms() {
        return target == NONE ? List.of() : targetRooms;
    }

    public int target() {
        return target;
    }

    public Set<Integer> marked() {
        return marked;
    }

    /** What moving the exams in hand to a slot would do; empty until that has been worked out. */
    public Optional<SlotOption> option(int slot) {
        if (slot == target && needsWeighing()) {
            return Optional.ofNullable(weighed);
        }
        return slot >= 0 && slot < options.size() ? Optional.of(options.get(slot)) : Optional.empty();
    }

    public Optional<Verdict> verdict(int slot) {
        int current = slot == target && relocation().isPresent() ? NONE : home();
        return option(slot).map(option -> Verdict.of(option, current));
    }

    void setPlan(Plan fresh) {
        if (fresh == plan) {
            return;
        }
        if (fresh == null || plan == null || fresh.session() != plan.session()) {
            exam = fresh == null || exam == NONE ? NONE : fresh.session().findExam(plan.exam(exam).code()).orElse(NONE);
            selection = fresh == null || exam == NONE ? Set.of() : selection.stream()
                    .flatMap(each -> fresh.session().findExam(plan.exam(each).code()).stream().boxed())
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            marked = Set.of();
            target = NONE;
        }
        plan = fresh;
        preview = null;
        explore();
    }

    public void select(int chosen) {
        select(chosen == NONE ? List.of() : List.of(chosen));
    }

    /** Takes exams in hand, in place of any others. The last of them leads. */
    public void select(List<Integer> chosen) {
        target = NONE;
        marked = Set.of();
        exam = chosen.isEmpty() ? NONE : chosen.get(chosen.size() - 1);
        Set<Integer> before = selection;
        selection = new LinkedHashSet<>(chosen);
        if (selection.equals(before)) {
            changed();
        } else {
            explore();
        }
    }

    /** Adds an exam to those in hand, or puts it down if it is one of them. */
    public void toggle(int some) {
        List<Integer> chosen = new ArrayList<>(selection);
        if (!chosen.remove(Integer.valueOf(some))) {
            chosen.add(some);
        }
        select(chosen);
    }

    public void consider(int slot) {
        consider(slot, List.of());
    }

    /** Rooms can be chosen only for one exam at a time. */
    public void consider(int slot, List<Integer> rooms) {
        List<Integer> wanted = slot == NONE || selection.size() != 1 ? List.of() : rooms;
        if (slot != target || !wanted.equals(targetRooms)) {
            target = slot;
            targetRooms = wanted;
            weigh();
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
        selection = Set.of();
        target = NONE;
        marked = new LinkedHashSet<>(exams);
        explore();
    }

    private void explore() {
        options = List.of();
        shared = Map.of();
        explorer.cancel();
        sharing.cancel();
        Plan from = plan;
        List<Integer> moving = selection();
        if (exam != NONE) {
            sharing.compute(() -> SharedStudents.of(from.session(), moving), found -> {
                shared = found;
                changed();
            });
        }
        if (exam != NONE && moving.size() <= MOST_TRIED_EVERYWHERE) {
            explorer.compute(() -> SlotOption.allTogether(from.session(), from.schedule(), moving, from.judge()),
                    found -> {
                        options = found;
                        changed();
                    });
        }
        weigh();
        changed();
    }

    /** Whether the move under consideration is not among those that are tried for every slot. */
    private boolean needsWeighing() {
        return (!targetRooms.isEmpty() || selection.size() > MOST_TRIED_EVERYWHERE) && relocation().isPresent();
    }

    private void weigh() {
        weighed = null;
        weigher.cancel();
        if (needsWeighing()) {
            Relocation move = relocation().orElseThrow();
            weigher.compute(() -> move.weigh(move.plan().schedule()), found -> {
                weighed = found;
                changed();
            });
        }
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}
