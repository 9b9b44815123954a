package org.respite.ui.tests.driver;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.Accessible;
import org.eclipse.swt.accessibility.AccessibleEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** Reads widgets. Call these on the UI thread. */
public final class Widgets {
    private Widgets() {
    }

    /** The visible controls of a type under a root, in tab order. */
    public static <T extends Control> Stream<T> visible(Control root, Class<T> type) {
        return tree(root).filter(type::isInstance).map(type::cast).filter(Control::isVisible);
    }

    /** What a control says, without mnemonics; empty for one that has no text. */
    public static String text(Control control) {
        if (control instanceof Text text) {
            return text.getText();
        } else if (control instanceof StyledText text) {
            return text.getText();
        } else if (control instanceof Label label) {
            return plain(label.getText());
        } else if (control instanceof CLabel label) {
            return plain(label.getText());
        } else if (control instanceof Button button) {
            return plain(button.getText());
        } else if (control instanceof Link link) {
            return plain(link.getText().replaceAll("</?a[^>]*>", ""));
        } else if (control instanceof Hyperlink link) {
            return plain(link.getText());
        } else if (control instanceof ExpandableComposite section) {
            return plain(section.getText());
        }
        return "";
    }

    /** A label as the user reads it: no mnemonic, no key binding, and three dots for an ellipsis. */
    public static String plain(String label) {
        return label == null ? "" : label.replaceAll("&(.)", "$1").replaceAll("\t.*", "").replace("…", "...");
    }

    /** The name that the application gives a screen reader; empty if it gives none. */
    public static String spoken(Control control) {
        try {
            // SWT has no way to ask for a name, but for the platform's screen reader.
            Field field = Accessible.class.getDeclaredField("accessibleListeners");
            field.setAccessible(true);
            AccessibleEvent event = new AccessibleEvent(control.getAccessible());
            event.childID = ACC.CHILDID_SELF;
            if (field.get(control.getAccessible()) instanceof List<?> listeners) {
                listeners.forEach(listener -> ((AccessibleListener) listener).getName(event));
            }
            return event.result == null ? "" : event.result;
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    public static List<String> row(Table table, int row) {
        return IntStream.range(0, Math.max(1, table.getColumnCount())).mapToObj(table.getItem(row)::getText).toList();
    }

    static Stream<TreeItem> items(TreeItem[] roots) {
        return Arrays.stream(roots).flatMap(item -> Stream.concat(Stream.of(item),
                item.getExpanded() ? items(item.getItems()) : Stream.empty()));
    }

    /** The middle of an area of a control, on the screen. */
    static Point middle(Control control, Rectangle area) {
        return control.toDisplay(area.x + area.width / 2, area.y + area.height / 2);
    }

    private static Stream<Control> tree(Control root) {
        return root instanceof Composite parent
                ? Stream.concat(Stream.of(root), Arrays.stream(parent.getChildren()).flatMap(Widgets::tree))
                : Stream.of(root);
    }
}
