package org.respite.ui.importing.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.ProblemFiles;
import org.respite.io.SourcePreview;
import org.respite.ui.Banner;
import org.respite.ui.Latest;
import org.respite.ui.Toolkit;

/** Takes a file or folder, shows how it would be read, and lets the user correct that. */
final class SourcePage extends ImportPage {

    private static final int WIDTH = 960;
    private static final String HELP = """
            A spreadsheet (.xlsx) or a text export (.csv, .tsv) will do as it comes from the student records: a row \
            for each enrolment, a row for each student, or cohorts with a head count. You will see its columns here, \
            and can say what each holds.

            A folder or workbook may also hold tables called exams, slots, rooms and rules. Toronto (.stu) and \
            ITC 2007 (.exam) benchmarks are read too.""";

    private final Memory memory;
    private Text location;
    private Label help;
    private OptionsBar optionsBar;
    private ColumnGrid grid;
    private TickRow statuses;
    private TickRow sheets;
    private Latest inspector;
    private Choices choices = new Choices();
    private SourcePreview first;
    private Inspection inspection;

    SourcePage(String description, Memory memory) {
        super("Enrolments", description);
        this.memory = memory;
        setPageComplete(false);
    }

    @Override
    void fill(Composite body) {
        Composite row = toolkit.grid(body, 4);
        GridDataFactory.fillDefaults().grab(true, false).hint(WIDTH, SWT.DEFAULT).applyTo(row);
        toolkit.createLabel(row, "Source:");
        location = toolkit.createText(row, "");
        location.setMessage("The path of a file or folder");
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(location);
        toolkit.createButton(row, "Choose &File...", SWT.PUSH).addListener(SWT.Selection, event -> chooseFile());
        toolkit.createButton(row, "Choose F&older...", SWT.PUSH).addListener(SWT.Selection, event -> chooseFolder());
        optionsBar = new OptionsBar(body, toolkit, this::change);
        banner = new Banner(body);
        help = toolkit.note(body, HELP);
        GridDataFactory.fillDefaults().grab(true, false).hint(WIDTH, SWT.DEFAULT).applyTo(help);
        grid = new ColumnGrid(body, toolkit, (position, role) -> {
            SourcePreview shown = inspection.preview();
            change(edited -> edited.assign(shown, position, role));
        });
        statuses = new TickRow(body, toolkit, "Keep these statuses:", (ticked, unticked) ->
                change(edited -> edited.skippedStatuses = unticked));
        sheets = new TickRow(body, toolkit, "Read enrolments from:", (ticked, unticked) ->
                change(edited -> edited.sheets = ticked));
        inspector = new Latest(body, "Looking at the enrolments");
        location.addListener(SWT.Modify, event -> startOver(true));
        showPreview(null);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            location.setFocus();
        }
    }

    /** Null while the field holds no path. A file manager's "copy as path" adds quotation marks. */
    Path path() {
        String text = location.getText().strip().replaceAll("^\"(.*)\"$", "$1");
        try {
            return text.isEmpty() ? null : Path.of(text);
        } catch (InvalidPathException e) {
            return null;
        }
    }

    ImportOptions options() {
        Choices settled = choices.copy();
        SourcePreview preview = inspection.preview();
        if (preview != null) {
            // The importer would not guess between sheets, but the user has seen this one.
            if (settled.sheets.isEmpty() && preview.sheets().size() > 1 && preview.enrolmentSheets().size() == 1) {
                settled.sheets = preview.enrolmentSheets();
            }
            // The ticks are the user's word on every status, whether or not they changed any.
            settled.skippedStatuses = preview.statuses().isEmpty() ? null : preview.statuses().stream()
                    .filter(status -> !status.kept()).map(SourcePreview.Status::name).toList();
        }
        return settled.toOptions();
    }

    boolean hasCalendar() {
        return inspection != null && inspection.hasCalendar();
    }

    void remember() {
        memory.remember(path(), first, choices);
    }

    private void chooseFile() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
        dialog.setText("Choose the Enrolments");
        dialog.setFilterPath(memory.folder());
        dialog.setFilterNames(new String[] {"Tables and benchmarks", "All files"});
        String tables = "*.csv;*.tsv;*.txt;*.xlsx;*.xlsm;*.stu;*.crs;*.exam";
        dialog.setFilterExtensions(new String[] {tables + ";*.CSV;*.TXT;*.XLSX", "*"});
        accept(dialog.open());
    }

    private void chooseFolder() {
        DirectoryDialog dialog = new DirectoryDialog(getShell());
        dialog.setText("Choose the Folder of Tables");
        dialog.setFilterPath(memory.folder());
        accept(dialog.open());
    }

    private void accept(String chosen) {
        if (chosen != null) {
            location.setText(chosen);
        }
    }

    private void startOver(boolean recall) {
        choices = new Choices();
        first = null;
        inspect(recall ? memory : null);
    }

    private void change(Consumer<Choices> edit) {
        edit.accept(choices);
        inspect(null);
    }

    private void inspect(Memory recallFrom) {
        setPageComplete(false);
        Path path = path();
        if (path == null) {
            inspector.cancel();
            banner.hide();
            optionsBar.show(false, null, choices);
            showPreview(null);
            return;
        }
        Choices asked = choices.copy();
        banner.show(Banner.Tone.INFO, "Reading\u2026");
        inspector.compute(() -> Inspection.of(path, asked, recallFrom), found -> show(path, found));
    }

    private void show(Path path, Inspection found) {
        inspection = found;
        choices = found.choices().copy();
        first = first == null ? found.first() : first;
        optionsBar.show(Files.exists(path) && ProblemFiles.isTabular(path), found.preview(), choices);
        showPreview(found.preview());
        showVerdict(found);
        setPageComplete(found.isReady());
    }

    private void showPreview(SourcePreview preview) {
        Toolkit.show(help, preview == null);
        grid.show(preview);
        statuses.show(preview == null ? List.of() : preview.statuses().stream()
                .map(status -> new TickRow.Tick(status.name(), status.rows(), status.kept())).toList());
        sheets.show(preview == null || preview.similarSheets().isEmpty() ? List.of() : preview.sheets().stream()
                .filter(name -> preview.enrolmentSheets().contains(name) || preview.similarSheets().contains(name))
                .map(name -> new TickRow.Tick(name, -1, preview.enrolmentSheets().contains(name))).toList());
    }

    private void showVerdict(Inspection found) {
        SourcePreview preview = found.preview();
        if (found.failed()) {
            showError(found.message());
        } else if (preview == null) {
            banner.show(Banner.Tone.GOOD, found.message());
        } else if (preview.rows().isEmpty()) {
            banner.show(Banner.Tone.WARNING, "There are no rows below the header. Choose another sheet or header row.");
        } else if (preview.missing().isPresent()) {
            banner.show(Banner.Tone.WARNING, "Choose \"" + preview.missing().get().label()
                    + "\" above the column that holds it.");
        } else if (found.recalled()) {
            banner.show(Banner.Tone.GOOD, "The columns are set as they were the last time you imported such a file.",
                    new Banner.Choice("Start afresh", () -> startOver(false)));
        } else if (!preview.warnings().isEmpty()) {
            banner.show(Banner.Tone.WARNING, InputException.withoutOptions(preview.warnings().get(0)));
        } else {
            banner.show(Banner.Tone.GOOD, "Check what each column holds, then press Next." + (preview.otherSheets()
                    .isEmpty() ? "" : " Also found: " + String.join(", ", preview.otherSheets()) + "."));
        }
    }
}
