package org.spindrift.regrid;

import java.util.function.Supplier;
import org.spindrift.regrid.internal.MovingLeastSquares;
import org.spindrift.regrid.internal.SparseMatrix;
import org.spindrift.regrid.internal.Stencil;

/**
 * A conservative map from coarse cells into fine elements that does not show the cells.
 *
 * <p>The nodes sample one smooth surface, spanned by a control value in each source cell. A dozen sweeps correct the
 * control values by what the surface's mean over each cell still misses. What is missing after the last is added as a
 * constant over the cell, which makes the map exactly conservative; for a resolved field that step is far too small to
 * show in a derivative.
 */
final class SmoothProjection implements Remap {
    private static final int SWEEPS = 12;

    /** From source values to the means that must arrive from each cell. */
    private final Remap wanted;
    /** From control values to the means that they give over each cell. */
    private final Weights achieved;

    private final Weights surface;
    private final Weights constants;

    SmoothProjection(ElementOverlaps maps, CellMean mean) {
        Overlaps overlaps = maps.overlaps();
        Weights atNodes = overlaps.map(atNodes(maps));
        wanted = mean == CellMean.WHOLE_CELL
                ? SecondOrder.of(overlaps, mean).onOverlaps().andThen(overlaps.toSource(Normalization.FRACAREA))
                : new Procedure(
                        atNodes.sourceSize(), atNodes.sourceSize(), (f, g) -> System.arraycopy(f, 0, g, 0, f.length));
        achieved = atNodes.andThen(maps.toCells(Normalization.FRACAREA));
        surface = atNodes.andThen(overlaps.map(keepCoveredPart(maps)));
        constants = maps.fromCells();
    }

    private static SparseMatrix atNodes(ElementOverlaps maps) {
        Overlaps overlaps = maps.overlaps();
        Grid source = overlaps.source();
        Supplier<Stencil> fits = MovingLeastSquares.stencils(source.geometry(), source.centroids(), overlaps.donors());
        Points nodes = maps.elements().nodes();
        int[] cells = maps.elements().cells();
        int[] firstOverlap = overlaps.areas().start();
        return SparseMatrix.build(nodes.size(), source.size(), overlaps.threads(), () -> {
            Stencil stencil = fits.get();
            return (node, row) -> {
                int first = firstOverlap[cells[node]];
                if (first < firstOverlap[cells[node] + 1]) {
                    stencil.at(nodes.x()[node], nodes.y()[node], row);
                    if (row.isEmpty()) {
                        row.add(overlaps.sourceCell(first), 1);
                    }
                }
            };
        });
    }

    /** Leaves a covered element alone, and gives any other just the amount that lies on its overlaps. */
    private static SparseMatrix keepCoveredPart(ElementOverlaps maps) {
        int[] cells = maps.elements().cells();
        SparseMatrix projection = maps.fromOverlaps().matrix();
        SparseMatrix sampling = maps.toOverlaps().matrix();
        return SparseMatrix.build(cells.length, cells.length, 1, () -> (node, row) -> {
            if (maps.overlaps().coversDestination(cells[node])) {
                row.add(node, 1);
                return;
            }
            for (int k = projection.start()[node]; k < projection.start()[node + 1]; k++) {
                row.add(sampling, projection.columns()[k], projection.values()[k]);
            }
        });
    }

    @Override
    public int sourceSize() {
        return surface.sourceSize();
    }

    @Override
    public int destinationSize() {
        return surface.destinationSize();
    }

    @Override
    public void apply(double[] source, double[] destination) {
        Require.fits(this, source, destination);
        double[] means = wanted.apply(source);
        double[] control = source.clone();
        double[] missing = new double[source.length];
        findMissing(control, means, missing);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            add(missing, control);
            findMissing(control, means, missing);
        }
        surface.apply(control, destination);
        add(constants.apply(missing), destination);
    }

    private void findMissing(double[] control, double[] means, double[] missing) {
        achieved.apply(control, missing);
        for (int cell = 0; cell < missing.length; cell++) {
            missing[cell] = means[cell] - missing[cell];
        }
    }

    private static void add(double[] terms, double[] sums) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += terms[k];
        }
    }
}
