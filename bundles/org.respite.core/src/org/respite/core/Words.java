package org.respite.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

import org.respite.io.CellValues;
import org.respite.model.settings.Measure;
import org.respite.solver.criteria.Criteria;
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

    /** The form in which features and sites are compared: letter case, width and spare spaces do not matter. */
    public static String fold(String name) {
        return CellValues.fold(name).toLowerCase(Locale.ROOT);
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

    /** A criterion's value: a count in full, and a real number to about three figures or the nearest whole. */
    public static String value(double value) {
        return value == Math.rint(value) || Math.abs(value) >= 100 ? number(Math.round(value))
                : new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
    }

    /** As {@link #value}, with a sign. */
    public static String change(double change) {
        return (change > 0 ? "+" : "") + value(change);
    }

    /** @deprecated use {@link Criterion#name} */
    @Deprecated
    public static String name(Measure measure) {
        return Criteria.PAPER.get(measure.getValue()).name();
    }

    /** @deprecated use {@link Criterion#meaning} */
    @Deprecated
    public static String meaning(Measure measure) {
        return Criteria.PAPER.get(measure.getValue()).meaning();
    }

    /** @deprecated use {@link Criterion#key} */
    @Deprecated
    public static String key(Measure measure) {
        return Criteria.PAPER.get(measure.getValue()).key();
    }

    /** "at most 3 exams in any 5 days". */
    public static String limit(Policy.Workload limit) {
        return "at most " + count(limit.maxExams(), "exam")
                + (limit.hours() > 0 ? " in any " + count(limit.hours(), "hour")
                        : limit.days() == 1 ? " a day" : " in any " + limit.days() + " days");
    }
}
