package org.respite.ui.tests.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.respite.core.Services;
import org.respite.io.InputException;
import org.respite.solver.criteria.Cost;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.RoomCost;
import org.respite.solver.criteria.SlotCost;
import org.respite.solver.instance.Instance;
import org.respite.ui.Card;
import org.respite.ui.Theme;
import org.respite.ui.tests.driver.Widgets;
import org.respite.ui.tests.editors.EditorPage;
import org.respite.ui.tests.editors.TimetablePage;

/** The example's eight criteria and two of an extension, on every screen that lists them. */
class TenCriteriaTest extends ExampleSession {

    private static final List<String> NAMES = List.of("Back to back", "Same day", "Adjacent days", "Overnight",
            "Three in 24 hours", "Strain", "Mixed ends", "Room sittings", "Evening exams", "Large rooms");
    private static final int FOUR_O_CLOCK = 16 * 60;
    private static final int CARD_PADDING = 18;

    @NonNullByDefault
    private record Extra(String key, String name, String meaning, Function<Instance, Cost> form) implements Criterion {
        @Override
        public Cost cost(Instance instance) {
            return form.apply(instance);
        }

        @Override
        public double points() {
            return 5;
        }
    }

    private final Shell shell = workbench.shell();
    private List<ServiceRegistration<Criterion>> registrations = List.of();

    @BeforeEach
    void register() {
        registrations = Stream.of(
                new Extra("evenings", "Evening exams", "An exam starts after four", instance -> (SlotCost) (exam,
                        slot) -> instance.grid().period(slot).start() > FOUR_O_CLOCK ? 1 : 0),
                new Extra("largeRooms", "Large rooms", "A room of over 200 seats is in use", instance -> (RoomCost) (
                        slot, room, exams) -> instance.rooms().get(room).seats() > 200 ? 1 : 0))
                .map(extra -> FrameworkUtil.getBundle(Services.class).getBundleContext()
                        .registerService(Criterion.class, extra, null)).toList();
    }

    @AfterEach
    void unregister() {
        registrations.forEach(ServiceRegistration::unregister);
        ui.run(() -> workbench.page().hideView(workbench.page().findView("org.respite.ui.alternatives.view")));
    }

    @Test
    void everyScreenHasRoomForThemAll() throws InputException {
        openExample();
        EditorPage settings = new EditorPage(ui, workbench.open(file("Example.solver")));
        settings.awaitText("A room of over 200 seats");
        settings.type("Seconds", "5");
        workbench.save();
        assertWhole(settings.root(), NAMES);
        ui.screenshot("ten-settings");
        settings.page("Preference curves").awaitText("Large rooms");
        assertWhole(settings.root(), NAMES);
        ui.screenshot("ten-curves");

        settings.press("Solve");
        console(1).awaitMatch("Iteration +back +day +days +Overnight +24 hours +Strain +ends +exams +rooms");
        ui.screenshot("ten-console");
        TimetablePage timetable = new TimetablePage(ui, workbench.awaitEditor(TIMETABLE_EDITOR));
        assertEquals("Strain.rulebase", timetable("Example").getRun().getSettings().getStrain());
        assertEquals(NAMES, timetable.cards().subList(1, 1 + NAMES.size()));
        assertEquals(List.of(), ui.get(() -> Widgets.visible(timetable.root(), Card.class)
                .filter(card -> !fits(card, card.title(), Theme.small(), CARD_PADDING)).map(Card::title).toList()));
        timetable.clickCard("Evening exams");
        timetable.table("Exam").awaitFilled();
        timetable.clickCard("Large rooms");
        timetable.table("Room").select(0);
        ui.screenshot("ten-timetable");
        timetable.page("Students").table("Strain").awaitFilled();
        ui.screenshot("ten-students");

        workbench.menu("Timetable", "Show Alternatives");
        Table ranks = ui.find(shell, Table.class,
                each -> each.getColumnCount() > 0 && each.getColumn(0).getText().equals("Rank"));
        boolean wishesDiffer = timetable("Example").getAlternatives().stream().map(each -> each.getWishPoints())
                .distinct().count() > 1;
        assertEquals(wishesDiffer ? Stream.concat(NAMES.stream(), Stream.of("Wishes")).toList() : NAMES,
                ui.get(() -> Stream.of(ranks.getColumns()).skip(3).map(each -> each.getText().replace('\n', ' '))
                        .toList()));
        assertTrue(ui.get(() -> Stream.of(ranks.getColumns()).mapToInt(each -> each.getWidth()).sum()
                <= ranks.getSize().x), "The table needs no sideways scrolling");
        assertWhole(shell, NAMES);
        ui.screenshot("ten-alternatives");
        ui.click(ui.button(shell, "As a chart"));
        ui.screenshot("ten-chart");
        ui.click(ui.button(shell, "Compare..."));
        Shell dialog = ui.shell("Compare Timetables");
        ui.awaitText(dialog, "By your preferences");
        assertWhole(dialog, NAMES);
        ui.screenshot("ten-compare");
    }

    /** Each name is on a label that is wide enough for it, and that does not run off the side of the screen. */
    private void assertWhole(Control root, List<String> names) {
        for (String name : names) {
            Label label = ui.find(root, Label.class, each -> each.getText().equals(name));
            assertTrue(ui.get(() -> fits(label, name, label.getFont(), 0)), name);
        }
    }

    private static boolean fits(Control control, String text, Font font, int padding) {
        GC gc = new GC(control);
        gc.setFont(font);
        int needed = gc.textExtent(text).x + padding;
        gc.dispose();
        return needed <= control.getSize().x
                && control.toDisplay(needed, 0).x <= control.getDisplay().getBounds().width;
    }
}
