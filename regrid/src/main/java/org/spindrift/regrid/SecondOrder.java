package org.spindrift.regrid;

import org.spindrift.regrid.internal.Slopes;
import org.spindrift.regrid.internal.SparseMatrix;

/**
 * Second-order conservative maps: each source cell holds a linear function with the cell's mean and a gradient fitted
 * to its neighbours. Only source cells that have an overlap are read. The bounded maps conserve just as well, and keep
 * every value within those of its source cell and that cell's neighbours; they are not linear.
 */
public final class SecondOrder {
    private final Overlaps overlaps;
    private final Slopes slopes;

    private SecondOrder(Overlaps overlaps, Slopes slopes) {
        this.overlaps = overlaps;
        this.slopes = slopes;
    }

    /** The maps under which exactly value times covered area leaves each source cell, as under first order. */
    public static SecondOrder of(Overlaps overlaps) {
        return of(overlaps, CellMean.COVERED_PART);
    }

    /** The maps for either meaning of a partly covered cell's value. */
    public static SecondOrder of(Overlaps overlaps, CellMean mean) {
        double[] covered = overlaps.coverage().sourceFractions();
        boolean[] ownCentroid = new boolean[covered.length];
        for (int cell = 0; cell < covered.length; cell++) {
            ownCentroid[cell] = mean == CellMean.WHOLE_CELL && covered[cell] < 1 - Overlaps.GAP;
        }
        return new SecondOrder(
                overlaps,
                new Slopes(
                        overlaps.source().geometry(),
                        overlaps.areas(),
                        overlaps.meanPositions(),
                        ownCentroid,
                        overlaps.threads()));
    }

    /** From source cells to destination cells. Some weights are negative. */
    public Weights weights(Normalization normalization) {
        SparseMatrix areas = overlaps.areas();
        SparseMatrix integrals =
                SparseMatrix.build(areas.rowCount(), areas.columnCount(), overlaps.threads(), () -> (cell, row) -> {
                    for (int overlap = areas.start()[cell]; overlap < areas.start()[cell + 1]; overlap++) {
                        slopes.addOverlap(overlap, areas.values()[overlap], row);
                    }
                });
        return overlaps.fromIntegrals(integrals, normalization);
    }

    /** From source cells to destination cells, with no new extremes. */
    public Remap bounded(Normalization normalization) {
        return Procedure.chain(boundedOnOverlaps(), overlaps.toDestination(normalization));
    }

    /** From source cells to the mean over each overlap. */
    public Weights onOverlaps() {
        return overlaps.map(SparseMatrix.build(
                overlaps.size(),
                overlaps.source().size(),
                overlaps.threads(),
                () -> (overlap, row) -> slopes.addOverlap(overlap, 1, row)));
    }

    /** From source cells to the mean over each overlap, with no new extremes. */
    public Remap boundedOnOverlaps() {
        return new Procedure(overlaps.source().size(), overlaps.size(), slopes::limited);
    }
}
