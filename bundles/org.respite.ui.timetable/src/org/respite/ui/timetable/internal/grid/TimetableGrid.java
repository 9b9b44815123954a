package org.respite.ui.timetable.internal.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.respite.core.Session.ExamInfo;
import org.respite.ui.Drawing;
import org.respite.ui.Theme;
import org.respite.ui.Words;
import org.respite.ui.timetable.internal.Focus;
import org.respite.ui.timetable.internal.Plan;
import org.respite.ui.timetable.internal.TimetableEditor;

/** The days and slots of a timetable, with each exam in its place. It fills a scrolled composite. */
public final class TimetableGrid extends Canvas {

    private static final int NARROWEST_EXAM = 48;
    private static final int WIDEST_EXAM = 110;

    private final ScrolledComposite scroller;
    private final Focus focus;
    private final Map<Integer, Integer> pages = new HashMap<>();
    private final List<IntConsumer> refusalListeners = new ArrayList<>();
    private final List<ObjIntConsumer<IMenuManager>> menuAdditions = new ArrayList<>();
    private GridModel model;
    private GridGeometry geometry;
    private String message = "";
    private int line;
    private int chipWidth;
    private List<Integer> revealed = List.of();
    private Point dragPoint;

    public TimetableGrid(ScrolledComposite scroller, TimetableEditor editor, Focus focus) {
        super(scroller, SWT.DOUBLE_BUFFERED);
        this.scroller = scroller;
        this.focus = focus;
        Theme.keepColors(this).setBackground(Theme.BACKGROUND.color());
        // A scroll bar that hides itself would give no sign that there are more days.
        scroller.setScrollbarsMode(SWT.NONE);
        scroller.setContent(this);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        addListener(SWT.Paint, this::paint);
        addListener(SWT.Resize, event -> arrange());
        focus.onChange(this::focusChanged);
        new GridMouse(this, editor, focus);
        new GridKeys(this, editor, focus);
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result =
                focus.exam() == Focus.NONE ? "Timetable" : describe(focus.exam())));
    }

    /** What to say while there is no plan. */
    public void setMessage(String text) {
        message = text;
        redraw();
    }

    /** Brings an exam into sight, and gives its place on the canvas. */
    public Rectangle reveal(int exam) {
        Rectangle place = geometry.turnTo(exam);
        scrollTo(place);
        redraw();
        return place;
    }

    /** The strip at the top of a slot's cell, which no exam covers. */
    public Rectangle caption(int slot) {
        return geometry.caption(slot);
    }

    public Focus focus() {
        return focus;
    }

    /** Tells the listener the slot whenever the exam in hand is dropped where it would break a rule. */
    public void onRefusedDrop(IntConsumer listener) {
        refusalListeners.add(listener);
    }

    /** Lets others add to an exam's context menu each time that it opens. They are given the exam. */
    public void addToExamMenu(ObjIntConsumer<IMenuManager> addition) {
        menuAdditions.add(addition);
    }

    void refused(int slot) {
        refusalListeners.forEach(listener -> listener.accept(slot));
    }

    void extend(IMenuManager menu, int exam) {
        menuAdditions.forEach(addition -> addition.accept(menu, exam));
    }

    /** Null while there is no plan. */
    GridGeometry geometry() {
        return geometry;
    }

    /** Draws the exam in hand at the pointer; null puts it down. */
    void dragTo(Point point) {
        redrawDragged();
        dragPoint = point;
        redrawDragged();
    }

    String describe(int exam) {
        Plan plan = focus.plan();
        ExamInfo info = plan.exam(exam);
        return Stream.of((info.allCodes() + " " + info.title()).strip(), Words.count(info.students(), "student"),
                plan.when(exam), plan.where(exam), plan.schedule().isPinned(exam) ? "Pinned" : "")
                .filter(text -> !text.isEmpty()).collect(Collectors.joining("\n"));
    }

    private void focusChanged() {
        Plan plan = focus.plan();
        boolean replanned = plan != (model == null ? null : model.plan())
                || model != null && !model.preview().equals(focus.preview());
        if (replanned) {
            model = plan == null ? null : new GridModel(plan, focus.preview());
            measure(plan);
            arrange();
        }
        List<Integer> wanted = focus.exam() == Focus.NONE ? List.copyOf(focus.marked()) : List.of(focus.exam());
        if (replanned || !wanted.equals(revealed)) {
            revealed = wanted;
            for (int index = wanted.size() - 1; index >= 0; index--) {
                reveal(wanted.get(index));
            }
        }
        if (focus.target() != Focus.NONE) {
            scrollTo(geometry.cell(focus.target()));
        }
        redraw();
    }

    private void measure(Plan plan) {
        GC gc = new GC(this);
        gc.setFont(Theme.small());
        line = gc.stringExtent("Ag").y + 2;
        int widest = plan == null ? 0 : plan.session().exams().stream().map(ExamInfo::code)
                .sorted(Comparator.comparingInt(String::length).reversed()).limit(40)
                .mapToInt(code -> gc.stringExtent(code).x).max().orElse(0);
        chipWidth = Math.max(NARROWEST_EXAM, Math.min(WIDEST_EXAM, widest + 6));
        gc.dispose();
    }

    private void arrange() {
        geometry = model == null ? null : new GridGeometry(model, getSize(), line, chipWidth, pages);
        Point least = geometry == null ? new Point(0, 0) : geometry.leastSize();
        if (least.x != scroller.getMinWidth() || least.y != scroller.getMinHeight()) {
            scroller.setMinSize(least);
        }
    }

    private void scrollTo(Rectangle place) {
        Point origin = scroller.getOrigin();
        Rectangle window = scroller.getClientArea();
        scroller.setOrigin(Math.min(place.x, Math.max(origin.x, place.x + place.width - window.width)),
                Math.min(place.y, Math.max(origin.y, place.y + place.height - window.height)));
    }

    private Rectangle draggedPlace() {
        return new Rectangle(dragPoint.x + 8, dragPoint.y + 8, chipWidth + 8, line);
    }

    private void redrawDragged() {
        if (dragPoint != null) {
            Rectangle place = draggedPlace();
            redraw(place.x - 1, place.y - 1, place.width + 2, place.height + 2, false);
        }
    }

    private void paint(Event event) {
        if (geometry == null || geometry.slots().isEmpty()) {
            event.gc.setForeground(Theme.MUTED.color());
            Drawing.text(event.gc, geometry == null ? message : "The problem has no exams and no slots.",
                    getClientArea(), SWT.CENTER);
            return;
        }
        GridPainter painter = new GridPainter(event.gc, geometry, focus);
        painter.paint(event.getBounds());
        if (dragPoint != null && focus.exam() != Focus.NONE) {
            event.gc.setFont(Theme.small());
            painter.paintDragged(focus.exam(), draggedPlace());
        }
    }
}
