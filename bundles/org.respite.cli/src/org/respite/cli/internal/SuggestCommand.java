package org.respite.cli.internal;

import java.nio.file.Path;
import java.util.List;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.cli.Cli;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.suggest.Advice;
import org.respite.core.suggest.Question;
import org.respite.core.suggest.SuggestOperation;
import org.respite.core.suggest.Suggestion;
import org.respite.core.suggest.SuggestionText;
import org.respite.io.InputException;
import org.respite.model.timetable.Timetable;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Scorer;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "suggest", description = "List ways to move an exam, or to help a student, that break no rule.")
final class SuggestCommand extends ProblemCommand {
    private static final int MOST_ALLOWED = 1000;

    @Parameters(index = "0", paramLabel = "PROBLEM", description = ReadingOptions.PROBLEM_HELP)
    Path source = Path.of("");

    @Parameters(index = "1", paramLabel = "TIMETABLE", description = CheckCommand.TIMETABLE_HELP)
    Path timetable = Path.of("");

    @Option(names = "--exam", paramLabel = "E", description = "The exam to move. Alone, it asks for the best slots.")
    @Nullable String exam;

    @Option(names = "--slot", paramLabel = "N", description = "The slot that the exam is to have, from 1.")
    @Nullable Integer slot;

    @Option(names = "--student", paramLabel = "ID", description = "The student to help, in place of an exam.")
    @Nullable String student;

    @Option(names = "--most", paramLabel = "N", description = "How many ways to list at most; 5 by default.")
    int most = SuggestOperation.DEFAULT_MOST;

    @Option(names = "--json", description = "Print the ways as one JSON array, the best first.")
    boolean json;

    @Mixin
    PreferenceOptions preferences = new PreferenceOptions();

    @Mixin
    CriteriaOptions criteria = new CriteriaOptions();

    @Override
    int run(Terminal terminal) throws InputException {
        if ((exam == null) == (student == null) || slot != null && exam == null) {
            throw misuse("Say what to suggest.", "Give --exam E, with or without --slot N, or else --student ID.");
        }
        if (most < 1 || most > MOST_ALLOWED) {
            throw misuse("--most is " + most + ".", "Give a number from 1 to " + MOST_ALLOWED + ".");
        }
        LoadedProblem loaded = LoadedProblem.read(source, timetable, reading, rules, terminal);
        Timetable model = loaded.readStrictly(timetable);
        Session session = criteria.scoring(loaded.session(), model, terminal);
        Schedule schedule = loaded.bind(timetable, model);
        Question question = question(session);
        Score score = Scorer.score(session.instance(), schedule.assignment());
        if (!score.feasible()) {
            terminal.warn(timetable + " is incomplete or breaks a rule already; 'respite check' says how."
                    + " No suggestion adds to that.");
        }
        Advice advice = new SuggestOperation(session, schedule, score, preferences.judge(session, model, score), most)
                .run(question, early -> { }, new NullProgressMonitor());
        if (json) {
            JsonArray ways = new JsonArray();
            advice.suggestions().forEach(suggestion -> ways.add(toJson(session, schedule, suggestion)));
            terminal.print(ways);
        }
        // Only the first reason names nobody, and standard error gets logged.
        if (json && advice.suggestions().isEmpty()) {
            terminal.note(advice.whyNone().get(0));
        } else if (!json) {
            advice.whyNone().forEach(terminal::print);
            for (int at = 0; at < advice.suggestions().size(); at++) {
                print(terminal, at + 1, question, new SuggestionText(session, schedule, advice.suggestions().get(at)));
            }
        }
        return advice.suggestions().isEmpty() ? Cli.NO_TIMETABLE : Cli.SUCCESS;
    }

    private Question question(Session session) throws InputException {
        String code = exam;
        if (code == null) {
            return new Question.HelpStudent(session.findStudent(String.valueOf(student)).orElseThrow(
                    () -> misuse("The problem has no student " + student + ".", "Give an id as the enrolments do.")));
        }
        int index = session.findExam(code).orElseThrow(
                () -> misuse("The problem has no exam " + code + ".", "Give a code as the enrolments do."));
        Integer number = slot;
        if (number == null) {
            return new Question.BestSlots(index);
        }
        if (number < 1 || number > session.slots().size()) {
            throw misuse("The problem has no slot " + number + ".",
                    "Give a number from 1 to " + session.slots().size() + ".");
        }
        return new Question.ToSlot(index, number - 1);
    }

    private static void print(Terminal terminal, int rank, Question question, SuggestionText text) {
        if (rank > 1) {
            terminal.print("");
        }
        terminal.print(rank + ". " + text.headline());
        terminal.print("   " + text.verdict() + ". " + text.people() + ".");
        if (question instanceof Question.HelpStudent help) {
            printFigures(terminal, "For this student: ", text.figuresOf(help.student()));
        }
        printFigures(terminal, "In all: ", text.figures());
        text.steps().forEach(step -> terminal.print("     " + step));
    }

    private static void printFigures(Terminal terminal, String heading, List<String> figures) {
        if (!figures.isEmpty()) {
            terminal.print("   " + heading + String.join("; ", figures) + ".");
        }
    }

    private static JsonObject toJson(Session session, Schedule schedule, Suggestion suggestion) {
        JsonObject json = new JsonObject();
        new Changes(session, suggestion.changes()).addAsMoves(json, schedule, suggestion.result(), suggestion.exam());
        json.add("after", Summary.of(session, suggestion.result()).toJson());
        return json;
    }
}
