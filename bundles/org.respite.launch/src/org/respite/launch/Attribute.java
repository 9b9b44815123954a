package org.respite.launch;

import java.util.EnumMap;
import java.util.Map;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;

/**
 * What a {@code .launch} file holds. Every value is text as the user typed it, and an absent one is empty, which means
 * the default. Files are written as {@link Locations} describes.
 */
public enum Attribute {
    PROBLEM("problem"),
    /** For a problem that has no calendar. */
    SLOTS("slots"),
    SLOTS_PER_DAY("slotsPerDay"),
    START_FROM("startFrom"),
    /** {@code minimal-change}, {@code improve}, or empty to keep only the pins. */
    START_MODE("startMode"),
    SETTINGS("settings"),
    /** This and the next two override the settings file. */
    SECONDS("seconds"),
    METHOD("method"),
    SEED("seed"),
    /** Overrides the tenure rule base that the settings file names. */
    RULE_BASE("ruleBase"),
    /** One vector of four weights a line. */
    SWEEP_WEIGHTS("sweepWeights"),
    SWEEP_SEEDS("sweepSeeds"),
    OUTPUT("output"),
    /** {@code true} to replace the output; otherwise a name that is taken gets a number. */
    REPLACE_OUTPUT("replaceOutput"),
    /** {@code false} to leave the result closed when the run ends. */
    OPEN_RESULT("openResult"),
    /** A strain rule base, or {@code default}. Overrides the one that the settings file names. */
    STRAIN("strain");

    public static final String CONFIGURATION_TYPE = "org.respite.launch.solve";

    private final String key;

    Attribute(String name) {
        key = "org.respite.launch." + name;
    }

    public String in(ILaunchConfiguration configuration) throws CoreException {
        return configuration.getAttribute(key, "");
    }

    public void set(ILaunchConfigurationWorkingCopy configuration, String value) {
        configuration.setAttribute(key, value.isEmpty() ? null : value);
    }

    public static Map<Attribute, String> allIn(ILaunchConfiguration configuration) throws CoreException {
        Map<Attribute, String> values = new EnumMap<>(Attribute.class);
        for (Attribute attribute : values()) {
            values.put(attribute, attribute.in(configuration));
        }
        return values;
    }
}
