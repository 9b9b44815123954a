package org.respite.io.services;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.respite.io.InputException;

/**
 * The services of a kind, best first. Respite's own have a ranking below the default, so an extension wins without
 * asking to. One that is broken is named, once, and skipped.
 */
public final class Registry {
    private static final int BUILT_IN_RANKING = -1;
    private static final Set<String> TOLD = ConcurrentHashMap.newKeySet();

    private static volatile Consumer<String> listener = sentence -> System.err.println("Warning: " + sentence);

    private Registry() {
    }

    /** Registers Respite's own services. They go when the context's bundle stops. */
    public static <T> void register(BundleContext context, Class<T> type, List<? extends T> builtIn) {
        builtIn.forEach(service -> context.registerService(type, service,
                FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, BUILT_IN_RANKING))));
    }

    /** Outside OSGi, it is the standard one. */
    public static <T> T best(Class<T> type, Supplier<T> standard) {
        return context(type).flatMap(context -> registered(context, type).stream().findFirst()).orElseGet(standard);
    }

    /**
     * Outside OSGi, they are those that {@link ServiceLoader} finds and then the built-in ones.
     *
     * @param check throws if a service is not fit for use
     */
    public static <T> List<T> all(Class<T> type, List<? extends T> builtIn, Consumer<T> check) {
        List<T> found = context(type).map(context -> registered(context, type)).orElseGet(() -> {
            List<T> loaded = loaded(type);
            loaded.addAll(builtIn);
            return loaded;
        });
        return found.stream().filter(service -> passes(service, check)).toList();
    }

    /** Whether the check of an extension's service ends without an exception. */
    public static <T> boolean passes(T service, Consumer<T> check) {
        try {
            check.accept(service);
            return true;
        } catch (RuntimeException | LinkageError broken) {
            skip(nameOf(service), broken.toString());
            return false;
        }
    }

    /** The error for an extension that has failed in its work on a file. */
    public static InputException failed(Object service, Path file, Throwable failure) {
        InputException error = new InputException(file, 0,
                "The extension " + nameOf(service) + " has failed: " + failure + ".", "Tell its author, or remove it.");
        error.initCause(failure);
        return error;
    }

    private static String nameOf(Object service) {
        Bundle bundle = FrameworkUtil.getBundle(service.getClass());
        return bundle == null ? service.getClass().getName()
                : bundle.getSymbolicName() + " (" + service.getClass().getSimpleName() + ")";
    }

    /** Says where to tell of a skipped extension, in place of standard error. It may be called on any thread. */
    public static void tell(Consumer<String> sentences) {
        listener = sentences;
    }

    /** Loading the interface has started its bundle, which is lazy. */
    private static Optional<BundleContext> context(Class<?> type) {
        return Optional.ofNullable(FrameworkUtil.getBundle(type)).map(Bundle::getBundleContext);
    }

    private static <T> List<T> registered(BundleContext context, Class<T> type) {
        List<ServiceReference<T>> references;
        try {
            references = new ArrayList<>(context.getServiceReferences(type, null));
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException("No filter was given", impossible);
        }
        references.sort(Comparator.reverseOrder());
        List<T> services = new ArrayList<>();
        for (ServiceReference<T> reference : references) {
            Bundle provider = reference.getBundle();
            if (provider != null) {
                Optional.ofNullable(context.getService(reference)).ifPresentOrElse(services::add,
                        () -> skip(provider.getSymbolicName(), "its " + type.getSimpleName() + " cannot be made"));
            }
        }
        return services;
    }

    private static <T> List<T> loaded(Class<T> type) {
        List<T> services = new ArrayList<>();
        Iterator<T> providers = ServiceLoader.load(type).iterator();
        String last = "";
        while (true) {
            try {
                if (!providers.hasNext()) {
                    return services;
                }
                services.add(providers.next());
            } catch (ServiceConfigurationError | LinkageError broken) {
                // The loader usually moves on to the next provider, but does not promise to.
                if (last.equals(broken.toString())) {
                    return services;
                }
                last = broken.toString();
                skip("that provides a " + type.getSimpleName(), String.valueOf(broken.getMessage()));
            }
        }
    }

    private static void skip(String name, String reason) {
        String sentence = "The extension " + name + " is skipped: " + reason + ".";
        if (TOLD.add(sentence)) {
            listener.accept(sentence);
        }
    }
}
