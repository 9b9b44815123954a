package org.respite.core.whatif;

import java.util.List;
import java.util.stream.Stream;

import org.respite.core.Assessment;
import org.respite.core.Schedule;
import org.respite.core.Session;

/**
 * The answers to some questions about a timetable.
 *
 * @param unchanged what the same search makes of the problem as it is: the yardstick for the others
 * @param noise the points by which an answer must differ from the yardstick to count as better or worse
 * @param answers in the order of the questions; if {@code stopped}, only those whose search was finished
 */
public record Answers(Session session, Schedule schedule, Assessment present, Answer unchanged, double noise,
        List<Answer> answers, boolean stopped) {

    /** The yardstick, and then the rest. */
    public List<Answer> all() {
        return Stream.concat(Stream.of(unchanged), answers.stream()).toList();
    }

    /** Whether any of the timetables misses a wish, so that wishes are worth showing. */
    public boolean missWishes() {
        return present.score().wishPoints() > 0 || all().stream().flatMap(answer -> answer.found().stream())
                .anyMatch(found -> found.result().assessment().score().wishPoints() > 0);
    }
}
