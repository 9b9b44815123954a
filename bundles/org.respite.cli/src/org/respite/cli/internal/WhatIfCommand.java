package org.respite.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.cli.Cli;
import org.respite.core.Words;
import org.respite.core.solve.SolveRequest;
import org.respite.core.solve.SolverSettings;
import org.respite.core.whatif.Answer;
import org.respite.core.whatif.Answers;
import org.respite.core.whatif.Question;
import org.respite.core.whatif.Questions;
import org.respite.core.whatif.WhatIfOperation;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.io.TimetableFiles;
import org.respite.io.rulebase.RuleBases;
import org.respite.model.problem.Problem;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.timetable.Timetable;
import org.respite.solver.criteria.Strain;

import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "what-if", description = "Say what a day, a sitting, a room or dropping a rule would buy.",
        footer = {"", "With no question, it asks about a day more, a day fewer, another sitting and another room.",
            "The settings are those that made the timetable. Their limits apply to each search: one for each",
            "question, and three of the unchanged problem, by which the answers are judged."})
final class WhatIfCommand extends ProblemCommand {
    @Parameters(index = "0", paramLabel = "PROBLEM", description = ReadingOptions.PROBLEM_HELP)
    Path source = Path.of("");

    @Parameters(index = "1", paramLabel = "TIMETABLE", description = CheckCommand.TIMETABLE_HELP)
    Path timetable = Path.of("");

    @Option(names = "--days", paramLabel = "N", split = ",",
            description = "So many days more at the end, or fewer if negative, as in 1,2,-1.")
    List<Integer> days = new ArrayList<>();

    @Option(names = "--sitting", paramLabel = "next|HOURS",
            description = "Another sitting a day: next, after the last, or at hours such as 18:00-20:00.")
    List<String> sittings = new ArrayList<>();

    @Option(names = "--room", paramLabel = "SEATS", split = ",", converter = Values.Positive.class,
            description = "Another room of so many seats.")
    List<Integer> rooms = new ArrayList<>();

    @Option(names = "--without-room", paramLabel = "NAME", description = "Doing without this room.")
    List<String> lostRooms = new ArrayList<>();

    @Option(names = "--without-rule", paramLabel = "RULE", split = ",", description = "Dropping a rule: 3 for the"
            + " third, limit1 for the first workload limit, seat-limit, or each for all of them in turn.")
    List<String> droppedRules = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FOLDER", description = "Write a .problem and a .timetable for each answer.")
    @Nullable Path out;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the searches.")
    @Nullable Long seed;

    @Option(names = "--json", description = "Print the answers as one JSON object.")
    boolean json;

    @Option(names = "--quiet", description = "Show no progress.")
    boolean quiet;

    @Mixin
    CriteriaOptions criteria = new CriteriaOptions();

    @ArgGroup(validate = false, order = 7, heading = "%nWhat matters:%n")
    PreferenceOptions preferences = new PreferenceOptions();

    @ArgGroup(validate = false, order = 9, heading = "%nThe search:%n")
    SettingsOptions settings = new SettingsOptions();

    @Override
    int run(Terminal terminal) throws InputException {
        LoadedProblem loaded = LoadedProblem.read(source, timetable, reading, rules, terminal);
        Timetable present = loaded.readLeniently(timetable);
        loaded.bind(timetable, present);
        List<Question> questions = questions(loaded);
        for (Question question : questions) {
            Questions.check(loaded.problem(), question);
        }
        SolveRequest request = request(loaded.problem(), present);
        prepareFolder(questions);
        return Interruption.guard(terminal, "Stopping, and keeping the answers so far.", monitor -> {
            Answers answers = new WhatIfOperation(request, present, questions)
                    .run(quiet ? monitor : new StageMonitor(terminal, monitor));
            AnswerReport report = new AnswerReport(answers, write(answers.all()));
            if (json) {
                terminal.print(report.toJson());
            } else {
                report.print(terminal);
            }
            return Cli.SUCCESS;
        });
    }

