package org.respite.ui.importing.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.respite.io.SheetId;
import org.respite.io.SheetReading;
import org.respite.io.TableKind;
import org.respite.ui.Icons;
import org.respite.ui.Toolkit;

/** Every file and sheet, with what it was taken for. A single one needs no list, and gets none. */
final class SheetList {

    private static final int NAME_WIDTH = 175;
    private static final int KIND_WIDTH = 95;

    private final Table table;
    private List<SheetReading> sheets = List.of();

    SheetList(Composite parent, Toolkit toolkit, Runnable selected) {
        table = toolkit.createTable(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(false, true).hint(NAME_WIDTH + KIND_WIDTH, 100).applyTo(table);
        column("File or sheet", NAME_WIDTH);
        column("Taken for", KIND_WIDTH);
        table.addListener(SWT.Selection, event -> selected.run());
    }

    /** The selection stays if it can. Otherwise it goes to a sheet that needs the user, or to the enrolments. */
    void show(Inspection inspection) {
        List<SheetReading> shown = inspection.sheets();
        Set<SheetId> before = selection().stream().map(SheetReading::id).collect(Collectors.toSet());
        Set<SheetId> known = sheets.stream().map(SheetReading::id).collect(Collectors.toSet());
        boolean grew = !shown.stream().allMatch(sheet -> known.contains(sheet.id()));
        sheets = shown;
        table.setItemCount(shown.size());
        for (int at = 0; at < shown.size(); at++) {
            fill(table.getItem(at), shown.get(at), inspection.warnsOf(shown.get(at)));
        }
        table.setSelection(IntStream.range(0, shown.size())
                .filter(at -> before.contains(shown.get(at).id())).toArray());
        if (grew || table.getSelectionCount() == 0) {
            shown.stream().min(Comparator.comparing((SheetReading sheet) -> known.contains(sheet.id()))
                    .thenComparing(sheet -> sheet.missing().isEmpty())
                    .thenComparing(sheet -> !sheet.kind().equals(Optional.of(TableKind.ENROLMENTS)))
                    .thenComparing(sheet -> sheet.kind().isEmpty())).ifPresent(this::select);
        }
        Toolkit.show(table, shown.size() > 1);
    }

    private void select(SheetReading sheet) {
        table.setSelection(sheets.indexOf(sheet));
    }

    /** Empty only when there are no sheets. */
    List<SheetReading> selection() {
        return table.getSelectionCount() == 0 ? sheets.stream().limit(1).toList()
                : IntStream.of(table.getSelectionIndices()).sorted().mapToObj(sheets::get).toList();
    }

    private static void fill(TableItem item, SheetReading sheet, boolean doubtful) {
        item.setText(new String[] {sheet.name(), sheet.kind().map(TableKind::label).orElse(OptionsBar.NOT_READ)});
        item.setImage((sheet.missing().isPresent() ? Icons.ERROR : doubtful ? Icons.WARNING
                : sheet.kind().isPresent() ? Icons.OK : Icons.INFO).image());
    }

    private void column(String title, int width) {
        TableColumn column = new TableColumn(table, SWT.NONE);
        column.setText(title);
        column.setWidth(width);
    }
}
