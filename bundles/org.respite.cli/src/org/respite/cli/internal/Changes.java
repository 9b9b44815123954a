package org.respite.cli.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.core.Comparison;
import org.respite.core.Comparison.Change;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.instance.Seats;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;

/** What differs between two timetables, for a person and as JSON. */
record Changes(Session session, Comparison comparison) {

    void print(Terminal terminal, int mostListed) {
        terminal.print(Words.count(comparison.moved().size(), "exam") + " moved"
                + (comparison.reseated().isEmpty() ? "" : ", and " + Words.number(comparison.reseated().size())
                        + " changed rooms only")
                + ". Students better off: " + Words.number(comparison.betterOff()) + "; worse off: "
                + Words.number(comparison.worseOff()) + ".");
        terminal.print("");
        TextTable table = new TextTable("lrrr");
        table.add("", "Before", "After", "Change");
        for (Criterion criterion : session.criteria()) {
            addRow(table, criterion.name(), comparison.first().scores().get(criterion),
                    comparison.second().scores().get(criterion));
        }
        if (comparison.first().wishPoints() + comparison.second().wishPoints() > 0) {
            addRow(table, "Points of missed wishes", comparison.first().wishPoints(), comparison.second().wishPoints());
        }
        table.print(terminal);
        terminal.list("Moved:", comparison.moved().stream().map(Change::message).toList(), mostListed);
        terminal.list("In other rooms:", comparison.reseated().stream().map(Change::message).toList(), mostListed);
    }

    private static void addRow(TextTable table, String name, double before, double after) {
        table.add(name, Words.value(before), Words.value(after), Words.change(after - before));
    }

    void addTo(JsonObject json) {
        json.add("moved", toJson(comparison.moved()));
        json.add("reseated", toJson(comparison.reseated()));
        addEffects(json);
    }

    /** All that leads from one timetable to the other: each move has its seats, and some change only those. */
    void addAsMoves(JsonObject json, Schedule start, Schedule result, int firstExam) {
        Stream<Change> reseated = IntStream.range(0, session.exams().size())
                .filter(exam -> start.slot(exam) == result.slot(exam) && !start.seats(exam).equals(result.seats(exam)))
                .mapToObj(exam -> new Change(exam, start.slot(exam), result.slot(exam), ""));
        List<Change> changes = Stream.concat(comparison.moved().stream(), reseated)
                .sorted(Comparator.comparing(change -> change.exam() != firstExam)).toList();
        JsonArray moves = toJson(changes);
        for (int at = 0; at < changes.size() && !session.rooms().isEmpty(); at++) {
            JsonArray rooms = new JsonArray();
            for (Seats seats : result.seats(changes.get(at).exam())) {
                JsonObject room = new JsonObject();
                room.addProperty("room", session.rooms().get(seats.room()).name());
                room.addProperty("seats", seats.count());
                rooms.add(room);
            }
            moves.get(at).getAsJsonObject().add("rooms", rooms);
        }
        json.add("moves", moves);
        addEffects(json);
    }

    private void addEffects(JsonObject json) {
        json.addProperty("betterOff", comparison.betterOff());
        json.addProperty("worseOff", comparison.worseOff());
        json.addProperty("points", Math.round(comparison.points() * 100) / 100.0);
    }

    private JsonArray toJson(List<Change> changes) {
        JsonArray array = new JsonArray();
        for (Change change : changes) {
            JsonObject json = new JsonObject();
            json.addProperty("exam", session.exams().get(change.exam()).code());
            json.addProperty("from", change.from() + 1);
            json.addProperty("to", change.to() + 1);
            array.add(json);
        }
        return array;
    }
}
