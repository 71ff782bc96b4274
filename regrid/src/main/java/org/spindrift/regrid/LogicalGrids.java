package org.spindrift.regrid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.spindrift.regrid.GridDefinition.Polygons;
import org.spindrift.regrid.GridDefinition.Rectilinear;
import org.spindrift.regrid.internal.Degrees;
import org.spindrift.regrid.internal.Vector;

/** Grids that come as arrays of centres or corners: finds their columns and rows, or infers their corners. */
final class LogicalGrids {
    private LogicalGrids() {}

    static GridDefinition fromCorners(
            Points corners,
            int[] shape,
            double @Nullable [] centreX,
            double @Nullable [] centreY,
            boolean @Nullable [] mask) {
        int cells = GridChecks.cellCount(shape);
        int width = corners.size() / cells;
        if (width < 3 || corners.size() % cells != 0) {
            throw new IllegalArgumentException("there are " + corners.size() + " corners for " + cells
                    + " cells; give each cell the same number, 3 or more.");
        }
        GridDefinition.Cells outlines = shape.length == 2 ? columnsAndRows(corners, shape, width) : null;
        if (outlines == null) {
            outlines = polygons(corners, cells, width);
        }
        return new GridDefinition(corners.surface(), outlines, shape, centreX, centreY, mask, null);
    }

    private static Polygons polygons(Points corners, int cells, int width) {
        int[] start = new int[cells + 1];
        int[] nodes = new int[corners.size()];
        int kept = 0;
        for (int cell = 0; cell < cells; cell++) {
            int end = endOfCell(corners, cell, width);
            for (int node = cell * width; node < end; node++) {
                nodes[kept++] = node;
            }
            start[cell + 1] = kept;
        }
        return new Polygons(corners.x().clone(), corners.y().clone(), start, Arrays.copyOf(nodes, kept));
    }

    /** Where a cell's corners end, and its padding starts. */
    private static int endOfCell(Points corners, int cell, int width) {
        int end = (cell + 1) * width;
        while (end > cell * width + 3 && isPadding(corners, end - 1)) {
            end--;
        }
        return end;
    }

    private static double[] ofCell(Points corners, double[] coordinate, int cell, int width) {
        return Arrays.copyOfRange(coordinate, cell * width, endOfCell(corners, cell, width));
    }

    /** NaN, or NetCDF's default fill value, in both coordinates. */
    private static boolean isPadding(Points corners, int corner) {
        return !(Math.abs(corners.x()[corner]) < 1e30) && !(Math.abs(corners.y()[corner]) < 1e30);
    }

    private static @Nullable Rectilinear columnsAndRows(Points corners, int[] shape, int width) {
        int nx = shape[0];
        int ny = shape[1];
        boolean sphere = corners.surface() == Surface.SPHERE;
        double[] xBounds = new double[2 * nx];
        double[] yBounds = new double[2 * ny];
        for (int i = 0; i < nx; i++) {
            extremes(ofCell(corners, corners.x(), i, width), sphere, xBounds, i);
        }
        for (int j = 0; j < ny; j++) {
            extremes(ofCell(corners, corners.y(), j * nx, width), false, yBounds, j);
        }
        for (int cell = 0; cell < nx * ny; cell++) {
            int seen = 0;
            int end = endOfCell(corners, cell, width);
            for (int k = cell * width; k < end; k++) {
                int sideX = side(corners.x()[k], xBounds, cell % nx, sphere);
                int sideY = side(corners.y()[k], yBounds, cell / nx, false);
                if (sideX < 0 || sideY < 0) {
                    return null;
                }
                seen |= 1 << (2 * sideY + sideX);
            }
            if (seen != 0b1111) {
                return null;
            }
        }
        return new Rectilinear(middles(xBounds), middles(yBounds), xBounds, yBounds);
    }

