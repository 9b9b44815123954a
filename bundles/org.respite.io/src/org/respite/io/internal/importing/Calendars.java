package org.respite.io.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.respite.io.ImportOptions;
import org.respite.io.ImportOptions.Sitting;
import org.respite.io.InputException;
import org.respite.io.Limits;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Words;
import org.respite.model.Slots;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.Slot;

/** Applies the options that give a problem its slots, or fewer of them. */
public final class Calendars {

    private Calendars() {
    }

    public static void check(ImportOptions options) throws InputException {
        int count = Math.max(options.slots(), options.calendar().size());
        if (options.slots() < 0 || count > Limits.SLOTS) {
            throw new InputException(null, 0, "There cannot be " + (count == 0 ? options.slots() : count) + " slots.",
                    "Give from 1 to " + Words.number(Limits.SLOTS) + " (--slots).");
        }
        if (options.slots() > 0 && (options.slotsPerDay() < 1 || options.slotsPerDay() > Slots.MOST_PER_DAY)) {
            throw new InputException(null, 0, "There cannot be " + options.slotsPerDay() + " slots a day.",
                    "Give from 1 to " + Slots.MOST_PER_DAY + " (--slots-per-day).");
        }
    }

    /** Gives the options' slots to a problem that has none. */
    public static void fill(Problem problem, ImportOptions options) {
        if (!problem.getSlots().isEmpty()) {
            return;
        }
        for (Sitting sitting : options.calendar()) {
            problem.getSlots().add(slot(sitting));
            problem.setDated(true);
        }
        if (problem.getSlots().isEmpty() && options.slots() > 0) {
            Slots.addUndated(problem, options.slots(), options.slotsPerDay());
        }
    }

    private static Slot slot(Sitting sitting) {
        Slot slot = ProblemFactory.eINSTANCE.createSlot();
        slot.setDate(sitting.date());
        slot.setStart(sitting.start());
        slot.setMinutes(sitting.minutes());
        return slot;
    }

    /** Undated slots are only a count, so any other may replace it. A real calendar can only be cut short. */
    public static void apply(Problem problem, Path source, ImportOptions options, Notes notes) throws InputException {
        fill(problem, options);
        List<Slot> old = Slots.inOrder(problem);
        int count = options.slots();
        if (count == 0) {
            return;
        }
        if (!problem.isDated()) {
            problem.getSlots().clear();
            Slots.addUndated(problem, count, options.slotsPerDay());
        } else if (count > old.size()) {
            throw new InputException(source, 0, "It has its own calendar of " + Words.count(old.size(), "slot")
                    + ", so it cannot be given " + count + ".", "Leave out --slots, or add slots to the calendar.");
        } else {
            if (options.slotsPerDay() != Slots.DEFAULT_PER_DAY) {
                notes.warn("The problem has its own calendar, so --slots-per-day has no effect.");
            }
            if (count < old.size()) {
                notes.warn("Only the first " + count + " of the calendar's " + old.size()
                        + " slots are used (--slots).");
                problem.getSlots().removeAll(old.subList(count, old.size()));
            }
        }
        repoint(problem, old, source);
    }

    /** Makes rooms and rules name the slots that now have the numbers of those that they named. */
    static void repoint(Problem problem, List<Slot> old, Path source) throws InputException {
        List<Slot> now = Slots.inOrder(problem);
        Map<Slot, Slot> successors = new HashMap<>();
        for (int at = 0; at < Math.min(old.size(), now.size()); at++) {
            successors.put(old.get(at), now.get(at));
        }
        problem.getRooms().forEach(room -> repoint(room.getClosed(), successors));
        for (Rule rule : new ArrayList<>(problem.getRules())) {
            boolean namedSlots = !rule.getSlots().isEmpty();
            repoint(rule.getSlots(), successors);
            if (!namedSlots || !rule.getSlots().isEmpty() || !rule.getWhen().isBlank()) {
                continue;
            }
            if (rule.getKind() == RuleKind.ONLY_SLOTS || rule.getKind() == RuleKind.LARGE_FIRST) {
                throw new InputException(source, 0, "A rule allows " + (rule.getExams().isEmpty() ? "large exams"
                        : Words.list(rule.getExams().stream().map(exam -> exam.getCode()).toList()))
                        + " only slots after slot " + now.size() + ".",
                        "Give more slots (--slots), or change the rule.");
            }
            if (rule.getKind() == RuleKind.NEVER_SLOTS) {
                problem.getRules().remove(rule);
            }
        }
    }

    private static void repoint(EList<Slot> slots, Map<Slot, Slot> successors) {
        ECollections.setEList(slots, slots.stream().map(successors::get).filter(Objects::nonNull).toList());
    }
}