    private List<Question> questions(LoadedProblem loaded) throws InputException {
        List<Question> questions = new ArrayList<>();
        days.forEach(change -> questions.add(new Question.Days(change)));
        sittings.forEach(hours -> questions.add(new Question.Sitting(hours.equalsIgnoreCase("next") ? "" : hours)));
        rooms.forEach(seats -> questions.add(new Question.ExtraRoom(seats)));
        lostRooms.forEach(name -> questions.add(new Question.WithoutRoom(name)));
        for (String label : droppedRules.stream().map(Words::fold).toList()) {
            Set<String> labels = label.equals("each") ? Questions.rules(loaded.problem(), loaded.session()).keySet()
                    : Set.of(label);
            if (labels.isEmpty()) {
                throw misuse("The problem has no rule to drop.", "Leave out --without-rule.");
            }
            labels.forEach(one -> questions.add(new Question.WithoutRule(one)));
        }
        return questions.isEmpty() ? Questions.usual(loaded.problem()) : questions.stream().distinct().toList();
    }

    private SolveRequest request(Problem problem, Timetable present) throws InputException {
        Path saved = preferences.file;
        SolverConfiguration configuration = saved == null ? WhatIfOperation.settingsOf(present) : preferences.saved();
        SettingsOptions.ifGiven(seed, configuration::setSeed);
        if (settings.seconds != null) {
            configuration.setIterations(0);
        }
        settings.applyTo(configuration);
        preferences.applyTo(configuration);
        SolverSettings.check(configuration);
        SolveRequest request = SolveRequest.of(problem, configuration);
        Optional<Path> ruleBase = settings.ruleBase(configuration, saved);
        if (ruleBase.isPresent()) {
            request = request.withRuleBase(RuleBases.read(ruleBase.get()));
        }
        Optional<Strain> strain = criteria.strain();
        Optional<Path> named = saved == null ? Optional.empty() : SolveRequest.strainOf(configuration, saved);
        if (strain.isEmpty() && named.isPresent()) {
            strain = Optional.of(CriteriaOptions.read(named.get()));
        }
        return strain.isEmpty() ? request : request.withStrain(strain.get().ruleBase());
    }

    /** Finds what would stop the writing before any time is spent. */
    private void prepareFolder(List<Question> questions) throws InputException {
        Path folder = out;
        if (folder == null) {
            return;
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException refused) {
            throw new InputException(folder, 0, "This folder cannot be made.", "Give --out a folder, not a file.");
        }
        for (int index = 0; index <= questions.size(); index++) {
            String stem = stem(index, index == 0 ? "" : questions.get(index - 1).title());
            Outputs.checkIsNotInput(folder.resolve(stem + ".problem"), source);
            Outputs.checkIsNotInput(folder.resolve(stem + ".timetable"), timetable);
            TimetableFiles.checkWritable(folder.resolve(stem + ".timetable"));
        }
    }

    private static String stem(int index, String title) {
        return index + "-" + (index == 0 ? "no-change" : Words.fold(title).replaceAll("[^a-z0-9]+", "-"));
    }

    /** By the title of each answer that has a timetable. */
    private Map<String, AnswerReport.Written> write(List<Answer> answers) throws InputException {
        Map<String, AnswerReport.Written> written = new HashMap<>();
        Path folder = out;
        for (int index = 0; folder != null && index < answers.size(); index++) {
            Answer answer = answers.get(index);
            if (answer.found().isPresent()) {
                Path problemFile = folder.resolve(stem(index, answer.title()) + ".problem");
                Path file = folder.resolve(stem(index, answer.title()) + ".timetable");
                NativeFiles.save(answer.found().get().problem(), problemFile);
                NativeFiles.save(answer.found().get().timetable(file, problemFile), file);
                written.put(answer.title(), new AnswerReport.Written(problemFile, file));
            }
        }
        return written;
    }
}
