package org.spindrift.coupling.ports;

import java.util.function.Supplier;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Weights;

/** Where weights come from, other than computing them. */
public interface WeightsStore {
    /** Keeps nothing and opens no file. */
    WeightsStore NONE = new WeightsStore() {
        @Override
        public Weights read(String file, Grid source, Grid destination) {
            throw new IllegalArgumentException(
                    "this component opens no files, so it cannot use " + file + "; leave the weights out.");
        }

        @Override
        public Weights cached(Grid source, Grid destination, Supplier<Weights> compute) {
            return compute.get();
        }
    };

    /**
     * Returns a user's own weights, with their coverage, checked against the grids.
     *
     * @throws org.spindrift.config.InputException if the file cannot be read or is for other grids
     */
    Weights read(String file, Grid source, Grid destination);

    /**
     * Returns the areas of the overlaps of two grids, as first-order weights without normalization: those that were
     * kept for the hashes of these grids, bit for bit, or else newly computed ones, which are then kept.
     */
    Weights cached(Grid source, Grid destination, Supplier<Weights> compute);
}
