package org.spindrift.regrid;

import java.util.function.Supplier;
import org.spindrift.regrid.internal.BoxCells;
import org.spindrift.regrid.internal.BoxStencil;
import org.spindrift.regrid.internal.Intersection;
import org.spindrift.regrid.internal.Locator;
import org.spindrift.regrid.internal.MeshStencils;
import org.spindrift.regrid.internal.MovingLeastSquares;
import org.spindrift.regrid.internal.NearestCells;
import org.spindrift.regrid.internal.SparseMatrix;
import org.spindrift.regrid.internal.Stencil;
import org.spindrift.regrid.internal.Vector;

/**
 * Weights that give a field's values at points. They keep constants and do not conserve. All but the nearest map just
 * the points that lie in an active source cell; a point whose coordinates are not finite is never mapped.
 */
public final class Interpolation {
    private Interpolation() {}

    /**
     * Second-order interpolation between cell centres, with no negative weight. A rectilinear grid is bilinear in its
     * own coordinates. Any other is bilinear where four cells meet, barycentric where three do, and takes mean value
     * coordinates where more do. Masked centres are left out, and the rest share their weight.
     */
    public static Weights bilinear(Grid source, Points points, int threads) {
        Points centres = source.centres();
        if (source.geometry() instanceof BoxCells boxes) {
            BoxStencil stencil = new BoxStencil(boxes, centres.x(), centres.y(), source.usable());
            return weights(source, source.size(), points, threads, () -> stencil);
        }
        Require.threads(threads);
        return weights(
                source,
                source.size(),
                points,
                threads,
                MeshStencils.fromCentres(source.side(), centres.triples(), threads));
    }

    /** As {@link #bilinear}, from values at the nodes of a mesh instead of at its cells. */
    public static Weights fromNodes(Grid mesh, Points points, int threads) {
        if (!(mesh.cells() instanceof GridDefinition.Polygons polygons)) {
            throw new IllegalArgumentException("a rectilinear grid has no list of nodes; give values for its cells.");
        }
        Supplier<Stencil> stencils = MeshStencils.fromNodes(mesh.geometry().polygons(), mesh.usable());
        return weights(mesh, polygons.nodeX().length, points, threads, stencils);
    }

    /**
     * Second-order approximation with continuous derivatives, by moving least squares over some 18 cells. It is for
     * fields whose derivatives matter, such as wind over a finer mesh. It smooths over about one cell.
     */
    public static Weights smooth(Grid source, Points points, int threads) {
        Intersection.Side side = source.side();
        Supplier<Stencil> fits =
                MovingLeastSquares.stencils(side.geometry(), source.centres().triples(), side.usable());
        return weights(source, source.size(), points, threads, Locator.restrict(side, fits));
    }

    /** The value of the active cell whose centre is nearest, however far. A tie is settled by place, not by order. */
    public static Weights nearest(Grid source, Points points, int threads) {
        NearestCells nearest = new NearestCells(source.centres().triples(), source.usable());
        boolean sphere = source.surface() == Surface.SPHERE;
        return weights(source, source.size(), points, threads, () -> (x, y, row) -> {
            int cell = nearest.to(Vector.at(sphere, x, y));
            if (cell >= 0) {
                row.add(cell, 1);
            }
        });
    }

    /** The weights, with the nearest active source cell for every point that they leave unmapped. */
    public static Weights fill(Weights weights, Grid source, Points points) {
        Require.length("the weights' source", weights.sourceSize(), source.size());
        Require.length("the weights' destination", weights.destinationSize(), points.size());
        double[] x = points.x().clone();
        boolean any = false;
        for (int point = 0; point < x.length; point++) {
            x[point] = weights.isMapped(point) ? Double.NaN : x[point];
            any |= !Double.isNaN(x[point]);
        }
        return any
                ? weights.plus(nearest(source, new Points(points.surface(), x, points.y()), weights.threads()))
                : weights;
    }

    /**
     * The weights, with the nearest active source cell for every active destination cell that they leave unmapped. The
     * coverage stays that of the given weights. For cells that are covered in part, see {@link Overlaps#gaps}.
     */
    public static Weights fill(Weights weights, Grid source, Grid destination) {
        if (weights.normalization() == Normalization.NONE) {
            throw new IllegalArgumentException("weights that give integrals cannot be filled; normalize them first.");
        }
        return fill(weights, source, activeCentres(destination));
    }

    /** The centres, with NaN for the cells that are masked. */
    static Points activeCentres(Grid grid) {
        Points centres = grid.centres();
        for (int cell = 0; cell < grid.size(); cell++) {
            if (!grid.isActive(cell)) {
                centres.x()[cell] = Double.NaN;
            }
        }
        return centres;
    }

    private static Weights weights(
            Grid source, int sourceSize, Points points, int threads, Supplier<Stencil> stencils) {
        Require.threads(threads);
        Require.sameSurface(source.surface(), points.surface());
        SparseMatrix matrix = SparseMatrix.build(points.size(), sourceSize, threads, () -> {
            Stencil stencil = stencils.get();
            return (point, row) -> {
                if (Double.isFinite(points.x()[point]) && Double.isFinite(points.y()[point])) {
                    stencil.at(points.x()[point], points.y()[point], row);
                }
            };
        });
        return new Weights(matrix, Normalization.FRACAREA, null, threads);
    }
}
