package org.respite.io.rulebase;

import java.util.List;
import java.util.stream.DoubleStream;

import org.respite.fuzzy.Condition;
import org.respite.fuzzy.Constant;
import org.respite.fuzzy.Disjunction;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Rule;
import org.respite.fuzzy.ShapeType;
import org.respite.model.rulebase.Conjunction;
import org.respite.model.rulebase.FuzzyRule;
import org.respite.model.rulebase.Input;
import org.respite.model.rulebase.Level;
import org.respite.model.rulebase.Output;
import org.respite.model.rulebase.RuleBase;
import org.respite.model.rulebase.RuleBaseFactory;
import org.respite.model.rulebase.Shape;
import org.respite.model.rulebase.Term;

/** Makes the model of a system. */
final class SystemToModel {
    private static final RuleBaseFactory FACTORY = RuleBaseFactory.eINSTANCE;

    private SystemToModel() {
    }

    static RuleBase convert(FuzzySystem system) {
        RuleBase model = FACTORY.createRuleBase();
        model.setName(system.name());
        model.setConjunction(Conjunction.valueOf(system.conjunction().name()));
        model.setProbabilisticOr(system.disjunction() == Disjunction.PROBABILISTIC_SUM);
        system.inputs().forEach(input -> model.getInputs().add(input(input)));
        model.setOutput(output(system));
        for (Rule source : system.rules()) {
            FuzzyRule rule = FACTORY.createFuzzyRule();
            List<Condition> conditions = source.conditions().stream().distinct().toList();
            rule.setLogic(Logic.write(source.premise(), conditions));
            for (Condition condition : conditions) {
                int input = system.inputIndex(condition.input());
                int term = system.inputs().get(input).termIndex(condition.term());
                rule.getConditions().add(model.getInputs().get(input).getTerms().get(term));
            }
            rule.setConclusion(model.getOutput().getLevels().get(system.output().termIndex(source.conclusion())));
            rule.setWeight(source.weight());
            model.getRules().add(rule);
        }
        return model;
    }

    private static Input input(org.respite.fuzzy.Input source) {
        Input input = FACTORY.createInput();
        input.setName(source.name());
        input.setMinimum(source.min());
        input.setMaximum(source.max());
        input.setClamped(source.clamped());
        source.terms().forEach(term -> input.getTerms().add(term(term)));
        return input;
    }

    private static Term term(org.respite.fuzzy.Term source) {
        Term term = FACTORY.createTerm();
        term.setName(source.name());
        term.setShape(Shape.valueOf(ShapeType.of(source.shape()).name()));
        DoubleStream.of(ShapeType.parameters(source.shape())).forEach(term.getParameters()::add);
        return term;
    }

    private static Output output(FuzzySystem system) {
        var source = system.output();
        Output output = FACTORY.createOutput();
        output.setName(source.name());
        output.setMinimum(source.min());
        output.setMaximum(source.max());
        output.setClamped(source.clamped());
        output.setDefaultValue(source.defaultValue());
        for (Constant constant : source.terms()) {
            Level level = FACTORY.createLevel();
            level.setName(constant.name());
            level.setValue(constant.value());
            if (!constant.slopes().isEmpty()) {
                DoubleStream.of(system.slopes(constant)).forEach(level.getSlopes()::add);
            }
            output.getLevels().add(level);
        }
        return output;
    }
}
