package org.respite.fuzzy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    private static final List<String> NAMES = List.of("very high", "very_high", "not", "it's #1", "\u00e9lev\u00e9",
            "min", "log", "\u0432\u044b\u0441\u043e\u043a\u0438\u0439", "\u9ad8", "a=[1,2]:b", "2nd", "Plain");

    private Samples() {
    }

    static String text(FuzzyFormat format) {
        return format == FuzzyFormat.FLL ? FLL : FIS;
    }

    /** @param format decides whether rules may nest, and test an input twice */
    static FuzzySystem random(Random random, FuzzyFormat format) {
        List<Input> inputs = new ArrayList<>();
        for (String name : someNames(random)) {
            inputs.add(new Input(name, 0, 1, random.nextBoolean(),
                    someNames(random).stream().map(term -> new Term(term, shape(random))).toList()));
        }
        Output output = new Output("any", -1, 1, random.nextBoolean(), random.nextBoolean() ? Double.NaN : 0.25,
                someNames(random).stream().map(name -> level(name, inputs, random)).toList());
        List<Rule> rules = new ArrayList<>();
        for (int r = random.nextInt(8); r > 0; r--) {
            Premise premise = premise(inputs, format == FuzzyFormat.FLL ? 2 : 0, random);
            rules.add(new Rule(premise, pick(output.terms(), random).name(), random.nextDouble()));
        }
        FuzzySystem system = new FuzzySystem("random", inputs, output, pick(List.of(Conjunction.values()), random),
                rules);
        return system.hasOr() ? system.withOperators(system.conjunction(), pick(List.of(Disjunction.values()), random))
                : system;
    }

    private static Premise premise(List<Input> inputs, int depth, Random random) {
        List<Premise> parts = new ArrayList<>();
        for (Input input : inputs) {
            Condition condition = new Condition(input.name(), pick(input.terms(), random).name());
            if (depth > 0 && random.nextInt(4) == 0) {
                parts.add(premise(inputs, depth - 1, random));
            } else if (random.nextInt(5) > 0) {
                parts.add(random.nextInt(4) == 0 ? new Premise.Not(condition) : condition);
            }
        }
        return parts.isEmpty() || random.nextBoolean() ? Premise.all(parts) : Premise.any(parts);
    }

    private static Constant level(String name, List<Input> inputs, Random random) {
        Map<String, Double> slopes = new HashMap<>();
        inputs.stream().filter(input -> random.nextInt(3) == 0)
                .forEach(input -> slopes.put(input.name(), random.nextGaussian()));
        return new Constant(name, random.nextGaussian(), slopes);
    }

    private static List<String> someNames(Random random) {
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        return names.subList(0, 1 + random.nextInt(4));
    }

    private static Shape shape(Random random) {
        double[] v = random.doubles(4, -0.2, 1.2).toArray();
        Arrays.sort(v);
        double width = v[3] - v[0];
        double far = Double.POSITIVE_INFINITY;
        return pick(List.of(new Shape.Triangle(v[0], v[1], v[3]), new Shape.Triangle(0, 0, width),
                new Shape.Triangle(1 - width, 1, 1), new Shape.Trapezoid(v[0], v[1], v[2], v[3]),
                new Shape.Trapezoid(v[0], v[0], v[3], v[3]), new Shape.Trapezoid(v[0], v[1], far, far),
                new Shape.Trapezoid(-far, -far, v[2], v[3]), new Shape.Gaussian(v[1], width),
                new Shape.Bell(v[1], width, 1 + random.nextInt(3)), new Shape.Sigmoid(v[1], 8 * random.nextGaussian()),
                new Shape.SShape(v[0], v[3]), new Shape.ZShape(v[0], v[3]), new Shape.PiShape(v[0], v[1], v[2], v[3]),
                new Shape.TwoGaussians(v[1], width, v[2], width / 2),
                new Shape.TwoGaussians(v[2], width, v[1], width / 2)), random);
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
