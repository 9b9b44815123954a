package org.respite.core;

import java.util.List;
import java.util.Locale;

import org.respite.model.settings.Measure;
import org.respite.solver.instance.Policy;

/** Small pieces of English that messages share. */
public final class Words {

    private static final int MOST_LISTED = 12;

    private Words() {
    }

    /** "1 exam", "1,200 exams". */
    public static String count(long number, String noun) {
        return number(number) + " " + noun + (number == 1 ? "" : "s");
    }

    public static String number(long number) {
        return String.format(Locale.UK, "%,d", number);
    }

    /** "A", "A and B", "A, B and C"; a long list ends with how many more there are. */
    public static String list(List<String> items) {
        if (items.size() < 2) {
            return String.join("", items);
        }
        boolean cut = items.size() > MOST_LISTED;
        int shown = cut ? MOST_LISTED - 1 : items.size() - 1;
        return String.join(", ", items.subList(0, shown)) + " and "
                + (cut ? number(items.size() - shown) + " more" : items.get(shown));
    }

    /** The name of a measure as a heading. */
    public static String name(Measure measure) {
        return switch (measure) {
            case BACK_TO_BACK -> "Back to back";
            case SAME_DAY -> "Same day";
            case ADJACENT_DAYS -> "Adjacent days";
            case OVERNIGHT -> "Overnight";
        };
    }

    /** What each case of a measure is. */
    public static String meaning(Measure measure) {
        return switch (measure) {
            case BACK_TO_BACK -> "A student sits two exams in a row on one day";
            case SAME_DAY -> "A student sits two exams on one day";
            case ADJACENT_DAYS -> "A student sits exams on consecutive days";
            case OVERNIGHT -> "A student sits the last exam of one day and the first of the next";
        };
    }

    /** The key of a measure in JSON and in tables. */
    public static String key(Measure measure) {
        return switch (measure) {
            case BACK_TO_BACK -> "backToBack";
            case SAME_DAY -> "sameDay";
            case ADJACENT_DAYS -> "adjacentDays";
            case OVERNIGHT -> "overnight";
        };
    }

    /** "at most 3 exams in any 5 days". */
    public static String limit(Policy.Workload limit) {
        return "at most " + count(limit.maxExams(), "exam")
                + (limit.days() == 1 ? " a day" : " in any " + limit.days() + " days");
    }
}
