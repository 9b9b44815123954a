package org.respite.solver.criteria;

import java.util.Arrays;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;

/** A value for each of some criteria, or a difference of such values. Lower is better. Immutable. */
public final class Scores {
    private final List<Criterion> criteria;
    private final long[] steps;

    /** Each of {@code steps} is in the {@link Criterion#unit} of its criterion, so that sums of them are exact. */
    public Scores(List<Criterion> criteria, long... steps) {
        if (criteria.size() != steps.length) {
            throw new IllegalArgumentException(criteria.size() + " criteria, but " + steps.length + " values");
        }
        this.criteria = List.copyOf(criteria);
        this.steps = steps.clone();
    }

    public List<Criterion> criteria() {
        return criteria;
    }

    public boolean has(Criterion criterion) {
        return indexOf(criterion) >= 0;
    }

    /** @throws IllegalArgumentException if there is no value for a criterion with its key */
    public double get(Criterion criterion) {
        int index = require(criterion);
        // Dividing by a power of ten gives the nearest double to the decimal, which multiplying by 1e-7 would not.
        double unit = criteria.get(index).unit();
        return unit < 1 ? steps[index] / Math.rint(1 / unit) : steps[index] * unit;
    }

    public long steps(Criterion criterion) {
        return steps[require(criterion)];
    }

    /** The values of some of the criteria, in their order. */
    public double[] values(List<Criterion> some) {
        return some.stream().mapToDouble(this::get).toArray();
    }

    public Scores only(List<Criterion> some) {
        return new Scores(some, some.stream().mapToLong(this::steps).toArray());
    }

    public Scores minus(Scores other) {
        return new Scores(criteria, criteria.stream().mapToLong(one -> steps(one) - other.steps(one)).toArray());
    }

    public boolean noWorseThan(Scores other) {
        return criteria.stream().allMatch(one -> steps(one) <= other.steps(one));
    }

    public boolean isZero() {
        return Arrays.stream(steps).allMatch(value -> value == 0);
    }

    private int require(Criterion criterion) {
        int index = indexOf(criterion);
        if (index < 0) {
            throw new IllegalArgumentException("There is no value for " + criterion.key() + " in " + this);
        }
        return index;
    }

    private int indexOf(Criterion criterion) {
        for (int index = 0; index < steps.length; index++) {
            if (criteria.get(index).key().equals(criterion.key())) {
                return index;
            }
        }
        return -1;
    }

    private List<String> keys() {
        return criteria.stream().map(Criterion::key).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scores that && Arrays.equals(steps, that.steps) && keys().equals(that.keys());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(steps);
    }

    @Override
    public String toString() {
        return criteria.stream().map(one -> one.key() + "=" + get(one)).toList().toString();
    }
}
