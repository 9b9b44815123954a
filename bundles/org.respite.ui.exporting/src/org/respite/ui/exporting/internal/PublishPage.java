package org.respite.ui.exporting.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.respite.core.Session;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.publish.Editions;
import org.respite.publish.PackOperation;

/** Asks where the pack goes, and what was published before. */
final class PublishPage extends WizardPage {

    private static final int FIELD_CHARS = 50;

    private final Subject subject;
    private final Editions editions;
    /** Each session remembers its own folder. */
    private final String folderKey;
    private Text folder;
    private Button compare;
    private Text earlier;
    private List<Button> browseEarlier;
    private ZoneField zone;
    /** What the page itself last put in the "Since" field. Anything else there is the user's choice, and stays. */
    private String offered = "";

    PublishPage(Subject subject, Editions editions) {
        super("publish", "Publish " + subject.name(), null);
        this.subject = subject;
        this.editions = editions;
        folderKey = editions.file().toString();
    }

    @Override
    public void createControl(Composite parent) {
        initializeDialogUnits(parent);
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(4).applyTo(body);
        GridDataFactory wide = GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false)
                .hint(convertWidthInCharsToPixels(FIELD_CHARS), SWT.DEFAULT);
        for (List<String> part : List.of(List.of("public", "The timetable in each format. It names no student."),
                List.of("staff", staffContents()))) {
            Label name = new Label(body, SWT.NONE);
            name.setText(part.get(0) + "/");
            GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(name);
            Label contents = new Label(body, SWT.WRAP);
            contents.setText(part.get(1));
            wide.copy().span(3, 1).applyTo(contents);
        }
        GridDataFactory.swtDefaults().span(4, 1).applyTo(new Label(body, SWT.NONE));
        new Label(body, SWT.NONE).setText("F&older:");
        folder = new Text(body, SWT.BORDER);
        wide.copy().span(2, 1).applyTo(folder);
        setButtonLayoutData(ExportPage.button(body, SWT.PUSH, "B&rowse...", () -> browse(folder, "Publish To")));

