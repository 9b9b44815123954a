package org.respite.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

import org.respite.cli.internal.RootCommand;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** What a script may rely on, a line for each fact: commands, options, their words, exit codes and JSON keys. */
public final class ReleasedCommands {

    private static final String DEMANDS = " demands ";
    private static final String SEARCH = " --iterations 20 --threads 1 --quiet";

    /** Between them these print every key. A word that starts with @ is a file. */
    private static final List<String> RUNS = List.of("solve @s --json" + SEARCH,
            "solve @s --json --start-from @clash.csv --minimal-change" + SEARCH,
            "solve @s/enrolments.csv --slots 1 --json" + SEARCH, "solve @itc.exam --json --objective itc2007" + SEARCH,
            "sweep @s --json --weights 1,1,1,1 --weights 1,0.5,0.5,0.5 --seeds 1,2" + SEARCH,
            "check @s @clash.csv --json", "check @s @part.csv --json --prefer-max-exams 1 --max-exams 3/5",
            "compare @s @clash.csv @part.csv --json", "rank @costs.csv --json --weights 1,0.5 --thresholds 9,9");

    /** Each is added to a solve, which must accept it. */
    private static final List<String> VALUES = List.of("--method auto", "--method tabu", "--objective compromise",
            "--objective carter", "--weights 1,0.5,0.5,0.5", "--goal 1,2,3,4", "--d 1,1,1,1",
            "--thresholds auto", "--thresholds paper", "--thresholds 1,2,3,4", "--tenure fuzzy", "--tenure 9",
            "--tenure fixed:9", "--tenure random:9", "--neighbourhood both", "--neighbourhood kempe",
            "--neighbourhood single", "--weighting power", "--weighting exponential", "--weighting logarithmic",
            "--weighting constant", "--date-order auto", "--date-order dmy", "--date-order mdy", "--accept-clash A,B",
            "--column student=student", "--encoding UTF-8", "--out @out.timetable", "--out @out.csv");

    private ReleasedCommands() {
    }

    /** Takes the file to write. The release to record must be on the class path. */
    public static void main(String[] arguments) throws IOException {
        Files.write(Path.of(arguments[0]), facts(Files.createTempDirectory("respite")));
    }

    static SortedSet<String> facts(Path folder) throws IOException {
        SortedSet<String> facts = new TreeSet<>();
        describe(RootCommand.parserFor().getCommandSpec(), facts);
        writeInputs(folder);
        for (String command : RUNS) {
            keys(command.replace(SEARCH, "") + " prints $", JsonParser.parseString(run(command, folder, facts)), facts);
        }
        VALUES.forEach(value -> run("solve @s " + value + SEARCH, folder, facts));
        Stream.of("xlsx", "pdf", "html", "ics", "csv")
                .forEach(format -> run("export @s @out.timetable --out @published." + format, folder, facts));
        Stream.of("rulebase", "fll", "fis")
                .forEach(format -> run("fuzzy convert default --out @rules." + format, folder, facts));
        return facts;
    }

    /** What is lost, and what a released command newly demands. */
    static List<String> breaks(Collection<String> released, Collection<String> now) {
        return Stream.concat(
                released.stream().filter(fact -> !fact.contains(DEMANDS) && !now.contains(fact))
                        .map(fact -> "lost: " + fact),
                now.stream().filter(fact -> fact.contains(DEMANDS) && !released.contains(fact)
                        && released.contains(fact.split(DEMANDS)[0])).map(fact -> "new: " + fact))
                .toList();
    }

    static void describe(CommandSpec command, Collection<String> facts) {
        String name = command.qualifiedName();
        facts.add(name);
        for (OptionSpec option : command.options()) {
            for (String flag : option.names()) {
                String fact = name + " " + flag + (option.arity().min() > 0 ? " VALUE" : "");
                facts.add(fact);
                if (option.isMultiValue()) {
                    facts.add(fact + " repeats" + (option.splitRegex().isEmpty() ? "" : " and splits"));
                    facts.add(fact + " repeats");
                }
            }
            if (option.required()) {
                facts.add(name + DEMANDS + option.longestName());
            }
        }
        for (PositionalParamSpec argument : command.positionalParameters()) {
            facts.add(name + " argument " + argument.index().min());
            if (argument.required()) {
                facts.add(name + DEMANDS + "argument " + argument.index().min());
            }
        }
        command.subcommands().values().forEach(below -> describe(below.getCommandSpec(), facts));
    }

    static void keys(String path, JsonElement json, Collection<String> facts) {
        if (json.isJsonObject()) {
            json.getAsJsonObject().asMap().forEach((key, value) -> keys(path + "." + key, value, facts));
        } else if (json.isJsonArray()) {
            facts.add(path + " list");
            json.getAsJsonArray().forEach(element -> keys(path + "[]", element, facts));
        } else if (json.isJsonPrimitive()) {
            facts.add(path + (json.getAsJsonPrimitive().isNumber() ? " number"
                    : json.getAsJsonPrimitive().isBoolean() ? " boolean" : " text"));
        }
    }

    private static String run(String command, Path folder, Collection<String> facts) {
        StringWriter out = new StringWriter();
        int exitCode = Cli.run(new PrintWriter(out), new PrintWriter(new StringWriter()), Stream.of(command.split(" "))
                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new));
        facts.add(command.replace(SEARCH, "") + " exits " + exitCode);
        return out.toString();
    }

    private static void writeInputs(Path folder) throws IOException {
        Files.createDirectory(folder.resolve("s"));
        for (String file : List.of("s/enrolments.csv|student,exam|s1,A|s1,B|s2,C",
                "s/slots.csv|date,start,minutes|2027-04-05,09:00,120|2027-04-05,14:00,120|2027-04-06,09:00,120",
                "s/rooms.csv|room,seats|Hall,9|Gym,9", "clash.csv|exam,slot,rooms|A,1,Hall|B,1,Hall|C,1,Hall",
                "part.csv|exam,slot,rooms|A,1,Gym|B,2,Hall", "costs.csv|name,x,y|a,1,2|b,2,1",
                "itc.exam|[Exams:1]|60, 1|[Periods:1]|05:04:2027, 09:00:00, 60, 0|[Rooms:1]|5, 0"
                        + "|[PeriodHardConstraints]|[RoomHardConstraints]|[InstitutionalWeightings]|TWOINAROW, 7")) {
            List<String> lines = List.of(file.split("\\|"));
            Files.write(folder.resolve(lines.get(0)), lines.subList(1, lines.size()));
        }
    }
}
