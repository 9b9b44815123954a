package org.respite.io.internal.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.model.problem.Problem;

/**
 * A copy of a problem for readers to change freely, and the one undoable step that gives the original those changes.
 */
public final class Draft {

    private final Problem copy;
    private final Map<EObject, EObject> copies = new LinkedHashMap<>();

    public Draft(Problem original) {
        copies.put(original, EcoreUtil.create(original.eClass()));
        original.eAllContents().forEachRemaining(object -> copies.put(object, EcoreUtil.create(object.eClass())));
        copies.forEach((object, twin) -> {
            for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
                if (isKept(feature) && object.eIsSet(feature)) {
                    Changes.set(twin, feature, valueOf(object, feature, copies));
                }
            }
        });
        copy = (Problem) copies.get(original);
    }

    public Problem problem() {
        return copy;
    }

    /** Ends the draft, whose new objects pass to the command. It cannot be executed if nothing has changed. */
    public Command toCommand(String label) {
        Map<EObject, EObject> originals = new HashMap<>();
        copies.forEach((object, twin) -> originals.put(twin, object));
        List<EObject> fresh = new ArrayList<>();
        copy.eAllContents().forEachRemaining(fresh::add);
        fresh.removeIf(originals::containsKey);
        Changes changes = new Changes(label);
        copies.forEach((object, twin) -> {
            for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
                if (isKept(feature)) {
                    changes.add(object, feature, valueOf(twin, feature, originals));
                }
            }
        });
        for (EObject object : fresh) {
            object.eClass().getEAllReferences().stream().filter(feature -> isKept(feature) && !feature.isContainment())
                    .forEach(feature -> Changes.set(object, feature, valueOf(object, feature, originals)));
        }
        // Taking the new objects out of the draft one by one, as adding them elsewhere would, is quadratic.
        for (EObject twin : copies.values()) {
            twin.eClass().getEAllContainments().forEach(twin::eUnset);
        }
        return changes;
    }

    private static boolean isKept(EStructuralFeature feature) {
        return feature.isChangeable() && !feature.isDerived()
                && !(feature instanceof EReference reference && reference.isContainer());
    }

    private static @Nullable Object valueOf(EObject owner, EStructuralFeature feature, Map<EObject, EObject> swaps) {
        Object value = owner.eGet(feature);
        UnaryOperator<Object> swap = one -> one instanceof EObject object ? swaps.getOrDefault(object, object) : one;
        return value instanceof List<?> values ? values.stream().map(swap).toList()
                : value == null ? null : swap.apply(value);
    }
}
