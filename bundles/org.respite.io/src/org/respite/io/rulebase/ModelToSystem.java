package org.respite.io.rulebase;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.respite.fuzzy.Condition;
import org.respite.fuzzy.Conjunction;
import org.respite.fuzzy.Constant;
import org.respite.fuzzy.Disjunction;
import org.respite.fuzzy.FuzzyException;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.fuzzy.Output;
import org.respite.fuzzy.Rule;
import org.respite.fuzzy.Shape;
import org.respite.fuzzy.ShapeType;
import org.respite.fuzzy.Term;
import org.respite.model.rulebase.FuzzyRule;
import org.respite.model.rulebase.Level;
import org.respite.model.rulebase.RuleBase;

/** Makes an immutable system from the model. */
final class ModelToSystem {
    private ModelToSystem() {
    }

    static FuzzySystem convert(RuleBase model) {
        var output = model.getOutput();
        if (output == null) {
            throw new FuzzyException("The rule base has no output. Restore the file, or make a new rule base.");
        }
        List<Input> inputs = new ArrayList<>();
        for (var input : model.getInputs()) {
            inputs.add(new Input(input.getName(), input.getMinimum(), input.getMaximum(), input.isClamped(),
                    input.getTerms().stream().map(term -> new Term(term.getName(), shape(term))).toList()));
        }
        List<Constant> constants = output.getLevels().stream()
                .map(level -> constant(level, inputs)).toList();
        return new FuzzySystem(model.getName(), inputs,
                new Output(output.getName(), output.getMinimum(), output.getMaximum(), output.isClamped(),
                        output.getDefaultValue(), constants),
                Conjunction.valueOf(model.getConjunction().name()),
                model.getRules().stream().map(ModelToSystem::rule).toList(),
                model.isProbabilisticOr() ? Disjunction.PROBABILISTIC_SUM : Disjunction.MAXIMUM);
    }

    private static Constant constant(Level level, List<Input> inputs) {
        List<Double> given = level.getSlopes();
        if (!given.isEmpty() && given.size() != inputs.size()) {
            throw new FuzzyException("The output term " + level.getName() + " has " + given.size()
                    + " slopes. Give it one for each input, or none.");
        }
        Map<String, Double> slopes = new HashMap<>();
        for (int i = 0; i < given.size(); i++) {
            slopes.put(inputs.get(i).name(), given.get(i));
        }
        return new Constant(level.getName(), level.getValue(), slopes);
    }

    private static Shape shape(org.respite.model.rulebase.Term term) {
        List<Double> v = term.getParameters();
        ShapeType type = ShapeType.valueOf(term.getShape().name());
        int needed = type.parameterCount();
        if (v.size() != needed) {
            throw new FuzzyException("The term " + term.getName() + " has " + v.size() + " parameters. Give a "
                    + term.getShape().getLiteral() + " " + needed + ".");
        }
        return type.create(v.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static Rule rule(FuzzyRule rule) {
        List<Condition> conditions = new ArrayList<>();
        for (var term : rule.getConditions()) {
            if (!(term.eContainer() instanceof org.respite.model.rulebase.Input input)) {
                throw new FuzzyException("A rule tests a term that no input has. Remove the rule, or add the term.");
            }
            conditions.add(new Condition(input.getName(), term.getName()));
        }
        if (rule.getConclusion() == null) {
            throw new FuzzyException("A rule has no conclusion. Give it one, or remove the rule.");
        }
        return new Rule(Logic.read(rule.getLogic(), conditions), rule.getConclusion().getName(), rule.getWeight());
    }
}
