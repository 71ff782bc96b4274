package org.spindrift.regrid.internal;

/** Products of a sparse matrix with a field that is absent from some cells, wholly or in part. */
public final class MissingValues {
    /** A smaller share of a row is the rounding of a shared edge, not an overlap. */
    private static final double SLIVER = 1e-12;

    private MissingValues() {}

    /** Mends the rows of a finished product that met a NaN or are empty. */
    public static void skip(SparseMatrix matrix, boolean mean, double[] source, double[] destination, int threads) {
        int[] start = matrix.start();
        matrix.forRows(threads, (from, to) -> {
            for (int row = from; row < to; row++) {
                if (Double.isNaN(destination[row]) || start[row] == start[row + 1]) {
                    destination[row] = withoutMissing(matrix, row, mean, source);
                }
            }
        });
    }

    private static double withoutMissing(SparseMatrix matrix, int row, boolean mean, double[] source) {
        double total = 0;
        double positive = 0;
        double present = 0;
        double sum = 0;
        for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
            double weight = matrix.values()[k];
            double value = source[matrix.columns()[k]];
            total += weight;
            positive += Math.max(weight, 0);
            if (weight > 0 && !Double.isNaN(value)) {
                present += weight;
                sum += weight * value;
            }
        }
        if (!(present > SLIVER * positive)) {
            return Double.NaN;
        }
        return sum * (total / (mean ? present : positive));
    }

    public static void weigh(
            SparseMatrix matrix,
            double[] source,
            double[] fraction,
            double[] destination,
            double[] destinationFraction,
            int threads) {
        int[] start = matrix.start();
        int[] columns = matrix.columns();
        double[] values = matrix.values();
        matrix.forRows(threads, (from, to) -> {
            for (int row = from; row < to; row++) {
                double share = 0;
                double sum = 0;
                for (int k = start[row]; k < start[row + 1]; k++) {
                    double weight = values[k] * fraction[columns[k]];
                    if (weight != 0) {
                        share += weight;
                        sum += weight * source[columns[k]];
                    }
                }
                destination[row] = share == 0 ? 0 : sum / share;
                destinationFraction[row] = share;
            }
        });
    }
}
