package org.spindrift.formats.apply;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.spindrift.config.InputException;
import org.spindrift.formats.weights.WeightFile;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Normalization;
import org.spindrift.regrid.Overlaps;
import org.spindrift.regrid.Remap;
import org.spindrift.regrid.SecondOrder;
import org.spindrift.regrid.Weights;

/**
 * The bounded second-order map between the grids of a weight file. It is not linear, so it is built from the grids'
 * overlaps, and again whenever other cells are missing. The file's weights give it their normalization and their fill.
 */
final class BoundedRemap {
    private final Weights weights;
    private final Grid source;
    private final Grid destination;
    private final int threads;
    private final double[] reached;
    private final double[] rowSums;
    private @Nullable Masked latest;

    /** The map from the cells that are present, and the fraction of each destination cell that they cover. */
    private record Masked(boolean[] present, Remap means, double[] covered) {}

    BoundedRemap(WeightFile map, Weights weights, int threads) {
        if (!map.conserves()) {
            throw new InputException(map.path() + " interpolates; for a bounded field, give conservative weights.");
        }
        if (map.source().corners() == null || map.destination().corners() == null) {
            throw new InputException(
                    map.path() + " lacks its cells' corners, which a bounded field needs; give --grids SRC DST.");
        }
        this.weights = weights;
        this.threads = threads;
        try {
            source = map.source().toGrid();
            destination = map.destination().toGrid();
            reached = Overlaps.of(source, destination, threads).destinationFractions();
        } catch (IllegalArgumentException fault) {
            throw new InputException(map.path() + ": " + fault.getMessage(), fault);
        }
        double[] ones = new double[source.size()];
        Arrays.fill(ones, 1);
        rowSums = weights.apply(ones);
    }

    void apply(double[] field, double[] into) {
        Masked masked = maskedLike(field);
        double[] means = masked.means().apply(field);
        weights.applyMissing(field, into);
        boolean missingIsZero = weights.normalization() == Normalization.DESTAREA;
        for (int cell = 0; cell < into.length; cell++) {
            if (reached[cell] > 0) {
                double share = masked.covered()[cell] / reached[cell];
                into[cell] = share > 0 ? means[cell] * rowSums[cell] * (missingIsZero ? share : 1) : Double.NaN;
            }
        }
    }

    private Masked maskedLike(double[] field) {
        boolean[] present = source.mask();
        for (int cell = 0; cell < present.length; cell++) {
            present[cell] &= !Double.isNaN(field[cell]);
        }
        if (latest == null || !Arrays.equals(latest.present(), present)) {
            Overlaps overlaps = Overlaps.of(source.withMask(present), destination, threads);
            latest = new Masked(
                    present, SecondOrder.of(overlaps).bounded(Normalization.FRACAREA), overlaps.destinationFractions());
        }
        return latest;
    }
}
