package org.spindrift.regrid.internal;

import java.util.Arrays;

/** Collects the entries of consecutive rows of a sparse matrix. Entries of one row and column are added. */
public final class Row {
    private int[] columns = new int[64];
    private double[] values = new double[64];
    private int first;
    private int size;

    public void add(int column, double value) {
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        columns[size] = column;
        values[size++] = value;
    }

    /** Adds a multiple of a row of a matrix. */
    public void add(SparseMatrix matrix, int row, double factor) {
        for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
            add(matrix.columns()[k], factor * matrix.values()[k]);
        }
    }

    public boolean isEmpty() {
        return size == first;
    }

    /** Scales the row to sum to 1 and returns true; or, if the sum is not above the least, empties it. */
    boolean normalize(double least) {
        double sum = 0;
        for (int k = first; k < size; k++) {
            sum += values[k];
        }
        if (!(sum > least)) {
            size = first;
            return false;
        }
        for (int k = first; k < size; k++) {
            values[k] /= sum;
        }
        return true;
    }

    /** Ends the row and returns its length. */
    int finish() {
        sort(columns, values, first, size);
        int kept = first;
        for (int k = first; k < size; k++) {
            if (kept > first && columns[kept - 1] == columns[k]) {
                values[kept - 1] += values[k];
            } else {
                columns[kept] = columns[k];
                values[kept++] = values[k];
            }
        }
        int length = kept - first;
        first = kept;
        size = kept;
        return length;
    }

    void clear() {
        first = 0;
        size = 0;
    }

    int[] columns() {
        return Arrays.copyOf(columns, size);
    }

    double[] values() {
        return Arrays.copyOf(values, size);
    }

    /** A stable sort by column. */
    private static void sort(int[] columns, double[] values, int from, int to) {
        if (to - from > 48) {
            sortLong(columns, values, from, to);
            return;
        }
        for (int k = from + 1; k < to; k++) {
            int column = columns[k];
            double value = values[k];
            int at = k;
            for (; at > from && columns[at - 1] > column; at--) {
                columns[at] = columns[at - 1];
                values[at] = values[at - 1];
            }
            columns[at] = column;
            values[at] = value;
        }
    }

    private static void sortLong(int[] columns, double[] values, int from, int to) {
        long[] keys = new long[to - from];
        for (int k = 0; k < keys.length; k++) {
            keys[k] = ((long) columns[from + k] << 32) | k;
        }
        Arrays.sort(keys);
        double[] unsorted = Arrays.copyOfRange(values, from, to);
        for (int k = 0; k < keys.length; k++) {
            columns[from + k] = (int) (keys[k] >> 32);
            values[from + k] = unsorted[(int) keys[k]];
        }
    }
}
