package org.respite.ui.timetable.internal.grid;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.respite.core.RoomUse;
import org.respite.core.Session.ExamInfo;
import org.respite.ui.Words;
import org.respite.ui.timetable.internal.Focus;
import org.respite.ui.timetable.internal.Plan;

/** The grid in words, for tool tips and screen readers. */
record GridText(Focus focus) {

    private static final int MOST_REASONS = 4;

    String exam(int exam) {
        Plan plan = focus.plan();
        ExamInfo info = plan.exam(exam);
        Integer shared = focus.shared().get(exam);
        return lines(Stream.of((info.allCodes() + " " + info.title()).strip(), info.department(),
                Words.count(info.students(), "student"), plan.when(exam), plan.where(exam),
                plan.schedule().isPinned(exam) ? "Pinned" : "", plan.isTroubled(exam) ? "Breaks a rule" : "",
                focus.isSelected(exam) && focus.selection().size() > 1
                        ? "One of " + focus.selection().size() + " selected" : "",
                shared == null ? "" : "Shares " + Words.count(shared, "student") + " with "
                        + plan.name(focus.selection()),
                focus.preview().filter(other -> other.changes(exam)).map(other -> other.moves(exam)
                        ? "Would move to " + plan.slotName(other.after().slot(exam)) : "Would change rooms")
                        .orElse("")));
    }

    String slot(int slot) {
        Plan plan = focus.plan();
        List<String> sharing = focus.shared().keySet().stream().filter(exam -> plan.schedule().slot(exam) == slot)
                .map(exam -> plan.exam(exam).code()).sorted().toList();
        return lines(Stream.concat(Stream.of("Slot " + (slot + 1) + ", " + plan.slotName(slot),
                plan.load(slot).inWords(),
                sharing.isEmpty() ? "" : "Students are shared with " + Words.some(sharing, 6),
                focus.verdict(slot).map(verdict -> verdict.inWords(focus.option(slot).orElseThrow())).orElse("")),
                focus.option(slot).stream().flatMap(option -> option.whyNot().stream()).limit(MOST_REASONS)));
    }

    String room(int slot, int room) {
        RoomUse use = focus.plan().load(slot).rooms().get(room);
        return focus.plan().session().rooms().get(room).name() + ": "
                + (use.available() ? use.taken() + " of " + Words.count(use.seats(), "seat") + " taken"
                        : "not available");
    }

    /** What the keyboard is on: the slot and rooms under consideration, or else an exam. */
    String current(int cursor) {
        if (focus.target() != Focus.NONE) {
            return lines(Stream.concat(focus.targetRooms().stream().map(room -> room(focus.target(), room)),
                    Stream.of(slot(focus.target()))));
        }
        return cursor == Focus.NONE ? "Timetable" : exam(cursor);
    }

    private static String lines(Stream<String> lines) {
        return lines.filter(text -> !text.isEmpty()).collect(Collectors.joining("\n"));
    }
}
