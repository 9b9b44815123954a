package org.respite.ui.exporting.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.respite.publish.ChangeNotice;
import org.respite.publish.PackReport;
import org.respite.ui.Errors;
import org.respite.ui.Words;

/** Says what was published, with any warnings, and lists who must be told of what. */
final class PublishedDialog extends MessageDialog {

    private static final String OPEN = "&Open Folder";
    private static final int TABLE_CHARS = 130;
    private static final int TABLE_LINES = 16;

    private record Row(ChangeNotice notice, String change) {
    }

    private final Path folder;
    private final List<Row> rows;

    PublishedDialog(Shell parent, Path folder, PackReport report) {
        super(parent, "Published", null, Words.literal(message(folder, report)),
                report.warnings().isEmpty() ? INFORMATION : WARNING, 1, OPEN, IDialogConstants.CLOSE_LABEL);
        this.folder = folder;
        rows = report.notices().stream()
                .flatMap(notice -> notice.changes().stream().map(change -> new Row(notice, change))).toList();
        setShellStyle(getShellStyle() | (rows.isEmpty() ? SWT.NONE : SWT.RESIZE));
    }

    private static String message(Path folder, PackReport report) {
        List<String> parts = new ArrayList<>(List.of(report.edition() + " is in the folder "
                + Objects.requireNonNullElse(folder.getFileName(), folder)
                + ". Anyone may see its public folder. Keep the staff folder confidential."));
        parts.addAll(report.warnings());
        report.changeSummary().ifPresent(summary -> parts.add(summary
                + (report.notices().isEmpty() ? "" : " For a mail merge, use staff/changes.xlsx.")));
        return String.join("\n\n", parts);
    }

    @Override
    protected Control createCustomArea(Composite parent) {
        if (rows.isEmpty()) {
            return null;
        }
        Composite area = new Composite(parent, SWT.NONE);
        TableColumnLayout layout = new TableColumnLayout();
        area.setLayout(layout);
        GridDataFactory.fillDefaults().grab(true, true).hint(convertWidthInCharsToPixels(TABLE_CHARS),
                convertHeightInCharsToPixels(TABLE_LINES)).applyTo(area);
        TableViewer viewer = new TableViewer(area, SWT.BORDER | SWT.VIRTUAL | SWT.FULL_SELECTION);
        viewer.getTable().setHeaderVisible(true);
        column(viewer, layout, "Who", 2, row -> (row.notice().id() + " " + row.notice().name()).strip()
                + (row.notice().isStaff() ? " (staff)" : ""));
        column(viewer, layout, "Must be told", 7, Row::change);
        ColumnViewerToolTipSupport.enableFor(viewer);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.setInput(rows);
        return area;
    }

    private static void column(TableViewer viewer, TableColumnLayout layout, String title, int weight,
            Function<Row, String> text) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(title);
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object row) {
                return text.apply((Row) row);
            }

            @Override
            public String getToolTipText(Object row) {
                return getText(row);
            }
        });
        layout.setColumnData(column.getColumn(), new ColumnWeightData(weight));
    }

    @Override
    protected void buttonPressed(int id) {
        if (id != 0) {
            super.buttonPressed(id);
        } else if (!Program.launch(folder.toString())) {
            Errors.show("Open Folder", "No program on this computer opens folders.");
        }
    }
}
