package org.respite.ui.exporting.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.respite.publish.Editions;
import org.respite.publish.Imprint;

/** Asks what a publication carries besides the timetable. Every field may be left empty, and the page unvisited. */
final class EditionPage extends WizardPage {

    private static final int NOTES_LINES = 6;
    private static final int NUMBER_CHARS = 14;

    private final Editions editions;
    private Text institution;
    private Text logo;
    private Text notes;
    private Text language;
    private Text number;

    EditionPage(Editions editions) {
        super("edition", "Edition, name, logo and notes", null);
        setDescription("Each is optional, and all but the number are remembered.");
        this.editions = editions;
    }

    @Override
    public void createControl(Composite parent) {
        initializeDialogUnits(parent);
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(body);
        Imprint imprint = editions.imprint();
        GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false)
                .hint(convertWidthInCharsToPixels(NUMBER_CHARS), SWT.DEFAULT);

        institution = field(body, "&Institution:", SWT.SINGLE, imprint.institution());
        wide.copy().span(2, 1).applyTo(institution);
        logo = field(body, "&Logo:", SWT.SINGLE, imprint.logo().map(Path::toString).orElse(""));
        logo.setMessage("A PNG, JPEG or GIF");
        wide.applyTo(logo);
        Button browse = new Button(body, SWT.PUSH);
        browse.setText("B&rowse...");
        browse.addListener(SWT.Selection, event -> browse());
        notes = field(body, "N&otes:", SWT.MULTI | SWT.WRAP | SWT.V_SCROLL, imprint.notes());
        notes.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
        wide.copy().span(2, 1).grab(true, true).hint(convertWidthInCharsToPixels(NUMBER_CHARS),
                convertHeightInCharsToPixels(NOTES_LINES)).applyTo(notes);
        language = field(body, "Lan&guage:", SWT.SINGLE, imprint.language());
        language.setMessage("Of the titles and notes, for screen readers: fr, pt-BR\u2026");
        wide.copy().span(2, 1).applyTo(language);
        number = field(body, "&Edition:", SWT.SINGLE, "");
        number.setMessage("Automatic");
        wide.copy().align(SWT.BEGINNING, SWT.CENTER).span(2, 1).applyTo(number);
        new Label(body, SWT.NONE);
        Label history = new Label(body, SWT.WRAP);
        history.setText(editions.latest().map(label -> "Last published: " + label + ".")
                .orElse("Nothing has been published yet.") + " The number rises when the timetable has changed.");
        wide.copy().span(2, 1).applyTo(history);

        logo.addListener(SWT.Modify, event -> update());
        language.addListener(SWT.Modify, event -> update());
        number.addListener(SWT.Modify, event -> update());
        Dialog.applyDialogFont(body);
        setControl(body);
    }

    private static Text field(Composite parent, String name, int style, String value) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(name);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, (style & SWT.MULTI) == 0 ? SWT.CENTER : SWT.BEGINNING)
                .applyTo(label);
        Text text = new Text(parent, style | SWT.BORDER);
        text.setText(value);
        return text;
    }

    private void browse() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
        dialog.setText("Choose the Logo");
        dialog.setFilterExtensions(new String[] {"*.png;*.jpg;*.jpeg;*.gif;*.PNG;*.JPG;*.JPEG;*.GIF"});
        dialog.setFilterNames(new String[] {"Pictures"});
        String chosen = dialog.open();
        if (chosen != null) {
            logo.setText(chosen);
        }
    }

    /** Returns whether the page is complete. A logo that has gone since the last export is found out here. */
    boolean update() {
        String fault = null;
        if (!logo.getText().isBlank() && logoFile().filter(Files::isRegularFile).isEmpty()) {
            fault = "There is no file " + logo.getText().strip() + ". Choose the logo again, or leave it empty.";
        } else if (!number.getText().strip().matches("([1-9]\\d{0,8})?")) {
            fault = "Give the edition as a whole number from 1, or leave it empty.";
        }
        try {
            Imprint.NONE.withLanguage(language.getText());
        } catch (IllegalArgumentException refused) {
            fault = refused.getMessage();
        }
        setErrorMessage(fault);
        setPageComplete(fault == null);
        return fault == null;
    }

    /** A name with no folder is beside the timetable. */
    private Optional<Path> logoFile() {
        return ExportPage.parse(logo.getText().strip()).map(editions.file()::resolveSibling);
    }

    /** The session's editions, set as the page says, once it is complete. */
    Editions editions() {
        editions.setImprint(Imprint.NONE.withInstitution(institution.getText()).withLogo(logoFile().orElse(null))
                .withNotes(notes.getText()).withLanguage(language.getText()));
        editions.setNumber(number.getText().isBlank() ? 0 : Integer.parseInt(number.getText().strip()));
        return editions;
    }
}
