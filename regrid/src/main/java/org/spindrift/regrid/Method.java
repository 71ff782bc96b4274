package org.spindrift.regrid;

import org.spindrift.regrid.internal.SparseMatrix;

/** The linear maps from the cells of one grid to those of another. */
public enum Method {
    /** First-order conservative: see {@link Overlaps#weights}. */
    CONSERVATIVE,
    /** Second-order conservative: see {@link SecondOrder#weights}. */
    CONSERVATIVE2,
    /** See {@link Interpolation#bilinear}. */
    BILINEAR,
    /** See {@link Interpolation#nearest}. */
    NEAREST,
    /** See {@link Interpolation#smooth}. */
    SMOOTH;

    /** Whether the method keeps integrals. */
    public boolean conserves() {
        return this == CONSERVATIVE || this == CONSERVATIVE2;
    }

    /**
     * The weights, with their coverage. An interpolation gives values at the destination's centres and is always {@code
     * FRACAREA}; its fractions are 1 for the cells that it reads or writes, and 0 for the others.
     *
     * @param threads how many threads compute the weights, and later apply them
     */
    public Weights weights(Grid source, Grid destination, Normalization normalization, int threads) {
        if (this == CONSERVATIVE) {
            return Overlaps.firstOrder(source, destination, normalization, threads);
        }
        if (this == CONSERVATIVE2) {
            return SecondOrder.of(Overlaps.of(source, destination, threads)).weights(normalization);
        }
        Points centres = Interpolation.activeCentres(destination);
        Weights weights =
                switch (this) {
                    case BILINEAR -> Interpolation.bilinear(source, centres, threads);
                    case NEAREST -> Interpolation.nearest(source, centres, threads);
                    default -> Interpolation.smooth(source, centres, threads);
                };
        return new Weights(
                weights.matrix(), Normalization.FRACAREA, coverage(weights.matrix(), source, destination), threads);
    }

    private static Coverage coverage(SparseMatrix matrix, Grid source, Grid destination) {
        double[] read = new double[source.size()];
        double[] written = new double[destination.size()];
        for (int row = 0; row < written.length; row++) {
            for (int link = matrix.start()[row]; link < matrix.start()[row + 1]; link++) {
                read[matrix.columns()[link]] = 1;
                written[row] = 1;
            }
        }
        return new Coverage(source.areas(), read, destination.areas(), written);
    }
}
