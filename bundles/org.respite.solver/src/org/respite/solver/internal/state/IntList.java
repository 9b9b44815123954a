package org.respite.solver.internal.state;

import java.util.Arrays;

/** A list of ints that stops allocating once it has grown to its working size. */
public final class IntList {

    private int[] values = new int[4];
    private int size;

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size * 2);
        }
        values[size++] = value;
    }

    public void addIfAbsent(int value) {
        if (indexOf(value) < 0) {
            add(value);
        }
    }

    public int pop() {
        return values[--size];
    }

    /** Removes by moving the last value into the gap. */
    public int removeAt(int index) {
        int removed = values[index];
        values[index] = values[--size];
        return removed;
    }

    public int indexOf(int value) {
        for (int index = 0; index < size; index++) {
            if (values[index] == value) {
                return index;
            }
        }
        return -1;
    }

    /** The live values, of which the first {@link #size} count. */
    int[] values() {
        return values;
    }

    int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    public void truncate(int length) {
        size = length;
    }

    public void clear() {
        size = 0;
    }
}
