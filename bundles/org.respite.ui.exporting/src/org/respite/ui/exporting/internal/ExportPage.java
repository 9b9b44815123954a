package org.respite.ui.exporting.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.respite.io.InputException;
import org.respite.publish.Audience;
import org.respite.publish.ExportFormat;
import org.respite.publish.ExportOperation;
import org.respite.publish.Exporter;
import org.respite.ui.Workspace;

/** Asks for the format, whose exams to export, and the file. */
final class ExportPage extends WizardPage {

    private static final String FORMAT = "format";
    private static final String FOLDER = "folder";
    private static final String KEEP_CLOSED = "keepClosed";
    private static final String STAFF_SHEETS = "With scores and the worst-off students, for s&taff";
    private static final int FIELD_WIDTH = 300;

    private final Subject subject;
    private final Map<Exporter, Button> formats = new LinkedHashMap<>();
    private Exporter format;
    private Button oneStudent;
    private Text student;
    private Button staffSheets;
    private ZoneField zone;
    private Text file;
    private Button openAfterwards;
    private Label editionHint;
    /** The name last proposed. The file's name follows the student only until the user gives one of their own. */
    private String proposedName;

    ExportPage(Subject subject) {
        super("export", "Export " + subject.name(), null);
        this.subject = subject;
        this.proposedName = subject.name();
    }

    @Override
    public void createControl(Composite parent) {
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(body);
        createFormats(group(body, "Format"));
        createContents(group(body, "Contents"));
        new Label(body, SWT.NONE).setText("Save &as:");
        file = new Text(body, SWT.BORDER);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(file);
        button(body, SWT.PUSH, "B&rowse...", this::browse);
        openAfterwards = button(body, SWT.CHECK, "&Open the file afterwards", this::update);
        GridDataFactory.swtDefaults().span(3, 1).applyTo(openAfterwards);
        editionHint = new Label(body, SWT.NONE);
        editionHint.setText("Next adds your institution's name, its logo and notes for the reader.");
        GridDataFactory.swtDefaults().span(3, 1).applyTo(editionHint);
        restore();
        file.addListener(SWT.Modify, event -> fileTyped());
        student.addListener(SWT.Modify, event -> rename());
        Dialog.applyDialogFont(body);
        setControl(body);
        update();
    }

    private void createFormats(Group group) {
        for (FormatChoice choice : FormatChoice.all()) {
            formats.put(choice.format(), button(group, SWT.RADIO, choice.label(), () -> {
                format = choice.format();
                rename();
            }));
            new Label(group, SWT.NONE).setText(choice.purpose());
        }
    }

    private void createContents(Group group) {
        Button everyone = button(group, SWT.RADIO, "The whole s&ession", this::rename);
        everyone.setSelection(true);
        staffSheets = button(group, SWT.CHECK, STAFF_SHEETS, this::update);
        staffSheets.setSelection(true);
        oneStudent = button(group, SWT.RADIO, "One &student:", () -> {
            rename();
            student.setFocus();
        });
        student = new Text(group, SWT.BORDER);
        student.setMessage("Student id");
        GridDataFactory.swtDefaults().hint(FIELD_WIDTH / 2, SWT.DEFAULT).applyTo(student);
        zone = new ZoneField(group, subject.session().timeZone(), this::update);
    }

    private static Group group(Composite parent, String title) {
        Group group = new Group(parent, SWT.NONE);
        group.setText(title);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(20, 4).applyTo(group);
        GridDataFactory.fillDefaults().grab(true, false).span(3, 1).applyTo(group);
        return group;
    }

    static Button button(Composite parent, int style, String text, Runnable chosen) {
        Button button = new Button(parent, style);
        button.setText(text);
        button.addListener(SWT.Selection, event -> {
            if (style != SWT.RADIO || button.getSelection()) {
                chosen.run();
            }
        });
        return button;
    }

    private void restore() {
        IDialogSettings settings = getDialogSettings();
        format = formats.keySet().stream().filter(each -> each.extension().equals(settings.get(FORMAT))).findFirst()
                .filter(each -> each != ExportFormat.CALENDAR || subject.session().isDated())
                .orElse(formats.keySet().iterator().next());
        formats.get(format).setSelection(true);
        openAfterwards.setSelection(!settings.getBoolean(KEEP_CLOSED));
        Path folder = Optional.ofNullable(settings.get(FOLDER)).flatMap(ExportPage::parse).filter(Files::isDirectory)
                .orElse(subject.file().getParent());
        show(folder.resolve(proposedName + "." + format.extension()));
    }

    /** A folder inside a session is not remembered, since the next export may be of another session. */
    void remember() {
        Path target = operation().file();
        IDialogSettings settings = getDialogSettings();
        settings.put(FORMAT, format.extension());
        settings.put(KEEP_CLOSED, !openAfterwards.getSelection());
        settings.put(FOLDER, Workspace.file(target).isPresent() ? null : target.getParent().toString());
    }