    private static void extremes(double[] corners, boolean periodic, double[] bounds, int index) {
        double low = corners[0];
        double high = low;
        for (int k = 1; k < corners.length; k++) {
            double value = periodic ? Degrees.near(corners[k], corners[0]) : corners[k];
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        bounds[2 * index] = low;
        bounds[2 * index + 1] = high;
    }

    /** Which of a pair of bounds a value is, to round-off; -1 for neither. */
    private static int side(double value, double[] bounds, int index, boolean periodic) {
        double tolerance = 1e-10 * (bounds[2 * index + 1] - bounds[2 * index]);
        for (int side = 0; side < 2; side++) {
            double bound = bounds[2 * index + side];
            if (Math.abs((periodic ? Degrees.near(value, bound) : value) - bound) <= tolerance) {
                return side;
            }
        }
        return -1;
    }

    private static double[] middles(double[] bounds) {
        double[] middles = new double[bounds.length / 2];
        Arrays.setAll(middles, k -> (bounds[2 * k] + bounds[2 * k + 1]) / 2);
        return middles;
    }

    static Grid fromCentres(Surface surface, int nx, int ny, double[] x, double[] y) {
        int[] shape = {nx, ny};
        Require.length("centreX", x.length, GridChecks.cellCount(shape));
        Require.length("centreY", y.length, x.length);
        if (nx < 2 || ny < 2) {
            throw new IllegalArgumentException(
                    "corners cannot be inferred from " + nx + " by " + ny + " centres; give the corners.");
        }
        if (isProduct(nx, x, y)) {
            double[] rows = new double[ny];
            Arrays.setAll(rows, j -> y[j * nx]);
            return Grid.rectilinear(surface, Arrays.copyOf(x, nx), rows);
        }
        Lattice byRows = new Lattice(new Points(surface, x, y), nx, ny, false);
        Lattice byColumns = new Lattice(new Points(surface, x, y), ny, nx, true);
        boolean columnsClose = byColumns.closes() && !byRows.closes();
        double[] nodeX = new double[(nx + 1) * (ny + 1)];
        double[] nodeY = new double[nodeX.length];
        for (int node = 0; node < nodeX.length; node++) {
            int i = node % (nx + 1);
            int j = node / (nx + 1);
            Vector corner = columnsClose ? byColumns.corner(j, i) : byRows.corner(i, j);
            corner.store(surface == Surface.SPHERE, nodeX, nodeY, node);
        }
        int[] start = new int[x.length + 1];
        Arrays.setAll(start, cell -> 4 * cell);
        int[] steps = {0, 1, nx + 2, nx + 1};
        int[] nodes = new int[4 * x.length];
        Arrays.setAll(nodes, k -> k / 4 + k / 4 / nx + steps[k % 4]);
        var cells = new Polygons(nodeX, nodeY, start, nodes);
        var definition = new GridDefinition(surface, cells, shape, x.clone(), y.clone(), null, null);
        GridChecks.cellData(definition, x.length);
        return Grid.holding(definition);
    }

    private static boolean isProduct(int nx, double[] x, double[] y) {
        for (int cell = 0; cell < x.length; cell++) {
            if (x[cell] != x[cell % nx] || y[cell] != y[cell - cell % nx]) {
                return false;
            }
        }
        return true;
    }

    static double[] northAngle(Grid grid) {
        int[] shape = grid.shape();
        if (shape.length != 2 || shape[0] < 2) {
            throw new IllegalArgumentException("the grid has no rows to take directions from; give the angles.");
        }
        Points centres = grid.centres();
        Lattice lattice = new Lattice(centres, shape[0], shape[1], false);
        boolean sphere = grid.surface() == Surface.SPHERE;
        double[] angle = new double[grid.size()];
        for (int cell = 0; cell < angle.length; cell++) {
            int i = cell % shape[0];
            int j = cell / shape[0];
            Vector along = lattice.at(i + 1, j).minus(lattice.at(i - 1, j));
            Vector east = Vector.east(sphere, centres.x()[cell]);
            Vector north = Vector.north(sphere, centres.x()[cell], centres.y()[cell]);
            angle[cell] = StrictMath.atan2(along.dot(north), along.dot(east));
        }
        return angle;
    }
}
