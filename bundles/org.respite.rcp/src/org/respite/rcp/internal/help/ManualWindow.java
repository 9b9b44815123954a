package org.respite.rcp.internal.help;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.respite.rcp.internal.help.Manual.Section;
import org.respite.ui.Access;
import org.respite.ui.EmptyHint;
import org.respite.ui.Errors;
import org.respite.ui.Toolkit;

/** The contents beside a page. It belongs to the window or dialog that asked, so that a modal one does not block it. */
final class ManualWindow extends Window {
    private static final Point ROOMY = new Point(1040, 820);
    private static final double MOST_OF_SCREEN = 0.9;

    private final Deque<Address> trail = new ArrayDeque<>();
    private final Map<Section, TreeItem> items = new HashMap<>();
    private Manual manual;
    private Address place = Address.FRONT;
    private Button back;
    private Text search;
    private Tree contents;
    private EmptyHint noMatch;
    private PageView view;

    private ManualWindow(Shell parent) {
        super(parent);
        setShellStyle(SWT.SHELL_TRIM);
    }

    static void show(Shell parent, Address address) {
        ManualWindow window = Stream.of(parent.getShells()).filter(shell -> shell.getParent() == parent)
                .map(Shell::getData).filter(ManualWindow.class::isInstance).map(ManualWindow.class::cast).findFirst()
                .orElseGet(() -> new ManualWindow(parent));
        window.open();
        window.getShell().setMinimized(false);
        window.search.setText("");
        window.go(address);
        window.view.control().setFocus();
    }

    @Override
    protected void configureShell(Shell shell) {
        shell.setText("Respite Manual");
        shell.setImages(getParentShell().getImages());
        shell.setLayout(new FillLayout());
    }

    @Override
    protected Point getInitialSize() {
        Rectangle screen = getParentShell().getMonitor().getClientArea();
        return new Point(Math.min(ROOMY.x, (int) (screen.width * MOST_OF_SCREEN)),
                Math.min(ROOMY.y, (int) (screen.height * MOST_OF_SCREEN)));
    }

    @Override
    protected Control createContents(Composite parent) {
        SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
        Composite side = new Composite(halves, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(side);
        back = Toolkit.button(side, "&Back", null, () -> arrive(trail.pop()));
        back.setEnabled(false);
        search = new Text(side, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Search the manual");
        Access.name(search, search::getMessage);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        search.addListener(SWT.Modify, event -> listContents());
        search.addListener(SWT.DefaultSelection, event -> openFirstMatch());
        contents = new Tree(side, SWT.BORDER);
        Access.name(contents, () -> "Contents");
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(contents);
        contents.addListener(SWT.Selection, event -> {
            if (event.item != null) {
                go(((Section) event.item.getData()).address());
            }
        });
        noMatch = new EmptyHint(contents);
        view = new PageView(halves, this::follow);
        halves.setWeights(27, 73);
        load(parent.getDisplay());
        return halves;
    }

    private void load(Display display) {
        Job.createSystem("Reading the manual", (ICoreRunnable) monitor -> {
            try {
                Manual read = Manual.bundled();
                whileOpen(display, () -> {
                    manual = read;
                    listContents();
                    arrive(place);
                });
            } catch (IOException e) {
                whileOpen(display, () -> view.say(e.getMessage()));
            }
        }).schedule();
    }

    private void whileOpen(Display display, Runnable action) {
        display.asyncExec(() -> {
            if (!contents.isDisposed()) {
                action.run();
            }
        });
    }

    /** Every heading under its page's title, or only those whose text has the words sought. */
    private void listContents() {
        if (manual == null) {
            return;
        }
        String sought = search.getText().strip();
        contents.removeAll();
        items.clear();
        for (Section section : manual.sections()) {
            if (section.mentions(sought)) {
                Section title = manual.section(new Address(section.address().page(), "")).orElseThrow();
                TreeItem page = items.computeIfAbsent(title, key -> label(new TreeItem(contents, SWT.NONE), key));
                items.computeIfAbsent(section, key -> label(new TreeItem(page, SWT.NONE), key));
                page.setExpanded(!sought.isEmpty());
            }
        }
        noMatch.show(items.isEmpty() ? "No part of the manual has all of those words." : "");
    }

    private static TreeItem label(TreeItem item, Section section) {
        item.setText((section.level() > 2 ? "    " : "") + section.title());
        item.setData(section);
        return item;
    }

    private void openFirstMatch() {
        if (manual != null) {
            manual.sections().stream().filter(section -> section.mentions(search.getText().strip())).findFirst()
                    .ifPresent(section -> go(section.address()));
        }
    }

    private void follow(String link) {
        if (!Address.isOnTheWeb(link)) {
            go(place.resolve(link));
        } else if (!Program.launch(link)) {
            Errors.show("No web browser was found", "The link leads to " + link);
        }
    }

    private void go(Address address) {
        if (manual != null && !address.equals(place)) {
            trail.push(place);
        }
        arrive(address);
    }

    private void arrive(Address address) {
        place = address;
        back.setEnabled(!trail.isEmpty());
        if (manual != null) {
            Section section = manual.section(address).orElse(manual.sections().get(0));
            view.show(manual.page(section), section.address().anchor(), search.getText());
            if (items.containsKey(section)) {
                contents.setSelection(items.get(section));
            }
        }
    }
}
