package org.respite.io.internal.importing;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

import org.respite.io.ImportOptions.Sitting;
import org.respite.io.ImportReport.Note;
import org.respite.io.InputException;
import org.respite.io.Limits;
import org.respite.io.internal.table.Sheet;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Words;
import org.respite.model.Slots;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Slot;

/** Gathers occasions, and makes slots of them. It assumes the times and lengths that they lack, and says so. */
public final class CalendarDraft {

    private static final int USUAL_MINUTES = 180;
    private static final LocalTime MORNING = LocalTime.of(9, 0);
    private static final int LUNCH_APART = 5 * 60;
    private static final int DAY_MINUTES = 12 * 60;

    /** The length of each, which is 0 when unknown. Two slots may start together and differ in length. */
    private final Map<Occasion, Map<Integer, Slot>> slots = new LinkedHashMap<>();

    /** The slot for an occasion, which has no date or start until {@link #addTo}; empty if it is there already. */
    public Optional<Slot> add(Occasion occasion, int minutes) throws BadValue {
        if (!slots.isEmpty() && slots.keySet().iterator().next().day() != occasion.day()) {
            throw new BadValue("This day is not given as the first is: by date, by number or by its name.",
                    "Write all the days in one way.");
        }
        Map<Integer, Slot> lengths = slots.computeIfAbsent(occasion, key -> new LinkedHashMap<>());
        BadValue.checkLimit(slots.size(), Limits.SLOTS, "slots");
        Slot slot = ProblemFactory.eINSTANCE.createSlot();
        return lengths.putIfAbsent(minutes, slot) == null ? Optional.of(slot) : Optional.empty();
    }

    boolean has(Occasion occasion) {
        return slots.containsKey(occasion);
    }

    /** Keeps only the longest slot of each occasion, where the lengths are those of exams. */
    public void keepLongest() {
        slots.values().forEach(lengths -> lengths.keySet().retainAll(Set.of(Collections.max(lengths.keySet()))));
    }

    /**
     * Dated slots join a dated calendar, in which one with the same times is kept. Otherwise the new calendar takes
     * the place of the old, and rooms and rules keep the numbers of their slots.
     *
     * @return the problem's slot for each one that {@link #add} gave
     */
    public Map<Slot, Slot> addTo(Problem problem, Sheet sheet, Notes notes) throws InputException {
        if (slots.isEmpty()) {
            return Map.of();
        }
        boolean dated = slots.keySet().iterator().next().day() == Occasion.Day.DATE;
        place(dated, sheet.label(), notes);
        List<Slot> old = Slots.inOrder(problem);
        boolean replaces = !dated || !problem.isDated();
        if (!dated && problem.isDated() && !old.isEmpty()) {
            throw sheet.error(0, new BadValue("These slots have no dates, and the problem's have.",
                    "Give them dates, or remove the problem's slots first."));
        }
        if (replaces) {
            problem.getSlots().clear();
        }
        Map<Sitting, Slot> there = new HashMap<>();
        problem.getSlots().forEach(slot -> there.putIfAbsent(timesOf(slot), slot));
        Map<Slot, Slot> kept = new HashMap<>();
        slots.values().stream().flatMap(lengths -> lengths.values().stream())
                .sorted(Comparator.comparing(Slot::getDate).thenComparing(Slot::getStart)).forEach(slot -> {
                    kept.put(slot, there.getOrDefault(timesOf(slot), slot));
                    if (kept.get(slot) == slot) {
                        problem.getSlots().add(slot);
                    }
                });
        problem.setDated(dated);
        if (replaces) {
            Calendars.repoint(problem, old, sheet.id().file());
        }
        return kept;
    }

    private void place(boolean dated, String label, Notes notes) {
        List<Occasion> untimed = slots.keySet().stream().filter(occasion -> occasion.start().isEmpty())
                .map(Occasion::sitting).distinct().sorted(Occasion.IN_A_DAY).toList();
        int spacing = untimed.size() <= 2 ? LUNCH_APART : Math.max(1, DAY_MINUTES / untimed.size());
        // A calendar whose days are numbered from 0 must not begin before any other undated one.
        long shift = dated ? 0 : Math.max(0, ChronoUnit.DAYS.between(
                Collections.min(slots.keySet().stream().map(Occasion::date).toList()), Occasion.FIRST_DAY));
        Map<LocalDate, TreeSet<LocalTime>> starts = new HashMap<>();
        slots.forEach((occasion, lengths) -> lengths.values().forEach(slot -> {
            slot.setDate(occasion.date().plusDays(shift));
            slot.setStart(occasion.start().orElseGet(
                    () -> MORNING.plusMinutes((long) spacing * untimed.indexOf(occasion.sitting()))));
            starts.computeIfAbsent(slot.getDate(), date -> new TreeSet<>()).add(slot.getStart());
        }));
        slots.values().forEach(lengths -> lengths.forEach((minutes, slot) -> {
            LocalTime next = starts.get(slot.getDate()).higher(slot.getStart());
            slot.setMinutes(minutes > 0 ? minutes : next == null ? USUAL_MINUTES
                    : (int) Math.min(USUAL_MINUTES, Duration.between(slot.getStart(), next).toMinutes()));
        }));
        boolean unmeasured = slots.values().stream().anyMatch(lengths -> lengths.containsKey(0));
        if (!dated) {
            notes.add(new Note(!unmeasured, label + ": the days have no dates, so any exam fits any slot."));
        } else if (!untimed.isEmpty()) {
            notes.warn(label + " gives its sittings no times, so they were taken to start at " + Words.list(
                    IntStream.range(0, untimed.size()).mapToObj(at -> MORNING.plusMinutes((long) spacing * at)
                            .toString())
                            .toList()) + (unmeasured ? " and to last up to three hours." : "."));
        } else if (unmeasured) {
            notes.warn(label + " gives its slots no lengths, so they were taken to last up to three hours.");
        }
    }

    private static Sitting timesOf(Slot slot) {
        return new Sitting(Objects.requireNonNullElse(slot.getDate(), LocalDate.MIN),
                Objects.requireNonNullElse(slot.getStart(), LocalTime.MIN), slot.getMinutes());
    }
}
