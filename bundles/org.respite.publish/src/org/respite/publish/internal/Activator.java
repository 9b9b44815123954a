package org.respite.publish.internal;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.respite.io.services.Registry;
import org.respite.publish.ExportFormat;
import org.respite.publish.Exporter;

/** Registers the built-in formats, which as constants of an enum cannot be declarative services. */
@NonNullByDefault({})
public final class Activator implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        Registry.register(context, Exporter.class, List.of(ExportFormat.values()));
    }

    @Override
    public void stop(BundleContext context) {
        // The framework withdraws the services.
    }
}
