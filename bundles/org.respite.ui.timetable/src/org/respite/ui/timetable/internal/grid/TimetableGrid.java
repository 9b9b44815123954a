package org.respite.ui.timetable.internal.grid;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.respite.core.Session;
import org.respite.core.Session.ExamInfo;
import org.respite.ui.Drawing;
import org.respite.ui.Theme;
import org.respite.ui.timetable.internal.Focus;
import org.respite.ui.timetable.internal.Mover;
import org.respite.ui.timetable.internal.TimetableEditor;

/** The days and slots of a timetable, with each exam in its place. It fills a scrolled composite. */
public final class TimetableGrid extends Canvas {

    public static final String KEYS = "Keyboard: arrows choose an exam, and with Shift several. Space picks them up, "
            + "arrows choose a slot, Enter drops them. P pins. Plus and minus zoom.";

    private static final int NARROWEST_EXAM = 48;
    private static final int WIDEST_EXAM = 110;
    /** Long codes are cut short before a fortnight is made to wrap. */
    private static final int WIDEST_TIGHT_EXAM = 70;
    private static final int LONGEST_CODES = 40;

    private final ScrolledComposite scroller;
    private final Focus focus;
    private final Sight sight;
    private final Mover mover;
    private final GridMenu menu;
    private final Map<Integer, Integer> pages = new HashMap<>();
    private GridModel model;
    private GridGeometry geometry;
    private GridGeometry.Metrics metrics;
    private String message = "";
    private List<Integer> revealed = List.of();
    private List<Integer> revealedTarget = List.of();
    private Map<Integer, Integer> revealedSharing = Map.of();
    private int cursor = Focus.NONE;
    private String announced = "";
    private Point dragPoint;

