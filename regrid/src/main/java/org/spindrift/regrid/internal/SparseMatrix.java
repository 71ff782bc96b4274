package org.spindrift.regrid.internal;

import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Compressed sparse rows, each with ascending, distinct columns. Nobody changes the arrays, so matrices share them.
 *
 * @param start the first entry of each row, then the number of entries
 */
public record SparseMatrix(int columnCount, int[] start, int[] columns, double[] values) {
    private static final int BUILD_BLOCK = 1024;
    private static final int ENTRIES_PER_BLOCK = 1 << 15;

    /** Says what one row holds. */
    @FunctionalInterface
    public interface RowWriter {
        void write(int index, Row row);
    }

    /** Builds a matrix row by row. Each block of rows gets a writer of its own, which may keep scratch space. */
    public static SparseMatrix build(int rowCount, int columnCount, int threads, Supplier<RowWriter> writers) {
        int[] start = new int[rowCount + 1];
        Row[] blocks = new Row[Parallel.blocks(rowCount, BUILD_BLOCK)];
        Parallel.forBlocks(rowCount, BUILD_BLOCK, threads, (from, to) -> {
            RowWriter writer = writers.get();
            Row row = new Row();
            for (int index = from; index < to; index++) {
                writer.write(index, row);
                start[index + 1] = row.finish();
            }
            blocks[from / BUILD_BLOCK] = row;
        });
        accumulate(start);
        int[] columns = new int[start[rowCount]];
        double[] values = new double[columns.length];
        for (int block = 0; block < blocks.length; block++) {
            blocks[block].copyTo(columns, values, start[block * BUILD_BLOCK]);
        }
        return new SparseMatrix(columnCount, start, columns, values);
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

    public SparseMatrix scaleRows(double[] factors) {
        double[] scaled = new double[size()];
        for (int row = 0; row < factors.length; row++) {
            for (int k = start[row]; k < start[row + 1]; k++) {
                scaled[k] = values[k] * factors[row];
            }
        }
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

    public double[] rowSums() {
        double[] sums = new double[rowCount()];
        for (int row = 0; row < sums.length; row++) {
            sums[row] = Sum.of(values, start[row], start[row + 1]);
        }
        return sums;
    }

    public double[] columnSums() {
        double[] sums = new double[columnCount];
        double[] errors = new double[columnCount];
        for (int k = 0; k < size(); k++) {
            int column = columns[k];
            double sum = sums[column] + values[k];
            errors[column] += Sum.error(sums[column], values[k], sum);
            sums[column] = sum;
        }
        for (int column = 0; column < columnCount; column++) {
            sums[column] += errors[column];
        }
        return sums;
    }

    public double[] multiply(double[] source, int threads) {
        double[] destination = new double[rowCount()];
        multiply(source, destination, threads);
        return destination;
    }

    public void multiply(double[] source, double[] destination, int threads) {
        forRows(threads, (from, to) -> multiplyRows(source, destination, from, to));
    }

    /** Shares the rows out in blocks that are worth a thread's while. */
    public void forRows(int threads, Parallel.Block block) {
        long rows = (long) ENTRIES_PER_BLOCK * rowCount() / (size() + rowCount() + 1L);
        Parallel.forBlocks(rowCount(), (int) Math.max(rows, 1), threads, block);
    }

    private void multiplyRows(double[] source, double[] destination, int from, int to) {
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
