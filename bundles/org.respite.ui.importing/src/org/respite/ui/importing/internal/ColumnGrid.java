package org.respite.ui.importing.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.respite.io.Column;
import org.respite.io.SheetChoice;
import org.respite.io.SheetReading;
import org.respite.io.TableKind;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;

/** The first rows of a sheet, with a choice above each column of what it holds. A wide sheet comes a page at a time. */
final class ColumnGrid {

    private record Strip(Composite panel, Combo role, Label header, Label values) {
    }

    private static final int ROWS_SHOWN = 9;
    private static final int PAGE = 20;
    private static final int LONGEST_CELL = 28;
    /** With fewer columns left than this, setting each is no chore. */
    private static final int FEWEST_TO_FILL = 4;

    private final Consumer<SheetChoice> chosen;
    private final ScrolledComposite scroller;
    private final Composite content;
    private final Composite pager;
    private final Label range;
    private final Button earlier;
    private final Button later;
    private final Button fill;
    private final List<Strip> strips = new ArrayList<>();
    private SheetReading sheet;
    private List<Column> roles = List.of();
    private int first;
    /** The column that the user set last; -1 for none. */
    private int changed = -1;

    ColumnGrid(Composite parent, Toolkit toolkit, Consumer<SheetChoice> chosen) {
        this.chosen = chosen;
        scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        toolkit.adapt(scroller);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scroller);
        content = toolkit.createComposite(scroller);
        scroller.setContent(content);
        scroller.setShowFocusedControl(true);
        // A scroll bar that appears only under the mouse would hide that there are more columns.
        scroller.setScrollbarsMode(SWT.NONE);
        pager = toolkit.grid(parent, 4);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(pager);
        earlier = Toolkit.button(pager, "Earlier columns", null, () -> turnTo(first - PAGE));
        later = Toolkit.button(pager, "Later columns", null, () -> turnTo(first + PAGE));
        range = toolkit.createLabel(pager, "");
        fill = Toolkit.button(pager, "", null,
                () -> chosen.accept(Choices.assign(sheet, changed, sheet.width() - 1, sheet.columns().get(changed))));
        Stream.of(pager.getChildren()).forEach(GridDataFactory.swtDefaults()::applyTo);
    }

    void show(SheetReading shown) {
        if (sheet == null || !shown.id().equals(sheet.id()) || first >= shown.width()) {
            first = 0;
            changed = -1;
            scroller.setOrigin(0, 0);
        }
        sheet = shown;
        List<Column> offered = sheet.kind().map(TableKind::columns).orElse(List.of());
        int count = Math.min(PAGE, sheet.width() - first);
        // The strips are kept when they can be, so that the one being changed keeps the focus.
        if (count != strips.size() || !offered.equals(roles)) {
            roles = offered;
            Stream.of(content.getChildren()).forEach(Control::dispose);
            strips.clear();
            GridLayoutFactory.fillDefaults().numColumns(count).spacing(3, 0).applyTo(content);
            IntStream.range(0, count).forEach(at -> strips.add(createStrip(at)));
        }
        for (int at = 0; at < count; at++) {
            fill(strips.get(at), first + at);
        }
        content.setSize(content.computeSize(SWT.DEFAULT, SWT.DEFAULT));
        content.layout(true, true);
        showPager();
    }

    private void turnTo(int position) {
        first = position;
        scroller.setOrigin(0, 0);
        show(sheet);
    }

    private void showPager() {
        boolean paged = sheet.width() > PAGE;
        Column role = sheet.columns().get(changed);
        int rest = sheet.width() - changed - 1;
        boolean fills = changed >= 0 && rest >= FEWEST_TO_FILL && (role == null ? paged : role.isRepeatable())
                && IntStream.range(changed, sheet.width()).anyMatch(at -> sheet.columns().get(at) != role);
        range.setText("Columns " + Words.number(first + 1) + " to " + Words.number(first + strips.size()) + " of "
                + Words.number(sheet.width()));
        earlier.setEnabled(first > 0);
        later.setEnabled(first + PAGE < sheet.width());
        fill.setText("Same for the " + Words.number(rest) + " columns after it");
        Stream.of(earlier, later, range).forEach(control -> Toolkit.show(control, paged));
        Toolkit.show(fill, fills);
        Toolkit.show(pager, paged || fills);
        range.requestLayout();
    }

    private Strip createStrip(int at) {
        Composite panel = Theme.keepColors(new Composite(content, SWT.NONE));
        GridLayoutFactory.fillDefaults().margins(6, 6).spacing(0, 4).applyTo(panel);
        GridDataFactory.fillDefaults().applyTo(panel);
        Combo role = new Combo(panel, SWT.READ_ONLY);
        role.add("Not used");
        roles.forEach(column -> role.add(column.label()));
        role.setEnabled(!roles.isEmpty());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(role);
        role.addListener(SWT.Selection, event -> {
            changed = first + at;
            chosen.accept(Choices.assign(sheet, changed, changed,
                    role.getSelectionIndex() == 0 ? null : roles.get(role.getSelectionIndex() - 1)));
        });
        Label header = Theme.keepColors(new Label(panel, SWT.NONE));
        header.setFont(Theme.bold());
        role.getAccessible().addAccessibleListener(
                AccessibleListener.getNameAdapter(event -> event.result = header.getText()));
        return new Strip(panel, role, header, Theme.keepColors(new Label(panel, SWT.NONE)));
    }

    private void fill(Strip strip, int position) {
        Column role = sheet.columns().get(position);
        String header = sheet.header().cell(position);
        strip.role().select(role == null ? 0 : roles.indexOf(role) + 1);
        strip.header().setText(header.isEmpty() ? "Column " + (position + 1) : shorten(header));
        strip.values().setText(sheet.rows().stream().limit(ROWS_SHOWN).map(row -> shorten(row.cell(position)))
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
