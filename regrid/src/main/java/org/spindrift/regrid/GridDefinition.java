package org.spindrift.regrid;

import org.jspecify.annotations.Nullable;

/**
 * The arrays that define a grid, for storing or sending it. {@code Grid.of(grid.definition())} equals {@code grid}
 * bit for bit, on any machine. The record holds its arrays; {@link Grid} copies them on the way in and out.
 *
 * @param shape the logical dimensions, fastest first; their product is the number of cells
 * @param centreX the centre of each cell, or null where the cells imply it
 * @param centreY null exactly when {@code centreX} is
 * @param mask true for each cell that takes part, or null if all do
 * @param northAngle for each cell, the angle in radians, anticlockwise, from true north to the grid's y direction
 *     (equally, from east to its x direction); null if vectors on this grid are eastward and northward
 */
public record GridDefinition(
        Surface surface,
        Cells cells,
        int[] shape,
        double @Nullable [] centreX,
        double @Nullable [] centreY,
        boolean @Nullable [] mask,
        double @Nullable [] northAngle) {

    /** The outlines of the cells. */
    public sealed interface Cells permits Rectilinear, Polygons {}

    /**
     * Columns and rows; cell {@code j * x.length + i} is in column i and row j. On the sphere the rows are bounded by
     * true circles of latitude.
     *
     * @param x the centre of each column
     * @param y the centre of each row
     * @param xBounds two for each column
     * @param yBounds two for each row
     */
    public record Rectilinear(double[] x, double[] y, double[] xBounds, double[] yBounds) implements Cells {}

    /**
     * Polygons with straight or great-circle edges. The corners of cell c are the nodes {@code cellNodes[cellStart[c]]}
     * up to, but without, {@code cellNodes[cellStart[c + 1]]}, counted from 0, in either direction.
     */
    public record Polygons(double[] nodeX, double[] nodeY, int[] cellStart, int[] cellNodes) implements Cells {}

    GridDefinition copy() {
        Cells copied;
        if (cells instanceof Rectilinear r) {
            copied = new Rectilinear(r.x.clone(), r.y.clone(), r.xBounds.clone(), r.yBounds.clone());
        } else {
            Polygons p = (Polygons) cells;
            copied = new Polygons(p.nodeX.clone(), p.nodeY.clone(), p.cellStart.clone(), p.cellNodes.clone());
        }
        return new GridDefinition(
                surface,
                copied,
                shape.clone(),
                copyOf(centreX),
                copyOf(centreY),
                mask == null ? null : mask.clone(),
                copyOf(northAngle));
    }

    static double @Nullable [] copyOf(double @Nullable [] values) {
        return values == null ? null : values.clone();
    }
}
