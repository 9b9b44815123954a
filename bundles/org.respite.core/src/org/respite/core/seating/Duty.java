package org.respite.core.seating;

import java.util.Locale;

/** One person invigilating one sitting, until its last student ends. */
public record Duty(int staff, Sitting sitting, Role role, boolean pinned) {

    /** One senior is in charge of a room, and any others there are invigilators. */
    public enum Role {
        SENIOR, INVIGILATOR;

        public String text() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
