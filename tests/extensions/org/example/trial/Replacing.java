package org.example.trial;

import java.lang.reflect.Proxy;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.respite.fuzzy.FuzzyService;
import org.respite.mcdm.McdmService;
import org.respite.solver.Solver;

/** Replaces the services named in the property {@code replace} with ones that say when they are used. */
public final class Replacing implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        replace(context, Solver.class, Solver.standard());
        replace(context, FuzzyService.class, FuzzyService.standard());
        replace(context, McdmService.class, McdmService.standard());
    }

    @Override
    public void stop(BundleContext context) {
        // The framework withdraws the services.
    }

    private <T> void replace(BundleContext context, Class<T> type, T standard) {
        if (System.getProperty("replace", "").contains(type.getSimpleName())) {
            Object proxy = Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {type},
                    (self, method, arguments) -> {
                        String caller = new Throwable().getStackTrace()[2].getClassName();
                        System.err.println("Replaced " + method.getName() + ", called by " + caller);
                        return method.invoke(standard, arguments);
                    });
            context.registerService(type, type.cast(proxy), null);
        }
    }
}
