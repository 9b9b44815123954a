package org.respite.ui.tests.application;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.TextConsole;
import org.respite.ui.tests.driver.Driver;
import org.respite.ui.tests.driver.WorkbenchPage;

/** The console of one run. */
public final class ConsolePage {
    private static final String LINK = "(?m)^Open .*\\.(timetable|problem|csv)$";

    private final Driver ui;
    private final Shell window;
    private final TextConsole console;

    /** Waits for the test's run of this number, counted from 1. */
    public ConsolePage(Driver ui, WorkbenchPage workbench, int run) {
        this.ui = ui;
        window = workbench.shell();
        ui.await("console number " + run, () -> all().size() >= run);
        console = all().get(run - 1);
    }

    public String text() {
        return ui.get(console.getDocument()::get);
    }

    public void awaitMatch(String regex) {
        try {
            ui.await(regex, () -> Pattern.compile(regex).matcher(text()).find());
        } catch (AssertionError timedOut) {
            throw new AssertionError("The console never said " + regex + ":\n" + text(), timedOut);
        }
    }

    public void awaitEnd() {
        awaitMatch(LINK);
    }

    public void stop() {
        ui.click(ui.button(window, "Stop"));
        awaitEnd();
    }

    /** Clicks the link on the last line. */
    public void followLink() {
        follow("Open ");
    }

    /** Clicks the last link that starts with some words. */
    public void follow(String words) {
        ui.await("a link in the console", () -> Stream.of(console.getHyperlinks()).anyMatch(
                link -> console.getRegion(link).getOffset() == console.getDocument().get().lastIndexOf(words)));
        StyledText shown = ui.find(window, StyledText.class, widget -> widget.getText().equals(text()));
        ui.settle();
        Point start = ui.get(() -> {
            shown.setSelection(shown.getText().lastIndexOf(words));
            return shown.getLocationAtOffset(shown.getText().lastIndexOf(words));
        });
        ui.click(ui.at(shown, start.x + 20, start.y + ui.get(shown::getLineHeight) / 2));
    }

    private static List<TextConsole> all() {
        return Stream.of(ConsolePlugin.getDefault().getConsoleManager().getConsoles()).map(TextConsole.class::cast)
                .toList();
    }
}
