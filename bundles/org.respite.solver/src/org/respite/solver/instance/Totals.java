package org.respite.solver.instance;

import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

import org.respite.solver.criteria.Cost;
import org.respite.solver.criteria.Diary;
import org.respite.solver.criteria.RoomCost;
import org.respite.solver.criteria.SlotCost;
import org.respite.solver.criteria.StudentCost;

/** Adds up a cost or a wish over a whole assignment. Pairs are left to {@link Scorer}, which visits each only once. */
final class Totals {
    /** @param cases the exams, students or rooms in slots that add anything to the amount */
    record Total(long cases, long amount) {
        static final Total NONE = new Total(0, 0);

        Total plus(long count, long each) {
            return each == 0 ? this : new Total(cases + count, amount + count * each);
        }
    }

    private final Instance instance;
    private final Assignment assignment;
    private final int[] students;
    private final SeatingScorer seating;

    Totals(Instance instance, Assignment assignment, int[] students, SeatingScorer seating) {
        this.instance = instance;
        this.assignment = assignment;
        this.students = students;
        this.seating = seating;
    }

    Total of(Cost cost) {
        if (cost instanceof SlotCost bySlot) {
            return byExam(exam -> bySlot.concerns(exam) ? bySlot.of(exam, assignment.slot(exam)) : 0);
        }
        Total total = Total.NONE;
        if (cost instanceof RoomCost byRoom) {
            for (Map.Entry<SeatingScorer.Cell, List<Integer>> cell : seating.occupants().entrySet()) {
                total = total.plus(1, byRoom.of(cell.getKey().slot(), cell.getKey().room(),
                        cell.getValue().stream().mapToInt(Integer::intValue).toArray()));
            }
        } else if (cost instanceof StudentCost byStudent) {
            Diary diary = new Diary(instance);
            for (int student : students) {
                total = total.plus(instance.enrolments().headCount(student),
                        byStudent.kindOf(student) < 0 ? 0 : byStudent.of(diary.read(assignment, student)));
            }
        }
        return total;
    }

    Wish.Tally of(Wish wish) {
        return switch (wish.kind()) {
            case RULE -> new RuleScorer(instance, assignment, students, this).tally(wish);
            case WORKLOAD -> {
                Policy.Workload limit = instance.policy().workloads().get(wish.subject());
                yield counted(wish, of(limit.excess(instance)), limit.weight());
            }
            case ONE_SITE -> counted(wish, byExam(exam -> MainRooms.areOnSeveralSites(instance, exam,
                    assignment.seats(exam)) ? 1 : 0), Wish.POINTS_PER_SECOND_SITE);
            case SLOT_PENALTIES -> graded(wish, exam -> instance.grid().period(assignment.slot(exam)).penalty());
            case ROOM_PENALTIES -> graded(wish, exam -> assignment.seats(exam).stream()
                    .mapToInt(part -> instance.rooms().get(part.room()).penalty()).sum());
            case FEWEST_ROOMS -> counted(wish, byExam(exam -> assignment.seats(exam).size() < 2 ? 0
                    : Math.max(0, assignment.seats(exam).size() - instance.fewestRooms(exam))),
                    Wish.POINTS_PER_EXTRA_ROOM);
        };
    }

    private Wish.Tally graded(Wish wish, IntUnaryOperator pointsOfExam) {
        Total total = byExam(pointsOfExam);
        return new Wish.Tally(wish, total.cases(), total.amount());
    }

    private static Wish.Tally counted(Wish wish, Total misses, int pointsEach) {
        return new Wish.Tally(wish, misses.amount(), misses.amount() * pointsEach);
    }

    private Total byExam(IntUnaryOperator amountOfExam) {
        Total total = Total.NONE;
        for (int exam = 0; exam < instance.examCount(); exam++) {
            total = total.plus(1, assignment.isPlaced(exam) ? amountOfExam.applyAsInt(exam) : 0);
        }
        return total;
    }
}
