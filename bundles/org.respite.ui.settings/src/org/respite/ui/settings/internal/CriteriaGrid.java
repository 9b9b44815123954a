package org.respite.ui.settings.internal;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.IManagedForm;
import org.respite.solver.criteria.Criterion;
import org.respite.ui.settings.SettingsDraft;

/** A cell for each criterion that the settings can weigh, made afresh when that list changes. */
final class CriteriaGrid {

    private static final int COLUMNS = 4;

    /** Fills the cell of the criterion that has this place in the list. */
    @FunctionalInterface
    interface Cell {
        void fill(Composite cell, Criterion criterion, int place);
    }

    private final SettingsEditor editor;
    private final Composite grid;
    private final Cell cells;
    private List<Criterion> shown = List.of();

    CriteriaGrid(Composite parent, SettingsEditor editor, SettingsDraft draft, IManagedForm form, Cell cells) {
        this.editor = editor;
        this.cells = cells;
        grid = editor.toolkit().createComposite(parent);
        GridLayoutFactory.fillDefaults().numColumns(COLUMNS).equalWidth(true).spacing(24, 10).applyTo(grid);
        follow(draft);
        // Later, since the change may come from a control that is about to go.
        draft.onChange(grid, () -> grid.getDisplay().asyncExec(() -> {
            if (!grid.isDisposed() && follow(draft)) {
                // A reflow lays out only what changes size, and the rows may be as many as before.
                grid.layout(true, true);
                form.reflow(true);
            }
        }));
        form.getForm().addListener(SWT.Show, event -> editor.readYardstick());
        editor.readYardstick();
    }

    Composite control() {
        return grid;
    }

    private boolean follow(SettingsDraft draft) {
        List<Criterion> criteria = editor.yardstick().criteria(draft.stored());
        if (criteria.equals(shown)) {
            return false;
        }
        shown = criteria;
        Stream.of(grid.getChildren()).forEach(Control::dispose);
        for (int place = 0; place < criteria.size(); place++) {
            Composite cell = editor.toolkit().createComposite(grid);
            GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(cell);
            GridDataFactory.fillDefaults().grab(true, true).applyTo(cell);
            cells.fill(cell, criteria.get(place), place);
        }
        return true;
    }
}
