package org.spindrift.regrid.internal;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/**
 * The rows of a sparse matrix as threads wrote them, in blocks, before they are joined or transposed. Touching fresh
 * memory costs as much as the geometry does, so each entry is stored just once on its way.
 */
final class RowBlocks {
    private static final int BLOCK = 1024;

    private record Worker(SparseMatrix.RowWriter writer, Row row) {}

    private final int columnCount;
    /** The length of each row, one place on. */
    private final int[] lengths;

    private final int[][] columns;
    private final double[][] values;

    /** Writes the rows. Each thread gets a writer of its own, which may keep scratch space. */
    RowBlocks(int rowCount, int columnCount, int threads, Supplier<SparseMatrix.RowWriter> writers) {
        this.columnCount = columnCount;
        lengths = new int[rowCount + 1];
        columns = new int[Parallel.blocks(rowCount, BLOCK)][];
        values = new double[columns.length][];
        Queue<Worker> idle = new ConcurrentLinkedQueue<>();
        Parallel.forBlocks(rowCount, BLOCK, threads, (from, to) -> {
            Worker waiting = idle.poll();
            Worker worker = waiting != null ? waiting : new Worker(writers.get(), new Row());
            write(worker, from, to);
            idle.add(worker);
        });
    }

    private void write(Worker worker, int from, int to) {
        worker.row.clear();
        for (int index = from; index < to; index++) {
            worker.writer.write(index, worker.row);
            lengths[index + 1] = worker.row.finish();
        }
        columns[from / BLOCK] = worker.row.columns();
        values[from / BLOCK] = worker.row.values();
    }

    /** The matrix. It uses this up. */
    SparseMatrix joined() {
        int[] start = lengths;
        SparseMatrix.accumulate(start);
        int size = start[start.length - 1];
        SparseMatrix matrix = new SparseMatrix(columnCount, start, new int[size], new double[size]);
        for (int block = 0; block < columns.length; block++) {
            System.arraycopy(columns[block], 0, matrix.columns(), start[block * BLOCK], columns[block].length);
            System.arraycopy(values[block], 0, matrix.values(), start[block * BLOCK], values[block].length);
        }
        return matrix;
    }

    /** The transposed matrix. */
    SparseMatrix transposed() {
        // Counted two places on, the starts serve as cursors and end up as the starts again.
        int[] start = new int[columnCount + 2];
        for (int[] block : columns) {
            count(block, start);
        }
        SparseMatrix.accumulate(start);
        int[] newColumns = new int[start[columnCount + 1]];
        double[] newValues = new double[newColumns.length];
        for (int block = 0; block < columns.length; block++) {
            scatter(block, start, newColumns, newValues);
        }
        return new SparseMatrix(lengths.length - 1, Arrays.copyOf(start, columnCount + 1), newColumns, newValues);
    }

    private static void count(int[] block, int[] start) {
        for (int column : block) {
            start[column + 2]++;
        }
    }

    private void scatter(int block, int[] cursors, int[] newColumns, double[] newValues) {
        int[] blockColumns = columns[block];
        double[] blockValues = values[block];
        int row = block * BLOCK - 1;
        int rowEnd = 0;
        for (int k = 0; k < blockColumns.length; k++) {
            while (k == rowEnd) {
                rowEnd += lengths[++row + 1];
            }
            int at = cursors[blockColumns[k] + 1]++;
            newColumns[at] = row;
            newValues[at] = blockValues[k];
        }
    }
}
