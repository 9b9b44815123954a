package org.respite.ui.versions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.respite.io.InputException;
import org.respite.ui.Errors;
import org.respite.ui.Latest;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;

/** Lists the saved versions of a file, says how each differs from what its editor holds, and offers to restore one. */
public final class VersionsDialog<T extends EObject> extends Dialog {

    /** The version to restore, and when it was saved, as in "today at 14:02:11". */
    public record Chosen<T>(T model, String when) {
    }

    private record Listing(List<SavedVersion> versions, String fault) {
    }

    /** With no version to restore if it cannot be read. */
    private record Reading<T>(Optional<Chosen<T>> restorable, String summary, List<Difference> differences) {

        static <T> Reading<T> saying(String summary) {
            return new Reading<>(Optional.empty(), summary, List.of());
        }
    }

    private final Toolkit toolkit;
    private final Path file;
    private final Class<T> type;
    private final Supplier<T> current;
    private final boolean unsaved;
    private RowTable<SavedVersion> versions;
    private RowTable<Difference> differences;
    private Label summary;
    private Latest reader;
    private SavedVersion selected;
    private Optional<Chosen<T>> restorable = Optional.empty();

    /** @param current gives the editor's model, or null when its file cannot be read */
    public VersionsDialog(Shell parent, Toolkit toolkit, Path file, Class<T> type, Supplier<T> current,
            boolean unsaved) {
        super(parent);
        this.toolkit = toolkit;
        this.file = file;
        this.type = type;
        this.current = current;
        this.unsaved = unsaved;
    }

    public Optional<Chosen<T>> choose() {
        return open() == OK ? restorable : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Earlier Versions of " + file.getFileName());
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite body = toolkit.createComposite(parent);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(14, 12).spacing(16, 8).applyTo(body);
        GridDataFactory.fillDefaults().grab(true, true).hint(1060, 440).applyTo(body);
        versions = new RowTable<>(body, toolkit, "version", List.of(Column.text("Saved", 220, SavedVersion::title)
                .sortedBy(version -> version.saved().toEpochMilli())));
        GridDataFactory.fillDefaults().grab(false, true).hint(250, 120).applyTo(versions);
        versions.onSelect(chosen -> chosen.stream().findFirst().ifPresent(this::compare));
        Composite side = toolkit.grid(body, 1);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(side);
        summary = toolkit.note(side, "Looking for versions\u2026");
        summary.setForeground(Theme.TEXT.color());
        differences = new RowTable<>(side, toolkit, "difference", List.of(
                Column.text("What", 180, Difference::subject), Column.text("Detail", 110, Difference::aspect),
                Column.text("In that version", 220, Difference::then), Column.text("Now", 220, Difference::now)));
        differences.searchable("Exam, student or room");
        reader = new Latest(body, "Reading the earlier versions");
        reader.compute(this::list, this::show);
        return body;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, "Restore", false).setEnabled(false);
        createButton(parent, CANCEL, IDialogConstants.CLOSE_LABEL, false);
    }

    private Listing list() {
        try {
            return new Listing(SavedVersion.of(file), "");
        } catch (CoreException | IOException e) {
            return new Listing(List.of(), Errors.explain(e));
        }
    }

    private void show(Listing listing) {
        List<SavedVersion> found = listing.versions();
        versions.setRows(found);
        Optional<SavedVersion> first = found.stream().filter(each -> unsaved || each.state().isPresent()).findFirst();
        first.ifPresentOrElse(version -> versions.reveal(List.of(version)), () -> show(Reading.saying(
                listing.fault().isEmpty() ? "There is no earlier version yet. One is kept each time that you save, "
                        + "or that a run replaces the file." : listing.fault())));
        versions.setFocus();
    }

    private void compare(SavedVersion version) {
        if (version != selected) {
            selected = version;
            show(Reading.saying("Comparing\u2026"));
            T now = current.get();
            reader.compute(() -> read(version, now), this::show);
        }
    }

    private Reading<T> read(SavedVersion version, T now) {
        try {
            Chosen<T> chosen = new Chosen<>(version.read(type), SavedVersion.when(version.saved()));
            if (now == null) {
                return new Reading<>(Optional.of(chosen), "This version can be read, and restored.", List.of());
            }
            List<Difference> found = Difference.between(chosen.model(), now);
            return new Reading<>(Optional.of(chosen), found.isEmpty() ? "This version says the same as your editor."
                    : "From this version to yours: " + Difference.summary(found) + ".", found);
        } catch (InputException e) {
            return Reading.saying("This version cannot be read. " + e.problem());
        } catch (CoreException | IOException e) {
            return Reading.saying("This version cannot be read. " + Errors.explain(e));
        }
    }

    private void show(Reading<T> reading) {
        restorable = reading.restorable();
        summary.setText(Words.literal(reading.summary()));
        summary.requestLayout();
        differences.setRows(reading.differences());
        getButton(OK).setEnabled(restorable.isPresent());
    }
}
