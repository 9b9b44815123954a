package org.respite.cli.internal;

import java.util.List;
import java.util.Locale;

import org.respite.core.Comparison;
import org.respite.core.Comparison.Change;
import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.model.settings.Measure;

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
        for (Measure measure : Measure.values()) {
            long before = comparison.before().get(measure.ordinal());
            long after = comparison.after().get(measure.ordinal());
            table.add(Words.name(measure), Words.number(before), Words.number(after),
                    before == after ? "0" : String.format(Locale.ENGLISH, "%+,d", after - before));
        }
        table.print(terminal);
        terminal.list("Moved:", comparison.moved().stream().map(Change::message).toList(), mostListed);
        terminal.list("In other rooms:", comparison.reseated().stream().map(Change::message).toList(), mostListed);
    }

    void addTo(JsonObject json) {
        json.add("moved", toJson(comparison.moved()));
        json.add("reseated", toJson(comparison.reseated()));
        json.addProperty("betterOff", comparison.betterOff());
        json.addProperty("worseOff", comparison.worseOff());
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
