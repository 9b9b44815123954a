package org.respite.io.internal.importing;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.respite.io.Limits;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.Times;
import org.respite.io.internal.text.Words;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.WorkloadLimit;

/** Reads the phrases that stand under "value" in a table of rules. */
final class RuleValues {

    /** @param times empty if large exams are only wished early */
    record Large(int size, String times) {
    }

    private static final Pattern WORKLOAD = Pattern.compile("(\\d{1,9})(?: exams?)?(?: (?:in any|in|per|a))?"
            + "(?: (\\d{1,9}))?(?: ?days?| ?(h|hrs?|hours?))?(?: (hard|soft))?");
    private static final Pattern DAILY = Pattern.compile("(?i)(?: (?:a|per|each) | ?/ ?)day$");
    private static final Pattern INVIGILATORS = Pattern.compile(
            "(?:1 ?(?:per|to|for|in|:) ?)?(\\d{1,9})(?: students)?(?: (?:and )?at least (\\d{1,9}))?");
    private static final Pattern LARGE = Pattern.compile(
            "(?is)(?:(?:over|above|more than|>) ?)?(\\d[\\d,]{0,8}+)(?: students)?(?:(?: in |[; ]+)(.*))?");
    private static final int MOST_DAYS = 366;
    private static final int MOST_INVIGILATORS = 100;

    private RuleValues() {
    }

    static int days(String value) throws BadValue {
        return Numbers.whole(value.replaceFirst("(?i) ?days?$", ""), "The least number of days", 0, MOST_DAYS);
    }

    static boolean isDaily(String value) {
        return DAILY.matcher(value).find();
    }

    static int seats(String value) throws BadValue {
        return Numbers.whole(DAILY.matcher(value).replaceFirst("").replaceFirst("(?i) (?:seats|students)$", ""),
                "The seat limit", 1, Limits.STUDENTS);
    }

    static int gap(String value) throws BadValue {
        return value.matches("-?\\d*") ? Numbers.whole(value, "The least gap in minutes", 1, Limits.MINUTES)
                : Times.minutes(value, Times.Unit.MINUTES);
    }

    static Large large(String value) throws BadValue {
        Matcher match = LARGE.matcher(value);
        if (!match.matches()) {
            throw new BadValue(Words.quote(value) + " does not say which exams are large.",
                    "Write \"over 200\", or with the times allowed, \"over 200 in 2027-05-10..2027-05-14\".");
        }
        return new Large(Numbers.whole(match.group(1).replaceFirst(",$", ""), "The size of a large exam", 1,
                Limits.STUDENTS), Objects.requireNonNullElse(match.group(2), ""));
    }

    static void setInvigilators(Problem problem, String value) throws BadValue {
        Matcher match = INVIGILATORS.matcher(plain(value));
        if (!match.matches()) {
            throw new BadValue(Words.quote(value) + " is not a number of invigilators.",
                    "Write it as \"1 per 50\" or \"1 per 50 at least 2\".");
        }
        problem.setStudentsPerInvigilator(Numbers.whole(match.group(1), "The students for each invigilator", 1,
                Limits.STUDENTS));
        problem.setLeastInvigilators(match.group(2) == null ? 1
                : Numbers.whole(match.group(2), "The least number of invigilators", 1, MOST_INVIGILATORS));
    }

    /** @param weight 0 if the row has none */
    static WorkloadLimit workloadLimit(String value, int weight) throws BadValue {
        Matcher match = WORKLOAD.matcher(plain(value));
        if (!match.matches() || match.group(3) != null && match.group(2) == null) {
            throw new BadValue(Words.quote(value) + " is not a workload limit.", "Write it as \"3 in 5 days\", "
                    + "\"1 a day\" or \"2 in 24 hours\", and add \"soft\" or a weight if it is only a wish.");
        }
        if (weight > 0 && "hard".equals(match.group(4))) {
            throw new BadValue("This limit is called hard, and has a weight.", "Remove one of the two.");
        }
        WorkloadLimit limit = ProblemFactory.eINSTANCE.createWorkloadLimit();
        limit.setMaxExams(Numbers.whole(match.group(1), "The number of exams", 1, Limits.EXAMS));
        if (match.group(3) != null) {
            limit.setHours(Numbers.whole(match.group(2), "The run of hours", 1, 24 * MOST_DAYS));
        } else if (match.group(2) != null) {
            limit.setDays(Numbers.whole(match.group(2), "The run of days", 1, MOST_DAYS));
        }
        limit.setHard(weight == 0 && !"soft".equals(match.group(4)));
        limit.setWeight(weight);
        return limit;
    }

    private static String plain(String value) {
        return Words.code(value.toLowerCase(Locale.ROOT).replaceAll("[;,/()]", " "));
    }
}
