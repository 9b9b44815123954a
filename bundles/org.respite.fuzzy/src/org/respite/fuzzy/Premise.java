package org.respite.fuzzy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** What a rule says between "if" and "then". */
public sealed interface Premise permits Condition, Premise.Not, Premise.All, Premise.Any {
    /** Holds whatever the inputs are. */
    Premise ALWAYS = new All(List.of());

    /** "{@code input} is not {@code term}": one minus the membership. */
    record Not(Condition condition) implements Premise {
    }

    /** Parts joined by "and", under the system's {@link Conjunction}. */
    record All(List<Premise> parts) implements Premise {
        public All {
            parts = List.copyOf(parts);
        }
    }

    /** Parts joined by "or", under the system's {@link Disjunction}. */
    record Any(List<Premise> parts) implements Premise {
        public Any {
            parts = List.copyOf(parts);
            if (parts.isEmpty()) {
                throw new FuzzyException("A rule has an 'or' with no conditions. Give it at least one.");
            }
        }
    }

    /** The simplest premise that joins the parts by "and". */
    static Premise all(List<? extends Premise> parts) {
        List<Premise> flat = new ArrayList<>();
        parts.forEach(part -> flat.addAll(part instanceof All ? part.parts() : List.of(part)));
        return flat.size() == 1 ? flat.get(0) : new All(flat);
    }

    /** The simplest premise that joins the parts by "or". */
    static Premise any(List<? extends Premise> parts) {
        List<Premise> flat = new ArrayList<>();
        parts.forEach(part -> flat.addAll(part instanceof Any ? part.parts() : List.of(part)));
        if (flat.contains(ALWAYS)) {
            return ALWAYS;
        }
        return flat.size() == 1 ? flat.get(0) : new Any(flat);
    }

    /** What this premise joins. A condition, negated or not, is its own only part. */
    default List<Premise> parts() {
        return List.of(this);
    }

    /** Every condition in it from left to right, negated or not. */
    default List<Condition> conditions() {
        if (this instanceof Condition condition) {
            return List.of(condition);
        }
        return this instanceof Not not ? List.of(not.condition())
                : parts().stream().flatMap(part -> part.conditions().stream()).toList();
    }

    /** Whether it has one kind of connective, and tests no input twice: all that a row of a table can hold. */
    default boolean isFlat() {
        return parts().stream().noneMatch(part -> part instanceof All || part instanceof Any)
                && conditions().stream().map(Condition::input).distinct().count() == parts().size();
    }

    /** Whether it is flat, with neither "or" nor "not", so that {@link #conditions} says all of it. */
    default boolean isPlain() {
        return isFlat() && !hasOr() && parts().stream().noneMatch(Not.class::isInstance);
    }

    default boolean hasOr() {
        return this instanceof Any || this instanceof All && parts().stream().anyMatch(Premise::hasOr);
    }

    /** The same logic over other conditions. */
    default Premise map(UnaryOperator<Condition> change) {
        if (this instanceof Condition condition) {
            return change.apply(condition);
        }
        if (this instanceof Not not) {
            return new Not(change.apply(not.condition()));
        }
        List<Premise> changed = parts().stream().map(part -> part.map(change)).toList();
        return this instanceof Any ? new Any(changed) : new All(changed);
    }

    /**
     * The conditions joined by "and" and "or", with brackets around each group within another.
     *
     * @param words spells a condition, given whether it is negated
     * @param always stands for {@link #ALWAYS}
     */
    default String spell(BiFunction<Condition, Boolean, String> words, String always) {
        if (this instanceof Condition || this instanceof Not) {
            return words.apply(conditions().get(0), this instanceof Not);
        }
        return parts().isEmpty() ? always : parts().stream()
                .map(part -> part instanceof All || part instanceof Any ? "(" + part.spell(words, always) + ")"
                        : part.spell(words, always))
                .collect(Collectors.joining(this instanceof Any ? " or " : " and "));
    }
}
