package org.spindrift.formats.apply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.spindrift.formats.grid.CellTable;
import org.spindrift.formats.netcdf.DataType;
import org.spindrift.formats.netcdf.Dimension;
import org.spindrift.formats.netcdf.NetcdfLayout;
import org.spindrift.formats.netcdf.NetcdfWriter;
import org.spindrift.regrid.Points;
import org.spindrift.regrid.Surface;

/** The destination grid as CF coordinates with bounds: rectilinear, curvilinear or unstructured. */
final class OutputGrid {
    private static final int BOX_CORNERS = 4;
    private static final double ROUNDING = 1e-9;

    private final NetcdfLayout layout;
    private final Set<String> taken;
    private final boolean sphere;
    private final List<Dimension> dimensions = new ArrayList<>();
    private final List<String> auxiliary = new ArrayList<>();
    private final Map<String, double[]> contents = new LinkedHashMap<>();

    /** @param taken the names of the dimensions and variables that come from the input */
    OutputGrid(CellTable cells, NetcdfLayout layout, Set<String> taken) {
        this.layout = layout;
        this.taken = taken;
        Points centres = cells.centres();
        this.sphere = centres == null || centres.surface() == Surface.SPHERE;
        Optional<ProductAxes> axes = ProductAxes.of(cells);
        if (axes.isEmpty() || !declareAxes(cells, axes.get())) {
            declareCells(cells);
        }
    }

    /** Returns the horizontal dimensions, slowest first. */
    List<Dimension> dimensions() {
        return dimensions;
    }

    /** Returns the variables that a field must list in its {@code coordinates} attribute. */
    List<String> auxiliaryCoordinates() {
        return auxiliary;
    }

    void writeTo(NetcdfWriter writer) {
        contents.forEach((name, values) -> writer.write(name, values));
    }

    private boolean declareAxes(CellTable cells, ProductAxes axes) {
        double[] xBounds = null;
        double[] yBounds = null;
        Points corners = cells.corners();
        if (corners != null) {
            int columns = axes.x().length;
            if (corners.size() != BOX_CORNERS * cells.size()) {
                return false;
            }
            xBounds = axisBounds(axes.x(), corners.x(), cell -> cell % columns, sphere);
            yBounds = axisBounds(axes.y(), corners.y(), cell -> cell / columns, false);
            if (xBounds == null || yBounds == null) {
                return false;
            }
        }
        dimensions.add(layout.dimension(free(sphere ? "lat" : "y"), axes.y().length));
        dimensions.add(layout.dimension(free(sphere ? "lon" : "x"), axes.x().length));
        coordinate(dimensions.get(1).name(), true, dimensions.subList(1, 2), axes.x(), xBounds)
                .text("axis", "X");
        coordinate(dimensions.get(0).name(), false, dimensions.subList(0, 1), axes.y(), yBounds)
                .text("axis", "Y");
        return true;
    }

    /**
     * Returns two bounds around each centre, in the direction of the axis as CF asks, or null if some corner lies on
     * neither bound of its column or row.
     */
    private static double @Nullable [] axisBounds(
            double[] centres, double[] corners, IntUnaryOperator placeOfCell, boolean periodic) {
        double[] low = new double[centres.length];
        double[] high = new double[centres.length];
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
        for (int corner = 0; corner < corners.length; corner++) {
            int place = placeOfCell.applyAsInt(corner / BOX_CORNERS);
            double value = near(corners[corner], centres[place], periodic);
            low[place] = Math.min(low[place], value);
            high[place] = Math.max(high[place], value);
        }
        for (int corner = 0; corner < corners.length; corner++) {
            int place = placeOfCell.applyAsInt(corner / BOX_CORNERS);
            double value = near(corners[corner], centres[place], periodic);
            if (!(Math.min(value - low[place], high[place] - value) <= ROUNDING * (high[place] - low[place]))) {
                return null;
            }
        }
        boolean falling = centres.length > 1 && near(centres[1], centres[0], periodic) < centres[0];
        double[] bounds = new double[2 * centres.length];
        Arrays.setAll(bounds, i -> (i % 2 == 0) == falling ? high[i / 2] : low[i / 2]);
        return bounds;
    }

    private static double near(double value, double target, boolean periodic) {
        return periodic ? value + 360 * Math.rint((target - value) / 360) : value;
    }

    private void declareCells(CellTable cells) {
        int[] shape = cells.shape();
        if (shape.length == 2) {
            dimensions.add(layout.dimension(free(sphere ? "y" : "row"), shape[1]));
            dimensions.add(layout.dimension(free(sphere ? "x" : "column"), shape[0]));
        } else {
            dimensions.add(layout.dimension(free("cell"), shape[0]));
        }
        Points centres = cells.centres();
        Points corners = cells.corners();
        if (centres != null) {
            auxiliary.add(free(sphere ? "lon" : "x"));
            auxiliary.add(free(sphere ? "lat" : "y"));
            coordinate(auxiliary.get(0), true, dimensions, centres.x(), corners == null ? null : corners.x());
            coordinate(auxiliary.get(1), false, dimensions, centres.y(), corners == null ? null : corners.y());
        }
    }

    private NetcdfLayout.AttributeList coordinate(
            String name, boolean isX, List<Dimension> axes, double[] values, double @Nullable [] bounds) {
        NetcdfLayout.AttributeList attributes = layout.variable(name, DataType.DOUBLE, axes.toArray(Dimension[]::new));
        if (sphere) {
            attributes
                    .text("standard_name", isX ? "longitude" : "latitude")
                    .text("units", isX ? "degrees_east" : "degrees_north");
        } else {
            attributes
                    .text("standard_name", isX ? "projection_x_coordinate" : "projection_y_coordinate")
                    .text("units", "m");
        }
        contents.put(name, values);
        if (bounds != null) {
            String boundsName = free(name + "_bnds");
            int width = bounds.length / values.length;
            List<Dimension> withCorners = new ArrayList<>(axes);
            withCorners.add(layout.dimension(free("nv" + width), width));
            layout.variable(boundsName, DataType.DOUBLE, withCorners.toArray(Dimension[]::new));
            attributes.text("bounds", boundsName);
            contents.put(boundsName, bounds);
        }
        return attributes;
    }

    private String free(String wanted) {
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = wanted + "_" + number;
        }
        return name;
    }
}
