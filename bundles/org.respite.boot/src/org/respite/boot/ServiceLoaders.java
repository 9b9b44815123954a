package org.respite.boot;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.internal.hookregistry.ClassLoaderHook;
import org.eclipse.osgi.internal.hookregistry.HookConfigurator;
import org.eclipse.osgi.internal.hookregistry.HookRegistry;
import org.eclipse.osgi.internal.loader.classpath.ClasspathManager;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Starts SPI Fly, which makes {@code ServiceLoader} work between bundles. It must be running before a library that asks
 * for it loads a class, but takes a fifth of a command's start, and most commands use no such library. So for a command
 * it is started just before the first such class. Equinox creates this hook, which is why it is public.
 */
@NonNullByDefault({})
@SuppressWarnings("restriction")
public final class ServiceLoaders extends ClassLoaderHook implements HookConfigurator {
    static final List<String> BUNDLES = List.of("org.apache.aries.spifly.dynamic.bundle", "slf4j.simple");

    private static List<Bundle> installed = List.of();
    private static volatile List<Bundle> waiting = List.of();

    static synchronized void prepare(List<Bundle> bundles, boolean now) throws BundleException {
        installed = bundles;
        waiting = now ? List.of() : bundles.stream().filter(ServiceLoaders::usesThem).toList();
        if (now) {
            start();
        }
    }

    @Override
    public void addHooks(HookRegistry registry) {
        registry.addClassLoaderHook(this);
    }

    @Override
    public void preFindLocalClass(String name, ClasspathManager manager) throws ClassNotFoundException {
        if (!waiting.isEmpty() && waiting.contains(manager.getClassLoader().getBundle())) {
            try {
                start();
            } catch (BundleException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }

    /** Other threads wait here until it has started. Starting loads such classes too, and so comes here again. */
    private static synchronized void start() throws BundleException {
        List<Bundle> bundles = installed;
        installed = List.of();
        if (!bundles.isEmpty()) {
            Equinox.start(BUNDLES, bundles);
            waiting = List.of();
        }
    }

    private static boolean usesThem(Bundle bundle) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        return wiring != null && wiring.getRequiredWires("osgi.extender").stream()
                .anyMatch(wire -> BUNDLES.contains(wire.getProvider().getSymbolicName()));
    }
}
