package org.respite.ui.timetable.internal;

import org.respite.core.Words;
import org.respite.model.settings.Measure;

/** The measures in words. */
final class MeasureText {

    private MeasureText() {
    }

    static String name(Measure measure) {
        return Words.name(measure);
    }

    static String meaning(Measure measure) {
        return Words.meaning(measure);
    }
}
