package org.respite.ui.importing.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.respite.io.ImportReport.Note;
import org.respite.io.InputException;
import org.respite.ui.Banner;
import org.respite.ui.Theme;
import org.respite.ui.Words;

/** Says what was read, merged and skipped, or what would change, before anything is written. */
final class ReviewPage extends ImportPage {

    /** Wrapping more lines than this would hold up the screen. */
    private static final int MOST_LINES = 2000;

    private final boolean named;
    private Text name;
    private String suggestedName = "";
    private StyledText report;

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
        report = Theme.keepColors(new StyledText(body, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
        report.setBackground(Theme.SURFACE.color());
        report.setForeground(Theme.TEXT.color());
        report.setMargins(10, 8, 10, 8);
        report.setLineSpacing(5);
        report.setWrapIndent(18);
        report.setAlwaysShowScrollBars(false);
        report.setScrollbarsMode(SWT.NONE);
        // The tallest page sets the height of the wizard, and the others are still empty when it opens.
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 330).applyTo(report);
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
        long warnings = notes.stream().filter(Note::warning).count();
        banner.show(warnings == 0 ? Banner.Tone.GOOD : Banner.Tone.WARNING,
                summary + (warnings == 0 ? "" : " Please check " + Words.count(warnings, "warning") + " below."));
        StringBuilder text = new StringBuilder();
        List<StyleRange> styles = new ArrayList<>();
        notes.stream().sorted(Comparator.comparing(note -> !note.warning())).limit(MOST_LINES).forEach(note -> {
            if (note.warning()) {
                styles.add(new StyleRange(text.length(), "Warning:".length(), Theme.WARNING.color(), null, SWT.BOLD));
                text.append("Warning: ");
            }
            text.append(InputException.withoutOptions(note.text())).append('\n');
        });
        if (notes.size() > MOST_LINES) {
            text.append("And ").append(Words.number(notes.size() - MOST_LINES)).append(" more.");
        }
        report.setText(notes.isEmpty() ? "Nothing was merged or skipped." : text.toString());
        report.setStyleRanges(styles.toArray(StyleRange[]::new));
    }

    String sessionName() {
        return name.getText().strip();
    }
}
