package org.spindrift.formats.grid;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spindrift.formats.netcdf.Coordinates;
import org.spindrift.formats.netcdf.Dimension;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.formats.netcdf.Variable;
import org.spindrift.ocean.mesh.Vector3;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Points;
import org.spindrift.regrid.Surface;

/**
 * Cells that list their own centre and corners, as in a SCRIP grid and on each side of a weight file, which may leave
 * out any part.
 *
 * @param shape the logical dimensions, fastest first
 * @param corners the same number for each cell
 * @param mask true where a cell takes part
 */
public record CellTable(
        int[] shape, @Nullable Points centres, @Nullable Points corners, boolean @Nullable [] mask) {

    /** Lists the cells of a grid. */
    public static CellTable of(Grid grid) {
        int width = grid.maxCorners();
        double[] x = new double[Math.multiplyExact(grid.size(), width)];
        double[] y = new double[x.length];
        double[] cellX = new double[width];
        double[] cellY = new double[width];
        for (int cell = 0; cell < grid.size(); cell++) {
            grid.corners(cell, cellX, cellY);
            System.arraycopy(cellX, 0, x, cell * width, width);
            System.arraycopy(cellY, 0, y, cell * width, width);
        }
        return new CellTable(grid.shape(), grid.centres(), new Points(grid.surface(), x, y), grid.mask());
    }

    /** Reads whichever parts the file has, or returns empty if it does not even say how many cells there are. */
    public static Optional<CellTable> read(NetcdfFile file, CellNames names) {
        long count = cellCount(file, names);
        if (count == 0) {
            return Optional.empty();
        }
        int[] shape = file.find(names.shape()).map(dims -> dims.readInts(0)).orElse(new int[0]);
        // Many writers leave 0, or 1, as the one dimension of an unstructured grid.
        if (shape.length < 2) {
            shape = new int[] {(int) Math.min(count, Integer.MAX_VALUE)};
        } else if (shape.length > 2 || shape[0] < 1 || (long) shape[0] * shape[1] != count) {
            throw file.error(names.shape() + " is " + Arrays.toString(shape) + ", but there are " + count + " cells.");
        }
        Optional<Variable> mask = file.find(names.mask());
        if (mask.isPresent() && mask.get().size() != count) {
            throw file.error(mask.get() + " does not have one value for each of " + count + " cells.");
        }
        return Optional.of(new CellTable(
                shape,
                points(file, names.centreX(), names.centreY(), names, false),
                points(file, names.cornerX(), names.cornerY(), names, true),
                mask.map(Variable::readMask).orElse(null)));
    }

    /** Returns the cells of a SCRIP grid, or of the side of a weight file that {@code part} names. */
    static Optional<CellTable> chosen(NetcdfFile file, String part) {
        boolean esmf = file.has("S") && file.has("row");
        if (!esmf && !file.has("remap_matrix")) {
            boolean scrip = file.has(CellNames.SCRIP_GRID.centreX()) || file.has(CellNames.SCRIP_GRID.cornerX());
            return scrip ? read(file, CellNames.SCRIP_GRID) : Optional.empty();
        }
        CellNames names =
                switch (part) {
                    case "src" -> esmf ? CellNames.ESMF_SOURCE : CellNames.SCRIP_SOURCE;
                    case "dst" -> esmf ? CellNames.ESMF_DESTINATION : CellNames.SCRIP_DESTINATION;
                    default ->
                        throw file.error("this is a weight file; name one of its grids as FILE:src or FILE:dst.");
                };
        return Optional.of(read(file, names).orElseThrow(() -> file.error("it holds weights alone, and no grids.")));
    }

    public int size() {
        return Arrays.stream(shape).reduce(1, Math::multiplyExact);
    }

    /** Counts the places that are corners, however each is spelled; on Earth, to within a few centimetres. */
    public int distinctCorners() {
        if (corners == null) {
            return 0;
        }
        boolean sphere = corners.surface() == Surface.SPHERE;
        Set<Vector3> places = new HashSet<>();
        for (int corner = 0; corner < corners.size(); corner++) {
            double x = corners.x()[corner];
            double y = corners.y()[corner];
            Vector3 place = sphere ? Vector3.ofDegrees(x, y).times(1e8) : new Vector3(x, y, 0).times(1e6);
            places.add(
                    new Vector3(Math.floor(place.x() + 0.3), Math.floor(place.y() + 0.3), Math.floor(place.z() + 0.3)));
        }
        return places.size();
    }

    /** Returns the grid, with corners inferred from the centres if there are none. */
    public Grid toGrid() {
        if (corners != null) {
            double[] x = centres == null ? null : centres.x();
            double[] y = centres == null ? null : centres.y();
            return Grid.fromCorners(corners.surface(), shape, corners.x(), corners.y(), x, y, mask);
        }
        if (centres == null) {
            throw new IllegalArgumentException("the grid has neither centres nor corners.");
        }
        Grid grid = shape.length == 2
                ? Grid.curvilinear(centres.surface(), shape[0], shape[1], centres.x(), centres.y())
                : VoronoiCells.around(centres);
        return mask == null ? grid : grid.withMask(mask);
    }

    CellTable withShape(int[] dimensions) {
        return new CellTable(dimensions, centres, corners, mask);
    }

    private static long cellCount(NetcdfFile file, CellNames names) {
        for (Dimension dimension : file.dimensions()) {
            if (dimension.name().equals(names.cells())) {
                return dimension.length();
            }
        }
        return file.find(names.centreX()).map(Variable::size).orElse(0L);
    }

    private static @Nullable Points points(
            NetcdfFile file, String xName, String yName, CellNames names, boolean corners) {
        if (!file.has(xName) && !file.has(yName)) {
            return null;
        }
        Variable x = file.variable(xName);
        Variable y = file.variable(yName);
        long count = cellCount(file, names);
        if (x.size() != y.size() || x.size() % count != 0 || (!corners && x.size() != count)) {
            throw file.error(x + " and " + y + " do not fit " + count + " cells.");
        }
        Variable unitsX = x.text("units").isEmpty() ? file.find(names.centreX()).orElse(x) : x;
        Variable unitsY = y.text("units").isEmpty() ? file.find(names.centreY()).orElse(y) : y;
        Surface surface = Coordinates.metresPerUnit(unitsX).isPresent() ? Surface.PLANE : Surface.SPHERE;
        Points points = new Points(surface, cellByCell(x, unitsX, count), cellByCell(y, unitsY, count));
        StoredCoordinates.requireKnownAngle(unitsX, points.x(), points.y());
        return points;
    }

    private static double[] cellByCell(Variable variable, Variable units, long count) {
        double[] values = StoredCoordinates.read(variable, units);
        boolean cornersFirst = variable.rank() == 2 && variable.length(0) != count && variable.length(1) == count;
        return cornersFirst ? StoredCoordinates.transposed(values, variable.length(0)) : values;
    }
}
