package org.respite.ui.importing.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.respite.io.Importer;
import org.respite.ui.Toolkit;

/** The files and folders to read, in one field. Several stand in quotation marks, as a file manager copies them. */
final class SourceField {

    private static final Pattern QUOTED = Pattern.compile("\"([^\"]+)\"");

    private final Memory memory;
    private final Text location;
    private final Button more;

    SourceField(Composite parent, Toolkit toolkit, int width, Memory memory, Runnable changed) {
        this.memory = memory;
        Composite row = toolkit.grid(parent, 5);
        GridDataFactory.fillDefaults().grab(true, false).hint(width, SWT.DEFAULT).applyTo(row);
        toolkit.createLabel(row, "Source:");
        location = toolkit.createText(row, "");
        location.setMessage("The path of a file or folder");
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(100, SWT.DEFAULT)
                .applyTo(location);
        button(row, toolkit, "Choose &File...", () -> accept(List.of(), chooseFiles()));
        button(row, toolkit, "Choose F&older...", () -> accept(List.of(), chooseFolder()));
        more = button(row, toolkit, "&Add Files...", () -> accept(paths(), chooseFiles()));
        more.setToolTipText("Read further files with these, such as a list of rooms");
        Toolkit.show(more, false);
        location.addListener(SWT.Modify, event -> {
            Toolkit.show(more, !paths().isEmpty());
            changed.run();
        });
    }

    /** None while the field holds no path. */
    List<Path> paths() {
        String text = location.getText().strip();
        try {
            return text.startsWith("\"") ? QUOTED.matcher(text).results().map(path -> Path.of(path.group(1)))
                    .distinct().toList() : text.isEmpty() ? List.of() : List.of(Path.of(text));
        } catch (InvalidPathException e) {
            return List.of();
        }
    }

    void setFocus() {
        location.setFocus();
    }

    private void accept(List<Path> kept, List<Path> chosen) {
        if (!chosen.isEmpty()) {
            List<Path> all = Stream.concat(kept.stream(), chosen.stream()).distinct().toList();
            location.setText(all.size() == 1 ? all.get(0).toString()
                    : all.stream().map(path -> '"' + path.toString() + '"').collect(Collectors.joining(" ")));
            location.setSelection(location.getCharCount());
        }
    }

    private List<Path> chooseFiles() {
        FileDialog dialog = new FileDialog(location.getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setText("Choose One or More Files");
        dialog.setFilterPath(memory.folder());
        dialog.setFilterNames(new String[] {"Tables and benchmarks", "All files"});
        String patterns = Importer.all().stream().flatMap(importer -> importer.extensions().stream())
                .filter(extension -> !extension.equals("problem")).distinct().map("*."::concat)
                .collect(Collectors.joining(";"));
        dialog.setFilterExtensions(new String[] {patterns + ";" + patterns.toUpperCase(Locale.ROOT), "*"});
        return dialog.open() == null ? List.of()
                : Stream.of(dialog.getFileNames()).map(Path.of(dialog.getFilterPath())::resolve).toList();
    }

    private List<Path> chooseFolder() {
        DirectoryDialog dialog = new DirectoryDialog(location.getShell());
        dialog.setText("Choose the Folder of Tables");
        dialog.setFilterPath(memory.folder());
        return Stream.ofNullable(dialog.open()).map(Path::of).toList();
    }

    private static Button button(Composite row, Toolkit toolkit, String label, Runnable action) {
        Button button = toolkit.createButton(row, label, SWT.PUSH);
        GridDataFactory.swtDefaults().applyTo(button);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }
}
