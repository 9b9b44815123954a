package org.respite.ui.timetable.internal.grid;

import org.respite.core.explain.SlotOption;
import org.respite.ui.Theme;
import org.respite.ui.Words;

/** What a slot would be like for the exam in hand, as the grid colours and labels it. */
public enum Verdict {
    CURRENT, BETTER, SAME, WORSE, CLASH, BARRED;

    public static Verdict of(SlotOption option, int currentSlot) {
        if (option.slot() == currentSlot) {
            return CURRENT;
        }
        if (!option.allowed()) {
            return option.clashes() > 0 ? CLASH : BARRED;
        }
        return option.points() < 0 ? BETTER : option.points() == 0 ? SAME : WORSE;
    }

    /** Said in text as well as in colour, for those who cannot tell red from green. */
    String label(SlotOption option) {
        return switch (this) {
            case CURRENT -> "now";
            case CLASH -> "clash";
            case BARRED -> "no";
            // Away from zero, so that a small change keeps its sign.
            case BETTER, SAME, WORSE -> Words.signed((long) (this == BETTER ? Math.floor(option.points())
                    : Math.ceil(option.points())));
        };
    }

    public String inWords(SlotOption option) {
        return switch (this) {
            case CURRENT -> "Here now";
            case CLASH -> "Not here: a clash";
            case BARRED -> "Not here: it breaks a rule";
            case SAME -> "Possible, and no worse";
            case BETTER, WORSE -> (this == BETTER ? "Better by " : "Worse by ")
                    + Words.count((long) Math.ceil(Math.abs(option.points())), "point");
        };
    }

    public Theme ink() {
        return switch (this) {
            case CURRENT -> Theme.ACCENT;
            case BETTER, SAME -> Theme.GOOD;
            case WORSE -> Theme.WARNING;
            case CLASH, BARRED -> Theme.BAD;
        };
    }

    Theme fill() {
        return switch (this) {
            case CURRENT -> Theme.ACCENT_FILL;
            case BETTER, SAME -> Theme.GOOD_FILL;
            case WORSE -> Theme.WARNING_FILL;
            case CLASH, BARRED -> Theme.BAD_FILL;
        };
    }
}
