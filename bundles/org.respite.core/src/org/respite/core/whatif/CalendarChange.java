package org.respite.core.whatif;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.respite.core.Words;
import org.respite.io.DateOrder;
import org.respite.io.InputException;
import org.respite.io.When;
import org.respite.model.Slots;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.Slot;

/** Adds and removes slots, so that whatever names a slot goes on meaning the same time. */
final class CalendarChange {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.UK);

    /** A list of times that gives some of them as slot numbers, which shift. */
    private record Numbered(EObject owner, EAttribute feature, List<Slot> slots, String rest) {
    }

    private final Problem problem;
    private final ExamDays days;
    private final List<Numbered> numbered = new ArrayList<>();

    CalendarChange(Problem problem) {
        this.problem = problem;
        days = new ExamDays(problem);
        problem.getStudents().forEach(student -> note(student, "unavailable"));
        problem.getStaff().forEach(staff -> note(staff, "unavailable"));
        problem.getRooms().forEach(room -> note(room, "closedWhen"));
        problem.getRules().forEach(rule -> note(rule, "when"));
    }

    private void note(EObject owner, String name) {
        EAttribute feature = (EAttribute) owner.eClass().getEStructuralFeature(name);
        if (owner.eGet(feature) instanceof String text && !text.isBlank()) {
            When when = When.parse(text, DateOrder.AUTO);
            List<Slot> slots = when.numbers().slots(problem);
            if (!slots.isEmpty()) {
                numbered.add(new Numbered(owner, feature, new ArrayList<>(slots), when.times().toString()));
            }
        }
    }

    /** @return what was done, as a sentence */
    String addDays(int count) {
        List<Slot> added = days.following(count);
        problem.getSlots().addAll(added);
        return "Adds " + describe(added);
    }

    String removeDays(int count) {
        List<Slot> gone = days.slotsOfLast(count);
        problem.getRooms().forEach(room -> room.getClosed().removeAll(gone));
        problem.getSlots().removeAll(gone);
        List<Rule> timed = problem.getRules().stream().filter(CalendarChange::hasTimes).toList();
        timed.forEach(rule -> rule.getSlots().removeAll(gone));
        renumber();
        List<Rule> bare = timed.stream().filter(rule -> !hasTimes(rule)).toList();
        // With no times left, such a rule would turn into a wish to be early.
        problem.getRules().removeAll(bare.stream().filter(rule -> rule.getKind() == RuleKind.LARGE_FIRST).toList());
        return "Takes away " + describe(gone) + Variant.giveUp(problem, bare, RuleKind.ONLY_SLOTS);
    }

    private static boolean hasTimes(Rule rule) {
        return !rule.getSlots().isEmpty() || !rule.getWhen().isBlank();
    }

    /** What is closed, forbidden or away for the whole of a day is so in its new sitting too. */
    String addSitting(Question.Sitting question) throws InputException {
        ExamDays.Hours hours = days.hoursOf(question);
        List<List<Slot>> bars = new ArrayList<>();
        problem.getRooms().forEach(room -> bars.add(room.getClosed()));
        problem.getRules().stream().filter(rule -> rule.getKind() == RuleKind.NEVER_SLOTS)
                .forEach(rule -> bars.add(rule.getSlots()));
        numbered.stream().filter(one -> !(one.owner() instanceof Rule rule) || rule.getKind() == RuleKind.NEVER_SLOTS)
                .forEach(one -> bars.add(one.slots()));
        List<List<Slot>> open = days.openTo(hours);
        for (List<Slot> day : open) {
            Slot slot = ProblemFactory.eINSTANCE.createSlot();
            slot.setDate(day.get(0).getDate());
            slot.setStart(hours.start());
            slot.setMinutes(hours.minutes());
            // A competition's slots are numbered as they are listed.
            problem.getSlots().add(day.stream().filter(other -> other.getStart().isBefore(hours.start()))
                    .mapToInt(other -> problem.getSlots().indexOf(other) + 1).max()
                    .orElse(problem.getSlots().indexOf(day.get(0))), slot);
            bars.stream().filter(bar -> bar.containsAll(day)).forEach(bar -> bar.add(slot));
            if (!problem.isDated()) {
                restage(Stream.concat(day.stream(), Stream.of(slot)).toList());
            }
        }
        renumber();
        return "Adds a slot" + (problem.isDated() ? " at " + hours : "") + " on " + Words.count(open.size(), "day")
                + ".";
    }

    /** Gives a day of a problem with no real calendar the stand-in times of one with that many slots. */
    private static void restage(List<Slot> day) {
        Problem model = ProblemFactory.eINSTANCE.createProblem();
        Slots.addUndated(model, day.size(), Math.min(day.size(), Slots.MOST_PER_DAY));
        for (int index = 0; index < day.size(); index++) {
            day.get(index).setStart(model.getSlots().get(index).getStart());
            day.get(index).setMinutes(model.getSlots().get(index).getMinutes());
        }
    }

    private void renumber() {
        List<Slot> order = Slots.inOrder(problem);
        for (Numbered one : numbered) {
            Stream<String> numbers = one.slots().stream().mapToInt(order::indexOf).filter(index -> index >= 0).sorted()
                    .mapToObj(index -> String.valueOf(index + 1));
            one.owner().eSet(one.feature(), Stream.concat(numbers, Stream.of(one.rest()))
                    .filter(item -> !item.isEmpty()).collect(Collectors.joining("; ")));
        }
    }

    private String describe(List<Slot> slots) {
        return Words.count(slots.size(), "slot") + (problem.isDated() ? ", on "
                + Words.list(slots.stream().map(slot -> DAY.format(slot.getDate())).distinct().toList())
                : " at the end") + ".";
    }
}
