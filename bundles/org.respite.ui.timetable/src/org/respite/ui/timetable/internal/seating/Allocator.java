package org.respite.ui.timetable.internal.seating;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.seating.Allocation;
import org.respite.core.seating.Amendment;
import org.respite.core.seating.Bookings;
import org.respite.model.timetable.Timetable;
import org.respite.model.timetable.TimetablePackage;
import org.respite.ui.Banner;
import org.respite.ui.Banner.Choice;
import org.respite.ui.Banner.Tone;
import org.respite.ui.Latest;
import org.respite.ui.editor.Edits;
import org.respite.ui.timetable.internal.Placements;
import org.respite.ui.timetable.internal.TimetableEditor;

/**
 * An editor's seats and rota. It reads them again after every edit, and makes changes to them one after another in
 * the background, each as one undoable step.
 */
public final class Allocator {

    @FunctionalInterface
    private interface Work {
        Allocation run(Allocation now, Bookings booked, IProgressMonitor monitor) throws Amendment.Refusal;
    }

    /** @param lengthy whether it shows progress */
    private record Request(String label, boolean lengthy, Work work) {
    }

    private final TimetableEditor editor;
    private final Banner banner;
    private final Latest reader;
    private final Queue<Request> waiting = new ArrayDeque<>();
    private Session session;
    private Schedule schedule;
    private Bookings booked = Bookings.NONE;
    private Allocation allocation;
    private Job running;
    /** Counts edits, so that the result of work that one has overtaken is dropped. */
    private int version;

    public Allocator(TimetableEditor editor, Banner banner) {
        this.editor = editor;
        this.banner = banner;
        reader = new Latest(banner, "Reading the seats");
        banner.addDisposeListener(event -> stop());
    }

    /** Null while no seats have been given out. */
    public Allocation allocation() {
        return allocation;
    }

    /** Whether what is on show is that of the model, with no change still to come. */
    public boolean isSettled() {
        return running == null && waiting.isEmpty() && !reader.isPending();
    }

    /** Null while the problem cannot be read. */
    Session session() {
        return session;
    }

    Bookings booked() {
        return booked;
    }

    /** Takes in the timetable as it now is. The session is null while there is none. */
    public void follow(Session current, Schedule placed) {
        version++;
        if (current != session) {
            // What is waiting counts students and rooms as the old session did.
            waiting.clear();
        }
        session = current;
        schedule = placed;
        booked = current == null ? Bookings.NONE : Bookings.of(editor.model());
        Bookings bookings = booked;
        if (current == null || current.rooms().isEmpty() || !bookings.hasSeats()) {
            reader.cancel();
            allocation = null;
            banner.hide();
            next();
        } else {
            reader.compute(() -> Allocation.read(current, placed, bookings), this::show);
        }
    }

    private void show(Allocation read) {
        allocation = read;
        String message = String.join(" ", read.outOfDate());
        if (message.isEmpty()) {
            banner.hide();
        } else {
            boolean staffed = !booked.duties().isEmpty();
            banner.show(Tone.WARNING, message, new Choice(staffed ? "Update seats and rota" : "Update seats",
                    () -> allocate("Update Seats", staffed, UnaryOperator.identity())));
        }
        editor.refreshPages();
        next();
    }

    /** Seats the students, and perhaps staffs the rooms, keeping what can stay of some of the bookings. */
    void allocate(String label, boolean withRota, UnaryOperator<Bookings> kept) {
        ask(new Request(label, true, (now, bookings, monitor) -> withRota
                ? Allocation.complete(now.seats().session(), now.seats().schedule(), kept.apply(bookings), monitor)
                : Allocation.seat(now.seats().session(), now.seats().schedule(), kept.apply(bookings), monitor)));
    }

    void amend(String label, Amendment amendment) {
        if (allocation != null && allocation.seats().session() == session) {
            ask(new Request(label, false, (now, bookings, monitor) -> amendment.applyTo(now)));
        }
    }

    void refuse(String why) {
        banner.show(Tone.WARNING, why, banner.dismiss());
    }

    private void ask(Request request) {
        waiting.add(request);
        next();
    }

    private void next() {
        if (running != null || reader.isPending() || waiting.isEmpty() || session == null) {
            return;
        }
        Request request = waiting.remove();
        Session of = session;
        Schedule placed = schedule;
        Bookings bookings = booked;
        Allocation known = allocation;
        int asked = version;
        Job job = new BackgroundStep(request.label(), banner, monitor -> {
            try {
                Allocation made = request.work().run(known != null ? known : Allocation.read(of, placed, bookings),
                        bookings, monitor);
                Bookings fresh = made.bookings();
                return () -> store(request, asked, made, fresh);
            } catch (Amendment.Refusal refusal) {
                return () -> refuse(refusal.getMessage());
            }
        }, () -> {
            running = null;
            next();
        });
        running = job;
        job.setSystem(!request.lengthy());
        job.schedule();
        if (request.lengthy()) {
            banner.show(Tone.INFO, "Working on the seats and invigilators\u2026", new Choice("Cancel", this::stop));
        }
    }

    private void stop() {
        waiting.clear();
        version++;
        if (running != null) {
            running.cancel();
        }
        banner.hide();
    }

    private void store(Request request, int asked, Allocation made, Bookings fresh) {
        Timetable model = editor.model();
        if (asked != version || model == null) {
            return;
        }
        banner.hide();
        Edits edits = editor.edits(request.label());
        Placements.update(edits, model, session, schedule, made.seats().schedule());
        edits.setAll(model, TimetablePackage.Literals.TIMETABLE__SEATS,
                reusing(model.getSeats(), booked.seats(), fresh.seats(), Bookings.SeatRun::toModel))
                .setAll(model, TimetablePackage.Literals.TIMETABLE__DUTIES,
                        reusing(model.getDuties(), booked.duties(), fresh.duties(), Bookings.DutyLine::toModel))
                .set(model, TimetablePackage.Literals.TIMETABLE__SEATED_BY_NAME, fresh.byName()).apply();
        if (asked == version && allocation != null) {
            show(allocation);
        }
    }

    /** Keeps the objects that have not changed, so that the undo history holds no copies of them. */
    private static <V, O> List<O> reusing(List<O> objects, List<V> values, List<V> wanted, Function<V, O> create) {
        Map<V, O> known = new HashMap<>();
        IntStream.range(0, values.size()).forEach(at -> known.put(values.get(at), objects.get(at)));
        return wanted.stream().map(value -> known.containsKey(value) ? known.remove(value) : create.apply(value))
                .toList();
    }
}
