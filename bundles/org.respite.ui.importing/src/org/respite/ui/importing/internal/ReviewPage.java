package org.respite.ui.importing.internal;

import java.util.List;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.respite.io.ImportReport.Note;
import org.respite.ui.Banner;

/** Says what was read, merged and skipped, or what would change, before anything is written. */
final class ReviewPage extends ImportPage {

    private final boolean named;
    private Text name;
    private String suggestedName = "";
    private NoteList report;

    private ReviewPage(String title, String description, boolean named) {
        super(title, description);
        this.named = named;
    }

    static ReviewPage withName() {
        return new ReviewPage("Review", "Check what was read. Finish opens it as a new session.", true);
    }

    static ReviewPage ofChanges() {
        return new ReviewPage("Changes", "Check what would change. You can undo it afterwards.", false);
    }

    @Override
    void fill(Composite body) {
        if (named) {
            Composite row = toolkit.grid(body, 2);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
            toolkit.createLabel(row, "Session name:");
            name = toolkit.createText(row, "");
            GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
            name.addListener(SWT.Modify, event -> setPageComplete(!sessionName().isEmpty()));
        }
        banner = new Banner(body);
        // The tallest page sets the height of the wizard, and the others are still empty when it opens.
        report = new NoteList(body, 400, true);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible && named) {
            name.selectAll();
            name.setFocus();
        }
    }

    void show(String summary, List<Note> notes, String suggestion) {
        if (named && name.getText().equals(suggestedName)) {
            name.setText(suggestion);
        }
        suggestedName = suggestion;
        NoteList.summarise(banner, summary, notes);
        report.show(notes.isEmpty() ? List.of(new Note(false, "Nothing was merged or skipped.")) : notes);
    }

    String sessionName() {
        return name.getText().strip();
    }
}
