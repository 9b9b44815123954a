package org.respite.solver.internal.state;

import java.util.Arrays;

import org.respite.solver.criteria.Diary;
import org.respite.solver.criteria.StudentCost;

/**
 * One cost of students' whole timetables. It remembers each cohort's cost, and works one out again only when a move
 * could have changed it: when the cohort had a cost to lose, or the unit has come near enough of its other exams.
 */
final class StudentLedger implements Ledger {
    private final Units units;
    private final StudentCost cost;
    private final Cohorts cohorts;
    private final Charge charge;
    private final Account account;
    private final Diary diary;
    private final int least;
    private final int[] slotOf;
    private final int[] costOf;
    /** For each unit, all that its students cost, which is the most that its leaving could save. */
    private final long[] atStake;
    /** Each entry is an old value, and then a unit or the complement of a cohort. */
    private final IntList journal = new IntList();
    private long total;

    StudentLedger(Units units, Tariff.StudentTerm term, Account account) {
        this.units = units;
        this.account = account;
        cost = term.cost();
        cohorts = term.cohorts();
        charge = term.charge();
        least = cost.leastExams();
        diary = new Diary(units.instance());
        slotOf = new int[units.count()];
        Arrays.fill(slotOf, Board.NOWHERE);
        costOf = new int[cohorts.count()];
        atStake = new long[units.count()];
    }

    @Override
    public boolean add(int unit, int slot) {
        int mark = journal.size();
        place(unit, slot);
        int[] run = cohorts.companions(unit);
        int first = cohorts.firstNear(slot);
        int last = cohorts.lastNear(slot);
        for (int at = 0; at < run.length;) {
            int cohort = run[at];
            int end = at + 2 + run[at + 1];
            int near = 0;
            for (at += 2; at < end; at++) {
                int there = slotOf[run[at]];
                near += ~(there - first | last - there) >>> Integer.SIZE - 1;
            }
            if (near >= least) {
                update(cohort);
                if (total > 0 && charge.isHard()) {
                    undoTo(mark);
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public void remove(int unit, int slot) {
        place(unit, Board.NOWHERE);
        int[] run = cohorts.companions(unit);
        for (int at = 0; at < run.length && atStake[unit] > 0; at += 2 + run[at + 1]) {
            if (costOf[run[at]] > 0) {
                update(run[at]);
            }
        }
    }

    private void place(int unit, int slot) {
        journal.add(slotOf[unit]);
        journal.add(unit);
        slotOf[unit] = slot;
    }

    private void update(int cohort) {
        int now = evaluate(cohort);
        if (now != costOf[cohort]) {
            journal.add(costOf[cohort]);
            journal.add(~cohort);
            set(cohort, now);
        }
    }

    private int evaluate(int cohort) {
        diary.open(cohorts.example(cohort));
        for (int exam : cohorts.exams(cohort)) {
            int slot = slotOf[units.unitOf(exam)];
            if (slot != Board.NOWHERE) {
                diary.add(exam, slot);
            }
        }
        return cost.of(diary);
    }

    private void set(int cohort, int value) {
        long change = (long) (value - costOf[cohort]) * cohorts.heads(cohort);
        costOf[cohort] = value;
        total += change;
        account.book(charge, change);
        for (int exam : cohorts.exams(cohort)) {
            atStake[units.unitOf(exam)] += change;
        }
    }

    @Override
    public void commit() {
        journal.clear();
    }

    @Override
    public void rollback() {
        undoTo(0);
    }

    private void undoTo(int mark) {
        while (journal.size() > mark) {
            int subject = journal.pop();
            if (subject < 0) {
                set(~subject, journal.pop());
            } else {
                slotOf[subject] = journal.pop();
            }
        }
    }

    @Override
    public double relief(int unit, int slot) {
        return account.price(charge) * atStake[unit];
    }

    @Override
    public void collectRivals(int unit, int slot, Board board, IntList into) {
        int start = into.size();
        int[] run = cohorts.companions(unit);
        slotOf[unit] = slot;
        for (int at = 0; at < run.length && into.size() == start; at += 2 + run[at + 1]) {
            boolean broken = evaluate(run[at]) > 0;
            for (int index = at + 2; broken && index < at + 2 + run[at + 1]; index++) {
                int there = slotOf[run[index]];
                if (there != Board.NOWHERE && (there == slot || cost.isNear(slot, there))) {
                    into.add(run[index]);
                }
            }
        }
        slotOf[unit] = Board.NOWHERE;
    }
}
