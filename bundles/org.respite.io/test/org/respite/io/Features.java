package org.respite.io;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Spells out every feature of a model, those at their default too, with no help from the reader or the writer. */
@NonNullByDefault({})
final class Features {

    private Features() {
    }

    /** Lines such as "/rooms.0/closed = [/slots.1]". */
    static List<String> of(EObject object) {
        List<String> lines = new ArrayList<>();
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            lines.add(path(object) + "/" + feature.getName() + " = " + text(object.eGet(feature)));
        }
        object.eContents().forEach(child -> lines.addAll(of(child)));
        return lines;
    }

    private static String text(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Features::text).toList().toString();
        }
        if (value instanceof String text) {
            return '"' + text.replace("\n", "\\n").replace("\t", "\\t") + '"';
        }
        return value instanceof EObject object ? path(object)
                : value instanceof Enum<?> literal ? literal.name() : String.valueOf(value);
    }

    private static String path(EObject object) {
        EObject parent = object.eContainer();
        if (parent == null) {
            return "";
        }
        EReference holder = object.eContainmentFeature();
        return path(parent) + "/" + holder.getName()
                + (parent.eGet(holder) instanceof List<?> siblings ? "." + siblings.indexOf(object) : "");
    }
}
