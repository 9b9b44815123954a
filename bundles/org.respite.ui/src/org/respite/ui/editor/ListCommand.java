package org.respite.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;

/** Rewrites a list. EMF's own add and remove commands search it once for each value, too slow for 30,000 students. */
final class ListCommand extends AbstractCommand {

    private final InternalEList<Object> list;
    private final UnaryOperator<List<Object>> change;
    private List<Object> before;
    private List<Object> after;

    @SuppressWarnings("unchecked")
    ListCommand(EObject owner, EStructuralFeature feature, UnaryOperator<List<Object>> change) {
        list = (InternalEList<Object>) owner.eGet(feature);
        this.change = change;
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        before = new ArrayList<>(list);
        after = change.apply(before);
        redo();
    }

    @Override
    public void undo() {
        fill(before);
    }

    @Override
    public void redo() {
        fill(after);
    }

    private void fill(List<Object> values) {
        list.clear();
        list.addAllUnique(values);
    }
}
