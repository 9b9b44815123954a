package org.respite.ui.table;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.respite.ui.Theme;

/** A short list with a tick box on each line. */
public final class CheckList<T> {

    private final Table table;
    private final Function<T, String> label;
    private List<T> items = List.of();

    /** The parent must have a grid layout, whose cell the list fills. */
    public CheckList(Composite parent, Function<T, String> label) {
        this.label = label;
        table = Theme.keepColors(new Table(parent, SWT.CHECK | SWT.BORDER));
        table.setBackground(Theme.BACKGROUND.color());
        table.setForeground(Theme.TEXT.color());
        GridDataFactory.fillDefaults().grab(true, true).hint(150, 80).applyTo(table);
    }

    /** Lines are reused, so the list stays scrolled where it is. */
    public void show(List<T> shown, Predicate<T> ticked) {
        if (!items.equals(shown)) {
            table.deselectAll();
        }
        items = List.copyOf(shown);
        table.setItemCount(items.size());
        for (int index = 0; index < items.size(); index++) {
            table.getItem(index).setText(label.apply(items.get(index)));
            table.getItem(index).setChecked(ticked.test(items.get(index)));
        }
    }

    public List<T> checked() {
        return IntStream.range(0, items.size()).filter(index -> table.getItem(index).getChecked()).mapToObj(items::get)
                .toList();
    }

    /** Calls back when the user ticks or clears a box. */
    public void onChange(Runnable listener) {
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                listener.run();
            }
        });
    }

    public Table table() {
        return table;
    }
}
