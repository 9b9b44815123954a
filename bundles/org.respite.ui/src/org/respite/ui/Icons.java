package org.respite.ui;

import java.util.Locale;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;

/** The shared icons. They are legible in light and in dark. */
public enum Icons {
    PROBLEM, TIMETABLE, SOLVE, IMPORT, EXPORT, ALTERNATIVES, ADD, DELETE, PASTE, PIN, OK, INFO, WARNING, ERROR;

    public ImageDescriptor descriptor() {
        return ImageDescriptor.createFromFile(Icons.class, "/icons/" + name().toLowerCase(Locale.ROOT) + ".svg");
    }

    /** Shared: do not dispose of it. */
    public Image image() {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = "org.respite.ui." + name();
        if (registry.getDescriptor(key) == null) {
            registry.put(key, descriptor());
        }
        return registry.get(key);
    }
}
