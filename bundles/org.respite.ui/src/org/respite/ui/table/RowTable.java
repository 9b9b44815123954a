package org.respite.ui.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.swt.IFocusService;
import org.respite.ui.Banner;
import org.respite.ui.Banner.Tone;
import org.respite.ui.EmptyHint;
import org.respite.ui.Icons;
import org.respite.ui.Latest;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;

/**
 * A table of any length that can be searched, sorted, copied and edited in place. Give it columns and rows; each of
 * {@link #searchable}, {@link #onAdd}, {@link #onDelete} and {@link #onPaste} adds its control to the bar above it.
 * An action refuses by throwing IllegalArgumentException, whose message is shown above the table.
 */
public final class RowTable<T> extends Composite {

    private static final String FOCUS_ID = "org.respite.ui.table";
    private static final int MOST_ROWS_ON_UI_THREAD = 500;
    private static final int EDITING_WAIT_MILLIS = 100;

    private final Toolkit toolkit;
    private final String noun;
    private final List<Column<T>> possible;
    private final Composite bar;
    private final Label count;
    private final Banner banner;
    private final RowViewer<T> viewer;
    private final EmptyHint emptyHint;
    private final Latest sorter;
    private final Runnable requery = this::requery;
    private final List<Runnable> selectionListeners = new ArrayList<>();
    private List<Column<T>> columns = List.of();
    private List<T> all = List.of();
    private String counted = "";
    private String purpose;
    private Text search;
    private Column<T> sortColumn;
    private boolean descending;
    private Consumer<List<T>> deleter;
    private Consumer<List<List<String>>> paster;
    private List<T> wanted;
    private Runnable whenShown;

