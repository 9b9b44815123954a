package org.respite.ui.versions;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.respite.model.people.DutyEntry;
import org.respite.model.people.SeatList;
import org.respite.model.people.Staff;
import org.respite.model.people.Travel;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemPackage;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.Slot;
import org.respite.model.problem.Student;
import org.respite.model.problem.WorkloadLimit;
import org.respite.model.rulebase.FuzzyRule;
import org.respite.model.rulebase.Input;
import org.respite.model.rulebase.Level;
import org.respite.model.rulebase.Output;
import org.respite.model.rulebase.RuleBasePackage;
import org.respite.model.rulebase.Term;
import org.respite.model.settings.MeasurePreference;
import org.respite.model.timetable.Placement;
import org.respite.ui.Words;

/** What the user calls the things in a model, their features and their values. */
final class Wording {

    /**
     * @param noun what the thing counts as; empty for the file as a whole
     * @param features those that the subject already gives
     */
    record Name(String subject, String noun, Set<String> features) {

        Name(String noun, String which, String... features) {
            this(capital(noun) + " " + which, noun, Set.of(features));
        }
    }

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM yyyy", Locale.ENGLISH);
    private static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry("Problem.dated", "Has dates"), Map.entry("Problem.splitExams", "Exams may be split"),
            Map.entry("Student.email", "E-mail"), Map.entry("Staff.email", "E-mail"),
            Map.entry("Staff.dutiesADay", "Duties a day"), Map.entry("Room.closed", "Closed in"),
            Map.entry("Room.columns", "Seats in a row"), Map.entry("Rule.weight", "Points as a wish"),
            Map.entry("WorkloadLimit.maxExams", "Most exams"), Map.entry("WorkloadLimit.weight", "Points as a wish"),
            Map.entry("DutyEntry.senior", "In charge"), Map.entry("Term.parameters", "Corners"),
            Map.entry("SolverConfiguration.seconds", "Time limit in seconds"),
            Map.entry("FuzzyRule.conclusion", "Then"));

    private Wording() {
    }

    static Name name(EObject object) {
        if (object instanceof Exam) {
            return new Name("exam", text(object), "code");
        } else if (object instanceof Student) {
            return new Name("student", text(object), "code");
        } else if (object instanceof Staff) {
            return new Name("staff member", text(object), "code");
        } else if (object instanceof Room) {
            return new Name("room", text(object), "name");
        } else if (object instanceof Slot) {
            return new Name("slot", text(object), "date", "start");
        } else if (object instanceof Rule rule) {
            String exams = joined(rule, ProblemPackage.Literals.RULE__EXAMS);
            return new Name("rule", "\u201c" + text(rule.getKind()) + "\u201d" + (exams.isEmpty() ? "" : " for ")
                    + exams, "kind", "exams");
        } else if (object instanceof WorkloadLimit limit) {
            return new Name("workload limit", "over " + (limit.getHours() > 0 ? Words.count(limit.getHours(), "hour")
                    : Words.count(limit.getDays(), "day")));
        } else if (object instanceof Travel travel) {
            return new Name("journey", "from " + travel.getFrom() + " to " + travel.getTo(), "from", "to");
        } else if (object instanceof Placement placement) {
            return new Name("exam", placement.getExam(), "exam");
        } else if (object instanceof SeatList seats) {
            return new Name("seating plan", "of " + seats.getExam() + in(seats.getRoom()), "exam", "room");
        } else if (object instanceof DutyEntry duty) {
            return new Name("duty", "of " + duty.getStaff() + in(duty.getRoom()) + ", "
                    + when(duty.getSlot(), duty.getDate(), duty.getStart()), "staff", "room");
        } else if (object instanceof MeasurePreference preference) {
            return new Name("preference", "for " + (preference.getCriterion().isEmpty()
                    ? org.respite.core.Words.name(preference.getMeasure()).toLowerCase(Locale.ROOT)
                    : spaced(preference.getCriterion())), "measure", "criterion");
        } else if (object instanceof Input input) {
            return new Name("input", input.getName(), "name");
        } else if (object instanceof Output output) {
            return new Name("output", output.getName(), "name");
        } else if (object instanceof Term || object instanceof Level) {
            return new Name("term", "\u201c" + text(object) + "\u201d", "name");
        } else if (object instanceof FuzzyRule rule) {
            return new Name("rule", "for " + joined(rule, RuleBasePackage.Literals.FUZZY_RULE__CONDITIONS),
                    "conditions");
        }
        String kind = object.eClass().getName();
        String subject = switch (kind) {
            case "Problem" -> "Session";
            case "SolverConfiguration" -> "Settings";
            default -> capital(spaced(kind));
        };
        return new Name(subject, "", Set.of());
    }

    static String label(EStructuralFeature feature) {
        return LABELS.getOrDefault(feature.getEContainingClass().getName() + "." + feature.getName(),
                capital(spaced(feature.getName())));
    }

    static String text(Object value) {
        if (value instanceof Exam exam) {
            return exam.getCode();
        } else if (value instanceof Student student) {
            return student.getCode();
        } else if (value instanceof Staff person) {
            return person.getCode();
        } else if (value instanceof Room room) {
            return room.getName();
        } else if (value instanceof Slot slot) {
            return slot.eContainer() instanceof Problem problem && !problem.isDated()
                    ? String.valueOf(problem.getSlots().indexOf(slot) + 1) : when(1, slot.getDate(), slot.getStart());
        } else if (value instanceof Term term && term.eContainer() instanceof Input input) {
            return input.getName() + " is " + term.getName();
        } else if (value instanceof Level level && level.eContainer() instanceof Output output) {
            return output.getName() + " is " + level.getName();
        } else if (value instanceof Boolean truth) {
            return truth ? "Yes" : "No";
        } else if (value instanceof Double number) {
            return number.isNaN() ? "None" : number.isInfinite() ? number < 0 ? "-\u221e" : "\u221e"
                    : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        return value instanceof Enumerator choice ? spaced(choice.getLiteral()) : String.valueOf(value);
    }

    /** @param slot counted from 1, or 0 for none */
    static String when(int slot, LocalDate date, LocalTime start) {
        return date != null ? DAY.format(date) + (start == null ? "" : " " + start)
                : slot == 0 ? "None" : "Slot " + slot;
    }

    static String rooms(Placement placement) {
        return placement.getSeatings().stream().map(seating -> seating.getRoom()
                + (seating.getSeats() == 0 ? "" : " (" + Words.number(seating.getSeats()) + ")")).sorted()
                .collect(Collectors.joining(", "));
    }

    /** In their own order, on which a rule such as "before" depends. */
    private static String joined(EObject object, EStructuralFeature feature) {
        List<?> values = Inventory.values(object, feature);
        return values.stream().map(Wording::text).collect(Collectors.joining(", "));
    }

    private static String in(String room) {
        return room.isEmpty() ? "" : " in " + room;
    }

    private static String spaced(String name) {
        return name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|-", " ").toLowerCase(Locale.ROOT);
    }

    private static String capital(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
