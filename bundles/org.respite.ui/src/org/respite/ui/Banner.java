package org.respite.ui;

import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** A coloured strip with a message and links that act on it. In a grid, it takes no room while it is hidden. */
public final class Banner extends Composite {

    public enum Tone {
        GOOD(Theme.GOOD_FILL, Icons.OK),
        INFO(Theme.ACCENT_FILL, Icons.INFO),
        WARNING(Theme.WARNING_FILL, Icons.WARNING),
        ERROR(Theme.BAD_FILL, Icons.ERROR);

        private final Theme fill;
        private final Icons icon;

        Tone(Theme fill, Icons icon) {
            this.fill = fill;
            this.icon = icon;
        }
    }

    public record Choice(String label, Runnable action) {
    }

    private String message = "";

    public Banner(Composite parent) {
        super(parent, SWT.NONE);
        Theme.keepColors(this);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(this);
        setVisible(false);
    }

    public void show(Tone tone, String text, Choice... choices) {
        Stream.of(getChildren()).forEach(Control::dispose);
        message = text;
        GridLayoutFactory.fillDefaults().numColumns(2 + choices.length).margins(10, 6).spacing(10, 0).applyTo(this);
        new Label(this, SWT.NONE).setImage(tone.icon.image());
        Label label = new Label(this, SWT.WRAP);
        label.setText(Words.literal(text));
        label.setForeground(Theme.TEXT.color());
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(100, SWT.DEFAULT)
                .applyTo(label);
        for (Choice choice : choices) {
            Link link = new Link(this, SWT.NONE);
            link.setText("<a>" + choice.label() + "</a>");
            link.setLinkForeground(Theme.ACCENT.color());
            // The action may well dispose of the link, which must not happen inside the link's own event.
            link.addListener(SWT.Selection, event -> getDisplay().asyncExec(choice.action()));
        }
        setBackground(tone.fill.color());
        for (Control child : getChildren()) {
            Theme.keepColors(child).setBackground(getBackground());
        }
        Toolkit.show(this, true);
        label.requestLayout();
    }

    public void hide() {
        message = "";
        if (!isDisposed()) {
            Toolkit.show(this, false);
        }
    }

    /** A link that hides the banner. */
    public Choice dismiss() {
        return new Choice("Dismiss", this::hide);
    }

    /** Empty while hidden. */
    public String message() {
        return message;
    }
}
