package org.respite.core;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.respite.fuzzy.FuzzyService;
import org.respite.mcdm.McdmService;
import org.respite.solver.Solver;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;

/** The declarative services. Outside OSGi their standard implementations stand in. */
public final class Services {

    private Services() {
    }

    public static Solver solver() {
        return lookUp(Solver.class, Solver::standard);
    }

    public static FuzzyService fuzzy() {
        return lookUp(FuzzyService.class, FuzzyService::standard);
    }

    public static McdmService mcdm() {
        return lookUp(McdmService.class, McdmService::standard);
    }

    /**
     * The built-in criteria, and then those of extensions in the order of their keys. Outside OSGi, extensions are
     * found by {@link ServiceLoader}.
     */
    public static List<Criterion> criteria() {
        Stream<Criterion> added = all(Criterion.class).stream().sorted(Comparator.comparing(Criterion::key));
        return Stream.concat(Criteria.BUILT_IN.stream(), added).toList();
    }

    private static <T> List<T> all(Class<T> type) {
        Bundle bundle = FrameworkUtil.getBundle(Services.class);
        if (bundle == null) {
            return ServiceLoader.load(type).stream().map(ServiceLoader.Provider::get).toList();
        }
        BundleContext context = bundle.getBundleContext();
        try {
            return context.getServiceReferences(type, null).stream().map(context::getService).filter(Objects::nonNull)
                    .toList();
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException("No filter was given", impossible);
        }
    }

    private static <T> T lookUp(Class<T> type, Supplier<T> standard) {
        Bundle bundle = FrameworkUtil.getBundle(Services.class);
        if (bundle == null) {
            return standard.get();
        }
        BundleContext context = bundle.getBundleContext();
        ServiceReference<T> reference = context.getServiceReference(type);
        if (reference == null) {
            throw new IllegalStateException("No " + type.getName() + " is registered. Start org.apache.felix.scr.");
        }
        return context.getService(reference);
    }
}
