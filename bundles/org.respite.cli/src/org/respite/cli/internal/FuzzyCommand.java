package org.respite.cli.internal;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

import org.respite.cli.Cli;
import org.respite.core.Services;
import org.respite.fuzzy.FuzzyEngine;
import org.respite.fuzzy.FuzzySystem;
import org.respite.io.InputException;
import org.respite.io.TextFiles;
import org.respite.io.TextFiles.Row;
import org.respite.io.rulebase.RuleBases;
import org.respite.solver.criteria.Strain;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fuzzy", description = "Evaluate or convert a fuzzy rule base.",
        subcommands = {FuzzyCommand.Eval.class, FuzzyCommand.Convert.class})
final class FuzzyCommand {

    private static final String DEFAULT = "default";
    private static final String STRAIN = "strain";
    private static final String RULE_BASE_HELP = "A .rulebase, .fll or .fis; or " + DEFAULT + " for Respite's tenure "
            + "rules, or " + STRAIN + " for its strain rules.";

    @Option(names = {"-h", "--help"}, usageHelp = true, hidden = true)
    boolean help;

    private static FuzzySystem read(Path file, Terminal terminal) throws InputException {
        return switch (Files.exists(file) ? "" : file.toString()) {
            case DEFAULT -> Services.solver().defaultRuleBase();
            case STRAIN -> Strain.defaultRuleBase();
            default -> RuleBases.read(file, warning -> terminal.warn(file.getFileName() + ": " + warning));
        };
    }

    @Command(name = "convert", description = "Save a rule base as .rulebase, .fll or .fis.")
    static final class Convert extends Subcommand {

        @Parameters(index = "0", paramLabel = "RULEBASE", description = RULE_BASE_HELP)
        Path ruleBase = Path.of("");

        @Option(names = "--out", required = true, paramLabel = "FILE", description = "The file to write.")
        Path out = Path.of("");

        @Override
        int run(Terminal terminal) throws InputException {
            RuleBases.write(read(ruleBase, terminal), out, terminal::warn);
            terminal.print("Wrote " + out + ".");
            return Cli.SUCCESS;
        }
    }

    @Command(name = "eval", description = "Print the output for each row of inputs; nan where no rule fires.")
    static final class Eval extends Subcommand {

        @Parameters(index = "0", paramLabel = "RULEBASE", description = RULE_BASE_HELP)
        Path ruleBase = Path.of("");

        @Option(names = "--inputs", required = true, paramLabel = "FILE",
                description = "A space-separated table whose header names the inputs. Other columns are ignored.")
        Path file = Path.of("");

        @Override
        int run(Terminal terminal) throws InputException {
            FuzzyEngine engine = Services.fuzzy().compile(read(ruleBase, terminal));
            // Spaces separate the columns, so a header has an underscore for each one in a name.
            List<String> names = engine.system().inputs().stream().map(input -> input.name().replaceAll("\\s+", "_"))
                    .toList();
            List<Row> rows = rows();
            Row header = rows.isEmpty() ? new Row(0, List.of()) : rows.get(0);
            for (String name : names) {
                if (!header.cells().contains(name)) {
                    throw new InputException(file, header.line(), "There is no column for the input " + name + ".",
                            "Start the file with a header such as: " + String.join(" ", names));
                }
            }
            // Every row is read before any is printed, so that a bad row leaves no partial result.
            List<String> outputs = new ArrayList<>();
            double[] inputs = new double[names.size()];
            for (Row row : rows.subList(1, rows.size())) {
                for (int input = 0; input < inputs.length; input++) {
                    inputs[input] = value(row, header.cells().indexOf(names.get(input)), names.get(input));
                }
                outputs.add(format(engine.evaluate(inputs)));
            }
            outputs.forEach(terminal::print);
            return Cli.SUCCESS;
        }

        /** The rows that are neither empty nor comments. */
        private List<Row> rows() throws InputException {
            List<Row> rows = new ArrayList<>();
            String[] lines = TextFiles.readString(file).split("\n");
            for (int index = 0; index < lines.length; index++) {
                String line = lines[index].strip();
                if (!line.isEmpty() && !line.startsWith("#")) {
                    rows.add(new Row(index + 1, List.of(line.split("\\s+"))));
                }
            }
            return rows;
        }

        private double value(Row row, int position, String name) throws InputException {
            String text = row.cell(position);
            if (Values.isNumber(text)) {
                return Double.parseDouble(text);
            }
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "nan" -> Double.NaN;
                case "inf", "+inf" -> Double.POSITIVE_INFINITY;
                case "-inf" -> Double.NEGATIVE_INFINITY;
                default -> throw new InputException(file, row.line(), "The value of " + name + " is "
                        + (text.isEmpty() ? "missing" : "'" + text + "'") + ".", "Give a number such as 0.25.");
            };
        }

        private static String format(double output) {
            if (Double.isFinite(output)) {
                return BigDecimal.valueOf(output).stripTrailingZeros().toPlainString();
            }
            return Double.isNaN(output) ? "nan" : output > 0 ? "inf" : "-inf";
        }
    }
}
