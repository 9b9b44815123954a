package org.respite.ui.versions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.respite.ui.Words;
import org.respite.ui.versions.Inventory.Fact;
import org.respite.ui.versions.Inventory.Item;

/**
 * One way in which two versions of a file differ.
 *
 * @param subject as in "Exam MATH"
 * @param aspect as in "Title"; empty when the subject is in one version only
 * @param noun what the subject counts as; empty for the file as a whole
 * @param verb what has happened since the earlier version
 */
record Difference(String subject, String aspect, String then, String now, String noun, String verb) {

    private static final String ABSENT = "Not there";
    private static final Fact BLANK = new Fact("");

    /** Things are matched by name, so their order makes no difference. Only reads the models. */
    static List<Difference> between(EObject then, EObject now) {
        Map<String, Item> earlier = Inventory.of(then);
        List<Difference> found = new ArrayList<>();
        Inventory.of(now).forEach((subject, item) -> {
            Item old = earlier.remove(subject);
            if (old == null) {
                found.add(new Difference(subject, "", ABSENT, item.outline(), item.noun(), "added"));
            } else {
                addChanges(subject, old, item, found);
            }
        });
        earlier.forEach((subject, item) -> found.add(
                new Difference(subject, "", item.outline(), ABSENT, item.noun(), "removed")));
        // What has happened to exams and people matters more than the details of the file as a whole.
        found.sort(Comparator.comparing(each -> each.noun.isEmpty()));
        return found;
    }

    /** As in "2 exams moved and 1 duty added". */
    static String summary(List<Difference> differences) {
        Map<List<String>, Set<String>> counted = differences.stream().collect(Collectors.groupingBy(
                each -> List.of(each.noun.isEmpty() ? "detail" : each.noun, each.verb), LinkedHashMap::new,
                Collectors.mapping(each -> each.noun.isEmpty() ? each.aspect : each.subject, Collectors.toSet())));
        return org.respite.core.Words.list(counted.entrySet().stream().map(group ->
                count(group.getValue().size(), group.getKey().get(0)) + " " + group.getKey().get(1)).toList());
    }

    private static String count(int number, String noun) {
        return number > 1 && noun.equals("duty") ? Words.number(number) + " duties" : Words.count(number, noun);
    }

    private static void addChanges(String subject, Item old, Item item, List<Difference> found) {
        Set<String> aspects = new LinkedHashSet<>(item.facts().keySet());
        aspects.addAll(old.facts().keySet());
        boolean moved = item.facts().containsKey(Inventory.SLOT)
                && !item.facts().get(Inventory.SLOT).equals(old.facts().get(Inventory.SLOT));
        for (String aspect : aspects) {
            Fact then = old.facts().getOrDefault(aspect, BLANK);
            Fact now = item.facts().getOrDefault(aspect, BLANK);
            if (!then.equals(now)) {
                found.add(new Difference(subject, aspect, then.text(),
                        now.text() + (now.text().equals(then.text()) ? ", but not the same" : ""), item.noun(),
                        moved ? "moved" : "changed"));
            }
        }
    }
}
