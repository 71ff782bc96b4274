package org.spindrift.regrid.internal;

import java.util.List;

/** The shapes of a grid's cells, cleaned: anticlockwise, with no repeated corners. */
public sealed interface Geometry permits BoxCells, PolygonCells {
    boolean sphere();

    int size();

    double area(int cell);

    /** A new array of all areas. */
    double[] areas();

    int maxCorners();

    /** Writes the coordinates of the corners and returns their number. */
    int corners(int cell, double[] x, double[] y);

    /** Writes the coordinates of every cell's centre. */
    void centres(double[] x, double[] y);

    /** The mean position of the cell, on the surface. */
    Vector centroid(int cell);

    /** The same cells with straight or great-circle edges between their corners. */
    PolygonCells polygons();

    /** Whether some cell was let through only because it is masked. */
    boolean dependsOnMask();

    List<String> notes();
}