    public TimetableGrid(ScrolledComposite scroller, TimetableEditor editor, Focus focus) {
        super(scroller, SWT.DOUBLE_BUFFERED);
        this.scroller = scroller;
        this.focus = focus;
        sight = new Sight(focus);
        mover = new Mover(this, editor, focus);
        Theme.keepColors(this).setBackground(Theme.BACKGROUND.color());
        // A scroll bar that hides itself would give no sign that there is more.
        scroller.setScrollbarsMode(SWT.NONE);
        scroller.setContent(this);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        addListener(SWT.Paint, this::paint);
        scroller.addListener(SWT.Resize, event -> {
            arrange();
            turnPages();
            redraw();
        });
        IntStream.of(SWT.Move, SWT.FocusIn, SWT.FocusOut).forEach(type -> addListener(type, event -> redraw()));
        focus.onChange(this::focusChanged);
        sight.onChange(this::sightChanged);
        menu = new GridMenu(this, editor);
        new GridMouse(this);
        new GridKeys(this, editor);
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = spoken()));
        getAccessible().addAccessibleListener(AccessibleListener.getHelpAdapter(event -> event.result = KEYS));
    }

    /** What to say while there is no plan. */
    public void setMessage(String text) {
        message = text;
        redraw();
    }

    /** Brings an exam that passes the filter into sight, and gives its place on the canvas. */
    public Rectangle reveal(int exam) {
        sight.follow(focus.plan().schedule().slot(exam));
        Rectangle place = geometry.turnTo(exam);
        scrollTo(place);
        redraw();
        return place;
    }

    /** The strip at the top of a slot's cell, which no exam covers. */
    public Rectangle caption(int slot) {
        return geometry.caption(slot);
    }

    /** A room's cell in a slot of the day that is shown. */
    public Rectangle roomCell(int slot, int room) {
        return ((DayGeometry) geometry).cell(slot, room);
    }

    /** The exams on the days in sight that pass the filter, in reading order. */
    public List<Integer> examsInSight() {
        return model == null ? List.of() : model.inSight();
    }

    /** Takes {@link #examsInSight} in hand. The workbench's Select All finds this method by its name. */
    public void selectAll() {
        focus.select(examsInSight());
    }

    /** The accessible name: whatever the keyboard is on. */
    public String spoken() {
        return new GridText(focus).current(cursor);
    }

    public Focus focus() {
        return focus;
    }

    public Sight sight() {
        return sight;
    }

    public Mover mover() {
        return mover;
    }

    /** Tells the listener the slot whenever what is in hand is dropped where it would break a rule. */
    public void onRefusedDrop(IntConsumer listener) {
        mover.onRefusal(listener);
    }

    /** Lets others add to a single exam's context menu each time that it opens. They are given the exam. */
    public void addToExamMenu(ObjIntConsumer<IMenuManager> addition) {
        menu.add(addition);
    }

    /** Null while there is no plan. */
    GridGeometry geometry() {
        return geometry;
    }

    /** The exam that the keyboard is on. It is the one that leads those in hand, unless it was moved alone. */
    int cursor() {
        return cursor;
    }

    void moveCursor(int exam) {
        cursor = exam;
        reveal(exam);
        announce();
    }

    /** Draws what is in hand at the pointer; null puts it down. */
    void dragTo(Point point) {
        redrawDragged();
        dragPoint = point;
        redrawDragged();
    }

    private void focusChanged() {
        GridModel before = model;
        rebuild();
        boolean replanned = model == null || before == null || model.plan() != before.plan();
        List<Integer> wanted = focus.exam() == Focus.NONE ? List.copyOf(focus.marked()) : focus.selection();
        if (replanned || !wanted.equals(revealed)) {
            revealed = wanted;
            cursor = focus.exam();
            if (wanted.isEmpty() && !replanned) {
                pages.clear();
            }
            turnPages();
            if (!wanted.isEmpty()) {
                reveal(cursor == Focus.NONE ? wanted.get(0) : cursor);
            }
        } else if (model != before || !focus.shared().equals(revealedSharing)) {
            turnPages();
        }
        revealedSharing = focus.shared();
        List<Integer> target = Stream.concat(Stream.of(focus.target()), focus.targetRooms().stream()).toList();
        if (!target.equals(revealedTarget) && focus.target() != Focus.NONE) {
            revealTarget();
        }
        revealedTarget = target;
        announce();
        redraw();
    }

    private void sightChanged() {
        GridModel before = model;
        rebuild();
        if (model != null && before != null && model != before) {
            if (model.zoom() != before.zoom() || !model.daysInSight().equals(before.daysInSight())) {
                scroller.setOrigin(0, 0);
            }
            turnPages();
            if (cursor != Focus.NONE && model.inSight().contains(cursor)) {
                scrollTo(geometry.turnTo(cursor));
            }
        }
        redraw();
    }

    private void turnPages() {
        if (geometry instanceof CalendarGeometry calendar) {
            calendar.turnPages(Stream.concat(revealed.stream(), Stream.of(cursor).filter(exam -> exam != Focus.NONE))
                    .toList(), focus.shared());
        }
    }

    private void revealTarget() {
        int slot = focus.target();
        sight.follow(slot);
        if (geometry instanceof DayGeometry day) {
            Rectangle head = day.head(slot);
            scrollTo(focus.targetRooms().stream().filter(day.rows()::containsKey).findFirst()
                    .map(room -> day.cell(slot, room))
                    .orElse(new Rectangle(head.x, head.y + day.headHeight(), head.width, 0)));
        } else {
            scrollTo(geometry.cell(slot));
        }
    }

    private void announce() {
        String now = spoken();
        if (!now.equals(announced)) {
            announced = now;
            getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
        }
    }

    private void rebuild() {
        GridModel.Outlook outlook = focus.plan() == null ? null : sight.outlook();
        GridModel before = model;
        if (Objects.equals(outlook, before == null ? null : before.outlook())) {
            return;
        }
        if (outlook != null && (before == null || before.plan().session() != outlook.plan().session())) {
            metrics = measure(outlook.plan().session());
        }
        model = outlook == null ? null : new GridModel(outlook);
        boolean repaged = model != null && before != null && (!model.preview().equals(before.preview())
                || !model.outlook().filter().equals(before.outlook().filter()) || model.zoom() != before.zoom());
        if (repaged) {
            pages.clear();
        }
        arrange();
    }

    private GridGeometry.Metrics measure(Session session) {
        List<String> codes = session.exams().stream().map(ExamInfo::code)
                .sorted(Comparator.comparingInt(String::length).reversed()).limit(LONGEST_CODES).toList();
        GC gc = new GC(this);
        gc.setFont(ChipPainter.tightFont());
        int tight = Math.min(WIDEST_TIGHT_EXAM, chipWidth(gc, codes));
        gc.setFont(Theme.small());
        GridGeometry.Metrics measured = new GridGeometry.Metrics(gc.stringExtent("Ag").y + 2,
                Math.min(WIDEST_EXAM, chipWidth(gc, codes)), tight);
        gc.dispose();
        return measured;
    }

    private static int chipWidth(GC gc, List<String> codes) {
        return Math.max(NARROWEST_EXAM, codes.stream().mapToInt(code -> gc.stringExtent(code).x).max().orElse(0) + 4);
    }

    /** The scroller's client area is no guide, since GTK gives and takes a scroll bar's width only later. */
    private void arrange() {
        Point window = scroller.getSize();
        geometry = model == null ? null : geometryFor(window);
        if (geometry != null && geometry.leastSize().y > window.y) {
            window.x -= Math.max(metrics.line(), scroller.getVerticalBar().getSize().x);
            geometry = geometryFor(window);
        }
        Point least = geometry == null ? new Point(0, 0)
                : new Point(Math.max(window.x, geometry.leastSize().x), geometry.leastSize().y);
        if (least.x != scroller.getMinWidth() || least.y != scroller.getMinHeight()) {
            scroller.setMinSize(least);
        }
    }

    private GridGeometry geometryFor(Point size) {
        return model.zoom() == Zoom.DAY ? new DayGeometry(model, size, metrics, () -> scroller.getOrigin().y)
                : new CalendarGeometry(model, size, metrics, pages);
    }

    private void scrollTo(Rectangle place) {
        Point origin = scroller.getOrigin();
        Rectangle window = scroller.getClientArea();
        int covered = geometry instanceof DayGeometry day ? day.headHeight() : 0;
        scroller.setOrigin(Math.min(place.x, Math.max(origin.x, place.x + place.width - window.width)),
                Math.min(place.y - covered, Math.max(origin.y, place.y + place.height - window.height)));
    }

    private Rectangle draggedPlace() {
        return new Rectangle(dragPoint.x + 8, dragPoint.y + 8, Math.max(metrics.chipWidth(), 4 * metrics.line()) + 8,
                metrics.line());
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
        GridPainter painter = new GridPainter(event.gc, geometry, focus, isFocusControl() ? cursor : Focus.NONE);
        painter.paint(event.getBounds());
        if (dragPoint != null && focus.exam() != Focus.NONE) {
            painter.paintDragged(draggedPlace());
        }
        if (isFocusControl() && cursor == Focus.NONE) {
            event.gc.drawFocus(0, 0, getSize().x, getSize().y);
        }
    }
}
