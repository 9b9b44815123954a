package org.respite.ui.importing.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.respite.io.Column;
import org.respite.io.SourcePreview;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;

/** The first rows of a table, with a choice above each column of what it holds. */
final class ColumnGrid {

    private record Strip(Composite panel, Combo role, Label header, Label values) {
    }

    private static final List<Column> ROLES = Column.ofEnrolments();
    private static final int ROWS_SHOWN = 9;
    private static final int COLUMNS_SHOWN = 60;
    private static final int LONGEST_CELL = 28;

    private final Toolkit toolkit;
    private final BiConsumer<Integer, Column> assign;
    private final ScrolledComposite scroller;
    private final Composite content;
    private final List<Strip> strips = new ArrayList<>();
    private int width = -1;

    /** @param assign takes a position and its new role, which is null for "not used" */
    ColumnGrid(Composite parent, Toolkit toolkit, BiConsumer<Integer, Column> assign) {
        this.toolkit = toolkit;
        this.assign = assign;
        scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        toolkit.adapt(scroller);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scroller);
        content = toolkit.createComposite(scroller);
        scroller.setContent(content);
        scroller.setShowFocusedControl(true);
        // A scroll bar that appears only under the mouse would hide that there are more columns.
        scroller.setScrollbarsMode(SWT.NONE);
    }

    /** @param preview null to show nothing */
    void show(SourcePreview preview) {
        Toolkit.show(scroller, preview != null);
        if (preview == null) {
            return;
        }
        // The strips are kept when they can be, so that the one being changed keeps the focus.
        if (preview.width() != width) {
            createStrips(preview.width());
        }
        for (int position = 0; position < strips.size(); position++) {
            fill(strips.get(position), preview, position);
        }
        content.setSize(content.computeSize(SWT.DEFAULT, SWT.DEFAULT));
        content.layout(true, true);
    }

    private void createStrips(int count) {
        width = count;
        Stream.of(content.getChildren()).forEach(Control::dispose);
        strips.clear();
        GridLayoutFactory.fillDefaults().numColumns(Math.min(count, COLUMNS_SHOWN) + 1).spacing(3, 0)
                .applyTo(content);
        IntStream.range(0, Math.min(count, COLUMNS_SHOWN)).forEach(position -> strips.add(createStrip(position)));
        if (count > COLUMNS_SHOWN) {
            toolkit.createLabel(content, "and " + Words.count(count - COLUMNS_SHOWN, "more column"));
        }
    }

    private Strip createStrip(int position) {
        Composite panel = Theme.keepColors(new Composite(content, SWT.NONE));
        GridLayoutFactory.fillDefaults().margins(6, 6).spacing(0, 4).applyTo(panel);
        GridDataFactory.fillDefaults().applyTo(panel);
        Combo role = new Combo(panel, SWT.READ_ONLY);
        role.add("Not used");
        ROLES.forEach(column -> role.add(column.label()));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(role);
        role.addListener(SWT.Selection, event -> assign.accept(position,
                role.getSelectionIndex() == 0 ? null : ROLES.get(role.getSelectionIndex() - 1)));
        Label header = Theme.keepColors(new Label(panel, SWT.NONE));
        header.setFont(Theme.bold());
        role.getAccessible().addAccessibleListener(
                AccessibleListener.getNameAdapter(event -> event.result = header.getText()));
        return new Strip(panel, role, header, Theme.keepColors(new Label(panel, SWT.NONE)));
    }

    private static void fill(Strip strip, SourcePreview preview, int position) {
        Column role = preview.columns().get(position);
        String header = preview.header().cell(position);
        strip.role().select(role == null ? 0 : ROLES.indexOf(role) + 1);
        strip.header().setText(header.isEmpty() ? "Column " + (position + 1) : shorten(header));
        strip.values().setText(preview.rows().stream().limit(ROWS_SHOWN).map(row -> shorten(row.cell(position)))
                .collect(Collectors.joining("\n")));
        for (Control control : List.of(strip.panel(), strip.header(), strip.values())) {
            control.setBackground((role == null ? Theme.SURFACE : Theme.ACCENT_FILL).color());
            control.setForeground((role == null ? Theme.MUTED : Theme.TEXT).color());
        }
    }

    private static String shorten(String cell) {
        String line = cell.replaceAll("\\s+", " ");
        return Words.literal(line.length() > LONGEST_CELL ? line.substring(0, LONGEST_CELL - 1) + "\u2026" : line);
    }
}
