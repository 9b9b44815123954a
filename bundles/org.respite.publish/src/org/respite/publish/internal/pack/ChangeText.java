package org.respite.publish.internal.pack;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

import org.respite.core.Session.SlotInfo;
import org.respite.core.Words;
import org.respite.core.seating.Notice;

/** Puts a change into words. */
final class ChangeText {

    private final Material material;

    ChangeText(Material material) {
        this.material = material;
    }

    /**
     * For the person themselves.
     *
     * @param enrolled whether they still have an exam, by its code
     */
    String full(boolean staff, Notice.Change change, Predicate<String> enrolled) {
        String what = subject(staff, change);
        if (change.after().isEmpty()) {
            return gone(staff, change, enrolled, "your") + ". It was "
                    + place(staff, change.before().orElseThrow(), false) + ".";
        }
        Notice.Entry after = change.after().get();
        boolean resized = change.before().filter(was -> was.minutes() > 0 && was.minutes() != after.minutes())
                .isPresent();
        String now = place(staff, after, resized);
        return change.before()
                .map(before -> what + " is now " + now + ". It was " + place(staff, before, resized) + ".")
                .orElse(what + " is new: " + now + ".");
    }

    /** For a terminal, which may be logged. It reads alike for those who have an arrangement and those who have not. */
    String brief(boolean staff, Notice.Change change, Predicate<String> enrolled) {
        Notice.Entry entry = change.after().or(change::before).orElseThrow();
        String what = staff ? "A duty " + (material.session().isDated() ? "on " : "in ")
                + start(entry.slot(), entry.start()) : entry.what();
        if (change.after().isEmpty()) {
            return staff ? what + " is cancelled" : gone(false, change, enrolled, "their");
        }
        if (change.before().isEmpty()) {
            return what + " is new";
        }
        if (staff || start(change.before().get()).equals(start(entry))) {
            return what + " has another room, " + (staff ? "role" : "seat") + " or end time";
        }
        int exam = material.session().findExam(entry.what()).orElseThrow();
        return what + " moves to " + start(material.plan().schedule().slot(exam) + 1, Optional.empty());
    }

    private static String subject(boolean staff, Notice.Change change) {
        return staff ? "A duty" : change.after().or(change::before).orElseThrow().what();
    }

    private static String gone(boolean staff, Notice.Change change, Predicate<String> enrolled, String whose) {
        String what = subject(staff, change);
        return what + (staff ? " is cancelled"
                : enrolled.test(what) ? " has no time at present" : " is no longer on " + whose + " timetable");
    }

    /**
     * "Mon 10 May 09:30–11:30, Great Hall, seat 12".
     *
     * @param resized whether the length has changed. With no real calendar it may be nominal, and is otherwise left out
     */
    private String place(boolean staff, Notice.Entry entry, boolean resized) {
        String length = entry.minutes() == 0 ? "" : material.session().isDated()
                ? "–" + start(entry).plusMinutes(entry.minutes()).toLocalTime()
                : resized ? " for " + Words.count(entry.minutes(), "minute") : "";
        return start(entry.slot(), entry.start()) + length
                + (entry.room().isEmpty() ? "" : ", " + entry.room().replace(";", " or "))
                + (entry.seat() > 0 ? ", seat " + entry.seat() : "") + (staff ? ", as " + entry.what() : "");
    }

    private String start(int slot, Optional<LocalDateTime> given) {
        if (!material.session().isDated()) {
            return "slot " + slot;
        }
        LocalDateTime start = given.orElseGet(() -> startOf(slot));
        return material.contents().when(0, start, start).shortDay() + " " + start.toLocalTime();
    }

    /** An earlier table may give only the slot's number. */
    LocalDateTime start(Notice.Entry entry) {
        return entry.start().orElseGet(() -> startOf(entry.slot()));
    }

    private LocalDateTime startOf(int number) {
        List<SlotInfo> slots = material.session().slots();
        SlotInfo slot = slots.get(Math.max(1, Math.min(number, slots.size())) - 1);
        return slot.date().atTime(slot.start());
    }
}
