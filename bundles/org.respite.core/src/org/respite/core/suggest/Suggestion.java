package org.respite.core.suggest;

import org.respite.core.Comparison;
import org.respite.core.Fortunes;
import org.respite.core.Schedule;

/**
 * A few moves and changes of room that break no rule, and leave each pinned exam in its slot.
 *
 * @param exam the one for whose sake the others move
 * @param result the timetable afterwards, with the same pins
 */
public record Suggestion(int exam, Schedule result, Comparison changes, Fortunes fortunes) {
}
