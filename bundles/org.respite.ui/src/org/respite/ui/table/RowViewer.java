package org.respite.ui.table;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.respite.ui.Icons;
import org.respite.ui.Theme;
import org.respite.ui.Words;

/** The virtual table inside a {@link RowTable}: it shows a list, and keeps the selection when the list is replaced. */
final class RowViewer<T> extends TableViewer {

    /** GTK makes a native row even for a virtual item, so a long table grows and shrinks a little at a time. */
    private static final int ROWS_PER_STEP = 250;
    private static final long NANOS_PER_TURN = 25_000_000;
    /** Selecting a row costs a native call, and nobody misses a larger selection after a change. */
    private static final int MOST_RESELECTED = 2000;

    private final TableColumnLayout layout = new TableColumnLayout();
    private final Consumer<Runnable> attempt;
    private List<T> rows = List.of();
    private Function<T, ?> key = row -> row;
    private Collection<T> kept = List.of();
    private Runnable whenFilled;

    RowViewer(Composite parent, Consumer<Runnable> attempt) {
        super(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
        setUseHashlookup(true);
        Table table = Theme.keepColors(getTable());
        table.setHeaderVisible(true);
        table.setBackground(Theme.BACKGROUND.color());
        table.setForeground(Theme.TEXT.color());
        table.setHeaderBackground(Theme.SURFACE.color());
        table.setHeaderForeground(Theme.TEXT.color());
        parent.setLayout(layout);
        this.attempt = attempt;
        TableViewerEditor.create(this, new ColumnViewerEditorActivationStrategy(this) {
            @Override
            protected boolean isEditorActivationEvent(ColumnViewerEditorActivationEvent event) {
                return event.eventType == ColumnViewerEditorActivationEvent.MOUSE_DOUBLE_CLICK_SELECTION
                        || event.eventType == ColumnViewerEditorActivationEvent.TRAVERSAL
                        || event.eventType == ColumnViewerEditorActivationEvent.PROGRAMMATIC;
            }
        }, ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
        setContentProvider((ILazyContentProvider) index -> {
            if (index < rows.size()) {
                replace(rows.get(index), index);
            }
        });
        ColumnViewerToolTipSupport.enableFor(this);
        setInput(this);
    }

    /** Keeps so many of the first columns, and makes the rest anew. */
    void setColumns(List<Column<T>> columns, int kept) {
        Stream.of(getTable().getColumns()).skip(kept).forEach(TableColumn::dispose);
        for (Column<T> column : columns.subList(kept, columns.size())) {
            TableViewerColumn shown = new TableViewerColumn(this, column.alignment);
            shown.getColumn().setText(column.header);
            shown.getColumn().setToolTipText(column.tip);
            // GTK leaves out a cell's own text colour in the dark theme, so there JFace paints those cells.
            Labels<T> labels = new Labels<>(column);
            boolean painted = column.isColoured && Theme.isDark();
            shown.setLabelProvider(painted ? new DelegatingStyledCellLabelProvider(labels) : labels);
            if (column.setter != null) {
                shown.setEditingSupport(new CellEditing<>(this, column, attempt));
            }
            layout.setColumnData(shown.getColumn(), new ColumnWeightData(column.width, column.width));
        }
        getTable().requestLayout();
    }

    void setKey(Function<T, ?> identity) {
        key = identity;
    }

    List<T> rows() {
        return rows;
    }

    List<T> selected() {
        return IntStream.of(getTable().getSelectionIndices()).sorted().filter(index -> index < rows.size())
                .mapToObj(rows::get).toList();
    }

    /** The inherited way fills in every selected row, which takes seconds after Select All. */
    @Override
    protected List<T> getSelectionFromWidget() {
        return selected();
    }

    /** The selection, or the one that will be restored once the table is filled. */
    Collection<T> wantedSelection() {
        return isFilling() ? kept : selected();
    }

    boolean isFilling() {
        return whenFilled != null;
    }

    /** Shows the rows, selects those wanted, and then calls back. */
    void show(List<T> newRows, Collection<T> wanted, Runnable then) {
        boolean idle = whenFilled == null;
        kept = wanted.size() > MOST_RESELECTED ? List.of() : wanted;
        getTable().deselectAll();
        rows = newRows;
        whenFilled = () -> {
            if (!kept.isEmpty()) {
                Set<Object> keys = kept.stream().map(key).collect(Collectors.toSet());
                getTable().select(IntStream.range(0, rows.size())
                        .filter(index -> keys.contains(key.apply(rows.get(index)))).toArray());
            }
            then.run();
        };
        refresh();
        if (idle) {
            fill();
        }
    }

    private void fill() {
        if (getTable().isDisposed()) {
            return;
        }
        long end = System.nanoTime() + NANOS_PER_TURN;
        int count = getTable().getItemCount();
        while (count != rows.size() && System.nanoTime() < end) {
            count += Math.max(-ROWS_PER_STEP, Math.min(ROWS_PER_STEP, rows.size() - count));
            setItemCount(count);
        }
        if (count == rows.size()) {
            Runnable done = whenFilled;
            whenFilled = null;
            done.run();
        } else {
            getTable().getDisplay().asyncExec(this::fill);
        }
    }

    private static final class Labels<T> extends ColumnLabelProvider implements IStyledLabelProvider {

        private static final int LONGEST = 400;
        /** Keeps a number apart from the text of the next column, and from the scroll bar. */
        private static final String GUTTER = "\u2002";
        private static final int LONGEST_WITHOUT_TIP = 24;

        private final Column<T> column;

        Labels(Column<T> column) {
            this.column = column;
        }

        @Override
        public String getText(Object element) {
            String text = column.text.apply(row(element)).replace('\n', ' ');
            if (column.alignment == SWT.RIGHT) {
                return text + GUTTER;
            }
            return text.length() > LONGEST ? text.substring(0, LONGEST) + "\u2026" : text;
        }

        @Override
        public StyledString getStyledText(Object element) {
            return new StyledString(getText(element));
        }

        /** Long text may be cut off by its column. */
        @Override
        public String getToolTipText(Object element) {
            String text = getText(element);
            return text.length() > LONGEST_WITHOUT_TIP ? Words.literal(text.replaceAll("(.{70,}?) ", "$1\n")) : null;
        }

        @Override
        public Color getForeground(Object element) {
            Theme colour = column.colour.apply(row(element));
            return colour == null ? null : colour.color();
        }

        @Override
        public Image getImage(Object element) {
            Icons icon = column.icon.apply(row(element));
            return icon == null ? null : icon.image();
        }

        @SuppressWarnings("unchecked")
        private T row(Object element) {
            return (T) element;
        }
    }
}
