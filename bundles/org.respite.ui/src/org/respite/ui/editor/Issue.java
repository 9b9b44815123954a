package org.respite.ui.editor;

import org.eclipse.emf.ecore.EObject;

/**
 * A line in the Problems view.
 *
 * @param severity one of the severities of {@code IMarker}
 * @param subject what the editor shows when the line is opened
 */
public record Issue(int severity, String message, String location, EObject subject) {
}
