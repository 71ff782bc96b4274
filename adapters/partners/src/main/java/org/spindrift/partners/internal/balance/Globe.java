package org.spindrift.partners.internal.balance;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spindrift.ocean.mesh.Geometry;
import org.spindrift.ocean.mesh.Vector3;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Surface;

/** An even longitude-latitude grid over the Earth. Cells run east from Greenwich, in rows from the South Pole. */
final class Globe {
    private static final double RADIUS = Geometry.EARTH.radius();

    private final int columns;
    private final int rows;
    private final Grid grid;

    Globe(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        grid = Grid.rectilinear(
                Surface.SPHERE,
                points(columns, i -> 360 * (i + 0.5) / columns),
                points(rows, j -> 180 * (j + 0.5) / rows - 90),
                points(columns + 1, i -> 360.0 * i / columns),
                points(rows + 1, j -> 180.0 * j / rows - 90));
    }

    private static double[] points(int count, IntToDoubleFunction degrees) {
        return IntStream.range(0, count).mapToDouble(degrees).toArray();
    }

    Grid grid() {
        return grid;
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    int size() {
        return columns * rows;
    }

    int row(int cell) {
        return cell / columns;
    }

    /** Returns the area in m² that the exchange with the ocean also uses. */
    double area(int cell) {
        return grid.area(cell) * RADIUS * RADIUS;
    }

    /** Returns radians north at the middle of a row; row + 0.5 is its northern edge. */
    double latitude(double row) {
        return Math.PI * ((row + 0.5) / rows - 0.5);
    }

    /** Returns the unit vector to the middle of a cell. */
    Vector3 place(int cell) {
        return Vector3.ofDegrees(360 * (cell % columns + 0.5) / columns, Math.toDegrees(latitude(row(cell))));
    }

    /** Returns the metres between two columns at a latitude in radians. */
    double eastwardSpacing(double latitude) {
        return 2 * Math.PI * RADIUS * StrictMath.cos(latitude) / columns;
    }

    double northwardSpacing() {
        return Math.PI * RADIUS / rows;
    }
}
