package org.respite.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

import org.respite.cli.Cli;
import org.respite.core.Assessment;
import org.respite.core.Assessment.Violation;
import org.respite.core.RuleText;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Session.Statistics;
import org.respite.core.StudentLoads;
import org.respite.core.Words;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Breach;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Wish;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;

/** How good a timetable is, for a person and as JSON. */
record Summary(Session session, Schedule schedule, Assessment assessment) {

    static Summary of(Session session, Schedule schedule) {
        return new Summary(session, schedule, Assessment.of(session, schedule));
    }

    int exitCode() {
        return assessment.feasible() ? Cli.SUCCESS : Cli.NO_TIMETABLE;
    }

    static void printSize(Terminal terminal, Session session) {
        Statistics size = session.statistics();
        List<String> parts = new ArrayList<>(List.of(Words.count(size.exams(), "exam"),
                Words.count(size.students(), "student"), Words.count(size.enrolments(), "enrolment")));
        parts.add(size.slots() == 0 ? "no slots yet"
                : Words.count(size.slots(), "slot") + " over " + Words.count(size.days(), "day"));
        if (size.rooms() > 0) {
            parts.add(Words.count(size.rooms(), "room"));
        }
        if (!session.name().isBlank()) {
            terminal.print(session.name());
        }
        terminal.print(String.join(", ", parts));
    }

    /** @param mostListed how many broken rules to list */
    void print(Terminal terminal, int mostListed) {
        printSize(terminal, session);
        terminal.print("");
        terminal.print(verdict());
        assessment.remarks().forEach(terminal::print);
        terminal.print("");
        printFigures(terminal);
        terminal.list("Exams with no slot:", assessment.unplaced().stream().map(session.exams()::get)
                .map(exam -> (exam.allCodes() + " " + exam.title()).strip() + " ("
                        + Words.count(exam.students(), "student") + ")").toList());
        terminal.list("Broken rules:", brokenRules(), mostListed);
    }

    private String verdict() {
        if (assessment.feasible()) {
            return "Every exam has a slot" + (session.rooms().isEmpty() ? "" : " and a room")
                    + (assessment.score().clashes() == 0 ? ", no student has a clash" : "")
                    + " and no rule is broken. The exams end on day " + assessment.daysUsed() + " of "
                    + session.statistics().days() + ".";
        }
        List<String> faults = new ArrayList<>();
        if (!assessment.unplaced().isEmpty()) {
            faults.add(Words.count(assessment.unplaced().size(), "exam") + " with no slot");
        }
        if (!brokenRules().isEmpty()) {
            faults.add(Words.count(brokenRules().size(), "broken rule"));
        }
        return "This timetable cannot be used as it is: it has " + Words.list(faults) + ".";
    }

    private List<String> brokenRules() {
        return assessment.violations().stream().filter(each -> each.breach().kind() != Breach.Kind.UNPLACED)
                .map(Violation::message).toList();
    }

    private void printFigures(Terminal terminal) {
        Score score = assessment.score();
        Map<Criterion, Long> affected = StudentLoads.affected(session, schedule);
        TextTable table = new TextTable("lrrl");
        table.add("", "Cases", "Students", "");
        if (score.clashes() > 0) {
            boolean accepted = score.clashes() == score.acceptedClashes();
            table.add(accepted ? "Accepted clashes" : "Clashes", Words.number(score.clashes()), "",
                    accepted ? "A student sits two papers in turn, as the rules allow" : "two exams at once");
        }
        for (Criterion criterion : session.criteria()) {
            table.add(criterion.name(), Words.value(score.scores().get(criterion)),
                    affected.containsKey(criterion) ? Words.number(affected.getOrDefault(criterion, 0L)) : "",
                    criterion.meaning());
        }
        table.print(terminal);
        printWishes(terminal);
        terminal.print("");
        terminal.print(String.format(Locale.ROOT, "Carter's cost, a measure of spread used in research: %s (%.4f a"
                + " student).", Words.number(score.carter()),
                (double) score.carter() / Math.max(1, session.statistics().students())));
        score.itc2007().ifPresent(total -> terminal.print("ITC 2007 score: " + Words.number(total) + "."));
    }

    private void printWishes(Terminal terminal) {
        List<Wish.Tally> wishes = assessment.wishesWorthShowing();
        if (!wishes.isEmpty()) {
            TextTable table = new TextTable("rrl");
            table.add("Missed", "Points", "Wish");
            wishes.forEach(tally -> table.add(Words.number(tally.missed()), Words.number(tally.points()),
                    RuleText.describe(session, tally.wish())));
            terminal.print("");
            table.print(terminal);
        }
    }

    static JsonObject sizeAsJson(Session session) {
        Statistics size = session.statistics();
        JsonObject json = new JsonObject();
        json.addProperty("exams", size.exams());
        json.addProperty("students", size.students());
        json.addProperty("enrolments", size.enrolments());
        json.addProperty("slots", size.slots());
        return json;
    }

    JsonObject toJson() {
        Score score = assessment.score();
        JsonObject json = sizeAsJson(session);
        json.addProperty("feasible", assessment.feasible());
        json.addProperty("clashes", score.clashes());
        json.addProperty("acceptedClashes", score.acceptedClashes());
        addScores(json, score.scores());
        json.add("wishes", wishes());
        json.addProperty("carter", score.carter());
        score.itc2007().ifPresent(total -> json.addProperty("itc2007", total));
        json.addProperty("daysUsed", assessment.daysUsed());
        json.add("unplaced", array(assessment.unplaced().stream().map(exam -> session.exams().get(exam).code())
                .toList()));
        json.add("brokenRules", array(brokenRules()));
        json.add("remarks", array(assessment.remarks()));
        return json;
    }

    private JsonArray wishes() {
        JsonArray wishes = new JsonArray();
        for (Wish.Tally tally : assessment.wishesWorthShowing()) {
            JsonObject json = new JsonObject();
            json.addProperty("wish", RuleText.describe(session, tally.wish()));
            json.addProperty("missed", tally.missed());
            json.addProperty("points", tally.points());
            wishes.add(json);
        }
        return wishes;
    }

    static void addScores(JsonObject json, Scores scores) {
        for (Criterion criterion : scores.criteria()) {
            if (criterion.unit() == 1) {
                json.addProperty(criterion.key(), scores.steps(criterion));
            } else {
                json.addProperty(criterion.key(), scores.get(criterion));
            }
        }
    }

    static JsonArray array(List<String> texts) {
        JsonArray array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }
}