        compare = ExportPage.button(body, SWT.CHECK,
                "&List who must be told of changes, and keep the seats and duties that can stay", this::update);
        GridDataFactory.swtDefaults().span(4, 1).applyTo(compare);
        new Label(body, SWT.NONE).setText("&Since:");
        earlier = new Text(body, SWT.BORDER);
        earlier.setMessage("An earlier pack's folder, or its timetable");
        wide.applyTo(earlier);
        browseEarlier = List.of(ExportPage.button(body, SWT.PUSH, "&Pack...", () -> browse(earlier, "Earlier Pack")),
                ExportPage.button(body, SWT.PUSH, "&Timetable...", this::browseTimetable));
        browseEarlier.forEach(this::setButtonLayoutData);
        if (subject.session().isDated()) {
            zone = new ZoneField(body, subject.session().timeZone(), this::update);
        }
        restore();
        folder.addListener(SWT.Modify, event -> {
            offerComparison();
            update();
        });
        earlier.addListener(SWT.Modify, event -> update());
        Dialog.applyDialogFont(body);
        setControl(body);
        update();
    }

    private String staffContents() {
        Session session = subject.session();
        return (session.rooms().isEmpty() ? "Each person's own timetable and a mail-merge sheet."
                : "Door lists, seating plans, attendance sheets, desk labels, room summaries, "
                        + (session.people().staff().isEmpty() ? "the invigilators needed" : "the rota")
                        + ", each person's own timetable and a mail-merge sheet.") + " It is confidential.";
    }

    private void restore() {
        Path last = Optional.ofNullable(getDialogSettings().get(folderKey)).flatMap(ExportPage::parse)
                .filter(each -> Files.isDirectory(each) && !holdsAnotherSession(each)).orElseGet(this::usualFolder);
        show(folder, last.toString());
        offerComparison();
    }

    /** Resits often lie beside the main session, whose pack they must not replace. */
    private Path usualFolder() {
        return Stream.iterate(1, copy -> copy + 1)
                .map(copy -> subject.file().resolveSibling(copy == 1 ? "Pack" : "Pack " + copy))
                .filter(each -> !holdsAnotherSession(each)).findFirst().orElseThrow();
    }

    private boolean holdsAnotherSession(Path path) {
        return PackOperation.isPack(path) && !PackOperation.isPackOf(path, editions);
    }

    /** A pack that is replaced without being compared with would have everyone seated afresh. */
    private void offerComparison() {
        Optional<Path> pack = path(folder).filter(each -> PackOperation.isPackOf(each, editions));
        if (pack.isPresent() && earlier.getText().equals(offered)) {
            offered = pack.get().toString();
            compare.setSelection(true);
            show(earlier, offered);
        }
    }

    void remember() {
        getDialogSettings().put(folderKey, folder().toString());
    }

    private void browse(Text field, String title) {
        DirectoryDialog dialog = new DirectoryDialog(getShell());
        dialog.setText(title);
        dialog.setFilterPath(path(field).filter(Files::isDirectory).orElse(subject.file().getParent()).toString());
        show(field, dialog.open());
    }

    private void browseTimetable() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
        dialog.setText("Earlier Timetable");
        dialog.setFilterExtensions(new String[] {"*.timetable;*.csv;*.xlsx"});
        dialog.setFilterPath(subject.file().getParent().toString());
        show(earlier, dialog.open());
    }

    private static void show(Text field, String path) {
        if (path != null) {
            field.setText(path);
            field.setSelection(field.getCharCount());
        }
    }

    private void update() {
        earlier.setEnabled(compare.getSelection());
        browseEarlier.forEach(button -> button.setEnabled(compare.getSelection()));
        String fault = fault();
        boolean waits = compare.getSelection() && earlier.getText().isBlank();
        setErrorMessage(fault);
        setPageComplete(fault == null && !waits);
        setMessage(waits ? "Choose the pack or timetable that people were last given."
                : fault == null && PackOperation.isPack(folder())
                        ? "The pack in this folder is replaced once the new one is whole."
                        : "Writes everything for the exams into one folder. Respite sends no mail itself.");
        if (fault == null && holdsAnotherSession(folder())) {
            setMessage("This folder holds the pack of another session, which would be replaced.", WARNING);
        }
    }

    private String fault() {
        if (path(folder).isEmpty()) {
            return "Give the name of a folder to publish to.";
        }
        if (compare.getSelection() && !earlier.getText().isBlank() && path(earlier).filter(Files::exists).isEmpty()) {
            return "There is no file or folder " + earlier.getText().strip() + ".";
        }
        if (zone != null && zone.chosen().isEmpty()) {
            return ZoneField.MISSING;
        }
        try {
            PackOperation.check(folder(), subject.file());
            return null;
        } catch (InputException refused) {
            return refused.getMessage();
        }
    }

    /** A name with no folder is beside the timetable. */
    private Optional<Path> path(Text field) {
        return ExportPage.parse(field.getText().strip()).map(subject.file()::resolveSibling).map(Path::normalize);
    }

    /** Once the page is complete. */
    Path folder() {
        return path(folder).orElseThrow();
    }

    /** What the page asks for, to be put together off the UI thread. */
    Supplier<PackOperation> operation() {
        Path target = folder();
        ZoneId local = zone == null ? subject.session().timeZone() : zone.chosen().orElseThrow();
        Optional<Path> since = path(earlier).filter(any -> compare.getSelection());
        return () -> {
            PackOperation operation = new PackOperation(subject.problem(), subject.session(), subject.timetable(),
                    target).zone(local);
            subject.judge().ifPresent(operation::judge);
            since.ifPresent(old -> operation.since(old, ImportOptions.defaults()));
            return operation;
        };
    }
}
