package org.respite.rcp.internal.help;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.PaintObjectEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.respite.ui.Access;
import org.respite.ui.Theme;
import org.w3c.dom.Element;

/** Shows a page of the manual with SWT's own text widget, since a machine may have neither WebKit nor a browser. */
final class PageView {
    private static final int MARGIN = 16;
    private static final int LEAST_WIDTH = 200;
    private static final int RESIZE_PAUSE_MILLIS = 150;

    private final StyledText text;
    private final ResourceManager images;
    private final Consumer<String> follow;
    private final Runnable refit = this::refit;
    private Element page;
    private int setWidth;
    private Map<String, Integer> headings = Map.of();

    /** @param follow hears of the target of a link that is clicked, or has Enter pressed on it */
    PageView(Composite parent, Consumer<String> follow) {
        this.follow = follow;
        text = Theme.keepColors(new StyledText(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL));
        images = JFaceResources.managerFor(text);
        text.setBackground(Theme.BACKGROUND.color());
        text.setForeground(Theme.TEXT.color());
        text.setFont(Theme.font(1, SWT.NORMAL));
        text.setMargins(MARGIN, MARGIN / 2, MARGIN, 0);
        Access.name(text, () -> "Page of the manual");
        text.addPaintObjectListener(PageView::paintPicture);
        text.addListener(SWT.Resize, event -> text.getDisplay().timerExec(RESIZE_PAUSE_MILLIS, refit));
        text.addListener(SWT.MouseMove, event -> text.setCursor(linkUnder(event).isPresent()
                ? text.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
        text.addListener(SWT.MouseUp, event -> linkUnder(event)
                .filter(link -> event.button == 1 && text.getSelectionCount() == 0).ifPresent(follow));
        text.addListener(SWT.Traverse, this::traverse);
    }

    Control control() {
        return text;
    }

    void say(String message) {
        text.setText(message);
    }

    /** Puts a heading at the top, and selects the first of the sought words below it, if any. */
    void show(Element shown, String anchor, String sought) {
        if (shown != page || width() != setWidth) {
            page = shown;
            typeset();
        }
        int line = headings.get(anchor);
        int start = text.getOffsetAtLine(line);
        text.setCaretOffset(start);
        scrollTo(line);
        if (!sought.isBlank()) {
            Pattern.compile(sought.strip().split("\\s+")[0], Pattern.LITERAL | Pattern.CASE_INSENSITIVE
                    | Pattern.UNICODE_CASE).matcher(text.getText()).region(start, text.getCharCount()).results()
                    .findFirst().ifPresent(match -> text.setSelection(match.start(), match.end()));
        }
    }

    private int width() {
        return Math.max(LEAST_WIDTH, text.getClientArea().width - 2 * MARGIN - 2);
    }

    private void typeset() {
        setWidth = width();
        headings = new Typesetter(text, setWidth, this::picture).set(page);
    }

    /** The widget guesses the height of lines that it has not yet measured, so it has to measure them all first. */
    private void scrollTo(int line) {
        text.setTopPixel(0);
        text.getLinePixel(text.getLineCount());
        text.setTopPixel(text.getLinePixel(line) - text.getTopMargin());
    }

    private void refit() {
        if (!text.isDisposed() && page != null && width() != setWidth) {
            int top = text.getTopIndex();
            typeset();
            scrollTo(Math.min(top, text.getLineCount() - 1));
        }
    }

    private Image picture(String path) {
        return Optional.ofNullable(Manual.class.getResource(Manual.FOLDER + path))
                .map(url -> images.get(ImageDescriptor.createFromURL(url))).orElse(null);
    }

    private static void paintPicture(PaintObjectEvent event) {
        if (event.style.data instanceof Image image) {
            Rectangle whole = image.getBounds();
            Rectangle place = new Rectangle(event.x, event.y + event.ascent - event.style.metrics.ascent,
                    event.style.metrics.width, event.style.metrics.ascent);
            event.gc.setInterpolation(SWT.HIGH);
            event.gc.drawImage(image, 0, 0, whole.width, whole.height, place.x, place.y, place.width, place.height);
            event.gc.setForeground(Theme.LINE.color());
            event.gc.drawRectangle(place.x, place.y, place.width - 1, place.height - 1);
        }
    }

    private Optional<String> linkUnder(Event event) {
        return linkAt(text.getOffsetAtPoint(new Point(event.x, event.y)));
    }

    private Optional<String> linkAt(int offset) {
        StyleRange style = offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
        return style != null && style.data instanceof String link ? Optional.of(link) : Optional.empty();
    }

    /** Tab goes from link to link before it leaves the page, and Enter follows one. */
    private void traverse(Event event) {
        int at = text.getSelection().x;
        Stream<StyleRange> links = Stream.of(text.getStyleRanges()).filter(style -> style.data instanceof String);
        Optional<StyleRange> next = switch (event.detail) {
            case SWT.TRAVERSE_TAB_NEXT -> links.filter(link -> link.start >= text.getSelection().y).findFirst();
            case SWT.TRAVERSE_TAB_PREVIOUS -> links.filter(link -> link.start < at).reduce((first, last) -> last);
            default -> Optional.empty();
        };
        if (next.isPresent() && (event.stateMask & SWT.CTRL) == 0) {
            text.setSelection(next.get().start, next.get().start + next.get().length);
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
        } else if (event.detail == SWT.TRAVERSE_RETURN) {
            linkAt(at).ifPresent(follow);
        }
    }
}
