package org.respite.ui.problem.internal.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import org.respite.core.explain.Relaxations;
import org.respite.io.CellValues;
import org.respite.model.RuleKinds;
import org.respite.model.Strength;
import org.respite.model.problem.Rule;
import org.respite.model.problem.WorkloadLimit;
import org.respite.ui.Words;

/** How firm a rule is, as a plain choice. */
public final class Strengths {

    public static final String MUST = "Must";
    /** The points that Respite gives a rule that can only be a wish. */
    public static final String USUAL = "Usual";
    /** The points that Respite gives a workload limit that is not hard. */
    public static final String WISH = "Wish";

    private Strengths() {
    }

    /** The given choices, and then the strengths from the strongest down. */
    public static List<String> after(String... first) {
        return Stream.concat(Stream.of(first), Stream.of(Strength.values())
                .sorted(Comparator.comparingInt(Strength::points).reversed()).map(Strengths::label)).toList();
    }

    /** Empty for a rule that only allows something. */
    public static String of(Rule rule) {
        return !RuleKinds.takesWeight(rule.getKind()) ? "" : rule.getWeight() != 0 ? of(rule.getWeight())
                : Relaxations.isHard(rule) ? MUST : USUAL;
    }

    public static String of(WorkloadLimit limit) {
        return limit.isHard() ? MUST : limit.getWeight() == 0 ? WISH : of(limit.getWeight());
    }

    public static String of(int points) {
        return Stream.of(Strength.values()).filter(strength -> strength.points() == points).map(Strengths::label)
                .findFirst().orElse(Words.count(points, "point"));
    }

    /** 0 for a choice that is no strength. */
    public static int points(String choice) {
        return WISH.equals(choice) ? 0 : CellValues.weight(choice).orElse(0);
    }

    private static String label(Strength strength) {
        return strength.words().substring(0, 1).toUpperCase(Locale.ROOT) + strength.words().substring(1);
    }
}
