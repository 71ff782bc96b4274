package org.spindrift.regrid.internal;

import java.util.Arrays;

/** A growing list of unboxed integers. */
public final class IntList {
    private int[] values;
    private int size;

    public IntList() {
        this(16);
    }

    IntList(int capacity) {
        values = new int[Math.max(capacity, 1)];
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    /** Adds the value unless it is there already. */
    public void include(int value) {
        for (int k = 0; k < size; k++) {
            if (values[k] == value) {
                return;
            }
        }
        add(value);
    }

    public int get(int index) {
        return values[index];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public void sort() {
        Arrays.sort(values, 0, size);
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
