package org.respite.publish.internal;

import java.util.Locale;
import java.util.Set;

/** The paper that the user's printer is likely to hold. */
public final class Paper {

    private static final Set<String> LETTER_COUNTRIES = Set.of("US", "CA", "MX", "PH", "CL", "CO");

    private Paper() {
    }

    /** Whether it is US Letter rather than A4. */
    public static boolean isLetter() {
        return LETTER_COUNTRIES.contains(Locale.getDefault(Locale.Category.FORMAT).getCountry());
    }
}
