package org.respite.core;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;

import org.respite.fuzzy.FuzzyService;
import org.respite.io.services.Registry;
import org.respite.mcdm.McdmService;
import org.respite.solver.Solver;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Strain;
import org.respite.solver.instance.Instance;

/** The services, which an extension may have replaced. Outside OSGi their standard implementations stand in. */
public final class Services {

    private Services() {
    }

    public static Solver solver() {
        return Registry.best(Solver.class, Solver::standard);
    }

    public static FuzzyService fuzzy() {
        return Registry.best(FuzzyService.class, FuzzyService::standard);
    }

    public static McdmService mcdm() {
        return Registry.best(McdmService.class, McdmService::standard);
    }

    /**
     * The built-in criteria, and then those of extensions in the order of their keys. Outside OSGi, extensions are
     * found by {@link ServiceLoader}.
     */
    public static List<Criterion> criteria() {
        Set<String> keys = new HashSet<>(Set.of(Strain.KEY));
        Criteria.BUILT_IN.forEach(criterion -> keys.add(criterion.key().toLowerCase(Locale.ROOT)));
        Stream<Criterion> added = Registry.all(Criterion.class, List.of(), criterion -> check(criterion, keys)).stream()
                .sorted(Comparator.comparing(Criterion::key));
        return Stream.concat(Criteria.BUILT_IN.stream(), added).toList();
    }

    /** The criteria, less any of an extension that fails on this problem. */
    static List<Criterion> criteriaFor(Instance instance) {
        return criteria().stream().filter(criterion -> Criteria.BUILT_IN.contains(criterion)
                || Registry.passes(criterion, added -> {
                    if (added.appliesTo(instance)) {
                        Objects.requireNonNull(added.cost(instance), "it has no cost");
                    }
                })).toList();
    }

    /** Options take a key in any letter case, so no two may differ only in that. */
    private static void check(Criterion criterion, Set<String> keys) {
        if (!criterion.key().matches("\\p{Alpha}[\\w.-]*") || criterion.name().isBlank()
                || criterion.meaning().isBlank()) {
            throw new IllegalArgumentException("a criterion needs a name, a meaning and a key of one word");
        }
        if (!(criterion.unit() > 0 && criterion.points() >= 0 && criterion.defaultImportance() >= 0
                && criterion.defaultImportance() <= 1)) {
            throw new IllegalArgumentException("its unit, points or importance is out of range");
        }
        if (!keys.add(criterion.key().toLowerCase(Locale.ROOT))) {
            throw new IllegalArgumentException("there is already a criterion " + criterion.key());
        }
    }
}
