package org.respite.publish.internal;

import java.io.FileNotFoundException;
import java.io.InputStream;

/** The files that are packed beside this bundle's classes. */
public final class Resources {

    private Resources() {
    }

    public static InputStream open(Class<?> beside, String name) throws FileNotFoundException {
        InputStream in = beside.getResourceAsStream(name);
        if (in == null) {
            throw new FileNotFoundException(name + " is missing from this copy of Respite");
        }
        return in;
    }
}
