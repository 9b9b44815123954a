package org.respite.ui.rulebase.internal.design;

import java.util.stream.Collectors;

import org.respite.fuzzy.Condition;
import org.respite.fuzzy.Constant;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Premise;
import org.respite.fuzzy.Rule;
import org.respite.ui.plot.Axis;

/** Rules and levels in words. */
public final class Sentences {
    private static final String ALWAYS = "always";

    private Sentences() {
    }

    /** "Frequency is High and Inactivity is not Low". */
    public static String premise(Premise premise) {
        return premise.spell((condition, negated) -> condition.input() + " is " + term(condition, negated), ALWAYS);
    }

    public static String term(Condition condition, boolean negated) {
        return (negated ? "not " : "") + condition.term();
    }

    /** The rule's terms alone, as in "High, Low \u2192 Long". */
    public static String shorthand(Rule rule) {
        return (rule.premise().isPlain()
                ? rule.conditions().stream().map(Condition::term).collect(Collectors.joining(", "))
                : rule.premise().spell(Sentences::term, ALWAYS)) + " \u2192 " + rule.conclusion();
    }

    public static String sentence(FuzzySystem system, Rule rule) {
        Constant level = OutputLevels.of(system, rule);
        return (rule.conditions().isEmpty() ? "Always, " : "If " + premise(rule.premise()) + ", then ")
                + system.output().name() + " is " + level.name()
                + (level.slopes().isEmpty() ? "." : " (" + formula(level) + ").");
    }

    /** "30", or "30 \u2212 4 \u00d7 Inactivity". */
    public static String formula(Constant level) {
        StringBuilder text = new StringBuilder(Axis.format(level.value()));
        level.slopes().forEach((input, slope) -> text.append(slope < 0 ? " \u2212 " : " + ")
                .append(Axis.format(Math.abs(slope))).append(" \u00d7 ").append(input));
        return text.toString();
    }
}
