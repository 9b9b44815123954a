package org.respite.model;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A student's extra time and rest breaks together.
 *
 * @param share of an exam's length, in parts of {@link #WHOLE}
 * @param minutes on top of that, however long the exam
 */
public record ExtraTime(int share, int minutes) {
    /** Tenths of a per cent and minutes an hour are both whole numbers of these parts. */
    public static final int WHOLE = 6000;
    public static final ExtraTime NONE = new ExtraTime(0, 0);

    private static final int MOST_SHARE = 3 * WHOLE;
    private static final int MOST_MINUTES = 600;
    private static final Pattern ITEM = Pattern.compile("(?i)\\+?(\\d{1,6}(?:[.,]\\d{1,2})?) ?(?:(%|per ?cent)|"
            + "(?:m|mins?|minutes?)?( ?(?:/|an |a |per |each )(?:h|hr|hour))?)");

    /**
     * Reads {@code 25%}, {@code 30} or {@code 15 an hour}, or several of those parted by semicolons, which add up.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static ExtraTime parse(String text) {
        double share = 0;
        double minutes = 0;
        for (String item : text.split(";")) {
            Matcher match = ITEM.matcher(item.strip());
            if (match.matches()) {
                double amount = Double.parseDouble(match.group(1).replace(',', '.'));
                boolean relative = match.group(2) != null || match.group(3) != null;
                if (!relative && amount != Math.rint(amount)) {
                    throw unreadable();
                }
                share += relative ? amount * WHOLE / (match.group(2) != null ? 100 : 60) : 0;
                minutes += relative ? 0 : amount;
            } else if (!item.isBlank()) {
                throw unreadable();
            }
        }
        if (share > MOST_SHARE || minutes > MOST_MINUTES) {
            throw new IllegalArgumentException("The extra time is more than 300% or 600 minutes. For a quarter more "
                    + "time, write 25%.");
        }
        return new ExtraTime((int) Math.round(share), (int) minutes);
    }

    /** The value is not repeated, since a message may reach a log. */
    private static IllegalArgumentException unreadable() {
        return new IllegalArgumentException("The extra time cannot be read. Write a percentage, minutes, or minutes "
                + "an hour: 25%, 30 or 15 an hour.");
    }
}
