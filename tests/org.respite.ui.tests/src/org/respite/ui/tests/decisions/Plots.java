package org.respite.ui.tests.decisions;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.respite.ui.plot.Handle;
import org.respite.ui.plot.Plot;
import org.respite.ui.tests.driver.Driver;
import org.respite.ui.tests.driver.Widgets;

/** Aims the mouse at the plots under a control, in their own data coordinates. */
record Plots(Driver ui, Control root) {
    Plot named(String name) {
        // One that is scrolled out of view has not been painted, and so has no frame yet.
        ui.middle(ui.find(root, Plot.class, plot -> plot.name().equals(name)));
        return ui.find(root, Plot.class, plot -> plot.name().equals(name) && plot.frame().area().width > 1);
    }

    /** How many are shown whose name starts so. */
    long count(String start) {
        return ui.get(() -> Widgets.visible(root, Plot.class).filter(plot -> plot.name().startsWith(start)).count());
    }

    Point point(String name, double x, double y) {
        Plot plot = named(name);
        ui.middle(plot);
        Point pixel = ui.get(() -> {
            plot.update();
            return plot.frame().toPixel(x, y);
        });
        return ui.at(plot, pixel.x, pixel.y);
    }

    Handle handle(String name, String handle) {
        Plot plot = named(name);
        return ui.await("the handle " + handle,
                () -> plot.handles().stream().filter(each -> each.name().equals(handle)).findFirst().orElse(null));
    }

    /** Leaves the button down. */
    void pull(String name, String handle, double x, double y) {
        Handle from = handle(name, handle);
        ui.dragWithoutDropping(point(name, from.x(), from.y()), point(name, x, y));
    }

    void drag(String name, String handle, double x, double y) {
        pull(name, handle, x, y);
        ui.drop();
    }

    void slide(String measure, double importance) {
        drag("Importance of " + measure, "Importance of " + measure, importance, 0.5);
    }
}
