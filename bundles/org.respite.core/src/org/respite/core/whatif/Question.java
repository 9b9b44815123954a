package org.respite.core.whatif;

import org.respite.core.Words;

/** One change to a problem, to be tried. */
public sealed interface Question {
    /** A few words, which tell it from any other question. */
    String title();

    /** So many days more at the end of the session, or fewer if negative. */
    record Days(int change) implements Question {
        @Override
        public String title() {
            return (Math.abs(change) == 1 ? "A day" : Math.abs(change) + " days") + (change > 0 ? " more" : " fewer");
        }
    }

    /** @param hours such as "18:00-20:00"; empty for a sitting that follows the last of the day */
    record Sitting(String hours) implements Question {
        @Override
        public String title() {
            return hours.isBlank() ? "Another sitting" : "A sitting at " + hours.strip();
        }
    }

    record ExtraRoom(int seats) implements Question {
        @Override
        public String title() {
            return "A room of " + Words.count(seats, "seat");
        }
    }

    record WithoutRoom(String name) implements Question {
        @Override
        public String title() {
            return "Without room " + name;
        }
    }

    /** @param label one of {@link Questions#rules} */
    record WithoutRule(String label) implements Question {
        @Override
        public String title() {
            return "Without " + (label.equals(Questions.SEAT_LIMIT) ? "the seat limit"
                    : label.startsWith("limit") ? label.replace("limit", "workload limit ") : "rule " + label);
        }
    }
}
