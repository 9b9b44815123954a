package org.respite.ui.tests.driver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/**
 * Drives the real workbench. Whatever finds a widget waits for it. Points are on the screen. Mouse and keys are real
 * events; menus and drop-down lists are chosen from directly, because their items have no bounds to aim at.
 */
public final class Driver extends UiThread {
    private static final int DRAG_STEPS = 8;
    private static final int BOX_MIDDLE = 10;

    private Point lastPressed = new Point(0, 0);
    private long lastClick;

    public Shell shell(String titlePart) {
        return await("a window called " + titlePart, () -> Arrays.stream(display.getShells())
                .filter(shell -> shell.isVisible() && shell.getText().contains(titlePart))
                .reduce((older, newer) -> newer).orElse(null));
    }

    public void awaitClosed(Shell shell) {
        await("a window to close", shell::isDisposed);
    }

    public <T extends Control> T find(Control root, Class<T> type) {
        return find(root, type, control -> true);
    }

    public <T extends Control> T find(Control root, Class<T> type, Predicate<? super T> test) {
        return find("a " + type.getSimpleName(), root, type, test);
    }

    /** An enabled push button, check box or radio button. */
    public Button button(Control root, String label) {
        return find("the enabled button " + label, root, Button.class,
                button -> button.isEnabled() && Widgets.text(button).equals(Widgets.plain(label)));
    }

    /** The first control of a type after the label that starts with these words. */
    public <T extends Control> T labelled(Control root, String label, Class<T> type) {
        return await("the field " + label, () -> Widgets.visible(root, Control.class)
                .dropWhile(control -> !(control instanceof Label && Widgets.text(control).startsWith(label)))
                .skip(1).filter(type::isInstance).map(type::cast).findFirst().orElse(null));
    }

    /** The label, link or field that shows these words. */
    public Control awaitText(Control root, String part) {
        return find("the words " + part, root, Control.class, control -> Widgets.text(control).contains(part));
    }

    /** A point given in a control's own coordinates. Its window is brought to the front. */
    public Point at(Control control, int x, int y) {
        activate(control);
        return get(() -> control.toDisplay(x, y));
    }

