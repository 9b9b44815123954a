package org.respite.ui.editor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;

/** Collects changes to a model, to be made, undone and redone as one step. Nothing changes until {@link #apply}. */
public final class Edits {

    private final EditingDomain domain;
    private final CompoundCommand steps;

    public Edits(EditingDomain domain, String label) {
        this.domain = domain;
        steps = new CompoundCommand(label);
    }

    /** Sets a single-valued feature. */
    public Edits set(EObject owner, EStructuralFeature feature, Object value) {
        if (!Objects.equals(owner.eGet(feature), value)) {
            steps.append(new SetCommand(domain, owner, feature, value));
        }
        return this;
    }

    /** Replaces a list, in time linear in its length. The values must be distinct where the feature is unique. */
    public Edits setAll(EObject owner, EStructuralFeature feature, Collection<?> values) {
        List<Object> wanted = new ArrayList<>(values);
        if (!wanted.equals(owner.eGet(feature))) {
            steps.append(new ListCommand(owner, feature, old -> wanted));
        }
        return this;
    }

    /** Appends values that the list does not hold yet. */
    public Edits add(EObject owner, EStructuralFeature feature, Collection<?> values) {
        List<Object> added = new ArrayList<>(values);
        if (!added.isEmpty()) {
            steps.append(new ListCommand(owner, feature, old -> Stream.concat(old.stream(), added.stream()).toList()));
        }
        return this;
    }

    /** Takes out of a list whichever of the values it holds. */
    public Edits remove(EObject owner, EStructuralFeature feature, Set<?> values) {
        if (((List<?>) owner.eGet(feature)).stream().anyMatch(values::contains)) {
            steps.append(new ListCommand(owner, feature,
                    old -> old.stream().filter(value -> !values.contains(value)).toList()));
        }
        return this;
    }

    /** Makes the changes. When there are none, no step is added to the history. */
    public void apply() {
        if (!steps.isEmpty()) {
            domain.getCommandStack().execute(steps);
        }
    }
}
