package org.respite.io.internal.xmi;

import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EClass;
import org.respite.model.problem.ProblemPackage;
import org.respite.model.rulebase.RuleBasePackage;
import org.respite.model.settings.SettingsPackage;
import org.respite.model.timetable.TimetablePackage;

/** The native formats. The namespace of each ends in its version, as in urn:respite:problem:1. */
enum Format {
    PROBLEM(ProblemPackage.Literals.PROBLEM, "a problem"),
    TIMETABLE(TimetablePackage.Literals.TIMETABLE, "a timetable"),
    SETTINGS(SettingsPackage.Literals.SOLVER_CONFIGURATION, "a solver configuration"),
    RULE_BASE(RuleBasePackage.Literals.RULE_BASE, "a rule base");

    private final EClass root;
    private final String description;

    Format(EClass root, String description) {
        this.root = root;
        this.description = description;
    }

    /** The format that a namespace of any version belongs to. */
    static Optional<Format> ofNamespace(String namespace) {
        return Stream.of(values()).filter(format -> namespace.matches(format.stem() + "\\d{1,9}")).findFirst();
    }

    static Format ofType(Class<?> type) {
        return Stream.of(values()).filter(format -> type.isAssignableFrom(format.root.getInstanceClass())).findFirst()
                .orElseThrow(() -> new IllegalArgumentException(type + " is not the root of a native file"));
    }

    static int versionOf(String namespace) {
        return Integer.parseInt(namespace.substring(namespace.lastIndexOf(':') + 1));
    }

    EClass root() {
        return root;
    }

    String description() {
        return description;
    }

    String namespace() {
        return root.getEPackage().getNsURI();
    }

    int version() {
        return versionOf(namespace());
    }

    private String stem() {
        return namespace().substring(0, namespace().lastIndexOf(':') + 1);
    }
}