    public Point middle(Control control) {
        activate(control);
        run(() -> scrollTo(control));
        settle();
        return get(() -> {
            Rectangle bounds = display.map(control.getParent(), null, control.getBounds());
            return new Point(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
        });
    }

    /** A cell, scrolled into view. */
    public Point cell(Table table, int row, int column) {
        activate(table);
        await("row " + row, () -> table.getItemCount() > row);
        run(() -> table.showItem(table.getItem(row)));
        settle();
        return get(() -> Widgets.middle(table, table.getItem(row).getBounds(column)));
    }

    public List<List<String>> rows(Table table) {
        return get(() -> IntStream.range(0, table.getItemCount()).mapToObj(row -> Widgets.row(table, row)).toList());
    }

    /** The first item, among those unfolded, whose text starts with these words. */
    public Point item(Tree tree, String start) {
        activate(tree);
        TreeItem item = await("the tree item " + start, () -> Widgets.items(tree.getItems())
                .filter(each -> each.getText().startsWith(start)).findFirst().orElse(null));
        run(() -> tree.showItem(item));
        settle();
        return get(() -> Widgets.middle(tree, item.getBounds()));
    }

    public void click(Control control) {
        Point point = middle(control);
        if (control instanceof Button && (get(control::getStyle) & (SWT.CHECK | SWT.RADIO)) != 0) {
            // One that is stretched answers only over its box and label.
            point.x = get(() -> control.toDisplay(BOX_MIDDLE, 0)).x;
        }
        click(point);
    }

    public void click(Point point) {
        clicks(point, 1);
    }

    /** Clicks while a key such as {@code "ctrl"} is held down. */
    public void clickWith(String modifier, Point point) {
        Input.send("keydown", modifier);
        try {
            click(point);
        } finally {
            Input.send("keyup", modifier);
        }
    }

    public void doubleClick(Point point) {
        clicks(point, 2);
    }

    /** Clicks the tool bar button whose text or tool tip starts with these words. */
    public void clickTool(Control root, String start) {
        ToolItem tool = await("the enabled tool " + start, () -> Widgets.visible(root, ToolBar.class)
                .flatMap(bar -> Arrays.stream(bar.getItems())).filter(ToolItem::isEnabled)
                .filter(item -> Widgets.plain(item.getText()).startsWith(start)
                        || Widgets.plain(item.getToolTipText()).startsWith(start))
                .findFirst().orElse(null));
        activate(root);
        click(get(() -> Widgets.middle(tool.getParent(), tool.getBounds())));
    }

    /** Clicks an editor's page, a view's tab or a dialog's tab. */
    public void clickTab(Control root, String label) {
        CTabItem tab = await("the tab " + label, () -> Widgets.visible(root, CTabFolder.class)
                .flatMap(folder -> Arrays.stream(folder.getItems()))
                .filter(item -> Widgets.plain(item.getText()).strip().equals(label)).findFirst().orElse(null));
        activate(root);
        run(() -> tab.getParent().showItem(tab));
        click(get(() -> Widgets.middle(tab.getParent(), tab.getBounds())));
        await("the tab " + label + " to show", () -> tab.getParent().getSelection() == tab);
    }

    public void moveMouse(Point point) {
        Input.send("mousemove", point.x, point.y);
        settle();
    }

    public void drag(Point from, Point to) {
        dragWithoutDropping(from, to);
        drop();
    }

    public void dragWithoutDropping(Point from, Point to) {
        approach(from);
        Input.send("mousedown", 1);
        lastClick = System.currentTimeMillis();
        settle();
        for (int step = 1; step <= DRAG_STEPS; step++) {
            moveMouse(new Point(from.x + (to.x - from.x) * step / DRAG_STEPS,
                    from.y + (to.y - from.y) * step / DRAG_STEPS));
        }
    }

    public void drop() {
        Input.send("mouseup", 1);
        settle();
    }

    /** Presses keys in turn, by their X names: {@code "ctrl+z"}, {@code "Return"}, {@code "Down"}, {@code "F2"}. */
    public void press(String... keys) {
        for (String key : keys) {
            Input.send("key", "--delay", 0, key);
            settle();
        }
    }

    public void type(String text) {
        Input.send("type", "--delay", 4, "--", text);
        settle();
    }

    /** Clicks into a field and types over all that it holds. */
    public void replaceText(Control field, String text) {
        click(field);
        await("the field to take the focus", field::isFocusControl);
        press("End", "shift+Home", "BackSpace");
        type(text);
    }

    public void choose(Combo combo, String start) {
        int index = await("the choice " + start, () -> IntStream.range(0, combo.getItemCount())
                .filter(each -> combo.getItem(each).startsWith(start)).boxed().findFirst().orElse(null));
        run(() -> {
            combo.select(index);
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Chooses from the menu bar. Each step of the path is the start of a label. */
    public void menu(Shell shell, String... path) {
        activate(shell);
        select(get(shell::getMenuBar), path);
    }

    public void contextMenu(Control control, String... path) {
        select(get(control::getMenu), path);
    }

    /** The labels in the menu bar, or in the menu that the path leads to. */
    public List<String> menuLabels(Shell shell, String... path) {
        Menu menu = path.length == 0 ? get(shell::getMenuBar) : get(menuItem(get(shell::getMenuBar), path)::getMenu);
        return get(() -> shown(menu).stream().map(item -> Widgets.plain(item.getText()))
                .filter(label -> !label.isEmpty()).toList());
    }

    /** Saves the whole screen as a PNG in the folder that {@code respite.screenshots} names. */
    public Path screenshot(String name) {
        Path file = Path.of(System.getProperty("respite.screenshots", "screenshots"), name + ".png");
        try {
            Files.createDirectories(file.getParent());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        settle();
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {get(this::captureScreen)};
        loader.save(file.toString(), SWT.IMAGE_PNG);
        return file;
    }

    private <T extends Control> T find(String what, Control root, Class<T> type, Predicate<? super T> test) {
        return await(what, () -> Widgets.visible(root, type).filter(test).findFirst().orElse(null));
    }

    private ImageData captureScreen() {
        Image image = new Image(display, display.getBounds().width, display.getBounds().height);
        GC gc = new GC(display);
        try {
            gc.copyArea(image, 0, 0);
            return image.getImageData();
        } finally {
            gc.dispose();
            image.dispose();
        }
    }

    private void clicks(Point point, int count) {
        approach(point);
        Input.send("click", "--repeat", count, "--delay", 10, 1);
        lastClick = System.currentTimeMillis();
        settle();
    }

    /** Moves to where a button will be pressed, late enough that the press is not taken for a double click. */
    private void approach(Point point) {
        if (Math.abs(point.x - lastPressed.x) + Math.abs(point.y - lastPressed.y) < 12) {
            await("the last click to pass",
                    () -> System.currentTimeMillis() > lastClick + display.getDoubleClickTime());
        }
        lastPressed = point;
        moveMouse(point);
    }

    private void activate(Control control) {
        await("the window to be active", () -> {
            if (display.getActiveShell() != control.getShell()) {
                control.getShell().forceActive();
            }
            return display.getActiveShell() == control.getShell();
        });
    }

    private static void scrollTo(Control control) {
        for (Composite parent = control.getParent(); parent != null; parent = parent.getParent()) {
            if (parent instanceof ScrolledComposite scrolled) {
                scrolled.showControl(control);
            }
        }
    }

    private void select(Menu root, String... path) {
        MenuItem item = menuItem(root, path);
        later(() -> {
            if ((item.getStyle() & (SWT.CHECK | SWT.RADIO)) != 0) {
                item.setSelection((item.getStyle() & SWT.RADIO) != 0 || !item.getSelection());
            }
            item.notifyListeners(SWT.Selection, new Event());
        });
        settle();
    }

    private MenuItem menuItem(Menu root, String... path) {
        return await("the enabled menu item " + List.of(path), () -> {
            Menu menu = root;
            MenuItem found = null;
            for (String step : path) {
                found = menu == null ? null : shown(menu).stream().filter(MenuItem::isEnabled)
                        .filter(item -> Widgets.plain(item.getText()).startsWith(Widgets.plain(step)))
                        .findFirst().orElse(null);
                if (found == null) {
                    return null;
                }
                menu = found.getMenu();
            }
            return found;
        });
    }

    /** Menus are filled only when they are about to show. */
    private static List<MenuItem> shown(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        return List.of(menu.getItems());
    }
}
