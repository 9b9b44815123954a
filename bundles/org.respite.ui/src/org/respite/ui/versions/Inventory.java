package org.respite.ui.versions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.respite.core.solve.Importances;
import org.respite.model.people.Booking;
import org.respite.model.people.SeatList;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.timetable.Placement;
import org.respite.model.timetable.RunRecord;
import org.respite.model.timetable.Timetable;
import org.respite.solver.criteria.Criteria;
import org.respite.ui.Words;

/**
 * What a model holds, as named things with facts about each. It follows the Ecore, so a new feature is compared without
 * being listed here; {@link Wording} can give it a better name.
 */
final class Inventory {

    /** Two facts may read alike and still differ in what lies behind them. */
    record Fact(String text, Object behind) {

        Fact(String text) {
            this(text, "");
        }
    }

    /** @param told the aspects that have more than their default */
    record Item(String noun, Map<String, Fact> facts, List<String> told) {

        String outline() {
            return told.isEmpty() ? "There" : told.stream().map(aspect -> aspect + ": " + facts.get(aspect).text())
                    .collect(Collectors.joining("; "));
        }
    }

    /** The aspect of an exam in a timetable whose change is a move. */
    static final String SLOT = "Slot";

    private final Map<String, Item> items = new LinkedHashMap<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    private final Map<EStructuralFeature, String> labels = new HashMap<>();

    private Inventory() {
    }

    /** By the name of each thing, such as "Exam MATH". */
    static Map<String, Item> of(EObject root) {
        Inventory inventory = new Inventory();
        inventory.add(root instanceof SolverConfiguration settings ? withDefaults(settings) : root);
        return inventory.items;
    }

    /** A measure that a file leaves out has its defaults, which the editor spells out. */
    private static EObject withDefaults(SolverConfiguration settings) {
        SolverConfiguration full = EcoreUtil.copy(settings);
        Criteria.PAPER.forEach(criterion -> Importances.preference(full, criterion));
        return full;
    }

    private void add(EObject object) {
        Wording.Name name = Wording.name(object);
        Item item = new Item(name.noun(), new LinkedHashMap<>(), new ArrayList<>());
        int repeat = repeats.merge(name.subject(), 1, Integer::sum);
        items.put(name.subject() + (repeat == 1 ? "" : " (" + repeat + ")"), item);
        Set<String> dealtWith = addOwnFacts(object, item);
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (dealtWith.contains(feature.getName()) || name.features().contains(feature.getName())) {
                continue;
            }
            if (feature instanceof EReference reference && reference.isContainment()) {
                values(object, feature).forEach(part -> add((EObject) part));
            } else {
                // Nothing that one thing refers to has an order, but a term's corners do.
                List<String> texts = values(object, feature).stream().map(Wording::text)
                        .collect(Collectors.toCollection(ArrayList::new));
                if (feature instanceof EReference) {
                    texts.sort(null);
                }
                put(item, labels.computeIfAbsent(feature, Wording::label), new Fact(String.join(", ", texts)),
                        object.eIsSet(feature));
            }
        }
    }

    /** Adds the facts that sum up several features, and gives the names of those. */
    private static Set<String> addOwnFacts(EObject object, Item item) {
        if (object instanceof Placement placement) {
            put(item, SLOT, new Fact(Wording.when(placement.getSlot(), placement.getDate(), placement.getStart()),
                    List.of(placement.getSlotMinutes(), placement.getParallel())), true);
            put(item, "Rooms", new Fact(Wording.rooms(placement)), !placement.getSeatings().isEmpty());
            return Set.of("slot", "date", "start", "slotMinutes", "parallel", "seatings");
        }
        if (object instanceof Booking booking) {
            if (booking instanceof SeatList seats) {
                long seated = seats.getStudents().isEmpty() ? 0 : seats.getStudents().split(" ").length;
                put(item, "Seats", new Fact(Words.count(seated, "student"), seats.getStudents()), true);
                put(item, "When", new Fact(Wording.when(seats.getSlot(), seats.getDate(), seats.getStart())), true);
            }
            return Set.of("slot", "date", "start", "students");
        }
        if (object instanceof Timetable timetable) {
            RunRecord run = timetable.getRun();
            put(item, "Made by", new Fact(run == null ? "No run" : "A run of " + Words.value(run.getSeconds())
                    + " seconds", run == null ? "" : run.getIterations()), true);
            put(item, "Alternatives", new Fact(Words.count(timetable.getAlternatives().size(), "timetable"),
                    timetable.getAlternatives().stream().map(each -> each.getPlacements().stream()
                            .map(Placement::getSlot).toList()).toList()), true);
            put(item, "Made for", new Fact("One set of enrolments", timetable.getEnrolmentDigest()), true);
            return Set.of("run", "alternatives", "enrolmentDigest");
        }
        return Set.of();
    }

    private static void put(Item item, String aspect, Fact fact, boolean told) {
        item.facts().put(aspect, fact);
        if (told) {
            item.told().add(aspect);
        }
    }

    /** Getting an empty list would make one, which must not happen off the UI thread. */
    static List<?> values(EObject object, EStructuralFeature feature) {
        if (feature.isMany()) {
            return object.eIsSet(feature) ? (List<?>) object.eGet(feature) : List.of();
        }
        return object.eGet(feature) == null ? List.of() : List.of(object.eGet(feature));
    }
}
