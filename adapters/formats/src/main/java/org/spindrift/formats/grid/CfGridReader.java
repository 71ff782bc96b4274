package org.spindrift.formats.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spindrift.formats.grid.HorizontalCoordinates.Frame;
import org.spindrift.formats.netcdf.DataType;
import org.spindrift.formats.netcdf.Dimension;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.formats.netcdf.Variable;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Points;
import org.spindrift.regrid.Surface;

/** Makes cells from CF coordinates: rectilinear, Gaussian, rotated pole, curvilinear (WRF too) or unstructured. */
final class CfGridReader {
    private final NetcdfFile file;
    private final HorizontalCoordinates coordinates;
    private final List<String> notes = new ArrayList<>();

    private CfGridReader(NetcdfFile file, HorizontalCoordinates coordinates) {
        this.file = file;
        this.coordinates = coordinates;
    }

    static GridFile read(NetcdfFile file, HorizontalCoordinates coordinates) {
        if (coordinates.frame() == Frame.GEOGRAPHIC
                && coordinates.x().text("units").isEmpty()) {
            StoredCoordinates.requireKnownAngle(
                    coordinates.x(), coordinates.x().read(), coordinates.y().read());
        }
        CfGridReader reader = new CfGridReader(file, coordinates);
        if (!coordinates.isProduct()) {
            return reader.listedCells();
        }
        return coordinates.frame() == Frame.ROTATED_POLE ? reader.rotated() : reader.rectilinear();
    }

    private GridFile rectilinear() {
        double[] x = HorizontalCoordinates.values(coordinates.x());
        double[] y = HorizontalCoordinates.values(coordinates.y());
        double[] xBounds = axisBounds(coordinates.x());
        double[] yBounds = axisBounds(coordinates.y());
        Optional<double[]> gaussian =
                coordinates.surface() == Surface.SPHERE ? GaussianLatitudes.matching(y) : Optional.empty();
        if (gaussian.isPresent()) {
            y = coordinates.y().type() == DataType.FLOAT ? gaussian.get() : y;
            yBounds = yBounds == null ? Shorthands.poleToPole(y) : yBounds;
        }
        Grid grid = Grid.rectilinear(coordinates.surface(), x, y, xBounds, yBounds);
        return new GridFile(gaussian.isPresent() ? "Gaussian" : "CF rectilinear", grid, notes);
    }

    /** The corners are found in the rotated frame, where the grid is rectilinear, and then turned. */
    private GridFile rotated() {
        CellTable local = CellTable.of(rectilinear().grid());
        Points corners = RotatedPole.of(file).toGeographic(Objects.requireNonNull(local.corners()));
        Grid grid = new CellTable(local.shape(), coordinates.centres(file), corners, null).toGrid();
        return new GridFile("rotated pole", grid, notes);
    }

    private GridFile listedCells() {
        List<Dimension> dimensions = coordinates.dimensions();
        int[] shape = dimensions.size() == 1
                ? new int[] {dimensions.get(0).length()}
                : new int[] {dimensions.get(1).length(), dimensions.get(0).length()};
        boolean wrf = file.attributes().find("MAP_PROJ").isPresent()
                && coordinates.x().name().startsWith("XLONG");
        Points centres = coordinates.centres(file);
        double[] cornerX = corners(coordinates.x(), shape);
        double[] cornerY = corners(coordinates.y(), shape);
        Points corners = cornerX == null || cornerY == null ? null : new Points(centres.surface(), cornerX, cornerY);
        if (corners == null) {
            notes.add(
                    shape.length == 2
                            ? "The file has no cell corners, so each was put among the four centres around it."
                            : "The file has no cell corners, so each cell is the region nearest to its point.");
        }
        Grid grid = new CellTable(shape, centres, corners, corners == null ? null : placed(centres)).toGrid();
        return new GridFile(wrf ? "WRF" : shape.length == 2 ? "CF curvilinear" : "CF unstructured", grid, notes);
    }

    /** Models that skip blocks of land leave no coordinates there. Returns the other cells, or null for all. */
    private boolean @Nullable [] placed(Points centres) {
        boolean[] placed = new boolean[centres.size()];
        int missing = 0;
        for (int cell = 0; cell < placed.length; cell++) {
            placed[cell] = !Double.isNaN(centres.x()[cell] + centres.y()[cell]);
            missing += placed[cell] ? 0 : 1;
        }
        if (missing == 0) {
            return null;
        }
        notes.add(missing + " cells have no coordinates, and were masked.");
        return placed;
    }

    private double @Nullable [] axisBounds(Variable axis) {
        Variable bounds = bounds(axis);
        if (bounds == null) {
            return null;
        }
        double[] values = HorizontalCoordinates.values(bounds, axis);
        List<Dimension> dimensions = HorizontalCoordinates.spatial(bounds);
        if (values.length != (dimensions.size() == 2 ? 2 * axis.size() : axis.size() + 1)) {
            throw file.error(bounds + " does not bound " + axis + "; give two bounds for each value.");
        }
        return dimensions.indexOf(axis.dimensions().get(0)) == 1 ? StoredCoordinates.transposed(values, 2) : values;
    }

    private double @Nullable [] corners(Variable coordinate, int[] shape) {
        Variable bounds = bounds(coordinate);
        if (bounds == null && coordinate.name().endsWith("_M")) {
            bounds = file.find(coordinate.name().replace("_M", "_C")).orElse(null);
        }
        if (bounds == null) {
            return null;
        }
        double[] values = HorizontalCoordinates.values(bounds, coordinate);
        List<Dimension> cells = coordinates.dimensions();
        List<Dimension> dimensions = HorizontalCoordinates.spatial(bounds);
        if (dimensions.size() == 2 && shape.length == 2 && values.length == (shape[0] + 1L) * (shape[1] + 1)) {
            return cornersOfLattice(values, shape[0], shape[1]);
        }
        int start = Collections.indexOfSubList(dimensions, cells);
        if (dimensions.size() == cells.size() + 1 && start >= 0) {
            return start == 0
                    ? values
                    : StoredCoordinates.transposed(values, dimensions.get(0).length());
        }
        throw file.error(bounds + " does not bound " + coordinate + "; give the corners of each cell.");
    }

    private static double[] cornersOfLattice(double[] nodes, int columns, int rows) {
        int[] steps = {0, 1, columns + 2, columns + 1};
        double[] corners = new double[steps.length * columns * rows];
        for (int corner = 0; corner < corners.length; corner++) {
            int cell = corner / steps.length;
            corners[corner] = nodes[cell + cell / columns + steps[corner % steps.length]];
        }
        return corners;
    }

    private @Nullable Variable bounds(Variable coordinate) {
        Optional<Variable> bounds = HorizontalCoordinates.bounds(file, coordinate);
        if (bounds.isEmpty() && !coordinate.text("bounds").isEmpty()) {
            notes.add(coordinate.name() + " names the bounds " + coordinate.text("bounds")
                    + ", which the file lacks, so they were inferred.");
        }
        return bounds.orElse(null);
    }
}
