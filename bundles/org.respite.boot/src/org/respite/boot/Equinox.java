package org.respite.boot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Dictionary;
import java.util.List;
import java.util.Map;

import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** Starts the framework and runs one Eclipse application in it. */
@SuppressWarnings("restriction")
final class Equinox {
    /** Started in this order before anything else: service loaders must be woven before their users load. */
    private static final List<String> INFRASTRUCTURE = List.of("org.apache.aries.spifly.dynamic.bundle",
            "slf4j.simple", "org.apache.felix.scr", "org.eclipse.equinox.event", "org.eclipse.core.runtime");

    /**
     * @param roots the bundles to install with their dependencies, or none to install every bundle
     */
    record Application(String name, List<String> roots, Map<String, String> properties, List<String> arguments) {
    }

    private Equinox() {
    }

    /** Returns the application's exit code. */
    static int run(Installation installation, Application application) throws Exception {
        String areaName = application.name() + "-" + Integer.toHexString(installation.home().hashCode());
        try (ConfigurationArea area = ConfigurationArea.acquire(ConfigurationArea.userCache(), areaName,
                installation.fingerprint())) {
            application.properties().forEach(System::setProperty);
            System.setProperty("osgi.install.area", location(installation.home()));
            System.setProperty("osgi.configuration.area", location(area.folder()));
            BundleContext context = EclipseStarter.startup(new String[0], null);
            try {
                if (context.getBundles().length == 1) {
                    install(context, installation, application.roots());
                }
                start(context);
                // Arguments given here reach the application as they are; those given to startup would be parsed.
                Object result = EclipseStarter.run(application.arguments().toArray(new String[0]));
                return result instanceof Integer code ? code : 0;
            } finally {
                EclipseStarter.shutdown();
            }
        }
    }

    /** Equinox reads its locations as unencoded file URLs. */
    static String location(Path folder) {
        String path = folder.toUri().getSchemeSpecificPart().replaceFirst("^//(?=/)", "");
        return "file:" + (path.endsWith("/") ? path : path + "/");
    }

    private static void install(BundleContext context, Installation installation, List<String> roots)
            throws IOException, BundleException {
        List<BundleFile> bundles = installation.bundles();
        if (!roots.isEmpty()) {
            List<String> wanted = new ArrayList<>(INFRASTRUCTURE);
            wanted.addAll(roots);
            bundles = Installation.neededBy(wanted, bundles);
        }
        for (BundleFile bundle : bundles) {
            context.installBundle("reference:" + location(bundle.path().getParent()) + bundle.path().getFileName());
        }
        context.getBundle().adapt(FrameworkWiring.class).resolveBundles(null);
    }

    private static void start(BundleContext context) throws BundleException {
        List<Bundle> resolved = Arrays.stream(context.getBundles())
                .filter(bundle -> bundle.getState() != Bundle.INSTALLED).toList();
        for (String name : INFRASTRUCTURE) {
            for (Bundle bundle : resolved) {
                if (name.equals(bundle.getSymbolicName())) {
                    bundle.start(Bundle.START_TRANSIENT);
                }
            }
        }
        for (Bundle bundle : resolved) {
            Dictionary<String, String> headers = bundle.getHeaders("");
            if (headers.get(Constants.FRAGMENT_HOST) == null
                    && headers.get(Constants.BUNDLE_ACTIVATIONPOLICY) != null) {
                bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
            }
        }
    }
}
