package org.respite.ui.importing.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.respite.io.Rival;
import org.respite.io.SheetChoice;
import org.respite.io.SheetId;
import org.respite.io.SheetReading;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;

/** The readings of a sheet that give different counts, to pick from. It takes no room while there is only one. */
final class RivalRow {

    private final Composite rows;
    private final Toolkit toolkit;
    private final Consumer<SheetChoice> picked;
    /** The importer offers no rivals to a reading that the user has picked, but the user may want to go back. */
    private final Map<SheetId, List<Rival>> offered = new HashMap<>();
    private List<Rival> shown = List.of();

    RivalRow(Composite parent, Toolkit toolkit, Consumer<SheetChoice> picked) {
        this.toolkit = toolkit;
        this.picked = picked;
        rows = toolkit.grid(parent, 1);
        ((GridLayout) rows.getLayout()).verticalSpacing = 2;
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(rows);
    }

    void show(SheetReading sheet) {
        List<Rival> earlier = offered.getOrDefault(sheet.id(), List.of());
        boolean pickedOne = earlier.stream().anyMatch(rival -> isPresent(rival, sheet))
                && sheet.rivals().stream().findFirst().stream().allMatch(now -> earlier.stream()
                        .anyMatch(rival -> isPresent(rival, sheet) && rival.counts().equals(now.counts())));
        List<Rival> rivals = pickedOne ? earlier : sheet.rivals();
        offered.put(sheet.id(), rivals);
        if (rivals != shown) {
            shown = rivals;
            Stream.of(rows.getChildren()).forEach(Control::dispose);
            toolkit.createLabel(rows, "It can be read in more than one way. Which counts are right?")
                    .setFont(Theme.bold());
            rivals.forEach(this::addButton);
            rows.requestLayout();
        }
        for (int at = 0; at < rivals.size(); at++) {
            ((Button) rows.getChildren()[at + 1]).setSelection(isPresent(rivals.get(at), sheet));
        }
        Toolkit.show(rows, !rivals.isEmpty());
    }

    private void addButton(Rival rival) {
        Button button = toolkit.createButton(rows, Words.literal(rival.counts() + ": " + rival.description()),
                SWT.RADIO);
        button.setToolTipText(button.getText());
        button.addListener(SWT.Selection, event -> {
            if (button.getSelection()) {
                picked.accept(rival.choice());
            }
        });
    }

    private static boolean isPresent(Rival rival, SheetReading sheet) {
        return rival.choice().columns().equals(Optional.of(sheet.columns()))
                && rival.choice().layout().orElse(sheet.layout()) == sheet.layout();
    }
}
