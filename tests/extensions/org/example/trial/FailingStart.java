package org.example.trial;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** An extension that fails as it starts. */
public final class FailingStart implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        throw new IllegalStateException("out of order");
    }

    @Override
    public void stop(BundleContext context) {
        // It never started.
    }
}
