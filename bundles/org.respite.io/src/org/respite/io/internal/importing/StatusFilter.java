package org.respite.io.internal.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

import org.respite.io.ImportOptions;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Words;

/** Decides by its status whether an enrolment still stands. A code that is not a plain word is never guessed at. */
public final class StatusFilter {

    private static final Set<String> DROPPED = Set.of("dropped", "drop", "withdrawn", "withdrew", "withdraw",
            "withdrawal", "cancelled", "canceled", "deleted", "removed", "discontinued", "deregistered", "unenrolled",
            "notenrolled", "cancelada", "cancelado", "anulada", "anulado", "baja", "retirado", "retirada", "trancada",
            "trancado", "annule", "annulee", "desinscrit", "abgemeldet", "storniert", "ritirato", "uitgeschreven",
            "iptal", "batal");
    private static final Set<String> STANDING = Set.of("", "enrolled", "registered", "active", "current", "confirmed",
            "e", "re", "rw", "true", "yes",
            "activo", "activa", "ativo", "ativa", "inscrito", "inscrita", "matriculado", "matriculada",
            "inscrit", "actif", "angemeldet", "aktiv", "aktif", "iscritto", "ingeschreven");

    private final ImportOptions options;
    private final Map<String, Boolean> verdicts = new HashMap<>();
    private final Map<String, Integer> rows = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    public StatusFilter(ImportOptions options) {
        this.options = options;
    }

    /** Counts a row, and says whether to keep it. */
    public boolean admit(String status) {
        rows.merge(status, 1, Integer::sum);
        return keeps(status);
    }

    public boolean keeps(String status) {
        return verdicts.computeIfAbsent(status, this::judge);
    }

    /** How many rows had each status. */
    public Map<String, Integer> rows() {
        return rows;
    }

    boolean isChosen() {
        return !options.keptStatuses().isEmpty() || options.skippedStatuses().isPresent();
    }

    void report(Notes notes) {
        List<String> named = new ArrayList<>(options.keptStatuses());
        named.addAll(options.skippedStatuses().orElse(List.of()));
        named.stream().filter(status -> !status.isBlank() && !rows.containsKey(status.strip()))
                .forEach(status -> notes.warn("No enrolment has the status " + Words.quote(status) + "."));
        List<String> doubtful = rows.keySet().stream()
                .filter(status -> keeps(status) && !STANDING.contains(Words.key(status)))
                .map(status -> Words.quote(status) + " (" + Words.count(rows.get(status), "row") + ")").toList();
        if (!doubtful.isEmpty() && !isChosen()) {
            notes.warn("Enrolments with these statuses were kept: " + Words.list(doubtful)
                    + ". If any means dropped, leave it out (--skip-status).");
        }
    }

    private boolean judge(String status) {
        if (!options.keptStatuses().isEmpty() && !among(options.keptStatuses(), status)) {
            return false;
        }
        return options.skippedStatuses().map(skipped -> !among(skipped, status))
                .orElse(isChosen() || !DROPPED.contains(Words.key(status)));
    }

    private static boolean among(List<String> statuses, String status) {
        return statuses.stream().anyMatch(each -> each.strip().equalsIgnoreCase(status));
    }
}
