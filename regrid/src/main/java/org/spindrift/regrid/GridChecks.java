package org.spindrift.regrid;

import java.util.Arrays;
import org.spindrift.regrid.GridDefinition.Polygons;
import org.spindrift.regrid.GridDefinition.Rectilinear;

/** Checks that the arrays of a grid's definition fit each other. */
final class GridChecks {
    private GridChecks() {}

    static int cellCount(int[] shape) {
        long cells = shape.length == 0 ? 0 : 1;
        for (int extent : shape) {
            cells = Math.min(cells * Math.max(extent, 0), Integer.MAX_VALUE);
        }
        if (cells < 1 || cells >= Integer.MAX_VALUE / 8) {
            throw new IllegalArgumentException("the grid's shape is " + Arrays.toString(shape)
                    + "; give at least 1 cell and fewer than " + Integer.MAX_VALUE / 8 + ".");
        }
        return (int) cells;
    }

    static void outlines(GridDefinition definition) {
        int[] shape = definition.shape();
        int cells = cellCount(shape);
        boolean[] mask = definition.mask();
        if (mask != null) {
            Require.length("the mask", mask.length, cells);
        }
        if (definition.cells() instanceof Rectilinear r) {
            Require.length("the shape of a rectilinear grid", shape.length, 2);
            Require.length("x", r.x().length, shape[0]);
            Require.length("y", r.y().length, shape[1]);
            Require.length("xBounds", r.xBounds().length, 2L * shape[0]);
            Require.length("yBounds", r.yBounds().length, 2L * shape[1]);
        } else {
            polygons((Polygons) definition.cells(), cells);
        }
    }

    private static void polygons(Polygons polygons, int cells) {
        int[] start = polygons.cellStart();
        int[] nodes = polygons.cellNodes();
        int nodeCount = polygons.nodeX().length;
        Require.length("nodeY", polygons.nodeY().length, nodeCount);
        Require.length("cellStart", start.length, cells + 1L);
        Require.length("cellNodes", nodes.length, start[cells]);
        for (int cell = 0; cell < cells; cell++) {
            if (start[0] != 0 || start[cell + 1] < start[cell] || start[cell + 1] > nodes.length) {
                throw new IllegalArgumentException(
                        "cellStart must rise from 0 to the length of cellNodes, but runs from " + start[cell] + " to "
                                + start[cell + 1] + " at cell " + cell + ".");
            }
            for (int k = start[cell]; k < start[cell + 1]; k++) {
                if (nodes[k] < 0 || nodes[k] >= nodeCount) {
                    throw new IllegalArgumentException("cell " + cell + " (counted from 0) names node " + nodes[k]
                            + ", but the nodes run from 0 to " + (nodeCount - 1) + ".");
                }
            }
        }
    }

    static void cellData(GridDefinition definition, int cells) {
        boolean[] mask = definition.mask();
        double[] x = definition.centreX();
        double[] y = definition.centreY();
        double[] angle = definition.northAngle();
        if (mask != null) {
            Require.length("the mask", mask.length, cells);
        }
        if (x != null && y != null) {
            boolean sphere = definition.surface() == Surface.SPHERE;
            within(definition, "centre's x", x, cells, sphere ? 1e4 : Double.MAX_VALUE);
            within(definition, "centre's y", y, cells, sphere ? 90.001 : Double.MAX_VALUE);
        } else if (x != null || y != null) {
            throw new IllegalArgumentException("the centres have only one coordinate; give both or neither.");
        }
        if (angle != null) {
            within(definition, "north angle in radians", angle, cells, 2.001 * Math.PI);
        }
    }

    private static void within(GridDefinition definition, String name, double[] values, int cells, double limit) {
        Require.length("the " + name, values.length, cells);
        boolean[] mask = definition.mask();
        for (int cell = 0; cell < cells; cell++) {
            if (!(Math.abs(values[cell]) <= limit) && (mask == null || mask[cell])) {
                throw new IllegalArgumentException("cell " + cell + " (counted from 0) has " + values[cell] + " as its "
                        + name + "; give a possible value, or mask the cell.");
            }
        }
    }
}