    /** Keeps the file's extension in step with the format, and its name with the student. */
    private void rename() {
        String earlier = proposedName;
        proposedName = Workspace.fileName(
                (subject.name() + (oneStudent.getSelection() ? " " + student.getText().strip() : "")).strip());
        target().ifPresent(path -> {
            String name = path.getFileName().toString();
            String stem = Exporter.forFile(path).isPresent() ? name.substring(0, name.lastIndexOf('.')) : name;
            show(path.resolveSibling((stem.equals(earlier) ? proposedName : stem) + "." + format.extension()));
        });
        update();
    }

    private void fileTyped() {
        format = target().flatMap(Exporter::forFile).orElse(format);
        formats.forEach((each, button) -> button.setSelection(each == format));
        update();
    }

    private void show(Path path) {
        file.setText(path.toString());
        file.setSelection(file.getCharCount());
    }

    private void browse() {
        FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
        dialog.setText("Export To");
        dialog.setFilterExtensions(new String[] {"*." + format.extension()});
        target().ifPresent(path -> {
            dialog.setFilterPath(path.getParent().toString());
            dialog.setFileName(path.getFileName().toString());
        });
        String chosen = dialog.open();
        if (chosen != null) {
            show(Path.of(chosen));
        }
    }

    private void update() {
        student.setEnabled(oneStudent.getSelection());
        staffSheets.setText(format == ExportFormat.WORKBOOK ? STAFF_SHEETS : "With the separate rooms, for s&taff");
        staffSheets.setVisible(hasStaffCopy() && !oneStudent.getSelection());
        editionHint.setVisible(hasEditions());
        zone.setEnabled(format == ExportFormat.CALENDAR);
        boolean waitsForId = oneStudent.getSelection() && student.getText().isBlank();
        String fault = waitsForId ? null : fault();
        setErrorMessage(fault);
        setPageComplete(fault == null && !waitsForId);
        if (waitsForId) {
            setMessage("Type the student's id.");
        } else if (audience() instanceof Audience.Staff) {
            setMessage((format == ExportFormat.WORKBOOK ? "This workbook will hold student ids."
                    : "This table will show the rooms of students with needs.") + " Keep it among staff.", INFORMATION);
        } else {
            setMessage(oneStudent.getSelection() ? "The file will hold this student's exams, and name no other student."
                    : "The file will hold no student ids, so it can be made public.");
        }
    }

    private String fault() {
        Optional<Path> target = target();
        if (target.isEmpty() || Files.isDirectory(target.get())) {
            return "Give the name of a file to export to.";
        }
        if (!Files.isDirectory(target.get().getParent())) {
            return "There is no folder " + target.get().getParent() + ".";
        }
        if (format == ExportFormat.CALENDAR && zone.chosen().isEmpty()) {
            return ZoneField.MISSING;
        }
        try {
            operation().exporter();
            return null;
        } catch (InputException refused) {
            return refused.problem() + " " + refused.fix();
        }
    }

    /** A name with no folder goes beside the timetable. */
    private Optional<Path> target() {
        return parse(file.getText().strip()).map(subject.file()::resolveSibling).map(Path::normalize)
                .filter(path -> path.getParent() != null);
    }

    static Optional<Path> parse(String text) {
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(Path.of(text));
        } catch (InvalidPathException invalid) {
            return Optional.empty();
        }
    }

    private Audience audience() {
        if (oneStudent.getSelection()) {
            return new Audience.OneStudent(student.getText().strip());
        }
        return hasStaffCopy() && staffSheets.getSelection() ? new Audience.Staff() : new Audience.Everyone();
    }

    private boolean hasStaffCopy() {
        return format == ExportFormat.WORKBOOK || format == ExportFormat.TABLE
                && IntStream.range(0, subject.session().exams().size())
                        .anyMatch(exam -> subject.session().instance().arranged(exam) > 0);
    }

    /** What the page asks for, once it is complete. A name with no extension gets that of the format. */
    ExportOperation operation() {
        Path path = target().orElseThrow();
        ExportOperation export = new ExportOperation(subject.problem(), subject.session(), subject.schedule(),
                audience(), zone.chosen().orElse(subject.session().timeZone()), Exporter.forFile(path).isPresent()
                        ? path : path.resolveSibling(path.getFileName() + "." + format.extension()));
        return subject.judge().map(export::withJudge).orElse(export);
    }

    boolean hasEditions() {
        return format.hasEditions();
    }

    @Override
    public boolean canFlipToNextPage() {
        return hasEditions() && super.canFlipToNextPage();
    }

    boolean opensAfterwards() {
        return openAfterwards.getSelection();
    }
}
