package org.spindrift.formats.weights;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.spindrift.formats.grid.CellTable;
import org.spindrift.ocean.mesh.Vector3;
import org.spindrift.regrid.Points;
import org.spindrift.regrid.Surface;

/**
 * Tells whether two lists of cells are the same grid in the same order. Programs disagree on where a cell's centre is,
 * so a centre may be off by a part of the cell, but by less than the half cell that parts two staggered grids.
 */
public final class CellMatch {
    /** Of the distance to the farthest corner. On a square, a shift of half a cell is 0.71 of it. */
    private static final double TOLERANCE = 0.6;

    private CellMatch() {}

    /** Returns the first difference in words, which say what {@code found} has where {@code expected} has another. */
    public static Optional<String> difference(CellTable expected, CellTable found) {
        boolean bothShaped = expected.shape().length == 2 && found.shape().length == 2;
        if (expected.size() != found.size() || (bothShaped && !Arrays.equals(expected.shape(), found.shape()))) {
            return Optional.of("it has " + size(found) + " cells, not " + size(expected));
        }
        Points wanted = expected.centres();
        Points given = found.centres();
        if (wanted == null || given == null) {
            return Optional.empty();
        }
        if (wanted.surface() != given.surface()) {
            return Optional.of("it lies on the " + given.surface().name().toLowerCase(Locale.ROOT));
        }
        boolean[] mask = expected.mask();
        for (int cell = 0; cell < wanted.size(); cell++) {
            boolean same = wanted.x()[cell] == given.x()[cell] && wanted.y()[cell] == given.y()[cell];
            if (!same && (mask == null || mask[cell])) {
                Vector3 centre = at(wanted, cell);
                double distance = centre.minus(at(given, cell)).length();
                if (distance > 1e-6 && distance > TOLERANCE * radius(expected, wanted, cell, centre)) {
                    return Optional.of("its cell " + cell + " (counted from 0) is at " + place(given, cell) + ", not "
                            + place(wanted, cell));
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the size in words, such as "360 x 180". */
    public static String size(CellTable cells) {
        int[] shape = cells.shape();
        return shape.length == 2 ? shape[0] + " x " + shape[1] : String.valueOf(shape[0]);
    }

    private static double radius(CellTable cells, Points centres, int cell, Vector3 centre) {
        Points corners = cells.corners();
        if (corners == null) {
            int columns = cells.shape()[0];
            double alongRow = gap(centres, cell, cell % columns == 0 ? cell + 1 : cell - 1);
            double alongColumn = gap(centres, cell, cell < columns ? cell + columns : cell - columns);
            return cells.shape().length == 2 ? Math.hypot(alongRow, alongColumn) / 2 : alongRow;
        }
        int width = corners.size() / centres.size();
        double radius = 0;
        for (int corner = cell * width; corner < (cell + 1) * width; corner++) {
            double distance = at(corners, corner).minus(centre).length();
            radius = distance > radius ? distance : radius;
        }
        return radius;
    }

    private static double gap(Points centres, int cell, int other) {
        return other < centres.size()
                ? at(centres, cell).minus(at(centres, other)).length()
                : 0;
    }

    private static Vector3 at(Points points, int index) {
        return points.surface() == Surface.SPHERE
                ? Vector3.ofDegrees(points.x()[index], points.y()[index])
                : new Vector3(points.x()[index], points.y()[index], 0);
    }

    private static String place(Points points, int index) {
        return String.format(Locale.ROOT, "(%.4f, %.4f)", points.x()[index], points.y()[index]);
    }
}
