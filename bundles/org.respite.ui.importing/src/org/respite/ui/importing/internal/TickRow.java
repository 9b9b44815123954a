package org.respite.ui.importing.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;

/** A label and a row of check boxes, which takes no room while there are none. */
final class TickRow {

    /** @param rows how many rows it stands for */
    record Tick(String name, int rows, boolean ticked) {
    }

    /** A column with more values than this is no column of statuses, and its boxes would fill the page. */
    private static final int MOST_SHOWN = 24;

    private final Composite row;
    private final Toolkit toolkit;
    private final String label;
    private final Consumer<List<String>> changed;
    private final List<Button> boxes = new ArrayList<>();
    private List<Tick> ticks = List.of();

    /** @param changed takes the names that are not ticked */
    TickRow(Composite parent, Toolkit toolkit, String label, Consumer<List<String>> changed) {
        this.toolkit = toolkit;
        this.label = label;
        this.changed = changed;
        row = toolkit.createComposite(parent);
        RowLayoutFactory.fillDefaults().center(true).spacing(8).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
    }

    void show(List<Tick> shown) {
        if (!captions(shown).equals(captions(ticks))) {
            Stream.of(row.getChildren()).forEach(Control::dispose);
            boxes.clear();
            toolkit.createLabel(row, label);
            for (String caption : captions(shown).subList(0, Math.min(shown.size(), MOST_SHOWN))) {
                Button box = toolkit.createButton(row, caption, SWT.CHECK);
                box.addListener(SWT.Selection, event -> changed.accept(unticked()));
                boxes.add(box);
            }
            if (shown.size() > MOST_SHOWN) {
                toolkit.createLabel(row, "and " + Words.number(shown.size() - MOST_SHOWN) + " more");
            }
            row.requestLayout();
        }
        ticks = shown;
        for (int at = 0; at < boxes.size(); at++) {
            boxes.get(at).setSelection(ticks.get(at).ticked());
        }
        Toolkit.show(row, !shown.isEmpty());
    }

    private List<String> unticked() {
        List<String> names = new ArrayList<>();
        for (int at = 0; at < ticks.size(); at++) {
            if (!(at < boxes.size() ? boxes.get(at).getSelection() : ticks.get(at).ticked())) {
                names.add(ticks.get(at).name());
            }
        }
        return names;
    }

    private static List<String> captions(List<Tick> ticks) {
        return ticks.stream().map(tick -> Words.literal(tick.name().isEmpty() ? "Empty" : tick.name())
                + " (" + Words.number(tick.rows()) + ")").toList();
    }
}
