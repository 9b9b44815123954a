package org.respite.fuzzy;

/** "{@code input} is {@code term}", both by name. */
public record Condition(String input, String term) implements Premise {
}
