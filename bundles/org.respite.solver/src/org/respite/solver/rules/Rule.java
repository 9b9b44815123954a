package org.respite.solver.rules;

import java.util.List;

import org.respite.solver.instance.Instance;
import org.respite.solver.instance.SlotGrid;

/**
 * Something asked of a timetable. Each kind says what it asks through the defaults that it overrides, and the search,
 * the scorer and the proofs all go by those. Immutable.
 */
public sealed interface Rule permits Between, InstructorsApart, During, Away, AwayInTurn, Early, InRooms, OwnRoom,
        SameRoom, NoRoom, AcceptClash, LeastGap, SeatCap {
    /** The weight of a rule that may not be broken. */
    int HARD = 0;

    /** Receives two exams that a rule relates, in the rule's order. */
    @FunctionalInterface
    interface PairVisitor {
        void visit(int first, int second);
    }

    /** The exams that it names; none for a rule of the whole session. */
    default List<Integer> exams() {
        return List.of();
    }

    /** The points each time that it is missed, or {@link #HARD}. */
    default int weight() {
        return HARD;
    }

    default boolean isHard() {
        return weight() == HARD;
    }

    /** Whether it stands for someone's absence, which is confidential. */
    default boolean isAbsence() {
        return false;
    }

    /** Visits each pair of exams that {@link #allows} speaks of. */
    default void forEachPair(PairVisitor visitor) {
    }

    /** Whether a pair of its exams may have these slots. */
    default boolean allows(SlotGrid grid, int first, int second) {
        return true;
    }

    /** Whether all that it asks of a pair is that the two are not at once, as if they shared a student. */
    default boolean onlyKeepsApart() {
        return false;
    }

    /** Whether one of its exams may have this slot. */
    default boolean allowsSlot(Instance instance, int exam, int slot) {
        return true;
    }

    /** As a wish, the points of one of its exams in a slot. */
    default int slotPoints(Instance instance, int exam, int slot) {
        return allowsSlot(instance, exam, slot) ? 0 : weight();
    }

    /** Whether each of its exams may use this room. Students with needs of their own are exempt. */
    default boolean allowsRoom(int room) {
        return true;
    }
}
