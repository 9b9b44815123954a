package org.respite.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.respite.core.Assessment;
import org.respite.core.Words;
import org.respite.core.solve.Outcome;
import org.respite.core.whatif.Answer;
import org.respite.core.whatif.Answers;
import org.respite.solver.criteria.Criterion;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;

/**
 * The answers of what-if, as text or JSON.
 *
 * @param written by the title of the answer
 */
record AnswerReport(Answers answers, Map<String, Written> written) {

    record Written(Path problem, Path timetable) {
    }

    void print(Terminal terminal) {
        List<String> heading = new ArrayList<>(List.of("", ""));
        answers.session().criteria().forEach(criterion -> heading.add(criterion.name()));
        if (answers.missWishes()) {
            heading.add("Wishes");
        }
        TextTable table = new TextTable("ll" + "r".repeat(heading.size() - 2));
        table.add(heading);
        table.add(row("The present timetable", "", Optional.of(answers.present())));
        answers.all().forEach(answer -> table.add(row(answer.title(), answer.verdict().words(),
                answer.found().map(found -> found.result().assessment()))));
        table.print(terminal);
        for (Answer answer : answers.all()) {
            terminal.list((answer.title() + ". " + answer.change()).strip(), Stream.concat(Stream.of(answer.sentence()),
                    filesOf(answer).map(files -> "Wrote " + files.problem() + " and " + files.timetable() + ".")
                            .stream()).toList());
        }
        if (answers.stopped()) {
            terminal.warn("Stopped early, so some questions may be missing and the verdicts are less sure.");
        }
        if (written.isEmpty()) {
            terminal.print("");
            terminal.print("Nothing was saved. To keep each problem and its timetable, add --out FOLDER.");
        }
    }

    private List<String> row(String title, String verdict, Optional<Assessment> assessment) {
        List<String> row = new ArrayList<>(List.of(title, verdict));
        assessment.ifPresent(one -> {
            for (Criterion criterion : answers.session().criteria()) {
                row.add(one.scores().has(criterion) ? Words.value(one.scores().get(criterion)) : "");
            }
            if (answers.missWishes()) {
                row.add(Words.number(one.score().wishPoints()));
            }
        });
        return row;
    }

    JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.add("present", new Summary(answers.session(), answers.schedule(), answers.present()).toJson());
        json.add("unchanged", toJson(answers.unchanged()));
        json.addProperty("noise", answers.noise());
        JsonArray list = new JsonArray();
        answers.answers().forEach(answer -> list.add(toJson(answer)));
        json.add("answers", list);
        json.addProperty("stopped", answers.stopped());
        return json;
    }

    private JsonObject toJson(Answer answer) {
        JsonObject json = new JsonObject();
        json.addProperty("question", answer.title());
        json.addProperty("change", answer.change());
        json.addProperty("verdict", answer.verdict().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        json.addProperty("sentence", answer.sentence());
        answer.found().ifPresent(found -> {
            Outcome.Finished result = found.result();
            json.addProperty("points", found.points());
            json.add("after", new Summary(result.session(), result.schedule(), result.assessment()).toJson());
        });
        filesOf(answer).ifPresent(files -> {
            json.addProperty("problem", files.problem().toString());
            json.addProperty("timetable", files.timetable().toString());
        });
        return json;
    }

    private Optional<Written> filesOf(Answer answer) {
        return Optional.ofNullable(written.get(answer.title()));
    }
}
