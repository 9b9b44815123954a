package org.respite.io.internal.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;

/** New values for features, as one step that can be undone. EMF's own commands take quadratic time over long lists. */
public final class Changes extends AbstractCommand {

    /** @param before a list, for a feature that has many values */
    private record Change(EObject owner, EStructuralFeature feature, @Nullable Object before, @Nullable Object after) {
    }

    private final List<Change> changes = new ArrayList<>();

    public Changes(String label) {
        super(label);
    }

    /** Nothing changes until the command is executed. */
    public void add(EObject owner, EStructuralFeature feature, @Nullable Object value) {
        Object before = owner.eGet(feature) instanceof List<?> values ? new ArrayList<>(values) : owner.eGet(feature);
        if (!Objects.equals(before, value)) {
            changes.add(new Change(owner, feature, before, value));
        }
    }

    @Override
    public void execute() {
        changes.forEach(change -> set(change.owner(), change.feature(), change.after()));
    }

    @Override
    public void undo() {
        changes.forEach(change -> set(change.owner(), change.feature(), change.before()));
    }

    @Override
    public void redo() {
        execute();
    }

    @Override
    protected boolean prepare() {
        return !changes.isEmpty();
    }

    /** Touches only the end of a list where it can, and never checks for repeats, which takes quadratic time. */
    @SuppressWarnings("unchecked")
    static void set(EObject owner, EStructuralFeature feature, @Nullable Object value) {
        if (!(value instanceof List<?> wanted)) {
            owner.eSet(feature, value);
            return;
        }
        InternalEList<Object> list = (InternalEList<Object>) owner.eGet(feature);
        if (list.size() > wanted.size() || !list.equals(wanted.subList(0, list.size()))) {
            list.clear();
        }
        list.addAllUnique(wanted.subList(list.size(), wanted.size()));
    }
}
