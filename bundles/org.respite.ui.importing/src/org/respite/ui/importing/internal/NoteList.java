package org.respite.ui.importing.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.respite.io.ImportReport.Note;
import org.respite.io.InputException;
import org.respite.ui.Banner;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;

/** The notes of an import, with the warnings first. */
final class NoteList {

    /** Wrapping more lines than this would hold up the screen. */
    private static final int MOST_LINES = 2000;

    private final StyledText text;

    NoteList(Composite parent, int height, boolean grows) {
        text = Theme.keepColors(new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
        text.setBackground(Theme.SURFACE.color());
        text.setForeground(Theme.TEXT.color());
        text.setMargins(10, grows ? 8 : 4, 10, grows ? 8 : 4);
        text.setLineSpacing(grows ? 5 : 2);
        text.setWrapIndent(18);
        text.setAlwaysShowScrollBars(false);
        text.setScrollbarsMode(SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, grows).hint(100, height).applyTo(text);
    }

    /** A summary, with how many warnings there are to read. */
    static void summarise(Banner banner, String summary, List<Note> notes, Banner.Choice... choices) {
        long warnings = notes.stream().filter(Note::warning).count();
        banner.show(warnings == 0 ? Banner.Tone.GOOD : Banner.Tone.WARNING,
                summary + (warnings == 0 ? "" : " Please check " + Words.count(warnings, "warning") + " below."),
                choices);
    }

    /** With no notes it takes no room. */
    void show(List<Note> notes) {
        StringBuilder lines = new StringBuilder();
        List<StyleRange> styles = new ArrayList<>();
        notes.stream().sorted(Comparator.comparing(note -> !note.warning())).limit(MOST_LINES).forEach(note -> {
            if (note.warning()) {
                styles.add(new StyleRange(lines.length(), "Warning:".length(), Theme.WARNING.color(), null, SWT.BOLD));
                lines.append("Warning: ");
            }
            lines.append(InputException.withoutOptions(note.text())).append('\n');
        });
        if (notes.size() > MOST_LINES) {
            lines.append("And ").append(Words.number(notes.size() - MOST_LINES)).append(" more.");
        }
        text.setText(lines.toString().stripTrailing());
        text.setStyleRanges(styles.toArray(StyleRange[]::new));
        Toolkit.show(text, !notes.isEmpty());
    }
}
