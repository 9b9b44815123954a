package org.respite.boot;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleRevision;

/** The bundles that a user has added. One that is broken, in whatever way, is named and skipped. */
final class DropIns {
    private static final String LOCATION = "dropin:";
    /** Where the workbench finds the sentences, one to a line. */
    private static final String SKIPPED_PROPERTY = "respite.skippedExtensions";
    private static final Pattern UNRESOLVED = Pattern.compile("Unresolved requirement: [\\w-]+: (.*)");

    private final List<BundleFile> files = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();

    private DropIns() {
    }

    static DropIns in(List<Path> folders) {
        DropIns dropIns = new DropIns();
        for (Path folder : folders.stream().distinct().filter(Files::isDirectory).toList()) {
            try {
                Trees.list(folder).stream().filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                        .forEach(dropIns::read);
            } catch (IOException e) {
                dropIns.skip(folder, "the folder cannot be read");
            }
        }
        return dropIns;
    }

    static boolean holds(Bundle bundle) {
        return bundle.getLocation().startsWith(LOCATION);
    }

    boolean isEmpty() {
        return files.isEmpty();
    }

    String fingerprint() throws IOException {
        List<Path> paths = files.stream().map(BundleFile::path).toList();
        return paths + Installation.describe(paths);
    }

    /** Those of the shipped bundles that the roots or the extensions need. */
    List<BundleFile> neededWith(List<String> roots, List<BundleFile> shipped) {
        List<String> wanted = new ArrayList<>(roots);
        files.forEach(file -> wanted.add(file.name()));
        List<BundleFile> available = new ArrayList<>(shipped);
        available.addAll(files);
        return Installation.neededBy(wanted, available).stream().filter(shipped::contains).toList();
    }

    /** Call this once the shipped bundles are resolved, so that none of them can come to depend on an extension. */
    void start(BundleContext context) {
        Map<Path, Bundle> installed = new LinkedHashMap<>();
        for (BundleFile file : files) {
            try {
                installed.put(file.path(), install(context, file));
            } catch (IOException | BundleException | RuntimeException e) {
                skip(file.path(), reason(e));
            }
        }
        Equinox.resolve(context);
        installed.entrySet().removeIf(each -> !passes(each.getKey(), each.getValue(), () -> activate(each.getValue())));
        // Only now, since one extension's services may wait for another's.
        installed.forEach((file, bundle) -> passes(file, bundle, () -> tryServices(context, bundle)));
    }

    List<String> skipped() {
        return skipped;
    }

    void report() {
        skipped.forEach(sentence -> System.err.println("Warning: " + sentence));
        System.setProperty(SKIPPED_PROPERTY, String.join("\n", skipped));
    }

    private void read(Path file) {
        try {
            files.add(BundleFile.read(file));
        } catch (IOException | BundleException | RuntimeException e) {
            skip(file, "it is not an OSGi bundle (" + reason(e) + ")");
        }
    }

    /** Equinox keeps a copy, so the file's path may be odd, and it may be replaced while Respite runs. */
    private static Bundle install(BundleContext context, BundleFile file) throws IOException, BundleException {
        String location = LOCATION + file.path().toUri();
        if (Arrays.stream(context.getBundles()).anyMatch(
                other -> file.name().equals(other.getSymbolicName()) && !location.equals(other.getLocation()))) {
            throw new BundleException("there is already a bundle called " + file.name());
        }
        try (InputStream in = Files.newInputStream(file.path())) {
            return context.installBundle(location, in);
        }
    }

    private static void activate(Bundle bundle) throws BundleException {
        if ((bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) == 0) {
            bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
        } else if (bundle.getState() == Bundle.INSTALLED) {
            throw new BundleException("it is a fragment that cannot be attached");
        }
    }

    /** A declarative service is made only when it is first asked for, and the failure would only be logged. */
    private static void tryServices(BundleContext context, Bundle bundle) throws BundleException {
        ServiceReference<?>[] services = bundle.getRegisteredServices();
        if (services == null) {
            if (bundle.getHeaders("").get("Service-Component") != null) {
                throw new BundleException("it declares services, and none of them can be provided");
            }
            return;
        }
        for (ServiceReference<?> service : services) {
            if (context.getService(service) == null) {
                throw new BundleException("its service for "
                        + String.join(", ", (String[]) service.getProperty(Constants.OBJECTCLASS)) + " cannot be made");
            }
        }
    }

    private boolean passes(Path file, Bundle bundle, Step step) {
        try {
            step.run();
            return true;
        } catch (BundleException | RuntimeException | LinkageError e) {
            skip(file, reason(e));
            try {
                bundle.uninstall();
            } catch (BundleException stuck) {
                skip(file, reason(stuck));
            }
            return false;
        }
    }

    private void skip(Path file, String reason) {
        skipped.add("The extension " + file + " is skipped: " + reason + ".");
    }

    private static String reason(Throwable failure) {
        Matcher unresolved = UNRESOLVED.matcher(String.valueOf(failure.getMessage()));
        if (unresolved.find()) {
            return "it needs " + unresolved.group(1).strip() + ", which is not available";
        }
        Throwable root = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            root = cause;
        }
        String text = root instanceof BundleException || root instanceof IOException ? root.getMessage()
                : root.toString();
        return String.valueOf(text).replaceAll("\\s+", " ").replaceFirst("[. ]+$", "");
    }

    private interface Step {
        void run() throws BundleException;
    }
}
