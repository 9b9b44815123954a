package org.respite.ui.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** A canvas with two axes, layers drawn in data coordinates, and handles that can be dragged. */
public final class Plot extends Canvas {
    /** Hears of a position in data coordinates. */
    @FunctionalInterface
    public interface PointListener {
        void at(double x, double y);
    }

    private final String name;
    private final List<Consumer<Painter>> layers = new ArrayList<>();
    private final List<PointListener> hoverListeners = new ArrayList<>();
    private final List<PointListener> clickListeners = new ArrayList<>();
    private final HandleTracker tracker = new HandleTracker(this);
    private Decorations decorations = new Decorations(Axis.bare(0, 1), Axis.bare(0, 1), List.of());
    private Frame frame = new Frame(decorations.x(), decorations.y(), new Rectangle(0, 0, 1, 1));
    private String message = "";
    private String gutterText = "";
    private Supplier<String> reading = () -> "";
    private boolean clicked;

    /** @param name what a screen reader calls it */
    public Plot(Composite parent, String name) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.name = name;
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = spoken()));
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseDown, this::press);
        addListener(SWT.MouseEnter, this::move);
        addListener(SWT.MouseMove, this::move);
        addListener(SWT.MouseUp, tracker::release);
        addListener(SWT.KeyDown, tracker::key);
        addListener(SWT.FocusIn, event -> redraw());
        // On the release, by when every listener has acted on the key.
        addListener(SWT.KeyUp, event -> getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null));
        addListener(SWT.FocusOut, event -> {
            clicked = false;
            tracker.cancel();
            redraw();
        });
        addListener(SWT.Traverse,
                event -> event.doit = event.detail != SWT.TRAVERSE_ARROW_NEXT
                        && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS && event.detail != SWT.TRAVERSE_ESCAPE);
    }

    /** A plot blends into its parent, whichever theme coloured that. */
    @Override
    public Color getBackground() {
        return getParent().getBackground();
    }

    public String name() {
        return name;
    }

    /** The scales as last painted. */
    public Frame frame() {
        return frame;
    }

    public void setAxes(Axis x, Axis y) {
        decorations = new Decorations(x, y, decorations.legend());
        redraw();
    }

    /** Names the series of the {@link Palette}, in order, above the plot. */
    public void setLegend(List<String> names) {
        decorations = new Decorations(decorations.x(), decorations.y(), List.copyOf(names));
        redraw();
    }

    /** Shows a text in place of the plot, such as why there is nothing to draw; empty to show the plot again. */
    public void setMessage(String text) {
        message = text;
        redraw();
    }

    /** What the plot shows now, in words. A screen reader says it after the name, and again after each key. */
    public void setReading(Supplier<String> words) {
        reading = words;
    }

    /** Hears of Page Up as 1 and of Page Down as -1: the keys that choose among a plot's curves or bars. */
    public void onStep(IntConsumer listener) {
        addListener(SWT.KeyDown, event -> {
            if ((event.keyCode == SWT.PAGE_UP || event.keyCode == SWT.PAGE_DOWN) && event.stateMask == 0) {
                event.doit = false;
                listener.accept(event.keyCode == SWT.PAGE_UP ? 1 : -1);
            }
        });
    }

    /** Keeps room to the right of the data for {@link Painter#annotate}, as wide as this text. */
    public void setGutter(String widestText) {
        gutterText = widestText;
        redraw();
    }

    /** Layers are painted in the order they were added, over the grid and under the handles. */
    public void addLayer(Consumer<Painter> layer) {
        layers.add(layer);
    }

    public List<Handle> handles() {
        return tracker.handles();
    }

    public void setHandles(List<Handle> handles) {
        tracker.setHandles(handles);
        redraw();
    }

    /** Hears of the pointer while it is over the data and is not dragging a handle. */
    public void onHover(PointListener listener) {
        hoverListeners.add(listener);
    }

    /** Hears of a press that missed every handle. */
    public void onClick(PointListener listener) {
        clickListeners.add(listener);
    }

    private String spoken() {
        return Stream.of(name, message.isEmpty() ? reading.get() : message, tracker.reading())
                .filter(part -> !part.isEmpty()).distinct().collect(Collectors.joining(". "));
    }

    private void press(Event event) {
        if (event.button == 1) {
            clicked = true;
            forceFocus();
            if (!tracker.press(event)) {
                tell(clickListeners, event);
            }
            redraw();
        }
    }

    private void move(Event event) {
        if (!tracker.move(event) && frame.area().contains(event.x, event.y)) {
            tell(hoverListeners, event);
        }
    }

    private void tell(List<PointListener> listeners, Event event) {
        double x = frame.x().clamp(frame.dataX(event.x));
        double y = frame.y().clamp(frame.dataY(event.y));
        listeners.forEach(listener -> listener.at(x, y));
    }

    private void paint(GC gc) {
        Palette palette = Palette.of(this);
        Rectangle client = getClientArea();
        gc.setBackground(palette.background());
        gc.fillRectangle(client);
        if (isFocusControl() && !clicked) {
            gc.setForeground(palette.muted());
            gc.drawRectangle(0, 0, client.width - 1, client.height - 1);
        }
        gc.setAntialias(SWT.ON);
        gc.setLineJoin(SWT.JOIN_ROUND);
        frame = decorations.frame(gc, client, gutterText);
        Painter painter = new Painter(gc, frame, palette);
        if (!message.isEmpty()) {
            painter.label(message, frame.x().valueAt(0.5), frame.y().valueAt(0.5), SWT.CENTER, palette.muted());
            return;
        }
        decorations.paint(painter, client);
        layers.forEach(layer -> layer.accept(painter));
        tracker.paint(painter);
    }
}