    /** The noun names one row, as in "12 exams". The parent must have a grid layout, whose cell the table fills. */
    public RowTable(Composite parent, Toolkit toolkit, String noun, List<Column<T>> columns) {
        super(parent, SWT.NONE);
        this.toolkit = toolkit;
        this.noun = noun;
        possible = List.copyOf(columns);
        toolkit.adapt(this);
        GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 120).applyTo(this);
        bar = toolkit.grid(this, 1);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        Toolkit.show(bar, false);
        count = toolkit.createLabel(bar, "");
        count.setForeground(Theme.MUTED.color());
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(0, SWT.DEFAULT)
                .applyTo(count);
        count.addListener(SWT.Resize, event -> showCount());
        banner = new Banner(this);
        Composite frame = toolkit.createComposite(this);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(frame);
        viewer = new RowViewer<>(frame, this::attempt);
        emptyHint = new EmptyHint(table());
        purpose = "There are no" + Words.count(0, noun).substring(1) + " to show.";
        sorter = new Latest(this, "Sorting and searching");
        showColumns();
        table().addListener(SWT.Selection, event -> selectionListeners.forEach(Runnable::run));
        table().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.F2 || event.character == SWT.CR) {
                selection().stream().findFirst().ifPresent(this::editFirstCell);
            }
        });
        PlatformUI.getWorkbench().getService(IFocusService.class).addFocusTracker(table(), FOCUS_ID);
    }

    /** Takes in the text of a cell that is still being edited. */
    public static void finishEditing(Display display) {
        holding(display.getFocusControl()).ifPresent(table -> table.viewer.applyEditorValue());
    }

    static Optional<RowTable<?>> holding(Control control) {
        for (Control each = control; each != null; each = each.getParent()) {
            if (each instanceof RowTable<?> table) {
                return Optional.of(table);
            }
        }
        return Optional.empty();
    }

    /** For rows that are made anew each time: the key tells which new row a selected one has become. */
    public RowTable<T> keyedBy(Function<T, ?> key) {
        viewer.setKey(key);
        return this;
    }

    /** What belongs in the table, and how to get it there. It is shown while there are no rows. */
    public RowTable<T> whenEmpty(String text) {
        purpose = text;
        return this;
    }

    public RowTable<T> searchable(String hint) {
        search = toolkit.createText(growBar(), "", SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage(hint);
        search.moveAbove(null);
        GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(search);
        search.addListener(SWT.Modify, event -> requery());
        search.addListener(SWT.KeyDown, event -> {
            if ((event.keyCode == SWT.ARROW_DOWN || event.character == SWT.CR) && !rows().isEmpty()) {
                event.doit = false;
                table().setSelection(0);
                table().setFocus();
                selectionListeners.forEach(Runnable::run);
            }
        });
        return this;
    }

    /** The action adds a row to the model and returns it, or null. The row is then selected, ready for typing. */
    public RowTable<T> onAdd(Supplier<T> add) {
        button("Add", Icons.ADD, () -> {
            T row = add.get();
            if (row != null) {
                reveal(List.of(row), () -> editFirstCell(row));
            }
        });
        return this;
    }

    public RowTable<T> onDelete(Consumer<List<T>> delete) {
        deleter = delete;
        selectionButton("Delete", Icons.DELETE, 1, delete);
        return this;
    }

    /** The action gets the rows and cells on the clipboard. The hint says which columns it expects. */
    public RowTable<T> onPaste(String hint, Consumer<List<List<String>>> paste) {
        paster = paste;
        button("Paste", Icons.PASTE, this::paste).setToolTipText(hint);
        return this;
    }

    public RowTable<T> onSelect(Consumer<List<T>> listener) {
        selectionListeners.add(() -> listener.accept(selection()));
        return this;
    }

    /** For a double click or Enter, in a table that is not edited in place. */
    public RowTable<T> onOpen(Consumer<T> listener) {
        table().addListener(SWT.DefaultSelection, event -> selection().stream().findFirst().ifPresent(listener));
        return this;
    }

    /** In a dialog, keeps Enter for the table and its search field, where it would also press OK. */
    public void keepEnter() {
        Stream.of(table(), search).filter(Objects::nonNull).forEach(control -> control.addListener(SWT.Traverse,
                event -> event.doit &= event.detail != SWT.TRAVERSE_RETURN));
    }

    /** Adds a button to the bar; the icon may be null. */
    public Button button(String label, Icons icon, Runnable action) {
        return Toolkit.button(growBar(), label, icon, () -> {
            viewer.applyEditorValue();
            attempt(action);
        });
    }

    /** Adds a button that is enabled while at least so many rows are selected. */
    public Button selectionButton(String label, Icons icon, int least, Consumer<List<T>> action) {
        Button button = button(label, icon, () -> action.accept(selection()));
        button.setEnabled(false);
        selectionListeners.add(() -> button.setEnabled(table().getSelectionCount() >= least));
        return button;
    }

    /** Shows these rows, and redraws those that stay. The selection, search and order are kept. */
    public void setRows(Collection<? extends T> rows) {
        all = new ArrayList<>(rows);
        requery();
    }

    /** The rows that pass the search, in the order shown. */
    public List<T> rows() {
        return viewer.rows();
    }

    public List<T> selection() {
        return viewer.selected();
    }

    /** Selects rows and scrolls to them, clearing a search that hides them. They may be yet to arrive. */
    public void reveal(List<T> rows) {
        reveal(rows, () -> { });
    }

    /** Whether rows are still being searched, sorted or filled in. */
    public boolean isBusy() {
        return sorter.isPending() || viewer.isFilling();
    }

    public Table table() {
        return viewer.getTable();
    }

    /** The strip above the table, for the outcome of an action. */
    public Banner banner() {
        return banner;
    }

    public void edit(T row, int column) {
        table().setSelection(rows().indexOf(row));
        viewer.editElement(row, column);
    }

    /** As a click on the column's header: ascending, then descending, then the order given. */
    public void sortBy(int index) {
        Column<T> column = columns.get(index);
        boolean again = column == sortColumn;
        sortColumn = again && descending ? null : column;
        descending = again && !descending;
        table().setSortColumn(sortColumn == null ? null : table().getColumn(index));
        table().setSortDirection(sortColumn == null ? SWT.NONE : descending ? SWT.DOWN : SWT.UP);
        requery();
    }

    @Override
    public boolean setFocus() {
        // While this is being disposed of, SWT looks for a new focus and may ask it again.
        return !table().isDisposed() && table().setFocus();
    }

    void copy() {
        List<T> rows = selection();
        if (!rows.isEmpty()) {
            Stream<List<String>> cells = rows.stream()
                    .map(row -> columns.stream().map(column -> column.text.apply(row)).toList());
            List<String> titles = columns.stream().map(column -> column.title).toList();
            Cells.copy(getDisplay(), Cells.format(Stream.concat(Stream.of(titles), cells).toList()));
        }
    }

    void paste() {
        if (paster != null) {
            attempt(() -> {
                List<List<String>> cells = Cells.parse(Cells.clipboard(getDisplay()));
                if (cells.isEmpty()) {
                    throw new IllegalArgumentException("There is nothing to paste. Copy some cells in your "
                            + "spreadsheet first.");
                }
                paster.accept(cells);
            });
        }
    }

    void delete() {
        if (deleter != null && !selection().isEmpty()) {
            attempt(() -> deleter.accept(selection()));
        }
    }

    void find() {
        if (search != null) {
            search.selectAll();
            search.setFocus();
        }
    }

    private void reveal(List<T> rows, Runnable then) {
        wanted = rows;
        whenShown = then;
        if (search != null && !search.getText().isEmpty() && !rows().containsAll(rows)) {
            search.setText("");
        }
        requery();
    }

    private void editFirstCell(T row) {
        IntStream.range(0, columns.size())
                .filter(index -> columns.get(index).setter != null && columns.get(index).editableWhen.test(row))
                .findFirst().ifPresent(column -> edit(row, column));
    }

    private void attempt(Runnable action) {
        banner.hide();
        try {
            action.run();
        } catch (IllegalArgumentException e) {
            banner.show(Tone.ERROR, String.valueOf(e.getMessage()), banner.dismiss());
        }
    }

    private Composite growBar() {
        ((GridLayout) bar.getLayout()).numColumns++;
        Toolkit.show(bar, true);
        return bar;
    }

    private void showColumns() {
        List<Column<T>> old = columns;
        columns = possible.stream().filter(column -> column.shown.getAsBoolean()).toList();
        if (columns.equals(old)) {
            return;
        }
        int kept = (int) IntStream.range(0, Math.min(old.size(), columns.size()))
                .takeWhile(index -> old.get(index) == columns.get(index)).count();
        if (sortColumn != null && old.indexOf(sortColumn) >= kept) {
            sortColumn = null;
        }
        viewer.setColumns(columns, kept);
        IntStream.range(kept, columns.size())
                .forEach(index -> table().getColumn(index).addListener(SWT.Selection, event -> sortBy(index)));
    }

    private void requery() {
        if (isDisposed()) {
            return;
        }
        if (!viewer.isCellEditorActive()) {
            showColumns();
        }
        RowQuery<T> query = new RowQuery<>(columns, search == null ? "" : search.getText(), sortColumn, descending);
        List<T> rows = all;
        if (rows.size() <= MOST_ROWS_ON_UI_THREAD || query.changesNothing()) {
            sorter.cancel();
            show(query.apply(rows));
        } else {
            sorter.compute(() -> query.apply(rows), this::show);
        }
    }

    private void show(List<T> rows) {
        if (viewer.isCellEditorActive()) {
            // Refreshing would close the cell to which the user has just tabbed.
            getDisplay().timerExec(EDITING_WAIT_MILLIS, requery);
            return;
        }
        String total = Words.count(all.size(), noun);
        counted = rows.size() == all.size() ? total : Words.number(rows.size()) + " of " + total;
        showCount();
        emptyHint.show(!rows.isEmpty() ? "" : all.isEmpty() ? purpose : "No " + noun + " matches the search.");
        viewer.show(rows, wanted != null ? wanted : viewer.wantedSelection(), this::shown);
    }

    /** Says how to edit too, where there is room for it. */
    private void showCount() {
        boolean editable = !all.isEmpty() && columns.stream().anyMatch(column -> column.setter != null);
        for (String text : List.of(counted + (editable ? ". Double-click a cell to change it." : ""), counted, "")) {
            count.setText(text);
            if (count.computeSize(SWT.DEFAULT, SWT.DEFAULT).x <= count.getSize().x) {
                return;
            }
        }
    }

    private void shown() {
        boolean arrived = wanted != null && table().getSelectionCount() > 0;
        if (arrived) {
            wanted = null;
            table().showSelection();
        }
        selectionListeners.forEach(Runnable::run);
        if (arrived) {
            whenShown.run();
        }
    }
}
