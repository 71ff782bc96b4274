package org.spindrift.regrid.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/**
 * Compressed sparse rows, each with ascending, distinct columns. Nobody changes the arrays, so matrices share them.
 *
 * @param start the first entry of each row, then the number of entries
 */
public record SparseMatrix(int columnCount, int[] start, int[] columns, double[] values) {
    private static final int ENTRIES_PER_BLOCK = 1 << 15;

    /** Says what one row holds. */
    @FunctionalInterface
    public interface RowWriter {
        void write(int index, Row row);
    }

    /** Builds a matrix row by row. Each thread gets a writer of its own, which may keep scratch space. */
    public static SparseMatrix build(int rowCount, int columnCount, int threads, Supplier<RowWriter> writers) {
        return new RowBlocks(rowCount, columnCount, threads, writers).joined();
    }

    public static SparseMatrix fromTriplets(int rowCount, int columnCount, int[] rows, int[] columns, double[] values) {
        int[] start = starts(rows, rows.length, rowCount);
        if (isOrdered(rows, columns)) {
            return new SparseMatrix(columnCount, start, columns.clone(), values.clone());
        }
        int[] links = order(rows, start);
        return build(rowCount, columnCount, 1, () -> (index, row) -> {
            for (int k = start[index]; k < start[index + 1]; k++) {
                row.add(columns[links[k]], values[links[k]]);
            }
        });
    }

    private static boolean isOrdered(int[] rows, int[] columns) {
        for (int k = 1; k < rows.length; k++) {
            if (rows[k] < rows[k - 1] || (rows[k] == rows[k - 1] && columns[k] <= columns[k - 1])) {
                return false;
            }
        }
        return true;
    }

    /** Where each key's entries would start if the first {@code count} entries were sorted by key. */
    public static int[] starts(int[] keys, int count, int keyCount) {
        int[] start = new int[keyCount + 1];
        for (int k = 0; k < count; k++) {
            start[keys[k] + 1]++;
        }
        accumulate(start);
        return start;
    }

    /** The entries in the stable order of their keys. */
    public static int[] order(int[] keys, int[] start) {
        int[] next = start.clone();
        int[] order = new int[start[start.length - 1]];
        for (int k = 0; k < order.length; k++) {
            order[next[keys[k]]++] = k;
        }
        return order;
    }

    static void accumulate(int[] counts) {
        for (int k = 1; k < counts.length; k++) {
            counts[k] = Math.addExact(counts[k], counts[k - 1]);
        }
    }

    public int rowCount() {
        return start.length - 1;
    }

    public int size() {
        return start[start.length - 1];
    }

    /** The row of each entry. */
    public int[] rows() {
        int[] rows = new int[size()];
        for (int row = 0; row < rowCount(); row++) {
            Arrays.fill(rows, start[row], start[row + 1], row);
        }
        return rows;
    }

    public SparseMatrix transposed() {
        int[] newStart = starts(columns, size(), columnCount);
        int[] next = newStart.clone();
        int[] newColumns = new int[size()];
        double[] newValues = new double[size()];
        for (int row = 0; row < rowCount(); row++) {
            for (int k = start[row]; k < start[row + 1]; k++) {
                int at = next[columns[k]]++;
                newColumns[at] = row;
                newValues[at] = values[k];
            }
        }
        return new SparseMatrix(rowCount(), newStart, newColumns, newValues);
    }

    /** Each row times its factor, with the values in the given array, which may be this matrix's own if unshared. */
    public SparseMatrix scaleRows(IntToDoubleFunction factors, double[] scaled, int threads) {
        forRows(threads, (from, to) -> {
            for (int row = from; row < to; row++) {
                double factor = factors.applyAsDouble(row);
                for (int k = start[row]; k < start[row + 1]; k++) {
                    scaled[k] = values[k] * factor;
                }
            }
        });
        return new SparseMatrix(columnCount, start, columns, scaled);
    }

    /** The matrix in which the row of each repeated cell is that of its original. */
    public SparseMatrix repeatRows(Repeats repeats) {
        if (repeats.cells().length == 0) {
            return this;
        }
        return build(rowCount(), columnCount, 1, () -> (index, row) -> row.add(this, repeats.original(index), 1));
    }

    public SparseMatrix plus(SparseMatrix other) {
        return build(rowCount(), columnCount, 1, () -> (index, row) -> {
            row.add(this, index, 1);
            row.add(other, index, 1);
        });
    }

    public SparseMatrix times(SparseMatrix right, int threads) {
        return build(rowCount(), right.columnCount, threads, () -> (index, row) -> {
            for (int k = start[index]; k < start[index + 1]; k++) {
                row.add(right, columns[k], values[k]);
            }
        });
    }

    /** The sums of the rows and of the columns, each accurate for any number of terms. */
    public record Margins(double[] rows, double[] columns) {}

    public Margins margins(int threads) {
        Margins margins = new Margins(new double[rowCount()], new double[columnCount]);
        Parallel.forBlocks(2, 1, threads, (task, next) -> {
            if (task == 0) {
                sumColumns(margins.columns);
            } else {
                forRows(1, (from, to) -> sumRows(margins.rows, from, to));
            }
        });
        return margins;
    }

    private void sumRows(double[] sums, int from, int to) {
        for (int row = from; row < to; row++) {
            sums[row] = Sum.of(values, start[row], start[row + 1]);
        }
    }

    private void sumColumns(double[] sums) {
        double[] errors = new double[columnCount];
        Parallel.forBlocks(size(), ENTRIES_PER_BLOCK, 1, (from, to) -> {
            for (int k = from; k < to; k++) {
                int column = columns[k];
                double sum = sums[column] + values[k];
                errors[column] += Sum.error(sums[column], values[k], sum);
                sums[column] = sum;
            }
        });
        for (int column = 0; column < columnCount; column++) {
            sums[column] += errors[column];
        }
    }

    public void multiply(double[] source, double[] destination, int threads) {
        forRows(threads, (from, to) -> multiplyRows(source, destination, from, to));
    }

    /** Shares the rows out in blocks that are worth a thread's while. */
    public void forRows(int threads, Parallel.Block block) {
        long rows = (long) ENTRIES_PER_BLOCK * rowCount() / (size() + rowCount() + 1L);
        Parallel.forBlocks(rowCount(), (int) Math.max(rows, 1), threads, block);
    }

    void multiplyRows(double[] source, double[] destination, int from, int to) {
        int k = start[from];
        for (int row = from; row < to; row++) {
            double sum = 0;
            for (int end = start[row + 1]; k < end; k++) {
                sum += values[k] * source[columns[k]];
            }
            destination[row] = sum;
        }
    }
}
