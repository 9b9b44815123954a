package org.respite.ui.tests.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;

import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;

/** The manual, as F1 and the Help menu open it. */
class HelpTest extends ExampleSession {
    private Shell manual;
    private StyledText page;

    @Test
    void theKeyOpensThePageAboutTheEditorsPage() {
        openExample().page("Calendar");
        ui.press("F1");
        awaitHeading("The calendar");
        ui.screenshot("help-calendar");
        assertTrue(ui.get(() -> Stream.of(page.getStyleRanges()).anyMatch(style -> style.data instanceof Image)));
        ui.press("Escape");
        ui.awaitClosed(manual);
    }

    @Test
    void theManualCanBeUsedOverAWizard() {
        workbench.menu("File", "Import");
        Shell wizard = ui.shell("Import");
        ui.middle(wizard);
        ui.press("F1");
        awaitHeading("In the workbench");
        assertEquals(wizard, ui.get(manual::getParent));
        ui.click(ui.item(ui.find(manual, Tree.class), "Layouts"));
        awaitHeading("Layouts");
        ui.screenshot("help-wizard");
    }

    @Test
    void linksBackAndSearchLeadThroughIt() {
        workbench.menu("Help", "Respite Manual");
        awaitHeading("Respite manual");
        ui.middle(page);
        ui.screenshot("help-front");
        ui.press("Tab", "Tab", "Return");
        awaitHeading("From first start to a published timetable");
        ui.click(ui.button(manual, "Back"));
        awaitHeading("Respite manual");
        Point link = ui.get(() -> page.getLocationAtOffset(page.getText().indexOf("Running")));
        ui.click(ui.at(page, link.x + 10, link.y + 10));
        awaitHeading("Running the solver in the workbench");

        Text search = ui.find(manual, Text.class);
        ui.replaceText(search, "zzzz");
        ui.awaitText(manual, "No part of the manual");
        ui.replaceText(search, "ejection tariff");
        ui.press("Return");
        ui.await("the word to be selected", () -> page.getSelectionText().equals("ejection"));
        ui.screenshot("help-search");
    }

    private void awaitHeading(String heading) {
        manual = ui.shell("Respite Manual");
        page = ui.find(manual, StyledText.class);
        ui.await(heading + " at the top", () -> page.getLine(page.getLineIndex(page.getTopMargin() + 10))
                .equals(heading));
    }
}
