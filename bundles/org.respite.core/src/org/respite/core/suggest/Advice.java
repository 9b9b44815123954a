package org.respite.core.suggest;

import java.util.List;

/**
 * The answer to a {@link Question}.
 *
 * @param suggestions the best first
 * @param whyNone sentences, if there is no suggestion. They may name students, so they are for staff alone
 */
public record Advice(List<Suggestion> suggestions, List<String> whyNone) {
}
