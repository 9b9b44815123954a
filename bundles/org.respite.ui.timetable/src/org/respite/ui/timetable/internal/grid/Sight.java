package org.respite.ui.timetable.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.core.Session;
import org.respite.ui.timetable.internal.Focus;
import org.respite.ui.timetable.internal.Plan;

/** Which part of the timetable the user has chosen to see: a zoom, a day and a filter. */
public final class Sight {

    private final Focus focus;
    private final List<Runnable> listeners = new ArrayList<>();
    private Session session;
    private Days days;
    private Zoom zoom = Zoom.SESSION;
    private int day;
    private Filter filter;

    Sight(Focus focus) {
        this.focus = focus;
    }

    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public Zoom zoom() {
        return zoom == Zoom.WEEK && !offers(zoom) ? Zoom.SESSION : zoom;
    }

    /** A session within one week has no zoom to a week. */
    boolean offers(Zoom some) {
        return focus.plan() != null && (some != Zoom.WEEK || days().spanWeeks());
    }

    /** Zooms on the slot under consideration or the exam in hand, if there is one. */
    void zoomTo(Zoom wanted) {
        int slot = focus.target() != Focus.NONE || focus.exam() == Focus.NONE ? focus.target()
                : focus.plan().schedule().slot(focus.exam());
        show(wanted, slot < 0 || !days().around(day(), zoom()).contains(days().of(slot)) ? day() : days().of(slot));
    }

    /** One step in or out. */
    void zoomBy(int step) {
        zoomTo(next(step));
    }

    Zoom next(int step) {
        List<Zoom> offered = Stream.of(Zoom.values()).filter(this::offers).toList();
        return offered.get(Math.max(0, Math.min(offered.size() - 1, offered.indexOf(zoom()) + step)));
    }

    void show(Zoom wanted, int wantedDay) {
        zoom = wanted;
        day = wantedDay;
        changed();
    }

    /** Turns to the week or day of a slot. */
    void follow(int slot) {
        if (slot >= 0) {
            boolean inSight = days().around(day(), zoom()).contains(days().of(slot));
            day = days().of(slot);
            if (!inSight) {
                changed();
            }
        }
    }

    /** The nearest day out of sight, before or after; empty at the end of the session. */
    OptionalInt beyond(int step) {
        List<Integer> shown = focus.plan() == null ? List.of() : days().around(day(), zoom());
        return shown.isEmpty() ? OptionalInt.empty() : IntStream.of(shown.get(step < 0 ? 0 : shown.size() - 1) + step)
                .filter(next -> next >= 0 && next < days().count()).findFirst();
    }

    /** Turns to the previous or next week or day. */
    void turn(int step) {
        beyond(step).ifPresent(next -> show(zoom, next));
    }

    /** "Mon 10 May", or the first and last of several days. */
    String dates() {
        List<Integer> shown = days().around(day(), zoom());
        return shown.isEmpty() ? "" : days().name(shown.get(0))
                + (shown.size() == 1 ? "" : " to " + days().name(shown.get(shown.size() - 1)));
    }

    /** Empty too while it is still that of the problem as it was before a change. */
    Optional<Filter> filter() {
        return Optional.ofNullable(filter)
                .filter(some -> focus.plan() != null && some.session() == focus.plan().session());
    }

    /** Null for none. */
    void setFilter(Filter chosen) {
        filter = chosen;
        changed();
    }

    /** There must be a plan. Exams that are in hand or pointed out show whatever the filter. */
    GridModel.Outlook outlook() {
        Plan plan = focus.plan();
        Set<Integer> besides = filter().stream().flatMap(some -> Stream.concat(focus.selection().stream(),
                focus.marked().stream()).filter(exam -> !some.admits(plan, exam))).collect(Collectors.toSet());
        return new GridModel.Outlook(plan, zoom(), zoom() == Zoom.SESSION ? 0 : day(), filter(), besides,
                focus.preview());
    }

    private int day() {
        return Math.max(0, Math.min(day, days().count() - 1));
    }

    private Days days() {
        if (session != focus.plan().session()) {
            session = focus.plan().session();
            days = new Days(session);
        }
        return days;
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}
