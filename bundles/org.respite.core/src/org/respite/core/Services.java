package org.respite.core;

import java.util.function.Supplier;

import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.respite.fuzzy.FuzzyService;
import org.respite.mcdm.McdmService;
import org.respite.solver.Solver;

/** The three declarative services. Outside OSGi their standard implementations stand in. */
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
