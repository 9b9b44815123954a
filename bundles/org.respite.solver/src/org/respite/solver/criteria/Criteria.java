package org.respite.solver.criteria;

import java.util.List;
import java.util.stream.Stream;

/** The criteria that Respite comes with. {@link Strain} is not among them, since it needs a rule base. */
public final class Criteria {
    public static final Criterion BACK_TO_BACK = new BackToBack();
    public static final Criterion SAME_DAY = new SameDay();
    public static final Criterion ADJACENT_DAYS = new AdjacentDays();
    public static final Criterion OVERNIGHT = new Overnight();
    public static final Criterion THREE_IN_24_HOURS = new ThreeIn24Hours();
    public static final Criterion MIXED_ENDS = new MixedEnds();
    public static final Criterion ROOM_SITTINGS = new RoomSittings();

    /** The four of Pais and Amaral. They apply to every problem, and come first in its list. */
    public static final List<Criterion> PAPER = List.of(BACK_TO_BACK, SAME_DAY, ADJACENT_DAYS, OVERNIGHT);
    /** In the order in which they are shown. */
    public static final List<Criterion> BUILT_IN = Stream
            .concat(PAPER.stream(), Stream.of(THREE_IN_24_HOURS, MIXED_ENDS, ROOM_SITTINGS)).toList();

    private Criteria() {
    }
}
