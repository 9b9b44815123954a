package org.respite.core.explain;

import org.eclipse.emf.ecore.EObject;

/** Something wrong or doubtful in a problem, and the element to show the user. The message includes the fix. */
public record Finding(Severity severity, String message, EObject element) {

    /** Whether the problem can still be solved. */
    public enum Severity {
        ERROR, WARNING
    }
}
