package org.respite.solver.criteria;

import org.respite.solver.instance.Instance;

/** The usual definition of hardship, from the first exam's start to the third's end. A student counts once. */
record ThreeIn24Hours() implements Criterion {
    private static final int EXAMS = 3;
    private static final int MINUTES = 24 * 60;

    @Override
    public String key() {
        return "threeIn24Hours";
    }

    @Override
    public String name() {
        return "Three in 24 hours";
    }

    @Override
    public String meaning() {
        return "A student sits three exams within 24 hours";
    }

    @Override
    public double points() {
        return 30;
    }

    @Override
    public double strictness() {
        return 1.6;
    }

    @Override
    public boolean appliesTo(Instance instance) {
        return instance.grid().isTimed();
    }

    @Override
    public StudentCost cost(Instance instance) {
        return new StudentCost() {
            @Override
            public int of(Diary diary) {
                for (int first = 0; first + EXAMS <= diary.size(); first++) {
                    if (diary.hasWithin(first, EXAMS, MINUTES)) {
                        return 1;
                    }
                }
                return 0;
            }

            @Override
            public int kindOf(int student) {
                return instance.arrangements().timeKind(student);
            }

            @Override
            public int leastExams() {
                return EXAMS;
            }

            @Override
            public boolean isNear(int slot, int other) {
                return instance.grid().minutesApart(slot, other) < MINUTES;
            }
        };
    }
}
