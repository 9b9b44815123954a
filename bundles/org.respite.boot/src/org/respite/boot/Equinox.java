package org.respite.boot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.eclipse.osgi.container.ModuleRevision;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Starts the framework and runs one Eclipse application in it. */
@SuppressWarnings("restriction")
final class Equinox {
    private static final String PRELUDE_HEADER = "Respite-Prelude";

    /** Started in this order before any of Respite's bundles. */
    private static final List<String> INFRASTRUCTURE = List.of("org.apache.felix.scr", "org.eclipse.equinox.event",
            "org.eclipse.core.runtime");

    /**
     * @param bundle the bundle that declares the application, whose id is the bundle's name and {@code .application}
     * @param whole whether to install every bundle, and not only those that the application needs
     * @param services registers what must be there before any bundle starts
     */
    record Application(String name, String bundle, boolean whole, Map<String, String> properties,
            Consumer<BundleContext> services, List<String> arguments) {
        String id() {
            return bundle + ".application";
        }
    }

    /** @param warm whether it started from the state of an earlier process */
    record Ending(int exitCode, boolean warm) {
    }

    private final Installation installation;
    private final Application application;
    private final DropIns dropIns;

    private Equinox(Installation installation, Application application) {
        this.installation = installation;
        this.application = application;
        dropIns = DropIns.in(List.of(installation.home().resolve("dropins"), Host.current().dropIns()));
    }

    /** A start that fails on cached state is tried again without it. The application itself never runs twice. */
    static Ending run(Installation installation, Application application) throws Exception {
        String name = application.name() + "-" + Integer.toHexString(installation.home().hashCode());
        for (boolean last = false;; last = true) {
            Equinox equinox = new Equinox(installation, application);
            try (ConfigurationArea area = ConfigurationArea.acquire(Host.current().cache(), name,
                    installation.fingerprint() + equinox.dropIns.fingerprint())) {
                try {
                    equinox.start(area);
                } catch (Exception | LinkageError failure) {
                    EclipseStarter.shutdown();
                    if (last || !area.isReused()) {
                        throw failure;
                    }
                    continue;
                }
                int code = equinox.runApplication();
                area.seal();
                return new Ending(code, area.isReused());
            }
        }
    }

    private int runApplication() throws Exception {
        try {
            dropIns.report();
            // Arguments given here reach the application as they are; those given to startup would be parsed.
            Object result = EclipseStarter.run(application.arguments().toArray(new String[0]));
            return result instanceof Integer code ? code : 0;
        } finally {
            EclipseStarter.shutdown();
        }
    }

    private void start(ConfigurationArea area) throws Exception {
        Installation reachable = installation.reachableFrom(area.folder());
        application.properties().forEach(System::setProperty);
        System.setProperty("eclipse.application", application.id());
        System.setProperty("osgi.instance.area", "@none");
        System.setProperty("osgi.install.area", Locations.url(reachable.home()));
        System.setProperty("osgi.configuration.area", Locations.url(area.folder()));
        System.setProperty("osgi.hook.configurators.include", ServiceLoaders.class.getName());
        BundleContext context = EclipseStarter.startup(new String[0], null);
        application.services().accept(context);
        if (!area.isReused()) {
            install(context, reachable);
        }
        // Equinox forgets the cached wiring when the locale, or anything else that it matches bundles on, changes.
        resolve(context);
        List<Bundle> shipped = Arrays.stream(context.getBundles()).filter(bundle -> !DropIns.holds(bundle)).toList();
        ServiceLoaders.prepare(shipped, application.whole() || !dropIns.isEmpty());
        shipped.stream().filter(bundle -> application.bundle().equals(bundle.getSymbolicName())).findFirst()
                .ifPresent(Equinox::beginPrelude);
        start(INFRASTRUCTURE, shipped);
        for (Bundle bundle : shipped) {
            // From the cached state, since asking for the headers would open every jar.
            ModuleRevision revision = (ModuleRevision) bundle.adapt(BundleRevision.class);
            if (bundle.getState() != Bundle.INSTALLED && (revision.getTypes() & BundleRevision.TYPE_FRAGMENT) == 0
                    && revision.hasLazyActivatePolicy()) {
                bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
            }
        }
        checkApplication(context);
        dropIns.start(context);
    }

    /** Runs what the application's bundle names as work that can be done while the services start. */
    private static void beginPrelude(Bundle bundle) {
        Thread thread = new Thread(() -> {
            try {
                String name = bundle.getHeaders("").get(PRELUDE_HEADER);
                if (name != null) {
                    bundle.loadClass(name).asSubclass(Runnable.class).getConstructor().newInstance().run();
                }
            } catch (ReflectiveOperationException | RuntimeException | LinkageError failed) {
                // It only saves time, and the application meets and reports any real fault itself.
            }
        }, "Respite prelude");
        thread.setDaemon(true);
        thread.start();
    }

    private void install(BundleContext context, Installation reachable)
            throws IOException, BundleException, StartException {
        List<BundleFile> bundles = reachable.bundles();
        if (!application.whole()) {
            List<String> wanted = new ArrayList<>(INFRASTRUCTURE);
            wanted.addAll(ServiceLoaders.BUNDLES);
            wanted.add(application.bundle());
            bundles = dropIns.neededWith(wanted, bundles);
        }
        for (BundleFile bundle : bundles) {
            Path file = bundle.path();
            context.installBundle("reference:" + Locations.url(file.getParent()) + file.getFileName());
        }
    }

    private void checkApplication(BundleContext context) throws InvalidSyntaxException, StartException {
        if (context.getAllServiceReferences("org.osgi.service.application.ApplicationDescriptor",
                "(service.pid=" + application.id() + ")") == null) {
            throw new StartException("Part of Respite is missing from " + installation.home()
                    + ", so install it again.");
        }
    }

    static void resolve(BundleContext context) {
        if (Arrays.stream(context.getBundles()).anyMatch(bundle -> bundle.getState() == Bundle.INSTALLED)) {
            context.getBundle().adapt(FrameworkWiring.class).resolveBundles(null);
        }
    }

    /** Starts those of the bundles that are named, in the order of the names. */
    static void start(List<String> names, List<Bundle> bundles) throws BundleException {
        for (String name : names) {
            for (Bundle bundle : bundles) {
                if (name.equals(bundle.getSymbolicName()) && bundle.getState() != Bundle.INSTALLED) {
                    bundle.start(Bundle.START_TRANSIENT);
                }
            }
        }
    }
}
