package org.respite.fuzzy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** One small system in both formats, and random ones. */
final class Samples {
    static final String FLL = """
            Engine: kettle
            InputVariable: Water
              range: 0 2
              term: Little Triangle 0 0 2
              term: Much Trapezoid 0 2 3 4
            InputVariable: Heat
              range: 0 100
              term: Warm Gaussian 50 10
            OutputVariable: Minutes
              range: 0 10
              defuzzifier: WeightedAverage
              default: 5
              term: Short Constant 1
              term: Long Constant 9
            RuleBlock:
              conjunction: AlgebraicProduct
              rule: if Water is Little and Heat is Warm then Minutes is Short
              rule: if Water is Much then Minutes is Long with 0.5
            """;

    static final String FIS = """
            [System]
            Name='kettle'
            Type='sugeno'
            Version=2.0
            NumInputs=2
            NumOutputs=1
            NumRules=2
            AndMethod='prod'
            OrMethod='probor'
            ImpMethod='prod'
            AggMethod='sum'
            DefuzzMethod='wtaver'

            [Input1]
            Name='Water'
            Range=[0 2]
            NumMFs=2
            MF1='Little':'trimf',[0 0 2]
            MF2='Much':'trapmf',[0 2 3 4]

            [Input2]
            Name='Heat'
            Range=[0 100]
            NumMFs=1
            MF1='Warm':'gaussmf',[10 50]

            [Output1]
            Name='Minutes'
            Range=[0 10]
            NumMFs=2
            MF1='Short':'constant',[1]
            MF2='Long':'constant',[9]

            [Rules]
            1 1, 1 (1) : 1
            2 0, 2 (0.5) : 1
            """;

    /** Names that one format or the other cannot hold as they are. */
    private static final List<String> NAMES = List.of("very high", "very_high", "not", "it's #1", "\u00e9lev\u00e9");

    private Samples() {
    }

    static String text(FuzzyFormat format) {
        return format == FuzzyFormat.FLL ? FLL : FIS;
    }

    static FuzzySystem random(Random random) {
        List<Input> inputs = new ArrayList<>();
        for (String name : someNames(random)) {
            inputs.add(new Input(name, 0, 1, random.nextBoolean(),
                    someNames(random).stream().map(term -> new Term(term, shape(random))).toList()));
        }
        Output output = new Output("any", -1, 1, random.nextBoolean(), random.nextBoolean() ? Double.NaN : 0.25,
                someNames(random).stream().map(name -> new Constant(name, random.nextGaussian())).toList());
        List<Rule> rules = new ArrayList<>();
        for (int r = random.nextInt(8); r > 0; r--) {
            List<Condition> conditions = inputs.stream().filter(input -> random.nextInt(4) > 0)
                    .map(input -> new Condition(input.name(), pick(input.terms(), random).name())).toList();
            rules.add(new Rule(conditions, pick(output.terms(), random).name(), random.nextDouble()));
        }
        return new FuzzySystem("random", inputs, output, pick(List.of(Conjunction.values()), random), rules);
    }

    private static List<String> someNames(Random random) {
        return NAMES.subList(0, 1 + random.nextInt(NAMES.size()));
    }

    private static Shape shape(Random random) {
        double[] v = random.doubles(4, -0.2, 1.2).toArray();
        Arrays.sort(v);
        return switch (random.nextInt(4)) {
            case 0 -> new Shape.Triangle(v[0], v[1], v[3]);
            case 1 -> new Shape.Trapezoid(v[0], v[1], v[2], v[3]);
            case 2 -> new Shape.Trapezoid(v[0], v[1], Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
            default -> new Shape.Gaussian(v[1], v[3] - v[0]);
        };
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
