package org.respite.ui.problem.internal.edit;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import org.respite.io.ImportOptions.Sitting;
import org.respite.model.Slots;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.ProblemPackage;
import org.respite.model.problem.Slot;
import org.respite.ui.editor.Edits;

/** Puts sittings into a problem, reusing its slots so that closed rooms and rules keep their meaning. */
public final class Calendars {

    private record Start(LocalDate date, LocalTime time) {
    }

    private Calendars() {
    }

    /** A new slot, in no problem yet. */
    public static Slot slot(Sitting sitting) {
        Slot slot = ProblemFactory.eINSTANCE.createSlot();
        slot.setDate(sitting.date());
        slot.setStart(sitting.start());
        slot.setMinutes(sitting.minutes());
        return slot;
    }

    /** A slot that starts at the time of a sitting only takes its length. Gives the number of new slots. */
    public static int add(Edits edits, Problem problem, List<Sitting> sittings) {
        Map<Start, Slot> known = new HashMap<>();
        problem.getSlots().forEach(slot -> known.put(new Start(slot.getDate(), slot.getStart()), slot));
        List<Slot> added = new ArrayList<>();
        for (Sitting sitting : sittings) {
            Slot slot = known.computeIfAbsent(new Start(sitting.date(), sitting.start()), start -> {
                added.add(slot(sitting));
                return added.get(added.size() - 1);
            });
            edits.set(slot, ProblemPackage.Literals.SLOT__MINUTES, sitting.minutes());
        }
        edits.add(problem, Features.SLOTS, added).set(problem, ProblemPackage.Literals.PROBLEM__DATED, true);
        return added.size();
    }

    /**
     * Makes the sittings the whole calendar. When it shares no day with the old one, as for a new year, the old slots
     * move to it by number. Gives the old slots that are deleted.
     */
    public static List<Slot> replace(Edits edits, Problem problem, List<Sitting> sittings) {
        List<Slot> old = Slots.inOrder(problem);
        Set<LocalDate> days = sittings.stream().map(Sitting::date).collect(Collectors.toSet());
        List<Slot> gone;
        if (problem.isDated() && old.stream().map(Slot::getDate).anyMatch(days::contains)) {
            Set<Start> wanted = sittings.stream().map(sitting -> new Start(sitting.date(), sitting.start()))
                    .collect(Collectors.toSet());
            gone = old.stream().filter(slot -> !wanted.contains(new Start(slot.getDate(), slot.getStart()))).toList();
            add(edits, problem, sittings);
        } else {
            int moved = Math.min(old.size(), sittings.size());
            for (int index = 0; index < moved; index++) {
                edits.set(old.get(index), ProblemPackage.Literals.SLOT__DATE, sittings.get(index).date())
                        .set(old.get(index), ProblemPackage.Literals.SLOT__START, sittings.get(index).start())
                        .set(old.get(index), ProblemPackage.Literals.SLOT__MINUTES, sittings.get(index).minutes());
            }
            gone = old.subList(moved, old.size());
            edits.add(problem, Features.SLOTS, sittings.stream().skip(moved).map(Calendars::slot).toList())
                    .set(problem, ProblemPackage.Literals.PROBLEM__DATED, true);
        }
        Removals.deleteSlots(edits, problem, gone);
        return gone;
    }
}
