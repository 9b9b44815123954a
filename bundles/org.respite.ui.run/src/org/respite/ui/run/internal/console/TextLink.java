package org.respite.ui.run.internal.console;

import java.util.regex.Pattern;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.IPatternMatchListener;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;

/** Makes some words a link once they reach a console's document, which is some time after they were written. */
final class TextLink implements IPatternMatchListener, IHyperlink {
    private final Display display = Display.getCurrent();
    private final String words;
    private final Runnable action;
    private final Runnable redraw;

    TextLink(String words, Runnable action, Runnable redraw) {
        this.words = words;
        this.action = action;
        this.redraw = redraw;
    }

    @Override
    public String getPattern() {
        return Pattern.quote(words);
    }

    @Override
    public void matchFound(PatternMatchEvent match) {
        try {
            ((TextConsole) match.getSource()).addHyperlink(this, match.getOffset(), match.getLength());
            // A console is matched once more as it is disposed of, which may be after the display.
            if (!display.isDisposed()) {
                display.asyncExec(redraw);
            }
        } catch (BadLocationException cleared) {
            // The words have gone from the console.
        }
    }

    @Override
    public void linkActivated() {
        action.run();
    }

    @Override
    public int getCompilerFlags() {
        return 0;
    }

    @Override
    public String getLineQualifier() {
        return null;
    }

    @Override
    public void connect(TextConsole console) {
    }

    @Override
    public void disconnect() {
    }

    @Override
    public void linkEntered() {
    }

    @Override
    public void linkExited() {
    }
}
