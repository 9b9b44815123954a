package org.respite.solver.instance;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

import org.respite.solver.criteria.StudentCost;

/**
 * The rules that hold for a whole session.
 *
 * @param seatLimit the most students sitting at one time, or 0 for any number
 */
public record Policy(int seatLimit, boolean splitExams, boolean fewestDays, List<Workload> workloads,
        Optional<Itc2007> competition) {

    public static final Policy NONE = new Policy(0, true, false, List.of(), Optional.empty());

    /**
     * At most so many exams for one student in any run of so many calendar days, or hours if those are above 0.
     *
     * @param weight the points of each exam too many, unless it is hard
     * @param students whom it is for; everyone if absent
     */
    public record Workload(int maxExams, int days, boolean hard, int hours, int weight,
            Optional<Set<Integer>> students) {
        public static final int USUAL_WEIGHT = 30;

        public Workload(int maxExams, int days, boolean hard) {
            this(maxExams, days, hard, 0, USUAL_WEIGHT, Optional.empty());
        }

        public boolean isFor(int student) {
            return students.isEmpty() || students.get().contains(student);
        }

        /** The exams too many: in days, those of each window; in hours, one for each exam that opens a crowded run. */
        public StudentCost excess(Instance instance) {
            return new Excess(this, instance);
        }
    }

    /** The institutional weightings of the ITC 2007 examination track. */
    public record Itc2007(int twoInARow, int twoInADay, int periodSpread, int mixedDurations, int frontLoadExams,
            int frontLoadSlots, int frontLoadPenalty) {

        /** The cost of one student with exams in these two slots. */
        public int pairCost(SlotGrid grid, int a, int b) {
            int gap = Math.abs(a - b);
            if (gap == 0) {
                return 0;
            }
            int sameDay = gap == 1 ? twoInARow : twoInADay;
            return (grid.day(a) == grid.day(b) ? sameDay : 0) + (gap <= periodSpread ? 1 : 0);
        }

        /** The cost of holding one of the {@link #largest} exams in this slot. */
        public int lateCost(SlotGrid grid, int slot) {
            return slot >= grid.size() - frontLoadSlots ? frontLoadPenalty : 0;
        }

        /** The exams that should come early. Of two of equal size, the lower number is the larger. */
        public int[] largest(Enrolments enrolments) {
            return IntStream.range(0, enrolments.examCount()).boxed()
                    .sorted(Comparator.comparingInt(exam -> -enrolments.size(exam)))
                    .limit(Math.max(0, frontLoadExams)).mapToInt(Integer::intValue).toArray();
        }
    }

    public Policy {
        workloads = List.copyOf(workloads);
    }
}
