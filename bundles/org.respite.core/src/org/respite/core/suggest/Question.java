package org.respite.core.suggest;

/** What a user would like to happen to a timetable. Exams, slots and students are indexes of the session. */
public sealed interface Question {
    /** How can this exam have this slot? For its own slot: how can it stay there, and break no rule? */
    record ToSlot(int exam, int slot) implements Question {
    }

    /** Where else could this exam go? */
    record BestSlots(int exam) implements Question {
    }

    /** What would make this student's timetable lighter? */
    record HelpStudent(int student) implements Question {
    }
}
